import {
  decodeText
} from "./chunk-UHXXPXRZ.js";
import {
  MOST_SHARDS,
  NO_COVERAGE,
  OWN_TOOL,
  SHARD_FORMAT,
  SarifError,
  deliver,
  differenceOf,
  readSarif,
  replayCommandLine,
  survey,
  unpackPayload
} from "./chunk-NTYBEFWT.js";
import {
  formatGitlab
} from "./chunk-7PYOLHMN.js";
import {
  formatSarif,
  joinBaselines
} from "./chunk-57KH3YKP.js";
import "./chunk-6M7TYBZD.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-YUQWE4ME.js";
import {
  DISK,
  FORMATS,
  ResultMerger,
  compareByPlace,
  examine,
  exitStatus,
  formatSummary,
  outputFile,
  repositoryRoot,
  toReport,
  withFixOffer
} from "./chunk-OISVFMNS.js";
import {
  FORMAT_NAMES,
  THRESHOLDS,
  UsageError,
  absolutePath,
  causeOf,
  coloursFor,
  counted,
  harmless,
  holds,
  oneOf,
  version
} from "./chunk-5G3PZNLW.js";

// cli/shards/complete-set.ts
import { z } from "zod";
var MOST_LISTED = 10;
var number = z.number().int().min(1).max(MOST_SHARDS);
var ENVELOPE = z.object({
  format: z.literal(SHARD_FORMAT),
  index: number,
  count: number,
  signature: z.object({ files: z.string(), rules: z.string(), settings: z.string() }),
  data: z.string()
}).refine(({ index, count }) => index <= count);
function opened(run2, root) {
  if (run2.version !== version()) {
    throw new UsageError(`'${run2.name}' is a shard of castlint ${run2.version}, which ${version()} cannot merge`);
  }
  try {
    const envelope = ENVELOPE.parse(run2.properties.shard);
    return { ...run2, ...envelope, payload: unpackPayload(envelope.data, root) };
  } catch {
    throw new UsageError(`'${run2.name}' has shard data that is damaged or in another format; scan that shard again`);
  }
}
function completeSet(runs, root) {
  const shards = runs.map((run2) => opened(run2, root)).sort((a, b) => a.index - b.index);
  const [first] = shards;
  const byIndex = /* @__PURE__ */ new Map();
  for (const shard of shards) {
    const difference = shard.count === first.count ? differenceOf(first.signature, shard.signature) : "the number of shards";
    if (difference) {
      throw new UsageError(
        `'${first.name}' and '${shard.name}' are not shards of one scan: they differ in ${difference}`
      );
    }
    const twin = byIndex.get(shard.index);
    if (twin)
      throw new UsageError(`shard ${shard.index}/${shard.count} is given twice: '${twin.name}' and '${shard.name}'`);
    byIndex.set(shard.index, shard);
  }
  const missing = Array.from({ length: first.count }, (_, index) => index + 1).filter((index) => !byIndex.has(index));
  if (missing.length === 0) return shards;
  const listed = missing.slice(0, MOST_LISTED).map((index) => `${index}/${first.count}`);
  const more = missing.length > listed.length ? ` and ${missing.length - listed.length} more` : "";
  const subject = missing.length === 1 ? `shard ${listed.join()} is` : `shards ${listed.join(", ")}${more} are`;
  throw new UsageError(`${subject} missing; give the SARIF files of all ${first.count} shards`);
}

// cli/shards/recorded.ts
var FINGERPRINT = "castlint/v1";
var NO_FILES = { read: () => new Uint8Array(), isFile: () => false, realPath: (path) => path };
function siteOf({ ruleId, span }) {
  return [ruleId, span.startLine, span.startColumn, span.endLine, span.endColumn, span.path].join(" ");
}
function renumbered(findings) {
  const copies = /* @__PURE__ */ new Map();
  return findings.map((finding) => {
    const { marks } = finding;
    const fault = marks?.partialFingerprints?.[FINGERPRINT]?.replace(/:\d+$/, "");
    if (!marks || fault === void 0) return finding;
    copies.set(fault, (copies.get(fault) ?? 0) + 1);
    const partialFingerprints = { ...marks.partialFingerprints, [FINGERPRINT]: `${fault}:${copies.get(fault)}` };
    return { ...finding, marks: { ...marks, partialFingerprints } };
  });
}
function joinFindings(known, added) {
  const targets = distinct([...known.targets, ...added.targets], ({ name }) => name);
  const fineOn = [.../* @__PURE__ */ new Set([...known.fineOn, ...added.fineOn])];
  const levels = [known.level, added.level];
  return {
    ...known,
    level: levels.includes("error") ? "error" : levels.includes("warning") ? "warning" : "note",
    targets,
    fineOn: fineOn.filter((each) => targets.every(({ name }) => name !== each))
  };
}
function distinct(items, keyOf) {
  const byKey = /* @__PURE__ */ new Map();
  for (const item of items) if (!byKey.has(keyOf(item))) byKey.set(keyOf(item), item);
  return [...byKey.values()];
}
function combine(reports) {
  const [only] = reports;
  if (only && reports.length === 1) return only;
  const sites = /* @__PURE__ */ new Map();
  for (const finding of reports.flatMap(({ findings }) => findings)) {
    const { tool, message, firstLine, span } = finding;
    const key = siteOf({ ...finding, span: firstLine ?? span }) + (tool === void 0 ? "" : `\0${tool}\0${message}`);
    const known = sites.get(key);
    sites.set(key, known ? joinFindings(known, finding) : finding);
  }
  const total = (countOf) => reports.reduce((sum, each) => sum + countOf(each), 0);
  const hiddenBy = (cause) => total(({ hiddenCounts, hidden }) => hiddenCounts?.[cause] ?? hidden.filter(({ by }) => by === cause).length);
  const coverage = { ...NO_COVERAGE };
  for (const key of Object.keys(coverage)) coverage[key] = total((each) => each.coverage[key]);
  return {
    findings: renumbered([...sites.values()].sort(compareByPlace)),
    coverage,
    problems: distinct(
      reports.flatMap(({ problems }) => problems),
      (problem) => JSON.stringify(problem)
    ),
    targets: [...new Set(reports.flatMap(({ targets }) => targets))],
    targetReason: "as reported",
    rules: distinct(
      reports.flatMap(({ rules }) => rules),
      ({ id }) => id
    ),
    notices: reports.flatMap(({ notices }) => notices),
    remarks: reports.flatMap(({ remarks = [] }) => remarks),
    hidden: [],
    hiddenCounts: { comment: hiddenBy("comment"), baseline: hiddenBy("baseline"), diff: hiddenBy("diff") }
  };
}
function sparingSources({ findings }, context) {
  const isMarked = ({ marks }) => marks?.partialFingerprints?.[FINGERPRINT] !== void 0;
  return findings.every(isMarked) ? { ...context, fileSystem: NO_FILES } : context;
}
function writeSarif(report, others, context) {
  const shown = report ?? combine([]);
  const findings = shown.findings.map((finding) => ({ ...finding, span: finding.firstLine ?? finding.span }));
  const log = JSON.parse(formatSarif({ ...shown, findings }, sparingSources(shown, context)));
  const [run2] = log.runs;
  run2.results?.forEach((result, index) => restoreMarks(result, findings[index]));
  if (shown.hiddenCounts) run2.properties = { ...run2.properties, hidden: shown.hiddenCounts };
  for (const text of shown.remarks ?? []) {
    run2.invocations?.[0]?.toolExecutionNotifications?.push({ level: "warning", message: { text } });
  }
  return `${JSON.stringify({ ...log, runs: [...report ? [run2] : [], ...others] }, void 0, 2)}
`;
}
function restoreMarks(result, { marks, targets }) {
  if (!marks?.partialFingerprints?.[FINGERPRINT]) return;
  const names = targets.map(({ name }) => name).sort();
  const baselineEntry = marks.baselineEntry ? { ...marks.baselineEntry, targets: names } : void 0;
  result.partialFingerprints = marks.partialFingerprints;
  result.properties = { ...result.properties, baselineEntry };
}
function writeGitlab(report, context) {
  const entries = JSON.parse(formatGitlab(report, sparingSources(report, context)));
  const restored = entries.map((entry, index) => ({
    ...entry,
    fingerprint: report.findings[index]?.marks?.partialFingerprints?.[FINGERPRINT] ?? entry.fingerprint
  }));
  return `${JSON.stringify(restored, void 0, 2)}
`;
}

// cli/shards/merge-shards.ts
async function mergeShards(shards) {
  const [first] = shards;
  const payloads = shards.map(({ payload }) => payload);
  const merger = new ResultMerger();
  for (const result2 of payloads.flatMap(({ sources }) => sources)) merger.add(result2);
  const alone = payloads.flatMap(({ headers }) => headers).filter(({ path }) => !merger.covers(path));
  for (const result2 of alone) merger.add(result2);
  const result = merger.finish();
  const { needsCheckoutFor, discoveryProblems, targetReason } = first.payload;
  const judged = needsCheckoutFor === void 0 ? judgeBySightings(result.findings, payloads) : void 0;
  if (!judged) return finishInCheckout(first, result, needsCheckoutFor ?? "suppression comments that span shards");
  const report = {
    ...result,
    ...judged,
    problems: [...discoveryProblems, ...result.problems],
    rules: first.report.rules,
    targetReason,
    notices: [...new Set(payloads.flatMap(({ notices }) => notices))]
  };
  const checked = [...payloads.flatMap(({ sources }) => sources), ...alone].flatMap(({ files }) => files);
  return withFixOffer(
    report,
    checked.map(({ path }) => path)
  );
}
async function finishInCheckout({ payload, signature }, result, need) {
  const invocation = replayCommandLine(payload.commandLine);
  try {
    const { report } = await examine(invocation, async (settings, discovery) => {
      const difference = differenceOf(signature, survey(invocation, settings, discovery).signature);
      if (difference) throw new UsageError(`this one differs in ${difference}`);
      return toReport(settings, discovery, result, payload.targetReason);
    });
    return report;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(`shards with ${need} must be merged in a checkout like theirs: ${error.message}`);
  }
}
function judgeBySightings(merged, payloads) {
  const levels = new Map(payloads.flatMap((each) => each.levels).map(([path, id, level]) => [`${id} ${path}`, level]));
  const commented = new Set(payloads.flatMap((each) => each.commented));
  const bySite = /* @__PURE__ */ new Map();
  for (const sighting of payloads.flatMap(({ sightings }) => sightings)) {
    bySite.set(siteOf(sighting), [...bySite.get(siteOf(sighting)) ?? [], sighting]);
  }
  const marked = [];
  const verdicts = [];
  for (const finding of merged) {
    const level = levels.get(`${finding.ruleId} ${finding.span.path}`) ?? finding.level;
    if (level === "off") continue;
    const sightings = bySite.get(siteOf(finding)) ?? [];
    const sighting = sightings.find(({ container }) => container === finding.container);
    const verdict = isSuppressed(finding, sightings, commented);
    if (!sighting || verdict === void 0) return void 0;
    marked.push({ ...finding, level, marks: sighting.marks, firstLine: sighting.firstLine });
    verdicts.push(verdict);
  }
  const all = renumbered(marked);
  return {
    findings: all.filter((_, index) => !verdicts[index]),
    hidden: all.filter((_, index) => verdicts[index]).map((finding) => ({ finding, by: "comment" }))
  };
}
function isSuppressed(finding, sightings, commented) {
  const { related } = finding;
  const same = sightings.find((each) => JSON.stringify(each.related) === JSON.stringify(related));
  if (same) return same.isSuppressed;
  const hasDefinitions = [finding, ...sightings].some(
    (each) => each.related.some(({ message }) => message.endsWith(" is defined here"))
  );
  const isCommented = ({ span }) => commented.has(span.path);
  if (!isCommented(finding) && !related.some(isCommented)) return false;
  if (hasDefinitions) return void 0;
  if (sightings.some(({ isSuppressedInPlace }) => isSuppressedInPlace)) return true;
  const listed = new Set(related.map((note) => JSON.stringify(note)));
  const staysShown = (each) => !each.isSuppressed && each.related.length > 0 && each.related.every((note) => listed.has(JSON.stringify(note)));
  return sightings.some(staysShown) || !related.some(isCommented) ? false : void 0;
}

// cli/commands/report.ts
async function run(invocation) {
  const destination = outputFile(invocation);
  const outcome = await makeReport(invocation, coloursFor(destination === void 0 ? process.stdout : void 0));
  await deliver(invocation, destination, outcome);
  return outcome.status;
}
async function makeReport(invocation, colours) {
  const { cwd, operands } = invocation;
  if (operands.length === 0) throw new UsageError("no SARIF file given; see 'castlint report --help'");
  const root = repositoryRoot(cwd) ?? cwd;
  const runs = operands.flatMap((name) => readRuns(name, cwd, root));
  const others = runs.filter(({ tool }) => tool !== OWN_TOOL);
  const ours = runs.filter(({ tool }) => tool === OWN_TOOL);
  const parts = ours.filter(({ properties }) => "shard" in properties);
  const shards = parts.length > 0 ? completeSet(parts, root) : void 0;
  const reports = [
    ...shards ? [await mergeShards(shards)] : [],
    ...ours.filter((each) => !parts.includes(each)).map(({ report }) => report)
  ];
  const carried = {
    quotations: [...(shards ?? []).flatMap(({ payload }) => payload.sightings), ...runs.flatMap(findingsOf)].flatMap(
      ({ marks }) => marks?.quotations ?? []
    ),
    baseline: commonBaseline(reports),
    skipped: totalSkipped([...parts.slice(0, 1), ...ours.filter((each) => !parts.includes(each))]),
    tools: [...new Set(others.map(({ tool }) => tool))]
  };
  const own = reports.length > 0 ? { ...combine(reports), ...carried } : void 0;
  const all = { ...combine([...own ? [own] : [], ...others.map(({ report }) => report)]), ...carried };
  const fileSystem = parts.length === runs.length ? DISK.fileSystem : filesWithin(root);
  const context = { cwd, root, version: version(), fileSystem, colours };
  const format = oneOf("format", invocation.value("format"), FORMAT_NAMES);
  const write = async () => {
    if (format === "gitlab") return writeGitlab(all, context);
    if (format !== "sarif") return (await FORMATS[format]())(all, context);
    const versions = new Set(ours.map((each) => each.version));
    const scannedBy = versions.size === 1 && ours[0]?.version || context.version;
    return writeSarif(
      own,
      others.map(({ original }) => original),
      { ...context, version: scannedBy }
    );
  };
  const configured = invocation.has("fail-on") ? void 0 : shards?.[0].payload.failOn;
  const failOn = oneOf("level", configured ?? invocation.value("fail-on"), THRESHOLDS);
  return { text: await write(), summary: summarize(own, others, invocation), status: exitStatus(all, failOn) };
}
function findingsOf({ report: { findings, baseline } }) {
  return [...findings, ...(baseline?.known ?? []).flatMap(({ finding }) => finding ?? [])];
}
function commonBaseline(reports) {
  if (reports.some(({ baseline, hiddenCounts }) => !baseline && hiddenCounts?.baseline)) return void 0;
  const baselines = reports.flatMap(({ baseline }) => baseline ?? []);
  return baselines.length > 0 ? baselines.reduce((joined, next) => joinBaselines(joined, next)) : void 0;
}
function totalSkipped(runs) {
  const counts = runs.flatMap(({ report }) => report.skipped ?? []);
  if (counts.length === 0) return void 0;
  return counts.reduce((a, b) => ({ ignored: a.ignored + b.ignored, excluded: a.excluded + b.excluded }));
}
function readRuns(name, cwd, root) {
  let text;
  try {
    text = decodeText(DISK.fileSystem.read(absolutePath(cwd, name)));
  } catch (error) {
    throw new UsageError(`cannot read '${name}': ${causeOf(error)}`);
  }
  try {
    return readSarif(text, root).map((each) => ({ ...each, name }));
  } catch (error) {
    throw error instanceof SarifError ? new UsageError(`'${name}' ${error.message}`) : error;
  }
}
function filesWithin(root) {
  const disk = DISK.fileSystem;
  const isFile = (path) => disk.isFile(path) && holds(root, disk.realPath(path));
  const read = (path) => {
    if (!isFile(path)) throw new Error("not a file of the project");
    return disk.read(path);
  };
  return { ...disk, isFile, read };
}
function summarize(own, others, invocation) {
  const lines = others.map(({ name, tool, report: { findings, problems } }) => {
    const caveat = problems.length > 0 ? ", which did not finish" : "";
    return `${harmless(`${name}: ${counted(findings.length, "finding")} of ${tool}${caveat}`)}
`;
  });
  if (!own) return lines.join("");
  const hidden = Object.values(own.hiddenCounts ?? {}).reduce((sum, count) => sum + count, 0);
  const notices = [
    ...own.notices,
    ...own.remarks ?? [],
    ...hidden > 0 ? [`The scan hid ${counted(hidden, "finding")}`] : []
  ];
  const options = { cwd: invocation.cwd, colours: coloursFor(process.stderr), verbose: invocation.has("verbose") };
  return lines.join("") + formatSummary({ ...own, notices }, options);
}
export {
  makeReport,
  run
};
