import type { CompileFlags } from '../../engine/preprocess/unit.ts';
import type { Target } from '../../engine/targets/target.ts';
import { findDatabases } from './find.ts';

export interface BuildEntry {
  readonly flags: CompileFlags;
  /** Empty where the commands do not say. */
  readonly targets: readonly Target[];
}

/** A `compile_commands.json` or a `compile_flags.txt`. */
export interface CompileDatabase {
  /** As the user would type it. */
  readonly name: string;
  /** Grows as entries are asked for, since a command is read only then. */
  readonly notices: readonly string[];
  /** For a file that is not listed, such as a header, that of the likest one that is. */
  entryFor(path: string): BuildEntry | undefined;
}

export interface DatabaseSearch {
  /** What `-p` or the configuration names. */
  readonly given: string | undefined;
  readonly cwd: string;
  readonly root: string;
  /** The paths being scanned, as given. */
  readonly paths: readonly string[];
}

export async function loadCompileDatabase(search: DatabaseSearch): Promise<CompileDatabase | undefined> {
  const candidates = findDatabases(search);
  return candidates.length === 0 ? undefined : (await import('./database.ts')).openFirstUsable(candidates, search);
}
