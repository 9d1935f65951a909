import {
  Scanner
} from "./chunk-H2PZJJ7P.js";
import {
  DISK,
  TARGETS
} from "./chunk-OISVFMNS.js";

// cli/workers/unit-scanner.ts
var UnitScanner = class {
  scanner;
  /** The engine keys its caches on target objects, and each job that reaches a worker has copies of its own. */
  targets = new Map(TARGETS.map((target) => [JSON.stringify(target), target]));
  job;
  constructor(scope, rules, fileSystem, mostTokens) {
    const job = () => this.job;
    const flagsFor = () => job().flags;
    this.scanner = new Scanner({ ...DISK, ...scope, fileSystem, rules, mostTokens, flagsFor, choiceFor: job });
  }
  /** One at a time. */
  scan(job) {
    this.job = { ...job, targets: job.targets.map((target) => this.stable(target)) };
    return this.scanner.scanFile(job.path);
  }
  stable(target) {
    const key = JSON.stringify(target);
    if (!this.targets.has(key)) this.targets.set(key, target);
    return this.targets.get(key);
  }
};

export {
  UnitScanner
};
