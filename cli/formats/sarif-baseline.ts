/** The scan's baseline, as `run.properties.baseline` holds it for the dashboard, and several of those as one. */
import type { Result } from 'sarif';
import { BASELINE_VERSION } from '../baseline/format.ts';
import { uniteBaselines } from '../baseline/unite.ts';
import type { ReportedFinding, UsedBaseline } from './report.ts';

/** These keep a large baseline from pushing a file past the size that GitHub takes. */
const MOST_ENTRIES = 50_000;
const MOST_RESULTS = 2000;

export function describeBaseline(
  { name, file, fixed, known }: UsedBaseline,
  resultOf: (finding: ReportedFinding) => Result | undefined,
): object | undefined {
  if (file.entries.length > MOST_ENTRIES) return undefined;
  return {
    name,
    file: { version: BASELINE_VERSION, ...file.otherFields, entries: file.entries },
    fixed,
    known: known.map(({ entry, finding }, index) => ({
      entry,
      result: finding && index < MOST_RESULTS ? resultOf(finding) : undefined,
    })),
  };
}

/** The baselines of separate scans. An entry is fixed only if none of them still has its finding. */
export function joinBaselines(first: UsedBaseline, second: UsedBaseline): UsedBaseline {
  const { file, indices } = uniteBaselines(first.file, second.file);
  const moved = (index: number): number => indices[index] as number;
  const listed = new Set(first.known.map(({ entry }) => entry));
  const added = second.known.map((each) => ({ ...each, entry: moved(each.entry) }));
  const known = [...first.known, ...added.filter(({ entry }) => !listed.has(entry))];
  for (const { entry } of added) listed.add(entry);
  const fixed = [...new Set([...first.fixed, ...second.fixed.map(moved)])].filter((entry) => !listed.has(entry));
  return { name: first.name, file, known, fixed };
}
