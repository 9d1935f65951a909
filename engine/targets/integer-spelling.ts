import type { IntegerRank, IntegerSpelling } from './target.ts';

export type StandardRank = Exclude<IntegerRank, 'bool' | '__int128'>;

export interface StandardInteger {
  readonly rank: StandardRank;
  readonly signed: boolean;
}

/** Lowest first. */
export const STANDARD_RANKS: readonly StandardRank[] = ['char', 'short', 'int', 'long', 'long long'];

export function parseSpelling(spelling: IntegerSpelling): StandardInteger {
  const bare = spelling.replace(/^(un)?signed /, '');
  const rank = STANDARD_RANKS.find((candidate) => candidate === bare);
  if (rank === undefined) throw new Error(`"${spelling}" is not an integer type such as "unsigned long"`);
  return { rank, signed: !spelling.startsWith('unsigned ') };
}

export function spell({ rank, signed }: StandardInteger): IntegerSpelling {
  if (!signed) return `unsigned ${rank}`;
  return rank === 'char' ? 'signed char' : rank;
}
