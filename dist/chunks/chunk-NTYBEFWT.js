import {
  snippetIn
} from "./chunk-57KH3YKP.js";
import {
  BaselineError,
  checkedBaseline
} from "./chunk-GVMK3F3C.js";
import {
  DISK,
  PROBLEM_LABELS,
  baselineFile,
  digestOf,
  isAbsolute,
  joinPath,
  toolDigest,
  verdictOf
} from "./chunk-OISVFMNS.js";
import {
  BUILTIN_HEADERS,
  COMMANDS,
  UsageError,
  childOf,
  defuse,
  forLog,
  isHeaderPath,
  pathWithin,
  writeAtomically,
  writeStream
} from "./chunk-5G3PZNLW.js";

// cli/shards/deliver.ts
async function deliver(invocation, destination, { text: text2, summary }) {
  const format = invocation.value("format");
  if (destination === void 0) await writeStream(process.stdout, format === "text" ? forLog(text2) : text2);
  else writeAtomically(destination, text2);
  await writeStream(process.stderr, format === "github" ? defuse(summary) : summary);
}

// cli/formats/sarif-shape.ts
import { z } from "zod";
var level = z.enum(["error", "warning", "note", "none"]);
var count = z.number().int().nonnegative();
var position = z.number().int().positive().optional();
var text = z.object({ text: z.string().optional(), markdown: z.string().optional() });
var message = text.extend({ id: z.string().optional(), arguments: z.array(z.string()).optional() });
var artifact = z.object({
  uri: z.string().optional(),
  uriBaseId: z.string().optional(),
  index: z.number().optional()
});
var region = z.object({
  startLine: position,
  startColumn: position,
  endLine: position,
  endColumn: position,
  snippet: text.optional().catch(void 0)
});
var context = region.optional().catch(void 0);
var quoted = z.object({ quoted: context }).optional().catch(void 0);
var location = z.object({
  physicalLocation: z.object({
    artifactLocation: artifact.optional(),
    region: region.optional(),
    contextRegion: context,
    properties: quoted
  }).optional(),
  logicalLocations: z.array(z.object({ name: z.string().optional() })).optional(),
  message: message.optional()
});
var rule = z.object({
  id: z.string(),
  shortDescription: text.optional(),
  fullDescription: text.optional().catch(void 0),
  help: text.optional(),
  helpUri: z.string().optional().catch(void 0),
  messageStrings: z.record(z.string(), text).optional(),
  defaultConfiguration: z.object({ level: level.optional() }).optional(),
  relationships: z.array(z.object({ target: z.object({ id: z.string().optional() }) })).optional(),
  properties: z.object({ tags: z.array(z.string()).optional() }).optional()
});
var fix = z.object({
  description: message.optional(),
  artifactChanges: z.array(
    z.object({
      artifactLocation: artifact,
      replacements: z.array(z.object({ deletedRegion: region, insertedContent: text.optional(), properties: quoted }))
    })
  ),
  properties: z.object({ safe: z.unknown().optional() }).optional()
});
var steps = z.object({ locations: z.array(z.object({ location: location.optional() })) });
var result = z.object({
  ruleId: z.string().optional(),
  ruleIndex: z.number().optional(),
  rule: z.object({ id: z.string().optional() }).optional(),
  kind: z.string().optional(),
  level: level.optional(),
  baselineState: z.string().optional(),
  message,
  locations: z.array(location).optional(),
  relatedLocations: z.array(location).optional(),
  codeFlows: z.array(z.object({ threadFlows: z.array(steps) })).optional(),
  fixes: z.array(fix).optional(),
  suppressions: z.array(z.object({ status: z.string().optional() })).nullish(),
  partialFingerprints: z.record(z.string(), z.string()).optional(),
  properties: z.record(z.string(), z.unknown()).optional()
});
var notification = z.object({
  message,
  locations: z.array(location).optional(),
  properties: z.object({ kind: z.unknown().optional() }).optional()
});
var RUN = z.object({
  tool: z.object({
    driver: z.object({ name: z.string(), version: z.string().optional(), rules: z.array(rule).optional() }),
    extensions: z.array(z.object({ rules: z.array(rule).optional() })).optional()
  }),
  invocations: z.array(z.object({ executionSuccessful: z.boolean(), toolExecutionNotifications: z.array(notification).optional() })).optional(),
  originalUriBaseIds: z.record(z.string(), artifact).optional(),
  artifacts: z.array(z.object({ location: artifact.optional() })).optional(),
  // In SARIF a run without this list is one that failed to start, so it must not pass for a clean one.
  results: z.array(result),
  properties: z.record(z.string(), z.unknown()).optional()
});
var LOG = z.object({ version: z.literal("2.1.0"), runs: z.array(z.unknown()).min(1) });
var RUN_PROPERTIES = z.object({
  targets: z.array(z.string()),
  coverage: z.object({
    files: count,
    functions: count,
    functionsUnparsed: count,
    sites: count,
    sitesUndecided: count,
    inactiveLines: count,
    missingHeaders: count
  }),
  hidden: z.object({ comment: count, baseline: count, diff: count }),
  skipped: z.object({ ignored: count, excluded: count }).optional(),
  baseline: z.object({
    name: z.string(),
    file: z.unknown(),
    fixed: z.array(count),
    known: z.array(z.object({ entry: count, result: result.optional() }))
  }).optional()
});
var layoutRow = z.object({
  name: z.string(),
  type: z.string(),
  bitOffset: count,
  bitSize: count,
  isPadding: z.boolean(),
  isBitField: z.boolean().optional()
});
var layout = z.object({
  label: z.string(),
  typeName: z.string(),
  size: count,
  align: count,
  location: location.optional(),
  rows: z.array(layoutRow)
});
var RESULT_PROPERTIES = z.object({
  targets: z.array(z.string()),
  fineOn: z.array(z.string()),
  layouts: z.array(layout).optional()
});

// cli/formats/read-sarif.ts
var SarifError = class extends Error {
};
var OWN_TOOL = "castlint";
var NO_COVERAGE = {
  files: 0,
  functions: 0,
  functionsUnparsed: 0,
  sites: 0,
  sitesUndecided: 0,
  inactiveLines: 0,
  missingHeaders: 0
};
var NOWHERE = "(no file)";
var MOST_BASES = 8;
function readSarif(text2, root) {
  let json;
  try {
    json = JSON.parse(text2.replace(/^\ufeff/, ""));
  } catch (error) {
    const cause = error.message.replace(/\s+/g, " ");
    throw new SarifError(text2.trim() === "" ? "is empty" : `is not JSON: ${cause}`);
  }
  return checked(LOG, json, []).runs.map((original, index) => {
    const run = checked(RUN, original, ["runs", index]);
    const { name, version } = run.tool.driver;
    const report = new RunReader(run, root, ["runs", index]).read();
    return { tool: name, version, report, properties: run.properties ?? {}, original };
  });
}
function checked(shape, value, at) {
  const parsed = shape.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const place = [...at, ...issue?.path ?? []].map(String).join(".") || "the top level";
  throw new SarifError(`is not a SARIF 2.1.0 report: at ${place}: ${issue?.message.replace(/^Invalid \w+: /, "")}`);
}
function unescaped(text2, values = []) {
  return text2.replace(
    /\{\{|\}\}|\{(\d+)\}/g,
    (whole, index) => index === void 0 ? whole.charAt(0) : values[Number(index)] ?? whole
  );
}
function textOf(message2, rule2) {
  return unescaped(message2?.text ?? rule2?.messageStrings?.[message2?.id ?? ""]?.text ?? "", message2?.arguments);
}
function decoded(uri) {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}
function spanIn(path, region2 = {}) {
  const { startLine = 1, startColumn = 1, endLine = startLine, endColumn = startColumn } = region2;
  return { path, startLine, startColumn, endLine: Math.max(startLine, endLine), endColumn };
}
function ruleOf({ id, shortDescription, help, defaultConfiguration, ...rule2 }) {
  const level2 = defaultConfiguration?.level ?? "warning";
  const listed = rule2.properties?.tags?.filter((tag) => !tag.startsWith("external/cwe/")) ?? [];
  const weaknesses = rule2.relationships?.map(({ target }) => `cwe-${target.id}`) ?? [];
  const prose = help?.markdown ?? help?.text ?? rule2.fullDescription?.markdown ?? rule2.fullDescription?.text ?? "";
  const more = rule2.helpUri === void 0 ? "" : `

<${rule2.helpUri}>`;
  return {
    id,
    level: level2 === "none" ? "note" : level2,
    summary: textOf(shortDescription),
    tags: [.../* @__PURE__ */ new Set([...listed, ...weaknesses])],
    help: unescaped(prose).replace(/\n\nRun `castlint explain \S+` for examples\.$/, "") + more
  };
}
function withWording(finding) {
  const prose = finding.related.length > 0 ? finding.message.replace(/ See \[(?!.* See \[).*\]\(\d+\)\.$/s, "") : finding.message;
  const verdict = ` It ${verdictOf(finding)}.`;
  const at = prose.indexOf(verdict);
  const message2 = at < 0 ? prose : prose.slice(0, at);
  const [others = "", ...help] = (at < 0 ? "" : prose.slice(at + verdict.length)).split(" Help: ");
  const messages = /* @__PURE__ */ new Map();
  let names = [];
  for (const part of others.split(/(?<=^|[.!?])(?= On [^:]+: )/)) {
    const [, list = "", rest = ""] = /^ On ([^:]+): (.*)$/s.exec(part) ?? [];
    const isNew = list.split(", ").every((each) => finding.targets.some(({ name }) => name === each));
    if (isNew) names = list.split(", ");
    for (const name of names) messages.set(name, isNew ? rest : (messages.get(name) ?? "") + part);
  }
  return {
    ...finding,
    message: message2,
    targets: finding.targets.map(({ name }) => ({ name, message: messages.get(name) ?? message2 })),
    advice: help.length > 0 ? help.join(" Help: ").replace(/(?<![.!?])\.$/, "") : void 0
  };
}
var RunReader = class {
  constructor(run, root, at) {
    this.run = run;
    this.root = root;
    this.at = at;
    const { driver, extensions = [] } = run.tool;
    this.#isOwn = driver.name === OWN_TOOL;
    this.#rules = new Map([driver, ...extensions].flatMap(({ rules = [] }) => rules.map((rule2) => [rule2.id, rule2])));
  }
  run;
  root;
  at;
  #isOwn;
  #rules;
  /** Those of the finding that is being read. */
  #quotations = [];
  read() {
    const { results, properties, invocations = [] } = this.run;
    const own = this.#isOwn ? checked(RUN_PROPERTIES, properties, [...this.at, "properties"]) : void 0;
    const findings = results.flatMap((result2, index) => {
      const isSuppressed = result2.suppressions?.some(({ status = "accepted" }) => status === "accepted");
      const isGone = result2.baselineState === "absent" || result2.kind === "pass" || result2.kind === "notApplicable";
      return isSuppressed || isGone ? [] : [this.#finding(result2, ["results", index])];
    });
    const notifications = own ? invocations.flatMap((each) => each.toolExecutionNotifications ?? []) : [];
    const problems = notifications.flatMap(
      ({ message: message2, locations: [location2] = [], properties: { kind } = {} }) => location2 ? [this.#problem(textOf(message2), location2, kind)] : []
    );
    const isExplained = problems.some(({ kind }) => kind === "internal" || kind === "unreadable");
    if (!isExplained && invocations.some(({ executionSuccessful }) => !executionSuccessful)) {
      problems.push({ kind: "internal", detail: `${this.run.tool.driver.name} did not finish`, span: spanIn(NOWHERE) });
    }
    return {
      findings,
      problems,
      coverage: own?.coverage ?? NO_COVERAGE,
      targets: own?.targets ?? [],
      targetReason: "as reported",
      rules: [...this.#rules.values()].map(ruleOf),
      notices: [],
      hidden: [],
      baseline: own?.baseline && this.#baseline(own.baseline),
      skipped: own?.skipped,
      hiddenCounts: own?.hidden ?? { comment: 0, baseline: 0, diff: 0 },
      remarks: notifications.filter(({ locations }) => !locations?.length).map(({ message: message2 }) => textOf(message2))
    };
  }
  #baseline({ name, file: written, fixed, known }) {
    try {
      const file = checkedBaseline(written);
      if ([...fixed, ...known.map(({ entry }) => entry)].some((index) => index >= file.entries.length)) {
        throw new BaselineError("lacks an entry that the run refers to");
      }
      const findings = known.map(({ entry, result: result2 }, index) => ({
        entry,
        finding: result2 && this.#finding(result2, ["properties", "baseline", "known", index, "result"])
      }));
      return { name, file, fixed, known: findings };
    } catch (error) {
      throw error instanceof BaselineError ? new SarifError(`holds a baseline that ${error.message}`) : error;
    }
  }
  #finding(result2, within) {
    const { name: tool, rules } = this.run.tool.driver;
    const ruleId = result2.ruleId ?? result2.rule?.id ?? rules?.[result2.ruleIndex ?? -1]?.id ?? tool;
    const rule2 = this.#rules.get(ruleId);
    const isFault = (result2.kind ?? "fail") === "fail";
    const level2 = result2.level ?? (isFault ? rule2?.defaultConfiguration?.level ?? "warning" : "none");
    const [location2] = result2.locations ?? [];
    const steps2 = result2.codeFlows?.[0]?.threadFlows[0]?.locations ?? [];
    const quotations = this.#quotations = [];
    const plain = {
      ruleId,
      level: level2 === "none" ? "note" : level2,
      message: textOf(result2.message, rule2),
      span: this.#quotedSpan(location2, "finding"),
      container: location2?.logicalLocations?.[0]?.name,
      targets: [],
      fineOn: [],
      advice: void 0,
      related: result2.relatedLocations?.map((each) => this.#note(each)) ?? [],
      flow: steps2.map((step) => this.#note(step.location)),
      fix: void 0
    };
    const marks = {
      partialFingerprints: result2.partialFingerprints,
      baselineEntry: result2.properties?.baselineEntry,
      quotations
    };
    if (!this.#isOwn) return { ...plain, tool, marks };
    const at = [...this.at, ...within, "properties"];
    const { targets, fineOn, layouts } = checked(RESULT_PROPERTIES, result2.properties, at);
    const judged = { ...plain, targets: targets.map((name) => ({ name, message: "" })), fineOn };
    const tables = layouts?.map(({ location: place, ...table }) => ({ ...table, span: place && this.#span(place) }));
    return { ...withWording(judged), fix: this.#fix(result2), ...tables && { layouts: tables }, marks };
  }
  #fix({ fixes: [fix2] = [] }) {
    if (!fix2) return void 0;
    const edits = fix2.artifactChanges.flatMap(
      ({ artifactLocation, replacements }) => replacements.map(({ deletedRegion, insertedContent, properties }) => ({
        span: this.#keep(spanIn(this.#path(artifactLocation), deletedRegion), "edit", snippetIn(properties?.quoted)),
        text: insertedContent?.text ?? ""
      }))
    );
    return { description: textOf(fix2.description), safe: fix2.properties?.safe === true, edits };
  }
  #problem(text2, location2, named) {
    const kind = typeof named === "string" && Object.hasOwn(PROBLEM_LABELS, named) ? named : "unparsed";
    const label = PROBLEM_LABELS[kind];
    return { kind, detail: text2.startsWith(label) ? text2.slice(label.length + 2) : text2, span: this.#span(location2) };
  }
  #note(location2) {
    return { span: this.#quotedSpan(location2, "note"), message: textOf(location2?.message) };
  }
  #quotedSpan(location2, role) {
    const { contextRegion, properties, region: region2 } = location2?.physicalLocation ?? {};
    const snippet = snippetIn(contextRegion) ?? snippetIn(properties?.quoted) ?? snippetIn(region2);
    return this.#keep(this.#span(location2), role, snippet);
  }
  #keep(span, role, snippet) {
    if (snippet) this.#quotations.push({ span, role, snippet });
    return span;
  }
  #span(location2) {
    const { artifactLocation = {}, region: region2 } = location2?.physicalLocation ?? {};
    return spanIn(this.#path(artifactLocation), region2);
  }
  #path(artifact2) {
    const listed = artifact2.uri === void 0 ? this.run.artifacts?.[artifact2.index ?? -1]?.location : artifact2;
    if (listed?.uri === void 0) return NOWHERE;
    let { uri, uriBaseId } = listed;
    for (let depth = 0; depth < MOST_BASES && uriBaseId !== void 0 && !/^(?:\w+:|\/)/.test(uri); depth++) {
      const base = this.run.originalUriBaseIds?.[uriBaseId];
      [uri, uriBaseId] = [(base?.uri ?? "") + uri, base?.uriBaseId];
    }
    if (/^(?!file:)\w{2,}:/i.test(uri)) return uri;
    const path = decoded(uri.replace(/^file:(?:\/\/(?:localhost)?(?=\/))?(?:\/(?=[a-z]:))?/i, ""));
    return isAbsolute(path) ? path : joinPath(this.root, path);
  }
};

// cli/shards/command-line.ts
var KEPT_FLAGS = `target std compile-commands profile rule disable rules config no-config exclude baseline no-baseline
  diff report-unused-suppressions hook`.split(/\s+/);
function recordCommandLine(invocation) {
  const { cwd, operands, compileFlags } = invocation;
  const given = KEPT_FLAGS.filter((flag) => invocation.has(flag));
  return {
    cwd,
    operands,
    compileFlags,
    flags: Object.fromEntries(given.map((flag) => [flag, invocation.values(flag)]))
  };
}
function replayCommandLine({ cwd, operands, compileFlags, flags }) {
  const table = COMMANDS.find(({ name }) => name === "check")?.flags;
  const values = (flag) => KEPT_FLAGS.includes(flag) && flags[flag] || [];
  return {
    cwd,
    operands,
    compileFlags,
    values,
    has: (flag) => values(flag).length > 0,
    value: (flag) => values(flag).at(-1) ?? table?.[flag]?.default
  };
}

// cli/shards/payload.ts
import { gunzipSync, gzipSync } from "node:zlib";

// cli/shards/portable.ts
function markedFolders(root) {
  return [
    ["\0H", BUILTIN_HEADERS],
    ["\0R", root]
  ];
}
function portablePath(location2, root) {
  for (const [mark, folder] of markedFolders(root)) {
    const within = pathWithin(folder, location2);
    if (within !== void 0) return mark + within;
  }
  return location2;
}
function toPortable(data, root) {
  return JSON.stringify(data, (key, value) => {
    if (typeof value !== "string") return value;
    return key === "detail" ? value.replaceAll(` ${childOf(root, "")}`, " \0R") : portablePath(value, root);
  });
}
function fromPortable(json, root) {
  const folders = new Map(markedFolders(root));
  return JSON.parse(json, (_, value) => {
    if (typeof value !== "string" || !value.includes("\0")) return value;
    return folders.get(value) ?? value.replace(/\0[HR]/g, (mark) => childOf(folders.get(mark), ""));
  });
}

// cli/shards/payload.ts
var SHARD_FORMAT = 1;
function coverageSharer() {
  const known = /* @__PURE__ */ new Map();
  const shared = (file) => {
    const key = JSON.stringify(file);
    if (!known.has(key)) known.set(key, file);
    return known.get(key);
  };
  return ({ path, targets, reports, files, problems }) => ({
    path,
    targets,
    reports,
    files: files.map(shared),
    problems
  });
}
function packPayload(payload, root) {
  const indices = /* @__PURE__ */ new Map();
  const indexOf = (file) => indices.get(file) ?? indices.set(file, indices.size).size - 1;
  const pack = (result2) => ({ ...result2, files: result2.files.map(indexOf) });
  const [sources, headers] = [payload.sources.map(pack), payload.headers.map(pack)];
  const coverage = [...indices.keys()].map(({ path, language, inactive, tallies }) => ({
    path,
    language,
    inactive,
    tallies
  }));
  const packed = { ...payload, sources, headers, coverage };
  return gzipSync(toPortable(packed, root)).toString("base64");
}
function unpackPayload(data, root) {
  const { coverage, ...packed } = fromPortable(gunzipSync(Buffer.from(data, "base64")).toString(), root);
  const files = coverage.map((file) => ({ ...file, talliesByRule: /* @__PURE__ */ new Map() }));
  const unpack = (result2) => ({
    ...result2,
    files: result2.files.map((index) => files[index])
  });
  return { ...packed, sources: packed.sources.map(unpack), headers: packed.headers.map(unpack) };
}

// cli/shards/signature.ts
var ASPECTS = {
  files: "the files to check or their content",
  rules: "the rules or castlint's own code",
  settings: "the targets, flags, configuration or baseline"
};
function differenceOf(a, b) {
  return Object.entries(ASPECTS).find(([key]) => a[key] !== b[key])?.[1];
}
function contentOf(location2) {
  try {
    return DISK.fileSystem.read(location2);
  } catch {
    return new Uint8Array();
  }
}
function reportsUnused(invocation, { config }) {
  return invocation.has("report-unused-suppressions") || config?.data.reportUnusedSuppressions === true;
}
function survey(invocation, settings, discovery) {
  const { root, config } = settings;
  const files = discovery.files.map((path) => {
    const content = contentOf(path);
    const { choice, flags, profile, levels } = settings.forFile(path);
    const judgedWith = toPortable([choice?.targets.map(({ name: name2 }) => name2), flags, profile, [...levels]], root);
    const name = portablePath(path, root);
    return { path, name, size: content.length, content: digestOf(content), settings: digestOf(judgedWith) };
  });
  const digestOfAll = (key) => digestOf(JSON.stringify(files.map((file) => `${file.name}\0${file[key]}`).sort()));
  const baseline = baselineFile(invocation, settings);
  const whole = [
    digestOfAll("settings"),
    config?.data,
    baseline && digestOf(contentOf(baseline)),
    invocation.value("diff"),
    reportsUnused(invocation, settings)
  ];
  return {
    files,
    signature: {
      files: digestOfAll("content"),
      rules: toolDigest(settings),
      settings: digestOf(JSON.stringify(whole))
    }
  };
}

// cli/shards/split.ts
var MOST_SHARDS = 1e4;
var UNIT_WEIGHT = 16384;
var SOURCE_FACTOR = 8;
function parseShard(given) {
  const [index = 0, count2 = 0] = /^(\d+)\/(\d+)$/.exec(given)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count2 && count2 <= MOST_SHARDS) return { index, count: count2 };
  throw new UsageError(`--shard is '${given}'; write I/N with I from 1 to N and N up to ${MOST_SHARDS}, as in 2/4`);
}
function shareOf(files, { index, count: count2 }) {
  const weightOf = ({ name, size }) => (UNIT_WEIGHT + size) * (isHeaderPath(name) ? 1 : SOURCE_FACTOR);
  const total = files.reduce((sum, file) => sum + weightOf(file), 0);
  let before = 0;
  return files.toSorted((a, b) => a.name < b.name ? -1 : Number(a.name > b.name)).filter((file) => {
    const middle = before + weightOf(file) / 2;
    before += weightOf(file);
    return Math.floor(middle * count2 / total) === index - 1;
  });
}

export {
  deliver,
  SarifError,
  OWN_TOOL,
  NO_COVERAGE,
  readSarif,
  recordCommandLine,
  replayCommandLine,
  SHARD_FORMAT,
  coverageSharer,
  packPayload,
  unpackPayload,
  differenceOf,
  reportsUnused,
  survey,
  MOST_SHARDS,
  parseShard,
  shareOf
};
