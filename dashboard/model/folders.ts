/** Counts by folder. Paths are cut at the greatest depth that still gives few folders, and that tells some apart. */
import { folderOf } from './filter.ts';
import { compareText, groupBy } from './group.ts';
import type { Row } from './rows.ts';

export interface Folder {
  /** The path filter that gives just these rows. */
  readonly pattern: string;
  readonly rows: readonly Row[];
}

const FEW = 12;
const DEEPEST = 16;

export function foldersOf(rows: readonly Row[]): Folder[] {
  const own = [...groupBy(rows, ({ path }) => folderOf(path))];
  const cutAt = (depth: number): Map<string, [string, Row[]][]> =>
    groupBy(own, ([folder]) => {
      const names = folder.split('/').slice(0, -1);
      return names.length < depth ? `${folder}*` : `${names.slice(0, depth).join('/')}/`;
    });
  let best = cutAt(1);
  for (let depth = 2; depth <= DEEPEST && best.size < own.length; depth++) {
    const deeper = cutAt(depth);
    if (deeper.size > FEW && best.size > 1) break;
    best = deeper;
  }
  return [...best]
    .map(([pattern, folders]) => ({
      // Where all lie in one folder, its own name says more than that of a folder above it.
      pattern: folders.length === 1 && pattern.endsWith('/') ? (folders[0]?.[0] ?? pattern) : pattern,
      rows: folders.flatMap(([, some]) => some),
    }))
    .sort((a, b) => b.rows.length - a.rows.length || compareText(a.pattern, b.pattern));
}
