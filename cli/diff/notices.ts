/** Names the parts of a change that the comparison cannot vouch for. */
import type { LineRange } from '../../engine/preprocess/unit.ts';
import type { Report } from '../formats/report.ts';
import { displayPath } from '../paths.ts';
import { changedLines } from './changes.ts';
import type { OlderCommit } from './older.ts';

const MOST_FILES = 10;
const MOST_RANGES = 5;
const WHOLE_FILE: LineRange = { first: 1, last: Infinity };

export function noticesOf({ details }: Report, older: OlderCommit, cwd: string): string[] {
  const lines = older.changes.submodules
    .slice(0, MOST_FILES)
    .map((each) => `${displayPath(cwd, each)}: this submodule changed, but --diff takes its files as unchanged`);
  let files = 0;
  for (const [location, inactive] of Object.entries(details?.inactive ?? {})) {
    const ranges = changesIn(location, older).flatMap((changed) => overlaps(changed, inactive));
    if (ranges.length === 0) continue;
    if (++files > MOST_FILES) return [...lines, 'More files have changed lines in inactive #if branches'];
    const words = ranges.slice(0, MOST_RANGES).map(({ first, last }) => (first < last ? `${first}-${last}` : first));
    const more = ranges.length > words.length ? ' and more' : '';
    lines.push(
      `${displayPath(cwd, location)}: changed lines not checked, as #if leaves them out on every target: ${words.join(', ')}${more}`,
    );
  }
  return lines;
}

function changesIn(location: string, { git, commit, snapshot, changes }: OlderCommit): LineRange[] {
  if (!snapshot.differs(location)) return [];
  const formerName = changes.formerNames.get(location);
  if (formerName !== undefined) return changedLines(git, commit, [formerName, location]);
  return snapshot.isFile(location) ? changedLines(git, commit, [location]) : [WHOLE_FILE];
}

function overlaps(range: LineRange, others: readonly LineRange[]): LineRange[] {
  return others
    .map(({ first, last }) => ({ first: Math.max(first, range.first), last: Math.min(last, range.last) }))
    .filter(({ first, last }) => first <= last);
}
