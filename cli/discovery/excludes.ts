import { absolutePath, holds, pathWithin, realPath, statOf } from '../paths.ts';
import { patternSet } from './gitignore.ts';

/** Whether a path, found under the scanned folder `base`, is left out. A folder's path must end in a slash. */
export type Excludes = (location: string, base: string) => boolean;

/**
 * Each entry is a `.gitignore` pattern, tried from the working directory and from the scanned folder. An absolute
 * path, or one that starts with `..`, stands for itself.
 */
export function compileExcludes(entries: readonly string[], cwd: string): Excludes {
  if (entries.length === 0) return () => false;
  const patterns = patternSet(entries.map((entry) => entry.replace(/^\.\//, '/')));
  const places = entries
    .map((entry) => absolutePath(cwd, entry))
    .filter((location, index) => /^(\.\.|\/|[A-Za-z]:)/.test(entries[index] ?? '') && statOf(location))
    .map(realPath);
  const matchesFrom = (folder: string, location: string): boolean => {
    const relative = pathWithin(folder, location);
    return relative !== undefined && relative !== '' && patterns.ignores(relative);
  };
  return (location, base) =>
    matchesFrom(cwd, location) || matchesFrom(base, location) || places.some((place) => holds(place, location));
}
