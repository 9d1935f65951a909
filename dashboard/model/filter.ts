/** Which rows a filter lets through. Values of one facet are alternatives, and all facets must agree. */
import { type Facet, FACETS, type Filter } from './address.ts';
import type { Row } from './rows.ts';
import { decisionOn, type Decisions } from './triage.ts';

export function valuesOf(row: Row, facet: Facet, decisions: Decisions): readonly string[] {
  if (facet === 'target') return row.targets;
  return [facet === 'decision' ? (decisionOn(row, decisions)?.decision ?? 'undecided') : row[facet]];
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

/** `src/` is that folder's whole tree, `src/*` its own files, `"a.c"` just that file, and anything else a part of the path. */
function pathTest(pattern: string): (path: string) => boolean {
  if (/^".+"$/s.test(pattern)) return (path) => path === pattern.slice(1, -1);
  if (pattern === '*' || pattern.endsWith('/*')) return (path) => folderOf(path) === pattern.slice(0, -1);
  if (pattern.endsWith('/')) return (path) => path.startsWith(pattern);
  const part = pattern.trim().toLowerCase();
  return (path) => part === '' || path.toLowerCase().includes(part);
}

export function filterRows(rows: readonly Row[], filter: Filter, decisions: Decisions): Row[] {
  const facets = FACETS.filter((facet) => filter[facet].length > 0);
  const isInPath = pathTest(filter.path);
  const words = filter.text.toLowerCase().split(/\s+/).filter(Boolean);
  const hasWords = (row: Row): boolean => {
    const reason = words.length > 0 ? decisionOn(row, decisions)?.reason.toLowerCase() : undefined;
    return words.every((word) => row.words.includes(word) || reason?.includes(word));
  };
  return rows.filter(
    (row) =>
      facets.every((facet) => valuesOf(row, facet, decisions).some((value) => filter[facet].includes(value))) &&
      isInPath(row.path) &&
      hasWords(row),
  );
}

/** How many rows each value of a facet would show, with the rest of the filter as it is. */
export function facetCounts(
  rows: readonly Row[],
  filter: Filter,
  facet: Facet,
  decisions: Decisions,
): Map<string, number> {
  const counts = new Map<string, number>();
  for (const row of filterRows(rows, { ...filter, [facet]: [] }, decisions)) {
    for (const value of valuesOf(row, facet, decisions)) counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return counts;
}
