/** What differs between a commit and the files on disk. It uses `diff-index`, since `git diff` may rewrite the index. */
import type { LineRange } from '../../engine/preprocess/unit.ts';
import { childOf } from '../paths.ts';
import type { Git } from './git.ts';

const SUBMODULE_MODE = '160000';
const HUNK = /^@@ -\S+ \+(\d+)(?:,(\d+))? @@/;

export interface Changes {
  /** Files that were deleted or renamed. */
  readonly removed: readonly string[];
  /** Files that may have changed: those that were only touched are among them. */
  readonly modified: readonly string[];
  /** The older name of each file that git sees as renamed, by its name today. */
  readonly formerNames: ReadonlyMap<string, string>;
  /** Those that were added, or moved to another commit. */
  readonly submodules: readonly string[];
}

export function listChanges(git: Git, commit: string): Changes {
  const removed: string[] = [];
  const modified: string[] = [];
  const formerNames = new Map<string, string>();
  const submodules: string[] = [];
  const records = git.records('diff-index', '--raw', '-z', '-M', '--ignore-submodules=dirty', commit, '--').values();
  const nextPath = (): string => childOf(git.root, records.next().value ?? '');
  for (const record of records) {
    const [, mode, , , status = ''] = record.split(' ');
    const location = nextPath();
    if (status.startsWith('R')) formerNames.set(nextPath(), location);
    if (/^[DRT]/.test(status)) removed.push(location);
    else if (mode === SUBMODULE_MODE) submodules.push(location);
    else if (status === 'M') modified.push(location);
  }
  return { removed, modified, formerNames, submodules };
}

/** The lines that were added to or changed in a tracked file. A renamed one is given by both its names. */
export function changedLines(git: Git, commit: string, names: readonly string[]): LineRange[] {
  const options = ['--unified=0', '-M', '--text', '--ignore-cr-at-eol', '--no-ext-diff', '--no-textconv'];
  const patch = git.bytes('diff-index', ...options, commit, '--', ...names).toString();
  return patch.split('\n').flatMap((line) => {
    const [, first, count = '1'] = HUNK.exec(line) ?? [];
    if (first === undefined || count === '0') return [];
    return [{ first: Number(first), last: Number(first) + Number(count) - 1 }];
  });
}
