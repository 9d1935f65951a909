import {
  applyEdits,
  fixable,
  lineAfter,
  planFixes,
  withFixOffer
} from "./chunk-OISVFMNS.js";
import {
  causeOf,
  counted,
  displayPath,
  isHeaderPath
} from "./chunk-5G3PZNLW.js";

// cli/fix/files.ts
import { createHash, randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
var WRITE_BITS = 146;
function digestOf(bytes) {
  return createHash("sha256").update(bytes).digest("base64");
}
var CheckedFiles = class {
  digests = /* @__PURE__ */ new Map();
  /** To be made before the scan. */
  constructor(paths) {
    for (const location of paths) {
      try {
        this.digests.set(location, digestOf(fs.readFileSync(location)));
      } catch {
      }
    }
  }
  /** Throws an error that says why, if the file may not be edited. */
  read(location) {
    const bytes = fs.readFileSync(location);
    if (digestOf(bytes) !== this.digests.get(location)) throw new Error("it changed during the scan");
    if ((fs.statSync(location).mode & WRITE_BITS) === 0) throw new Error("it is read-only");
    fs.accessSync(location, fs.constants.W_OK);
    return bytes;
  }
  /** Leaves either the old file or the whole new one, behind the same links and with the same mode and owner. */
  write(location, bytes) {
    const destination = fs.realpathSync(location);
    const { mode, uid, gid } = fs.statSync(destination);
    const draft = path.join(path.dirname(destination), `.castlint-${randomUUID()}.tmp`);
    try {
      fs.writeFileSync(draft, bytes, { flag: "wx", mode: 384 });
      keepOwner(draft, uid, gid);
      fs.chmodSync(draft, mode);
      this.read(location);
      fs.renameSync(draft, destination);
    } finally {
      fs.rmSync(draft, { force: true });
    }
    this.digests.set(location, digestOf(bytes));
  }
};
function keepOwner(location, uid, gid) {
  try {
    fs.chownSync(location, uid, gid);
  } catch {
  }
}
function failureOf(action) {
  try {
    action();
    return void 0;
  } catch (error) {
    return causeOf(error);
  }
}

// cli/fix/regressions.ts
function faultsOf({ findings, problems }) {
  return [
    ...findings.flatMap(({ ruleId, span, targets, related, flow }) => {
      const spans = [span, ...[...related, ...flow].map((note) => note.span)];
      return targets.map(({ name }) => ({ what: `a new ${ruleId} finding`, spans, target: name }));
    }),
    ...problems.map(({ kind, span }) => ({ what: "code that cannot be read", spans: [span], target: kind }))
  ];
}
function regressions(before, after, plan) {
  const counts = /* @__PURE__ */ new Map();
  const count = (key, change) => {
    const total = (counts.get(key) ?? 0) + change;
    counts.set(key, total);
    return total;
  };
  for (const { what, target, spans } of faultsOf(before)) {
    const [{ path: path2, startLine }] = spans;
    count(`${what} ${target} ${lineAfter(plan, path2, startLine)} ${path2}`, 1);
  }
  return faultsOf(after).filter(
    ({ what, target, spans: [{ path: path2, startLine }] }) => count(`${what} ${target} ${startLine} ${path2}`, -1) < 0
  );
}
function suspects({ spans }, plan) {
  const isOnLines = ({ path: path2, startLine }) => {
    const line = lineAfter(plan, path2, startLine);
    return spans.some((span) => span.path === path2 && span.startLine <= line && line <= span.endLine);
  };
  const tests = [
    isOnLines,
    ({ path: path2 }) => spans.some((span) => span.path === path2),
    ({ path: path2 }) => isHeaderPath(path2)
  ];
  const groups = tests.map((test) => plan.findings.filter(({ fix }) => fix.edits.some(({ span }) => test(span))));
  return groups.find((group) => group.length > 0) ?? plan.findings;
}

// cli/fix/index.ts
var MOST_ROUNDS = 10;
async function fixAndRescan(scan, context) {
  const { files } = context.discovery;
  const fixer = new Fixer(context);
  let report = await scan();
  for (let round = 0; round < MOST_ROUNDS && fixer.candidates(report).length > 0; round++) {
    report = await fixer.runRound(report, scan);
  }
  const result = { ...report, notices: [...report.notices, ...fixer.notices(report)] };
  return context.isUnsafe ? result : withFixOffer(result, files, true);
}
var Fixer = class {
  constructor(context) {
    this.context = context;
    this.files = new CheckedFiles(context.discovery.files);
    this.editable = new Set(context.discovery.files);
  }
  context;
  files;
  editable;
  changed = /* @__PURE__ */ new Set();
  undone = [];
  refusals = [];
  fixed = 0;
  candidates({ findings }) {
    const undone = new Set(this.undone.map(({ ruleId, line, path: path2 }) => `${ruleId} ${line} ${path2}`));
    return fixable(findings, this.context.isUnsafe, this.editable).filter(
      ({ ruleId, span }) => !undone.has(`${ruleId} ${span.startLine} ${span.path}`)
    );
  }
  /** Gives the report that describes the files as they are left. */
  async runRound(before, scan) {
    const { plan, originals } = this.writeFixes(before);
    if (originals.size === 0) return before;
    const after = await scan().catch((error) => {
      this.restore(originals);
      throw error;
    });
    const worse = regressions(before, after, plan);
    if (worse.length === 0) {
      this.fixed += plan.findings.length;
      for (const path2 of originals.keys()) this.changed.add(path2);
      for (const each of this.undone) each.line = lineAfter(plan, each.path, each.line);
      return after;
    }
    const reasons = new Map(worse.flatMap((each) => suspects(each, plan).map((finding) => [finding, each.what])));
    for (const [{ ruleId, span }, reason] of reasons) {
      this.undone.push({ ruleId, path: span.path, line: span.startLine, reason });
    }
    return this.restore(originals) ? before : scan();
  }
  /** A fix may span files, so when one is refused the others are planned again without it. */
  writeFixes(report) {
    for (; ; ) {
      const plan = planFixes(this.candidates(report));
      const originals = /* @__PURE__ */ new Map();
      const editableBefore = this.editable.size;
      for (const [path2, edits] of plan.edits) {
        const failure = failureOf(() => {
          const original = this.files.read(path2);
          const edited = applyEdits(path2, original, edits);
          if (!edited) throw new Error("its encoding cannot hold the fix");
          this.files.write(path2, edited);
          originals.set(path2, original);
        });
        if (failure !== void 0) this.refuse(path2, `not fixed: ${failure}`);
      }
      if (this.editable.size === editableBefore) return { plan, originals };
      this.restore(originals);
    }
  }
  /** Tells whether every file was put back. */
  restore(originals) {
    let isWhole = true;
    for (const [path2, bytes] of originals) {
      const failure = failureOf(() => this.files.write(path2, bytes));
      if (failure !== void 0) this.refuse(path2, `its fixes could not be undone: ${failure}`);
      isWhole &&= failure === void 0;
    }
    return isWhole;
  }
  refuse(path2, reason) {
    this.editable.delete(path2);
    this.refusals.push(`${displayPath(this.context.settings.cwd, path2)}: ${reason}`);
  }
  notices(last) {
    const left = this.candidates(last).length;
    return [
      ...this.refusals,
      ...this.undone.map(
        ({ ruleId, path: path2, line, reason }) => `${displayPath(this.context.settings.cwd, path2)}:${line}: the fix for ${ruleId} was undone, since the next scan showed ${reason}`
      ),
      ...left > 0 ? [`Fixes had not settled after ${MOST_ROUNDS} rounds, with ${counted(left, "finding")} left`] : [],
      this.fixed === 0 ? "Nothing was fixed" : `Fixed ${counted(this.fixed, "finding")} in ${counted(this.changed.size, "file")}`
    ];
  }
};
export {
  fixAndRescan
};
