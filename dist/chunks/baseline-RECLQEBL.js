import {
  countedEntries,
  readBaseline,
  updateBaseline
} from "./chunk-NE2WZVAG.js";
import "./chunk-GVMK3F3C.js";
import {
  exitStatus,
  formatSummary,
  prepare,
  scanAndSuppress,
  usualBaselineFile
} from "./chunk-OISVFMNS.js";
import {
  EXIT,
  UsageError,
  absolutePath,
  coloursFor,
  displayPath,
  formatNumber,
  harmless,
  writeStream
} from "./chunk-5G3PZNLW.js";

// cli/commands/baseline.ts
async function run(invocation) {
  const { cwd } = invocation;
  const given = [invocation.value("baseline"), invocation.value("output")];
  const [named, other] = new Set(given.flatMap((each) => each === void 0 ? [] : [absolutePath(cwd, each)]));
  if (other !== void 0) throw new UsageError("--baseline and --output name different files; give one of them");
  const { settings, discovery } = await prepare(invocation);
  const location = named ?? usualBaselineFile(settings);
  readBaseline(location, cwd);
  const report = await scanAndSuppress(settings, discovery, settings.config?.data.reportUnusedSuppressions === true);
  const update = updateBaseline(location, { settings, discovery, report });
  const status = exitStatus(report, "never");
  const options = { cwd, colours: coloursFor(process.stderr), verbose: invocation.has("verbose") };
  const caveat = status === EXIT.clean ? "" : "; nothing was removed, since the scan is incomplete";
  const outcome = `Wrote ${harmless(displayPath(cwd, location))}: ${describeUpdate(update)}${caveat}
`;
  await writeStream(process.stderr, formatSummary(report, options) + outcome);
  return status;
}
function describeUpdate({ total, added, fixed, unseen }) {
  const kept = unseen === 0 ? "" : `, ${formatNumber(unseen)} kept from beyond this scan`;
  return `${countedEntries(total)} (${formatNumber(added)} added, ${formatNumber(fixed)} removed${kept})`;
}
export {
  run
};
