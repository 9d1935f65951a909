import {
  BaselineError,
  entryOf,
  parseBaseline,
  serializeBaseline,
  traitsOf
} from "./chunk-GVMK3F3C.js";
import {
  DISK,
  UNUSED_SUPPRESSION,
  coversProject,
  definitionFinder,
  identify,
  isHeader,
  leavesScanUnfinished,
  matchIdentities,
  namedPaths,
  readText,
  repositoryRoot,
  runsOn,
  sourceReader
} from "./chunk-OISVFMNS.js";
import {
  UsageError,
  absolutePath,
  childOf,
  displayPath,
  formatNumber,
  holds,
  languageOfPath,
  pathWithin,
  realPath,
  statOf,
  writeAtomically
} from "./chunk-5G3PZNLW.js";

// cli/baseline/index.ts
import path2 from "node:path";

// cli/baseline/compare.ts
import path from "node:path";
function compare(entries, base, scan) {
  const { fileSystem } = DISK;
  const scanned = new Set(scan.discovery.files);
  const defines = definitionFinder(fileSystem);
  const paths = new Set(entries.map((entry) => entry.path));
  const gone = new Set([...paths].filter((file) => !statOf(absolutePath(base, file))));
  const identities = identify(scan.report.findings, { root: base, fileSystem });
  const withFindings = new Set(identities.map((identity) => identity.path));
  const pairs = matchIdentities(entries.map(traitsOf), identities, {
    isGone: (file) => gone.has(file),
    hasLeft(file, container) {
      const location = absolutePath(base, file);
      return (scanned.has(location) || withFindings.has(file)) && !defines(location, container);
    }
  });
  const paired = new Set(pairs.values());
  const wouldSee = witness(scan);
  const [fixed, unseen] = [[], []];
  for (const entry of entries.filter((_, index) => !paired.has(index))) {
    (wouldSee(entry, absolutePath(base, entry.path), gone.has(entry.path)) ? fixed : unseen).push(entry);
  }
  return { identities, known: identities.map((_, index) => entries[pairs.get(index) ?? -1]), fixed, unseen };
}
function witness({ settings, discovery, report }) {
  if (report.problems.some(leavesScanUnfinished)) return () => false;
  const named = namedPaths(settings);
  const isNamed = (location) => named.some((each) => holds(each, location));
  const scanned = new Set(discovery.files);
  const outside = coversProject(settings) ? [] : [...discovery.projectFiles].filter((file) => languageOfPath(file) !== void 0 && !isNamed(file));
  const namesOutside = new Set(outside.map((file) => path.basename(file)));
  const partlyRead = new Set(report.problems.filter(({ kind }) => kind === "unparsed").map(({ span }) => span.path));
  const sourceOf = sourceReader(DISK.fileSystem);
  const squeezed = (text) => text.replace(/[\s\\]+|\.{3}$/g, "");
  const texts = /* @__PURE__ */ new Map();
  const isStillWritten = ({ code = "" }, location) => {
    const text = texts.get(location) ?? squeezed(sourceOf(location)?.text ?? "");
    texts.set(location, text);
    return text.includes(squeezed(code));
  };
  const wasAskedFor = ({ rule, profile, targets = [] }, location) => (rule === UNUSED_SUPPRESSION.id ? report.rules.some(({ id }) => id === rule) : runsOn(rule, location, settings)) && (profile === void 0 || profile === settings.forFile(location).profile) && (targets.length === 0 || targets.some((name) => report.targets.includes(name)));
  return (entry, location, isGone) => {
    if (!wasAskedFor(entry, location)) return false;
    if (isGone) return isNamed(location) && !namesOutside.has(path.basename(location));
    if (!scanned.has(location)) return false;
    const mayBeMissed = partlyRead.has(location) || isHeader(location) && outside.length > 0;
    return !mayBeMissed || !isStillWritten(entry, location);
  };
}

// cli/baseline/index.ts
function openBaseline(location, settings) {
  const name = displayPath(settings.cwd, location);
  const file = readBaseline(location, settings.cwd);
  if (!file) throw new UsageError(`baseline '${name}' does not exist; 'castlint baseline' writes one`);
  return {
    hideKnown(report, discovery) {
      const base = baseFolder(location, settings);
      const { known, fixed } = compare(file.entries, base, { settings, discovery, report });
      const hidden = report.findings.flatMap((finding, index) => {
        const entry = known[index];
        return entry ? [{ finding, by: "baseline", decision: entry.decision, reason: entry.reason }] : [];
      });
      const indices = new Map(file.entries.map((entry, index) => [entry, index]));
      const indexOf = (entry) => indices.get(entry);
      const baseline = {
        name: pathWithin(settings.root, location) ?? path2.basename(location),
        base,
        file,
        known: report.findings.flatMap((finding, index) => {
          const entry = known[index];
          return entry ? [{ finding, entry: indexOf(entry) }] : [];
        }),
        fixed: fixed.map(indexOf)
      };
      const [verb, them] = fixed.length === 1 ? ["is", "it"] : ["are", "them"];
      const notice = `${countedEntries(fixed.length)} of ${name} ${verb} fixed; 'castlint baseline' removes ${them}`;
      return {
        ...report,
        baseline,
        findings: report.findings.filter((_, index) => !known[index]),
        hidden: [...report.hidden, ...hidden],
        notices: fixed.length > 0 ? [...report.notices, notice] : report.notices
      };
    }
  };
}
function countedEntries(count) {
  return `${formatNumber(count)} ${count === 1 ? "entry" : "entries"}`;
}
function readBaseline(location, cwd) {
  const name = displayPath(cwd, location);
  const stat = statOf(location);
  if (!stat) return void 0;
  if (stat.isDirectory()) throw new UsageError(`baseline '${name}' is a folder; name a file`);
  try {
    return parseBaseline(readText(location, cwd));
  } catch (error) {
    throw error instanceof BaselineError ? new UsageError(`baseline '${name}' ${error.message}`) : error;
  }
}
function updateBaseline(location, scan) {
  const old = readBaseline(location, scan.settings.cwd);
  const { identities, known, fixed, unseen } = compare(old?.entries ?? [], baseFolder(location, scan.settings), scan);
  const current = scan.report.findings.map(
    (finding, index) => renewedEntry(finding, identities[index], known[index], scan)
  );
  const entries = [...current, ...unseen];
  writeAtomically(location, serializeBaseline({ ...old, entries }));
  const added = known.filter((entry) => !entry).length;
  return { total: entries.length, added, fixed: fixed.length, unseen: unseen.length };
}
function renewedEntry(finding, identity, old, { settings, report }) {
  const otherTargets = old?.targets?.filter((name) => !report.targets.includes(name)) ?? [];
  const entry = entryOf(identity, [...finding.targets.map(({ name }) => name), ...otherTargets]);
  const isStrictOnly = settings.forFile(finding.span.path).profile === "strict" && (!old || old.profile === "strict");
  const code = old?.code !== void 0 && old.in === entry.in ? old.code : entry.code;
  return { ...old, ...entry, code, profile: isStrictOnly ? "strict" : void 0 };
}
function baseFolder(location, settings) {
  const folder = resolved(path2.dirname(location));
  return repositoryRoot(folder) ?? repositoryRoot(namedPaths(settings)[0] ?? folder) ?? folder;
}
function resolved(folder) {
  if (statOf(folder)) return realPath(folder);
  const parent = path2.dirname(folder);
  return parent === folder ? folder : childOf(resolved(parent), path2.basename(folder));
}

export {
  openBaseline,
  countedEntries,
  readBaseline,
  updateBaseline
};
