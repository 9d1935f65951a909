import type { Analysis } from './analysis.ts';

let tableCount = 0;

/** The remembered answers of one analysis, a table for each memoised function. */
export type MemoTables = (Map<unknown, unknown> | undefined)[];

/**
 * Remembers a function's answers for the life of an analysis. A question that leads back to itself, as in
 * `int a = sizeof a`, gets `whileComputing`.
 */
export function memoised<Key, Answer>(
  compute: (key: Key, analysis: Analysis) => Answer,
  whileComputing: Answer,
): (key: Key, analysis: Analysis) => Answer {
  const slot = tableCount++;
  return (key, analysis) => {
    const table = (analysis.tables[slot] ??= new Map()) as Map<Key, Answer>;
    const remembered = table.get(key);
    if (remembered !== undefined || table.has(key)) return remembered as Answer;
    table.set(key, whileComputing);
    const answer = compute(key, analysis);
    table.set(key, answer);
    return answer;
  };
}
