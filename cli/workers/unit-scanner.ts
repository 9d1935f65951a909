/** Runs jobs in the thread that it is in. Importing it loads the engine. */
import type { FileResult } from '../../engine/match/file-result.ts';
import type { Rule } from '../../engine/match/rule.ts';
import { Scanner } from '../../engine/match/scanner.ts';
import type { FileSystem } from '../../engine/source/file-system.ts';
import { TARGETS } from '../../engine/targets/index.ts';
import type { Target } from '../../engine/targets/target.ts';
import { DISK } from '../disk.ts';
import type { ScanScope, UnitJob } from './job.ts';

export class UnitScanner {
  private readonly scanner: Scanner;
  /** The engine keys its caches on target objects, and each job that reaches a worker has copies of its own. */
  private readonly targets = new Map(TARGETS.map((target): [string, Target] => [JSON.stringify(target), target]));
  private job: UnitJob | undefined;

  constructor(scope: ScanScope, rules: readonly Rule[], fileSystem: FileSystem, mostTokens?: number) {
    const job = (): UnitJob => this.job as UnitJob;
    const flagsFor = (): UnitJob['flags'] => job().flags;
    this.scanner = new Scanner({ ...DISK, ...scope, fileSystem, rules, mostTokens, flagsFor, choiceFor: job });
  }

  /** One at a time. */
  scan(job: UnitJob): Promise<FileResult> {
    this.job = { ...job, targets: job.targets.map((target) => this.stable(target)) };
    return this.scanner.scanFile(job.path);
  }

  private stable(target: Target): Target {
    const key = JSON.stringify(target);
    if (!this.targets.has(key)) this.targets.set(key, target);
    return this.targets.get(key) as Target;
  }
}
