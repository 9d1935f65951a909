import {
  Git,
  findBase
} from "./chunk-IHUTZIPU.js";
import {
  DISK,
  applySuppressions,
  compareByPlace,
  definitionFinder,
  identify,
  matchIdentities,
  repositoryRoot,
  scanProject
} from "./chunk-OISVFMNS.js";
import {
  THRESHOLDS,
  UsageError,
  absolutePath,
  childOf,
  displayPath,
  existingPath,
  holds,
  isHeaderPath,
  languageOfPath
} from "./chunk-5G3PZNLW.js";

// cli/diff/changes.ts
var SUBMODULE_MODE = "160000";
var HUNK = /^@@ -\S+ \+(\d+)(?:,(\d+))? @@/;
function listChanges(git, commit) {
  const removed = [];
  const modified = [];
  const formerNames = /* @__PURE__ */ new Map();
  const submodules = [];
  const records = git.records("diff-index", "--raw", "-z", "-M", "--ignore-submodules=dirty", commit, "--").values();
  const nextPath = () => childOf(git.root, records.next().value ?? "");
  for (const record of records) {
    const [, mode, , , status = ""] = record.split(" ");
    const location = nextPath();
    if (status.startsWith("R")) formerNames.set(nextPath(), location);
    if (/^[DRT]/.test(status)) removed.push(location);
    else if (mode === SUBMODULE_MODE) submodules.push(location);
    else if (status === "M") modified.push(location);
  }
  return { removed, modified, formerNames, submodules };
}
function changedLines(git, commit, names) {
  const options = ["--unified=0", "-M", "--text", "--ignore-cr-at-eol", "--no-ext-diff", "--no-textconv"];
  const patch = git.bytes("diff-index", ...options, commit, "--", ...names).toString();
  return patch.split("\n").flatMap((line) => {
    const [, first, count = "1"] = HUNK.exec(line) ?? [];
    if (first === void 0 || count === "0") return [];
    return [{ first: Number(first), last: Number(first) + Number(count) - 1 }];
  });
}

// cli/diff/notices.ts
var MOST_FILES = 10;
var MOST_RANGES = 5;
var WHOLE_FILE = { first: 1, last: Infinity };
function noticesOf({ details }, older, cwd) {
  const lines = older.changes.submodules.slice(0, MOST_FILES).map((each) => `${displayPath(cwd, each)}: this submodule changed, but --diff takes its files as unchanged`);
  let files = 0;
  for (const [location, inactive] of Object.entries(details?.inactive ?? {})) {
    const ranges = changesIn(location, older).flatMap((changed) => overlaps(changed, inactive));
    if (ranges.length === 0) continue;
    if (++files > MOST_FILES) return [...lines, "More files have changed lines in inactive #if branches"];
    const words = ranges.slice(0, MOST_RANGES).map(({ first, last }) => first < last ? `${first}-${last}` : first);
    const more = ranges.length > words.length ? " and more" : "";
    lines.push(
      `${displayPath(cwd, location)}: changed lines not checked, as #if leaves them out on every target: ${words.join(", ")}${more}`
    );
  }
  return lines;
}
function changesIn(location, { git, commit, snapshot, changes }) {
  if (!snapshot.differs(location)) return [];
  const formerName = changes.formerNames.get(location);
  if (formerName !== void 0) return changedLines(git, commit, [formerName, location]);
  return snapshot.isFile(location) ? changedLines(git, commit, [location]) : [WHOLE_FILE];
}
function overlaps(range, others) {
  return others.map(({ first, last }) => ({ first: Math.max(first, range.first), last: Math.min(last, range.last) })).filter(({ first, last }) => first <= last);
}

// cli/diff/snapshot.ts
import { createHash } from "node:crypto";
import path from "node:path";
var KIND_OF_MODE = { "040000": "folder", 12e4: "link", 16e4: "folder" };
var MOST_LINKS = 40;
var SHA1_DIGITS = 40;
var Snapshot = class {
  #git;
  #entries = /* @__PURE__ */ new Map();
  #added;
  #resolved = /* @__PURE__ */ new Map();
  #blobs = /* @__PURE__ */ new Map();
  constructor(git, commit) {
    this.#git = git;
    for (const record of git.records("ls-tree", "-r", "-t", "-z", "--full-tree", commit)) {
      const tab = record.indexOf("	");
      const [mode = "", , hash = ""] = record.slice(0, tab).split(" ");
      this.#entries.set(childOf(git.root, record.slice(tab + 1)), { kind: KIND_OF_MODE[mode] ?? "file", hash });
    }
    const present = git.records("ls-files", "-z", "--cached", "--others", "--exclude-standard");
    this.#added = new Set(present.map((name) => childOf(git.root, name)).filter((each) => !this.#entries.has(each)));
  }
  read(location) {
    const real = this.realPath(location);
    const entry = this.#entries.get(real);
    if (entry?.kind === "file") return sameOnDisk(real, entry.hash) ?? this.#blob(entry.hash);
    if (!this.isFile(real)) throw new Error("no such file in the older commit");
    return DISK.fileSystem.read(real);
  }
  isFile(location) {
    const real = this.realPath(location);
    const entry = this.#entries.get(real);
    return entry ? entry.kind === "file" : !this.#added.has(real) && DISK.fileSystem.isFile(real);
  }
  realPath(location) {
    return this.#resolve(location, 0);
  }
  /** Whether git would see a file on disk as new or changed. */
  differs(location) {
    const entry = this.#entries.get(location);
    return entry ? sameOnDisk(location, entry.hash) === void 0 : this.#added.has(location);
  }
  #resolve(location, links) {
    const parent = path.dirname(location);
    if (parent === location || links > MOST_LINKS) return location;
    let real = this.#resolved.get(location);
    if (real === void 0) {
      real = this.#step(this.#resolve(parent, links), path.basename(location), links);
      this.#resolved.set(location, real);
    }
    return real;
  }
  #step(folder, name, links) {
    if (name === ".") return folder;
    if (name === "..") return path.dirname(folder);
    const here = childOf(folder, name);
    const entry = this.#entries.get(here);
    if (entry?.kind === "link") {
      const destination = this.#blob(entry.hash).toString();
      return this.#resolve(path.isAbsolute(destination) ? destination : childOf(folder, destination), links + 1);
    }
    if (entry || this.#added.has(here)) return here;
    const real = DISK.fileSystem.realPath(here);
    return real === here ? here : this.#resolve(real, links + 1);
  }
  #blob(hash) {
    const bytes = this.#blobs.get(hash) ?? this.#git.bytes("cat-file", "blob", hash);
    this.#blobs.set(hash, bytes);
    return bytes;
  }
};
function sameOnDisk(location, hash) {
  const isBlob = (bytes) => createHash(hash.length === SHA1_DIGITS ? "sha1" : "sha256").update(`blob ${bytes.length}\0`).update(bytes).digest("hex") === hash;
  if (!DISK.fileSystem.isFile(location)) return void 0;
  try {
    const bytes = DISK.fileSystem.read(location);
    if (isBlob(bytes)) return bytes;
    return isBlob(Buffer.from(Buffer.from(bytes).toString("latin1").replaceAll("\r\n", "\n"), "latin1")) ? bytes : void 0;
  } catch {
    return void 0;
  }
}

// cli/diff/older.ts
var MOST_SHARE_OF_PART = 1 / 2;
var OlderCommit = class {
  constructor(git, commit, settings) {
    this.git = git;
    this.commit = commit;
    this.settings = settings;
    this.snapshot = new Snapshot(git, commit);
    this.changes = listChanges(git, commit);
    const isOnDisk = (each) => DISK.fileSystem.isFile(each) && DISK.fileSystem.realPath(each) === each;
    this.gone = new Set(this.changes.removed.filter((each) => this.had(each) && !isOnDisk(each)));
  }
  git;
  commit;
  settings;
  snapshot;
  changes;
  /** The files that the commit has and the disk has not. */
  gone;
  /** The latest scan, and the units that it started from if not from all. */
  #scanned;
  /** Whether there was a file, and not just a link, at `location`. */
  had(location) {
    return this.snapshot.isFile(location) && this.snapshot.realPath(location) === location;
  }
  /** What to compare `today` with: the unsuppressed findings of at least the `wanted` units, or of all. */
  async findings(discovery, today, wanted) {
    const { settings, snapshot, gone } = this;
    const wasChecked = (each) => languageOfPath(each) !== void 0 && !settings.isExcluded(each, this.git.root);
    const current = /* @__PURE__ */ new Set([...discovery.files, ...settings.isHook ? today.map(({ span }) => span.path) : []]);
    const files = [...[...current].filter((each) => this.had(each)), ...[...gone].filter(wasChecked)].sort();
    const asked = new Set(wanted ?? files);
    const needed = files.filter((each) => asked.has(each));
    const earlier = this.#scanned;
    if (needed.every((each) => earlier && (earlier.units?.has(each) ?? true))) return earlier?.findings ?? [];
    const part = files.filter((each) => asked.has(each) || earlier?.units?.has(each));
    const countSources = (some) => some.filter((each) => !isHeaderPath(each)).length;
    const units = countSources(part) > MOST_SHARE_OF_PART * countSources(files) ? files : part;
    const projectFiles = [...[...discovery.projectFiles].filter((each) => snapshot.isFile(each)), ...gone].sort();
    const scanned = await scanProject(settings, discovery, { files, projectFiles, fileSystem: snapshot, units });
    const reportsUnused = today.some(({ ruleId }) => settings.rules.every(({ id }) => id !== ruleId));
    const { findings } = applySuppressions(scanned, { settings, files: units, fileSystem: snapshot, reportsUnused });
    this.#scanned = { units: units.length < files.length ? new Set(units) : void 0, findings };
    return findings;
  }
};

// cli/diff/index.ts
async function openComparison(reference, settings) {
  const git = new Git(repositoryOf(settings));
  const older = new OlderCommit(git, findBase(git, reference), settings);
  return {
    async hideOlder(report, discovery) {
      const known = await olderAmong(report, discovery, older);
      return {
        ...report,
        findings: report.findings.filter((finding) => !known.has(finding)),
        hidden: [
          ...report.hidden,
          ...report.findings.filter((each) => known.has(each)).map((finding) => ({ finding, by: "diff" }))
        ],
        notices: [...report.notices, ...noticesOf(report, older, settings.cwd)]
      };
    }
  };
}
function repositoryOf({ cwd, paths }) {
  const locations = paths.map((given) => existingPath(cwd, given, "path"));
  const roots = [locations[0] ?? cwd, cwd].flatMap((folder) => repositoryRoot(folder) ?? []);
  const root = roots.find((each) => locations.every((location) => holds(each, location)));
  if (root === void 0) throw new UsageError("--diff needs the scanned paths to lie in one git repository");
  return root;
}
async function olderAmong(report, discovery, older) {
  const { findings, witnesses } = report;
  if (findings.length === 0) return /* @__PURE__ */ new Set();
  const unitsOf = (file) => witnesses?.[file] ?? [];
  const defines = definitionFinder(DISK.fileSystem);
  const compare = async (units) => matching(report, await older.findings(discovery, findings, units), older, defines);
  const files = [...new Set(findings.map(({ span }) => span.path))];
  const known = await compare([
    ...files.flatMap(unitsOf),
    ...files.filter((file) => !isHeaderPath(file)),
    ...formerHomes(findings, older, defines)
  ]);
  const hasGoneHeader = [...older.gone].some(isHeaderPath);
  const isShared = (file) => isHeaderPath(file) || unitsOf(file).some((unit) => unit !== file);
  const mayComeFromElsewhere = ({ span }) => isShared(span.path) && (hasGoneHeader || older.had(span.path));
  return findings.some((finding) => !known.has(finding) && mayComeFromElsewhere(finding)) ? compare() : known;
}
function formerHomes(findings, { snapshot, changes, gone }, defines) {
  const changed = new Set([...new Set(findings.map(({ span }) => span.path))].filter((file) => snapshot.differs(file)));
  if (changed.size === 0) return [];
  const containers = [
    ...new Set(findings.flatMap(({ span, container }) => changed.has(span.path) && container || []))
  ];
  const defined = definitionFinder(snapshot);
  const hasLostOne = (file) => languageOfPath(file) !== void 0 && snapshot.differs(file) && containers.some((name) => defined(file, name) && !defines(file, name));
  return [...gone, ...changes.modified.filter(hasLostOne)];
}
function matching(report, before, older, defines) {
  const { root } = older.git;
  const baselined = report.hidden.filter(({ by }) => by === "baseline").map(({ finding }) => finding);
  const now = [...report.findings, ...baselined].sort(compareByPlace);
  const pairs = matchIdentities(
    identify(before, { root, fileSystem: older.snapshot }),
    identify(now, { root, fileSystem: DISK.fileSystem }),
    {
      isGone: (name) => older.gone.has(absolutePath(root, name)),
      hasLeft: (name, container) => !defines(absolutePath(root, name), container)
    }
  );
  return new Set(
    now.filter((finding, index) => {
      const former = before[pairs.get(index) ?? -1];
      return former !== void 0 && !isWorse(finding, former);
    })
  );
}
function isWorse(finding, former) {
  return THRESHOLDS.indexOf(finding.level) < THRESHOLDS.indexOf(former.level) || finding.targets.some(({ name }) => !former.targets.some((target) => target.name === name));
}
export {
  openComparison
};
