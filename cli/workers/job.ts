/** What passes between the main thread and a worker. */
import type { FileResult } from '../../engine/match/file-result.ts';
import type { KernelScope } from '../../engine/match/kernels/project.ts';
import type { RuleOptions } from '../../engine/match/query-plan.ts';
import type { Profile } from '../../engine/match/rule.ts';
import type { CompileFlags } from '../../engine/preprocess/unit.ts';
import type { Target } from '../../engine/targets/target.ts';

/** One translation unit and how to judge it. It survives `structuredClone`. */
export interface UnitJob {
  readonly path: string;
  readonly flags: CompileFlags;
  readonly targets: readonly Target[];
  readonly profile: Profile;
  /** Rule ids. */
  readonly disabled: readonly string[];
}

/** What all the jobs of a scan share. */
export interface ScanScope {
  /** The checked files. */
  readonly files: readonly string[];
  readonly projectFiles: Iterable<string>;
  readonly kernelScope?: KernelScope;
  /** Those of all jobs, and the widest of their profiles. */
  readonly targets: readonly Target[];
  readonly profile: Profile;
  readonly ruleOptions: RuleOptions;
}

/** Rules hold closures, so a worker loads its own. */
export interface WorkerSetup {
  readonly scope: ScanScope;
  readonly cwd: string;
  readonly ruleFolders: readonly string[];
  readonly ruleIds: readonly string[];
}

/** A refusal is a fault of the rules, which no other file would escape. */
export type Reply = { readonly result: FileResult } | { readonly refusal: string };
