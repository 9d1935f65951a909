/** Where a compile database may be. This runs on every scan, so it only lists folders. */
import fs from 'node:fs';
import path from 'node:path';
import { repositoryRoot } from '../discovery/project.ts';
import { UsageError } from '../errors.ts';
import { absolutePath, ancestorsOf, childOf, existingPath, holds, realPath, statOf } from '../paths.ts';
import type { DatabaseSearch } from './index.ts';

export interface Candidate {
  readonly location: string;
  /** The folder that it was found from: the one above `build/`. */
  readonly home: string;
}

const NAMES = ['compile_commands.json', 'compile_flags.txt'];
/** Best first, each with how many levels of folders below it may hold the database. */
const BUILD_FOLDERS: readonly (readonly [RegExp, number])[] = [
  [/^build$/i, 1],
  [/^out$/, 2],
  [/^(cmake-build-.+|build[-_.].+|_build|builddir)$/i, 1],
  [/^\.pio$/, 2],
];

/** Best first. */
export function findDatabases(search: DatabaseSearch): Candidate[] {
  const { given, cwd, root } = search;
  if (given !== undefined) return [namedDatabase(cwd, given)];
  const scanned = scannedFolders(search);
  const upwards = (folder: string): string[] => {
    const top = holds(root, folder) ? root : (repositoryRoot(folder) ?? folder);
    return [...ancestorsOf(folder)].filter((each) => holds(top, each));
  };
  const starts = scanned.some((folder) => holds(root, folder)) ? [cwd, ...scanned] : [...scanned, cwd];
  const places = [...new Set(starts.flatMap(upwards))].flatMap((home) =>
    [home, ...buildFolders(home)].map((folder) => ({ folder, home })),
  );
  const found = NAMES.flatMap((name) => places.map(({ folder, home }) => ({ location: childOf(folder, name), home })));
  return found.filter(({ location }) => statOf(location)?.isFile());
}

/** The folders being scanned, and those of the files being scanned. */
export function scannedFolders({ cwd, paths }: DatabaseSearch): string[] {
  const folders = paths.flatMap((given) => {
    const location = absolutePath(cwd, given);
    const stats = statOf(location);
    return stats ? [realPath(stats.isDirectory() ? location : path.dirname(location))] : [];
  });
  return folders.length > 0 ? [...new Set(folders)] : [cwd];
}

function namedDatabase(cwd: string, given: string): Candidate {
  const named = existingPath(cwd, given, 'compile database');
  if (!statOf(named)?.isDirectory()) return { location: named, home: path.dirname(named) };
  const location = NAMES.map((name) => childOf(named, name)).find((each) => statOf(each)?.isFile());
  if (location === undefined) throw new UsageError(`the folder '${given}' has no ${NAMES.join(' or ')}`);
  return { location, home: named };
}

function buildFolders(home: string): string[] {
  const names = subfolders(home);
  const below = (folder: string, depth: number): string[] => [
    folder,
    ...(depth > 0 ? subfolders(folder).flatMap((name) => below(childOf(folder, name), depth - 1)) : []),
  ];
  return BUILD_FOLDERS.flatMap(([pattern, depth]) =>
    names.filter((name) => pattern.test(name)).flatMap((name) => below(childOf(home, name), depth)),
  );
}

function subfolders(folder: string): string[] {
  try {
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    return entries.flatMap((entry) => (entry.isDirectory() || entry.isSymbolicLink() ? [entry.name] : [])).sort();
  } catch {
    return [];
  }
}
