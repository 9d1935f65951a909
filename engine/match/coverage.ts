/** Counts each function, site and line once: per declaration, the most that any target or includer saw. */
import { intersect } from '../preprocess/unit.ts';
import type { Language } from '../targets/dialect.ts';
import type { FileCoverage, Tallies } from './file-result.ts';
import type { Coverage, CoverageDetails, SiteCounts } from './finding.ts';
import { LANGUAGES } from './rule.ts';

export type Tally = readonly [end: number, functions: number, unparsed: number, sites: number, undecided: number];

const WIDTH = 5;

/** Declarations that end at one place, as those out of one macro use do, add up. */
export function toTallies(rows: readonly Tally[]): Tallies {
  const flat: number[] = [];
  for (const row of rows.toSorted((a, b) => a[0] - b[0])) {
    const previous = flat.length - WIDTH;
    if (previous < 0 || flat[previous] !== row[0]) flat.push(...row);
    else
      for (let column = 1; column < WIDTH; column++)
        flat[previous + column] = (flat[previous + column] ?? 0) + (row[column] ?? 0);
  }
  return flat;
}

function mergeTallies(a: Tallies, b: Tallies): Tallies {
  const merged: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const end = Math.min(a[i] ?? Infinity, b[j] ?? Infinity);
    const [inA, inB] = [a[i] === end, b[j] === end];
    for (let column = 0; column < WIDTH; column++) {
      merged.push(Math.max(inA ? (a[i + column] ?? 0) : 0, inB ? (b[j + column] ?? 0) : 0));
    }
    if (inA) i += WIDTH;
    if (inB) j += WIDTH;
  }
  return merged;
}

/** The usual case for a header. */
function isSameReading(a: FileCoverage, b: FileCoverage): boolean {
  return (
    a.language === b.language &&
    b.talliesByRule.size === 0 &&
    a.tallies.length === b.tallies.length &&
    a.inactive.length === b.inactive.length &&
    a.tallies.every((count, at) => count === b.tallies[at]) &&
    a.inactive.every(({ first, last }, at) => first === b.inactive[at]?.first && last === b.inactive[at].last)
  );
}

/** Adds one more reading of a file to a table by path. The order of readings does not matter. */
export function addCoverage(files: Map<string, FileCoverage>, added: FileCoverage): void {
  const known = files.get(added.path);
  if (!known) {
    files.set(added.path, added);
    return;
  }
  if (isSameReading(known, added)) return;
  const talliesByRule = new Map(known.talliesByRule);
  for (const [id, tallies] of added.talliesByRule)
    talliesByRule.set(id, mergeTallies(talliesByRule.get(id) ?? [], tallies));
  files.set(added.path, {
    path: added.path,
    language: LANGUAGES.indexOf(known.language) < LANGUAGES.indexOf(added.language) ? known.language : added.language,
    inactive: intersect(known.inactive, added.inactive),
    tallies: mergeTallies(known.tallies, added.tallies),
    talliesByRule,
  });
}

function sum(all: readonly Tallies[], column: number): number {
  let total = 0;
  for (const tallies of all) for (let at = column; at < tallies.length; at += WIDTH) total += tallies[at] ?? 0;
  return total;
}

function siteCounts(all: readonly Tallies[]): SiteCounts {
  return { sites: sum(all, 3), sitesUndecided: sum(all, 4) };
}

export function totalCoverage(files: readonly FileCoverage[]): Omit<Coverage, 'missingHeaders'> {
  const all = files.map(({ tallies }) => tallies);
  return {
    files: files.length,
    functions: sum(all, 1),
    functionsUnparsed: sum(all, 2),
    ...siteCounts(all),
    inactiveLines: files
      .flatMap(({ inactive }) => inactive)
      .reduce((lines, { first, last }) => lines + last - first + 1, 0),
  };
}

export function coverageDetails(files: readonly FileCoverage[]): CoverageDetails {
  const inLanguage = (language: Language): FileCoverage[] => files.filter((file) => file.language === language);
  const languages = LANGUAGES.filter((language) => inLanguage(language).length > 0);
  const ruleIds = [...new Set(files.flatMap(({ talliesByRule }) => [...talliesByRule.keys()]))].sort();
  const withInactive = files.filter(({ inactive }) => inactive.length > 0).sort((a, b) => (a.path < b.path ? -1 : 1));
  return {
    byLanguage: Object.fromEntries(languages.map((language) => [language, totalCoverage(inLanguage(language))])),
    byRule: Object.fromEntries(
      ruleIds.map((id) => [id, siteCounts(files.map(({ talliesByRule }) => talliesByRule.get(id) ?? []))]),
    ),
    inactive: Object.fromEntries(withInactive.map(({ path, inactive }) => [path, inactive])),
  };
}
