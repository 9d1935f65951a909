/** The commit that a change is compared with, and its findings under today's settings. */
import type { Finding } from '../../engine/match/finding.ts';
import { isHeaderPath, languageOfPath } from '../../engine/preprocess/language.ts';
import type { Discovery } from '../discovery/discover.ts';
import { DISK } from '../disk.ts';
import { scanProject } from '../scan-project.ts';
import type { Settings } from '../settings.ts';
import { applySuppressions } from '../suppressions/index.ts';
import { type Changes, listChanges } from './changes.ts';
import type { Git } from './git.ts';
import { Snapshot } from './snapshot.ts';

/** Above this share of the sources, a scan of some would save too little to risk a second one of all. */
const MOST_SHARE_OF_PART = 1 / 2;

export class OlderCommit {
  readonly snapshot: Snapshot;
  readonly changes: Changes;
  /** The files that the commit has and the disk has not. */
  readonly gone: ReadonlySet<string>;
  /** The latest scan, and the units that it started from if not from all. */
  #scanned: { readonly units: ReadonlySet<string> | undefined; readonly findings: readonly Finding[] } | undefined;

  constructor(
    readonly git: Git,
    readonly commit: string,
    private readonly settings: Settings,
  ) {
    this.snapshot = new Snapshot(git, commit);
    this.changes = listChanges(git, commit);
    const isOnDisk = (each: string): boolean => DISK.fileSystem.isFile(each) && DISK.fileSystem.realPath(each) === each;
    this.gone = new Set(this.changes.removed.filter((each) => this.had(each) && !isOnDisk(each)));
  }

  /** Whether there was a file, and not just a link, at `location`. */
  had(location: string): boolean {
    return this.snapshot.isFile(location) && this.snapshot.realPath(location) === location;
  }

  /** What to compare `today` with: the unsuppressed findings of at least the `wanted` units, or of all. */
  async findings(
    discovery: Discovery,
    today: readonly Finding[],
    wanted?: readonly string[],
  ): Promise<readonly Finding[]> {
    const { settings, snapshot, gone } = this;
    const wasChecked = (each: string): boolean =>
      languageOfPath(each) !== undefined && !settings.isExcluded(each, this.git.root);
    // A hook also reports on the hosts of the kernels that it is handed.
    const current = new Set([...discovery.files, ...(settings.isHook ? today.map(({ span }) => span.path) : [])]);
    // A file that is gone counts wherever it was, since it may have moved into the scanned folders.
    const files = [...[...current].filter((each) => this.had(each)), ...[...gone].filter(wasChecked)].sort();
    const asked = new Set(wanted ?? files);
    const needed = files.filter((each) => asked.has(each));
    const earlier = this.#scanned;
    if (needed.every((each) => earlier && (earlier.units?.has(each) ?? true))) return earlier?.findings ?? [];

    const part = files.filter((each) => asked.has(each) || earlier?.units?.has(each));
    const countSources = (some: readonly string[]): number => some.filter((each) => !isHeaderPath(each)).length;
    const units = countSources(part) > MOST_SHARE_OF_PART * countSources(files) ? files : part;
    const projectFiles = [...[...discovery.projectFiles].filter((each) => snapshot.isFile(each)), ...gone].sort();
    const scanned = await scanProject(settings, discovery, { files, projectFiles, fileSystem: snapshot, units });
    // Only an unused suppression is a finding that comes from no rule.
    const reportsUnused = today.some(({ ruleId }) => settings.rules.every(({ id }) => id !== ruleId));
    const { findings } = applySuppressions(scanned, { settings, files: units, fileSystem: snapshot, reportsUnused });
    this.#scanned = { units: units.length < files.length ? new Set(units) : undefined, findings };
    return findings;
  }
}
