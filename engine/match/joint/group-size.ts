/** How many of a file's targets are checked together. The tokens of all of them are in memory at once. */
import type { PreprocessedUnit, TokenRun } from '../../preprocess/unit.ts';
import { MAX_TARGETS } from '../../semantics/variance.ts';

/** About 300 MB. Four targets of a large Linux file stay under it, as they share most of their tokens. */
const MAX_TOKENS = 2_000_000;

export function hasRoomBeside(readings: readonly Pick<PreprocessedUnit, 'runs'>[]): boolean {
  const counted = new Set<TokenRun>();
  let tokens = 0;
  for (const { runs } of readings) {
    for (const run of runs) {
      if (!counted.has(run)) tokens += run.tokens.length;
      counted.add(run);
    }
  }
  return readings.length < MAX_TARGETS && tokens < MAX_TOKENS;
}
