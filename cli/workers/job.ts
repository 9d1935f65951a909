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
