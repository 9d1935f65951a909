/** What `layout` and `inspect` share: one file opened with the settings that `check` would give it, and their notes. */
import { targetsFor } from '../engine/match/file-targets.ts';
import { LoneFile } from '../engine/match/lone-file.ts';
import { isHeaderPath, languageOfPath } from '../engine/preprocess/language.ts';
import { UnreadableSource } from '../engine/source/decode.ts';
import { cudaTargetFor, TARGETS } from '../engine/targets/index.ts';
import type { Target } from '../engine/targets/target.ts';
import type { Invocation } from './arguments/commands.ts';
import { discover } from './discovery/discover.ts';
import { DISK } from './disk.ts';
import { UsageError } from './errors.ts';
import { writeStream } from './output.ts';
import { existingPath, statOf } from './paths.ts';
import { readSettings, type Settings } from './settings.ts';
import { inferTargets } from './targets/choose.ts';
import { counted, harmless } from './terminal.ts';
import { forLog } from './workflow-commands.ts';

const MOST_PROBLEMS = 8;

export interface OpenedFile {
  readonly file: LoneFile;
  readonly settings: Settings;
  /** The targets of the project, or of `--target`. */
  readonly selected: readonly Target[];
}

export async function openLoneFile(invocation: Invocation, given: string): Promise<OpenedFile> {
  const { cwd } = invocation;
  const location = existingPath(cwd, given, 'file');
  if (!statOf(location)?.isFile() || !languageOfPath(location)) {
    throw new UsageError(`'${given}' is not a C, C++, OpenCL or CUDA file`);
  }
  const settings = await readSettings({ ...invocation, operands: [given] });
  const discovery = discover([given], () => false, cwd);
  const path = discovery.files[0] ?? location;
  const { choice, flags } = settings.forFile(path);
  const selected = (choice ?? inferTargets(discovery, cwd)).targets;
  try {
    return { file: new LoneFile(DISK, path, discovery.projectFiles, flags), settings, selected };
  } catch (error) {
    throw error instanceof UnreadableSource ? new UsageError(`cannot read '${given}': ${error.reason}`) : error;
  }
}

/** Those that `check` judges the file on. A header may be shared with kernels, so it gets the OpenCL ones too. */
export function usualTargets({ file, selected }: OpenedFile): Target[] {
  const shared = selected.filter(({ kind }) => kind === 'opencl' && isHeaderPath(file.source.path));
  return [...new Set([...targetsFor(file.language, selected), ...shared])];
}

/** The selected targets whatever the file's language, with `cuda` following the selected host. */
export function namedTargets({ selected }: OpenedFile): Target[] {
  const following = (target: Target): Target =>
    target.kind === 'cuda' && TARGETS.includes(target) ? cudaTargetFor(selected) : target;
  return [...new Set(selected.map(following))];
}

/** Each problem once, and no more than can be read. */
export function problemNotes(problems: readonly string[]): string[] {
  const notes = [...new Set(problems)];
  const more = notes.length > MOST_PROBLEMS ? [`and ${counted(notes.length - MOST_PROBLEMS, 'more problem')}`] : [];
  return [...notes.slice(0, MOST_PROBLEMS), ...more];
}

export function writeRemarks(lines: readonly string[]): Promise<void> {
  return writeStream(process.stderr, forLog(lines.map((text) => `${harmless(text)}\n`).join('')));
}
