import {
  entryWriter,
  quoter,
  uniteBaselines
} from "./chunk-6M7TYBZD.js";
import {
  BASELINE_VERSION
} from "./chunk-GVMK3F3C.js";
import {
  FINDING_LINES,
  layoutGrid,
  shortName,
  textLines
} from "./chunk-YUQWE4ME.js";
import {
  UNUSED_SUPPRESSION,
  describeProblem,
  identify,
  leavesScanUnfinished,
  missingHeaders,
  mostSeriousFirst,
  otherMessages,
  sourceReader,
  verdictOf
} from "./chunk-OISVFMNS.js";
import {
  counted,
  harmless,
  pathWithin
} from "./chunk-5G3PZNLW.js";

// cli/formats/sarif.ts
import path2 from "node:path";

// cli/formats/layout-markdown.ts
var MARKUP = /[\\`*_[\]<>|&~#!$@]|:(?=\S)|(?<=www)\./gi;
var CODE_SPAN = /((?<!`)`[^`]+`(?!`))/;
function escapeMarkdown(text) {
  return harmless(text).replace(MARKUP, "\\$&");
}
function proseMarkdown(text) {
  return harmless(text).split(CODE_SPAN).map((part, at) => at % 2 === 1 ? part : escapeMarkdown(part)).join("");
}
function layoutMarkdown(tables) {
  const grid = layoutGrid(tables, FINDING_LINES);
  const { columns, sharesNames } = grid;
  const names = columns.map(({ table }) => shortName(table.typeName));
  const headings = [
    ...names.slice(0, Number(sharesNames)),
    ...columns.flatMap(
      ({ labels }, at) => sharesNames ? [`Offset on ${labels.join(", ")}`, "Size"] : [`${names[at]} on ${labels.join(", ")}`, "Offset", "Size"]
    )
  ].map(escapeMarkdown);
  const rows = textLines(grid).map(({ differs, shared, groups }) => [
    ...[...shared === void 0 ? [] : [shared], ...groups.flat()].map(escapeMarkdown),
    differs ? "**differs**" : ""
  ]);
  const width = headings.length + Number(columns.length > 1);
  return [[...headings, ""], Array(width).fill("---"), ...rows].map((cells) => `| ${cells.slice(0, width).join(" | ")} |`).join("\n");
}

// cli/formats/line-hash.ts
var WINDOW = 100;
var MULTIPLIER = 37;
var END_MARK = 65535;
var [TAB, LINE_FEED, CARRIAGE_RETURN, SPACE] = [9, 10, 13, 32];
var REMOVER = Number(BigInt.asIntN(32, -(BigInt(MULTIPLIER) ** BigInt(WINDOW))));
function lineHashes(bytes, wanted) {
  const lastLine = [...wanted].reduce((a, b) => Math.max(a, b), 0);
  const units = hashedUnits(new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes), lastLine);
  const { starts, lows } = rollOver(units, lastLine);
  const wantedLows = new Set([...wanted].map((line) => lows[line - 1]));
  const counts = /* @__PURE__ */ new Map();
  const hashes = /* @__PURE__ */ new Map();
  starts.forEach((start, index) => {
    if (!wantedLows.has(lows[index])) return;
    const hash = wholeHash(units.subarray(start, start + WINDOW));
    const count = (counts.get(hash) ?? 0) + 1;
    counts.set(hash, count);
    if (wanted.has(index + 1)) hashes.set(index + 1, `${hash}:${count}`);
  });
  return hashes;
}
function hashedUnits(text, lastLine) {
  const units = new Uint16Array(text.length + WINDOW);
  let count = 0;
  for (let at = 0, line = 1; at < text.length && line <= lastLine + WINDOW; at++) {
    const unit = text.charCodeAt(at);
    if (unit === SPACE || unit === TAB) continue;
    if (unit === CARRIAGE_RETURN && text.charCodeAt(at + 1) === LINE_FEED) continue;
    const endsLine = unit === LINE_FEED || unit === CARRIAGE_RETURN;
    units[count++] = endsLine ? LINE_FEED : unit;
    if (endsLine) line++;
  }
  units[count] = END_MARK;
  return units.subarray(0, count + WINDOW);
}
function rollOver(units, lastLine) {
  const starts = [];
  const lows = [];
  let low = 0;
  for (let end = 0; end < units.length && starts.length < lastLine; end++) {
    const start = end + 1 - WINDOW;
    const leaving = start > 0 ? units[start - 1] : 0;
    low = Math.imul(low, MULTIPLIER) + units[end] + Math.imul(leaving, REMOVER) | 0;
    if (start === 0 || leaving === LINE_FEED) {
      starts.push(start);
      lows.push(low);
    }
  }
  return { starts, lows };
}
function wholeHash(window) {
  let [high, low] = [0, 0];
  for (const unit of window) {
    const sum = low * MULTIPLIER + unit;
    high = high * MULTIPLIER + Math.floor(sum / 2 ** 32) >>> 0;
    low = sum >>> 0;
  }
  return (BigInt(high) << 32n | BigInt(low)).toString(16);
}

// cli/formats/sarif-baseline.ts
var MOST_ENTRIES = 5e4;
var MOST_RESULTS = 2e3;
function describeBaseline({ name, file, fixed, known }, resultOf) {
  if (file.entries.length > MOST_ENTRIES) return void 0;
  return {
    name,
    file: { version: BASELINE_VERSION, ...file.otherFields, entries: file.entries },
    fixed,
    known: known.map(({ entry, finding }, index) => ({
      entry,
      result: finding && index < MOST_RESULTS ? resultOf(finding) : void 0
    }))
  };
}
function joinBaselines(first, second) {
  const { file, indices } = uniteBaselines(first.file, second.file);
  const moved = (index) => indices[index];
  const listed = new Set(first.known.map(({ entry }) => entry));
  const added = second.known.map((each) => ({ ...each, entry: moved(each.entry) }));
  const known = [...first.known, ...added.filter(({ entry }) => !listed.has(entry))];
  for (const { entry } of added) listed.add(entry);
  const fixed = [.../* @__PURE__ */ new Set([...first.fixed, ...second.fixed.map(moved)])].filter((entry) => !listed.has(entry));
  return { name: first.name, file, known, fixed };
}

// cli/formats/sarif-text.ts
import path from "node:path";
import { pathToFileURL } from "node:url";
var SOURCE_ROOT = "SRCROOT";
function escapeBraces(text) {
  return text.replace(/[{}]/g, "$&$&");
}
function plainText(text) {
  return escapeBraces(text).replaceAll("](", "] (");
}
function link(text, locationId) {
  return `[${escapeBraces(text).replace(/[[\]\\]/g, "\\$&")}](${locationId})`;
}
function shorten(escaped, longest) {
  if (escaped.length <= longest) return escaped;
  return `${escaped.slice(0, longest - 3).replace(/[{}\ud800-\udbff]{1,2048}$/, "")}...`;
}
function artifactLocation(location, root) {
  const relative = path.isAbsolute(location) ? pathWithin(root, location) : location;
  if (!relative) return { uri: pathToFileURL(location).href };
  const encode = (segment) => encodeURIComponent(segment).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  return { uri: relative.split("/").map(encode).join("/"), uriBaseId: SOURCE_ROOT };
}

// cli/formats/sarif-rules.ts
var LONGEST_NAME = 255;
var LONGEST_DESCRIPTION = 1024;
var MOST_TAGS = 9;
var CWE = "CWE";
function weaknessesOf({ tags }) {
  return [...new Set(tags.flatMap((tag) => /^cwe-0*(\d+)$/i.exec(tag)?.[1] ?? []))];
}
function describeRule(rule) {
  const { id, level, summary } = rule;
  const weaknesses = weaknessesOf(rule);
  const tags = [.../* @__PURE__ */ new Set([...weaknesses.map((number) => `external/cwe/cwe-${number}`), ...rule.tags])];
  const help = rule.help.trim() || summary;
  const prose = help.replace(/^#{1,6} .*/gm, "").trim() || summary;
  const firstParagraph = prose.replace(/\n\s*\n[^]*/, "").replace(/\s+/g, " ");
  const footer = id === UNUSED_SUPPRESSION.id ? "" : `

Run \`castlint explain ${id}\` for examples.`;
  const name = id.replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_, initial) => initial.toUpperCase());
  return {
    id,
    name: name.slice(0, LONGEST_NAME),
    shortDescription: { text: shorten(plainText(summary), LONGEST_DESCRIPTION) },
    fullDescription: { text: shorten(plainText(firstParagraph), LONGEST_DESCRIPTION) },
    help: {
      text: plainText(withoutMarkup(help) + footer),
      markdown: escapeBraces(help + footer)
    },
    defaultConfiguration: { level },
    ...weaknesses.length > 0 && {
      relationships: weaknesses.map((number) => ({
        target: { id: number, toolComponent: { name: CWE, index: 0 } },
        kinds: ["superset"]
      }))
    },
    properties: {
      tags: tags.slice(0, MOST_TAGS),
      precision: "high",
      "problem.severity": level === "note" ? "recommendation" : level
    }
  };
}
function withoutMarkup(markdown) {
  return markdown.replace(/^```.*\n?/gm, "").replace(/^#{1,6} +/gm, "").replace(/(?<=^|\s)\*\*(\w[^*`\n]*)\*\*/g, "$1").trim();
}
function taxonomiesOf(rules) {
  const numbers = [...new Set(rules.flatMap(weaknessesOf))].sort((a, b) => Number(a) - Number(b));
  if (numbers.length === 0) return [];
  return [
    {
      name: CWE,
      organization: "MITRE",
      shortDescription: { text: "Common Weakness Enumeration" },
      informationUri: "https://cwe.mitre.org/",
      isComprehensive: false,
      taxa: numbers.map((id) => ({ id, helpUri: `https://cwe.mitre.org/data/definitions/${id}.html` }))
    }
  ];
}

// cli/formats/sarif-snippets.ts
var LONGEST_SNIPPET = 2e4;
function snippetRegion({
  line,
  column,
  text
}) {
  const lines = text.split("\n");
  const endColumn = (lines.length === 1 ? column : 1) + (lines.at(-1)?.length ?? 0);
  return { startLine: line, startColumn: column, endLine: line + lines.length - 1, endColumn, snippet: { text } };
}
function contextOf(span, snippet) {
  if (!snippet) return {};
  const region = snippetRegion(snippet);
  const before = span.startLine - region.startLine || span.startColumn - region.startColumn;
  const after = region.endLine - span.endLine || region.endColumn - span.endColumn;
  return before >= 0 && after >= 0 && before + after > 0 ? { contextRegion: region } : { properties: { quoted: region } };
}
function snippetIn(region) {
  const { startLine: line, startColumn = 1, endLine = line, endColumn = Infinity, snippet } = region ?? {};
  if (line === void 0 || snippet?.text === void 0) return void 0;
  const text = snippet.text.slice(0, LONGEST_SNIPPET).replace(/\r\n?/g, "\n");
  const isWholeLine = endLine === line && text.length > endColumn - startColumn;
  return { line, column: isWholeLine ? 1 : startColumn, text };
}

// cli/formats/sarif.ts
var SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
var FINGERPRINT_KEY = "castlint/v1";
var LONGEST_MESSAGE = 2048;
var MOST_RELATED = 100;
var MOST_LINKS = 5;
var MOST_FLOW_STEPS = 1e3;
var MOST_NOTIFICATIONS = 100;
function formatSarif(report, { root, version, fileSystem }) {
  const sourceOf = sourceReader(fileSystem);
  const hashes = hashFindingLines(report.findings, fileSystem);
  const ruleIndices = new Map(report.rules.map(({ id }, index) => [id, index]));
  const taxonomies = taxonomiesOf(report.rules);
  const all = [...report.findings, ...report.hidden.map(({ finding }) => finding)];
  const identities = identify(all, { root, fileSystem }, sourceOf);
  const writer = { root, quote: quoter(report, sourceOf) };
  const entryFor = entryWriter(report, root);
  const marksOf = (finding, identity) => {
    const primaryLocationLineHash = hashes.get(finding.span.path)?.get(finding.span.startLine);
    const partialFingerprints = {
      ...primaryLocationLineHash !== void 0 && { primaryLocationLineHash },
      [FINGERPRINT_KEY]: identity.fingerprint
    };
    return { partialFingerprints, baselineEntry: entryFor(finding, identity) };
  };
  const resultOf = (finding, { partialFingerprints, baselineEntry }) => ({
    ruleId: finding.ruleId,
    ruleIndex: ruleIndices.get(finding.ruleId),
    ...describeFinding(finding, firstLineOf(finding.span, sourceOf), writer),
    partialFingerprints,
    properties: {
      targets: finding.targets.map(({ name }) => name),
      fineOn: finding.fineOn,
      layouts: finding.layouts?.map((table) => describeLayout(table, root)),
      baselineEntry
    }
  });
  const results = report.findings.map((each, index) => resultOf(each, marksOf(each, identities[index])));
  const identityOf = new Map(all.map((finding, index) => [finding, identities[index]]));
  const knownResult = (finding) => {
    const identity = identityOf.get(finding);
    const marks = finding.marks ?? (identity && marksOf(finding, identity));
    return marks && resultOf(finding, marks);
  };
  const log = {
    $schema: SCHEMA,
    version: "2.1.0",
    runs: [
      {
        tool: {
          driver: {
            name: "castlint",
            version,
            semanticVersion: version,
            rules: report.rules.map(describeRule),
            supportedTaxonomies: unlessEmpty(taxonomies.map(({ name }, index) => ({ name, index })))
          }
        },
        invocations: [
          {
            executionSuccessful: !report.problems.some(leavesScanUnfinished),
            toolExecutionNotifications: notifications(report.problems, root)
          }
        ],
        originalUriBaseIds: { [SOURCE_ROOT]: { description: { text: "The root of the repository." } } },
        taxonomies: unlessEmpty(taxonomies),
        columnKind: "utf16CodeUnits",
        results,
        properties: {
          targets: report.targets,
          coverage: report.coverage,
          hidden: countHidden(report.hidden),
          skipped: report.skipped,
          baseline: report.baseline && describeBaseline(report.baseline, knownResult)
        }
      }
    ]
  };
  return `${JSON.stringify(log, void 0, 2)}
`;
}
function countHidden(hidden) {
  const counts = { comment: 0, baseline: 0, diff: 0 };
  for (const { by } of hidden) counts[by]++;
  return counts;
}
function unlessEmpty(items) {
  return items.length > 0 ? items : void 0;
}
function describeFinding(finding, primary, writer) {
  const related = finding.related.slice(0, MOST_RELATED);
  const steps = finding.flow.slice(0, MOST_FLOW_STEPS).map((step) => ({ location: noteLocation(step, writer) }));
  const logicalLocations = finding.container === void 0 ? void 0 : [{ name: finding.container }];
  return {
    level: finding.level,
    message: messageOf(finding, related),
    locations: [{ ...quotedLocation(primary, "finding", writer), logicalLocations }],
    relatedLocations: unlessEmpty(related.map((note, index) => ({ id: index + 1, ...noteLocation(note, writer) }))),
    codeFlows: steps.length > 0 ? [{ threadFlows: [{ locations: steps }] }] : void 0,
    fixes: finding.fix && finding.fix.edits.length > 0 ? [describeFix(finding.fix, writer)] : void 0
  };
}
function messageOf(finding, related) {
  const sentence = (text2) => /[.!?]$/.test(text2) ? text2 : `${text2}.`;
  const sentences = [
    finding.message,
    `It ${verdictOf(finding)}`,
    ...otherMessages(finding).map(({ targets, message }) => `On ${targets}: ${message}`),
    ...finding.advice === void 0 ? [] : [`Help: ${finding.advice}`]
  ];
  const prose = shorten(plainText(sentences.map(sentence).join(" ")), LONGEST_MESSAGE);
  const links = related.slice(0, MOST_LINKS).map(({ span }, index) => link(`${path2.basename(span.path)}:${span.startLine}`, index + 1));
  const see = links.length > 0 ? ` See ${links.join(", ")}.` : "";
  const text = prose.length + see.length <= LONGEST_MESSAGE ? prose + see : prose;
  if (!finding.layouts?.length) return { text };
  const markdownLinks = related.slice(0, MOST_LINKS).map(
    ({ span }, index) => `[${escapeBraces(escapeMarkdown(path2.basename(span.path)))}:${span.startLine}](${index + 1})`
  );
  const markdownSee = markdownLinks.length > 0 ? ` See ${markdownLinks.join(", ")}.` : "";
  return {
    text,
    markdown: `${proseMarkdown(prose)}${markdownSee}

${escapeBraces(layoutMarkdown(finding.layouts))}`
  };
}
function describeLayout({ label, typeName, size, align, span, rows }, root) {
  return { label, typeName, size, align, location: span && locationOf(span, root), rows };
}
function firstLineOf(span, sourceOf) {
  if (span.endLine === span.startLine) return span;
  const length = sourceOf(span.path)?.line(span.startLine).trimEnd().length ?? 0;
  return { ...span, endLine: span.startLine, endColumn: Math.max(span.startColumn, length) + 1 };
}
function regionOf({ startLine, startColumn, endLine, endColumn }) {
  return { startLine, startColumn, endLine, endColumn };
}
function locationOf(span, root) {
  return { physicalLocation: { artifactLocation: artifactLocation(span.path, root), region: regionOf(span) } };
}
function quotedLocation(span, role, { root, quote }) {
  return { physicalLocation: { ...locationOf(span, root).physicalLocation, ...contextOf(span, quote(span, role)) } };
}
function noteLocation({ span, message }, writer) {
  return { ...quotedLocation(span, "note", writer), message: { text: shorten(plainText(message), LONGEST_MESSAGE) } };
}
function describeFix({ description, safe, edits }, { root, quote }) {
  const files = [...new Set(edits.map(({ span }) => span.path))];
  return {
    description: { text: plainText(description) },
    artifactChanges: files.map((file) => ({
      artifactLocation: artifactLocation(file, root),
      replacements: edits.filter(({ span }) => span.path === file).map(({ span, text }) => {
        const snippet = quote(span, "edit");
        return {
          deletedRegion: regionOf(span),
          insertedContent: text ? { text } : void 0,
          properties: snippet && { quoted: snippetRegion(snippet) }
        };
      })
    })),
    properties: { safe }
  };
}
function hashFindingLines(findings, fileSystem) {
  const wanted = /* @__PURE__ */ new Map();
  for (const { span } of findings)
    wanted.set(span.path, (wanted.get(span.path) ?? /* @__PURE__ */ new Set()).add(span.startLine));
  const readable = [...wanted].filter(([file]) => fileSystem.isFile(file));
  return new Map(readable.map(([file, lines]) => [file, lineHashes(fileSystem.read(file), lines)]));
}
function notifications(problems, root) {
  const distinct = mostSeriousFirst([
    ...problems.filter(({ kind }) => kind !== "missing-header"),
    ...missingHeaders(problems).map(({ first }) => first)
  ]);
  const most = Math.max(MOST_NOTIFICATIONS, distinct.filter(leavesScanUnfinished).length);
  const listed = distinct.slice(0, most).map((problem) => ({
    level: "warning",
    message: { text: shorten(plainText(describeProblem(problem)), LONGEST_MESSAGE) },
    locations: [locationOf(problem.span, root)],
    properties: { kind: problem.kind }
  }));
  if (distinct.length === listed.length) return listed;
  const text = `${counted(distinct.length - listed.length, "more problem")} left out; --verbose lists all.`;
  return [...listed, { level: "warning", message: { text } }];
}

export {
  joinBaselines,
  artifactLocation,
  snippetIn,
  formatSarif
};
