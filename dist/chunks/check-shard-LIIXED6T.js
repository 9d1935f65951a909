import {
  SHARD_FORMAT,
  coverageSharer,
  deliver,
  packPayload,
  parseShard,
  readSarif,
  recordCommandLine,
  reportsUnused,
  shareOf,
  survey
} from "./chunk-NTYBEFWT.js";
import {
  formatSarif
} from "./chunk-57KH3YKP.js";
import "./chunk-6M7TYBZD.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-YUQWE4ME.js";
import {
  DISK,
  FORMATS,
  KEYWORD,
  ResultMerger,
  UNUSED_SUPPRESSION,
  applySuppressions,
  baselineFile,
  examine,
  exitStatus,
  formatContext,
  formatSummary,
  outputFile,
  scanUnits,
  sourceReader,
  toReport,
  withFixOffer
} from "./chunk-OISVFMNS.js";
import {
  FORMAT_NAMES,
  UsageError,
  coloursFor,
  isHeaderPath,
  oneOf
} from "./chunk-5G3PZNLW.js";

// cli/shards/scan-shard.ts
async function examineShard(invocation) {
  const shard = parseShard(invocation.value("shard") ?? "");
  const fixing = ["fix", "unsafe-fixes"].find((flag) => invocation.has(flag));
  if (fixing) throw new UsageError(`--shard cannot go with --${fixing}: a fix to a header must suit every shard`);
  let share;
  const examination = await examine(invocation, async (settings2, discovery2) => {
    share = await scanShare(invocation, shard, settings2, discovery2);
    return share.report;
  });
  const { settings, discovery } = examination;
  const needsCheckoutFor = flagThatNeedsCheckout(invocation, settings);
  const report = {
    ...examination.report,
    findings: examination.report.findings.filter(({ ruleId }) => ruleId !== UNUSED_SUPPRESSION.id),
    baseline: examination.report.baseline && { ...examination.report.baseline, fixed: [] },
    notices: needsCheckoutFor ? settings.notices : examination.report.notices
  };
  const sarif = () => {
    const offer = withFixOffer({ ...report, notices: [] }, discovery.files).notices;
    const payload = {
      commandLine: recordCommandLine(invocation),
      sources: share.sources,
      headers: share.headers,
      needsCheckoutFor,
      sightings: needsCheckoutFor ? [] : sightingsOf(report, settings),
      commented: commentedFiles(share.report.findings),
      levels: configuredLevels([...share.sources, ...share.headers], settings),
      discoveryProblems: discovery.problems,
      notices: report.notices.filter((notice) => !offer.includes(notice)),
      targetReason: report.targetReason,
      failOn: settings.config?.data.failOn
    };
    const data = packPayload(payload, settings.root);
    const envelope = { format: SHARD_FORMAT, ...shard, signature: share.signature, data };
    const log = JSON.parse(sarifOf(report, settings));
    for (const run of log.runs) run.properties = { ...run.properties, shard: envelope };
    return `${JSON.stringify(log, void 0, 2)}
`;
  };
  return { settings, discovery, report, sarif };
}
async function scanShare(invocation, shard, settings, discovery) {
  const { files, signature } = survey(invocation, settings, discovery);
  const merger = new ResultMerger();
  const headers = [];
  const sharingCoverage = coverageSharer();
  const { targetReason } = await scanUnits(settings, discovery, {
    units: shareOf(files, shard).map(({ path }) => path),
    take(result) {
      if (isHeaderPath(result.path)) headers.push(sharingCoverage(result));
      else merger.add(result);
    }
  });
  const sources = merger.condense();
  for (const header of headers.sort((a, b) => a.path < b.path ? -1 : 1)) merger.add(header);
  return { signature, sources, headers, report: toReport(settings, discovery, merger.finish(), targetReason) };
}
function flagThatNeedsCheckout(invocation, settings) {
  if (invocation.has("diff")) return "--diff";
  if (baselineFile(invocation, settings) !== void 0) return "--baseline";
  return reportsUnused(invocation, settings) ? "--report-unused-suppressions" : void 0;
}
function sarifOf(report, settings) {
  return formatSarif(report, formatContext(settings, coloursFor(void 0)));
}
function sightingsOf(report, settings) {
  const suppressed = report.hidden.map(({ finding }) => finding);
  const findings = [...report.findings, ...suppressed];
  const written = readSarif(sarifOf({ ...report, findings, hidden: [] }, settings), settings.root);
  const bare = new Map(suppressed.map((finding) => [finding, { ...finding, related: [] }]));
  const context = { settings, files: [], fileSystem: DISK.fileSystem, reportsUnused: false };
  const exposed = new Set(applySuppressions({ ...report, findings: [...bare.values()] }, context).findings);
  return written.flatMap((run) => run.report.findings).map(({ marks, span: firstLine }, index) => {
    const finding = findings[index];
    const { ruleId, span, container, related } = finding;
    const alone = bare.get(finding);
    const isSuppressedInPlace = alone !== void 0 && !exposed.has(alone);
    return {
      ruleId,
      span,
      container,
      related,
      marks,
      firstLine,
      isSuppressed: alone !== void 0,
      isSuppressedInPlace
    };
  });
}
function commentedFiles(findings) {
  const sourceOf = sourceReader(DISK.fileSystem);
  const paths = new Set(findings.flatMap((finding) => [finding, ...finding.related].map(({ span }) => span.path)));
  return [...paths].filter((path) => sourceOf(path)?.text.includes(KEYWORD));
}
function configuredLevels(results, settings) {
  const paths = new Set(results.flatMap(({ reports }) => reports.map(({ span }) => span.path)));
  return [...paths].flatMap(
    (path) => [...settings.forFile(path).levels].map(([id, level]) => [path, id, level])
  );
}

// cli/shards/check-shard.ts
async function checkShard(invocation) {
  const destination = outputFile(invocation);
  const { settings, report, sarif } = await examineShard(invocation);
  const format = oneOf("format", invocation.value("format"), FORMAT_NAMES);
  const context = formatContext(settings, coloursFor(destination === void 0 ? process.stdout : void 0));
  const text = format === "sarif" ? sarif() : (await FORMATS[format]())(report, context);
  const notice = `Shard ${invocation.value("shard")} alone; 'castlint report' merges the SARIF files of all shards`;
  const options = { cwd: settings.cwd, colours: coloursFor(process.stderr), verbose: invocation.has("verbose") };
  const summary = formatSummary({ ...report, notices: [...report.notices, notice] }, options);
  await deliver(invocation, destination, { text, summary });
  return exitStatus(report, settings.failOn);
}
export {
  checkShard
};
