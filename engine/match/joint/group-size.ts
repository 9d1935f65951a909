/** How many of a file's targets are checked together. The tokens of all of them are in memory at once. */
import type { PreprocessedUnit, TokenRun } from '../../preprocess/unit.ts';
import { MAX_TARGETS } from '../../semantics/variance.ts';

/** About 300 MB. Four targets of a large Linux file stay under it, as they share most of their tokens. */
const MAX_TOKENS = 2_000_000;

type Readings = readonly Pick<PreprocessedUnit, 'runs'>[];

/** What several readings share counts once. */
export function tokensIn(readings: Readings): number {
  const counted = new Set<TokenRun>();
  let tokens = 0;
  for (const { runs } of readings) {
    for (const run of runs) {
      if (!counted.has(run)) tokens += run.tokens.length;
      counted.add(run);
    }
  }
  return tokens;
}

export function hasRoomBeside(readings: Readings): boolean {
  return readings.length < MAX_TARGETS && tokensIn(readings) < MAX_TOKENS;
}
