/** Puts rows in the order of the list, under headings if they are grouped. */
import type { Address } from './address.ts';
import { LEVELS, type Row } from './rows.ts';

export interface Group {
  readonly key: string;
  readonly by: 'rule' | 'file';
  readonly name: string;
  readonly rows: readonly Row[];
}

export type Item = Row | Group;

export function isGroup(item: Item): item is Group {
  return 'rows' in item;
}

export function rowsOf(item: Item): readonly Row[] {
  return isGroup(item) ? item.rows : [item];
}

export function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

export function groupBy<Each>(all: readonly Each[], nameOf: (each: Each) => string): Map<string, Each[]> {
  const groups = new Map<string, Each[]>();
  for (const each of all) {
    const name = nameOf(each);
    const group = groups.get(name);
    if (group) group.push(each);
    else groups.set(name, [each]);
  }
  return groups;
}

export function worstLevel(rows: readonly Row[]): Row['level'] {
  return LEVELS.find((level) => rows.some((row) => row.level === level)) ?? 'note';
}

/** The most severe rules first, and of those the most frequent. */
export function byRule(rows: readonly Row[]): [rule: string, rows: Row[]][] {
  return [...groupBy(rows, ({ rule }) => rule)]
    .map(([rule, some]) => ({ rule, some, rank: LEVELS.indexOf(worstLevel(some)) }))
    .sort((a, b) => a.rank - b.rank || b.some.length - a.some.length || compareText(a.rule, b.rule))
    .map(({ rule, some }) => [rule, some]);
}

/** `rows` are in order of place. Ungrouped, the most severe come first. */
export function arrange(rows: readonly Row[], by: Address['group'], folded: ReadonlySet<string>): Item[] {
  if (by === 'none') return LEVELS.flatMap((level) => rows.filter((row) => row.level === level));
  const groups =
    by === 'rule' ? byRule(rows) : [...groupBy(rows, ({ path }) => path)].sort(([a], [b]) => compareText(a, b));
  return groups.flatMap(([name, some]): Item[] => {
    const group = { key: `${by} ${name}`, by, name, rows: some };
    return folded.has(group.key) ? [group] : [group, ...some];
  });
}
