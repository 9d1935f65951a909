/** From the paths on the command line to the files to scan, and the project files that they may include. */
import fs from 'node:fs';
import path from 'node:path';
import type { Problem } from '../../engine/match/finding.ts';
import { languageOfPath } from '../../engine/preprocess/language.ts';
import { causeOf, errorCode, UsageError } from '../errors.ts';
import { childOf, existingPath, holds, realPath, statOf } from '../paths.ts';
import type { Excludes } from './excludes.ts';
import { type FolderReader, folderReader } from './folders.ts';
import { type IgnoreRules, isIgnored, rulesDownTo, rulesInside } from './gitignore.ts';
import { listProject, projectRoot } from './project.ts';

export interface Discovery {
  /** Sorted, and each file once however many names it has. */
  readonly files: readonly string[];
  /** Sorted. The project is listed when this is first iterated, which most small scans never need. */
  readonly projectFiles: Iterable<string>;
  readonly projectRoots: readonly string[];
  /** The folders that were named, and those of the files that were named. */
  readonly folders: readonly string[];
  /** Files that were named but are in no language that castlint reads. */
  readonly foreignFiles: readonly string[];
  /** Links with a source file's name that point to nothing. */
  readonly danglingLinks: readonly string[];
  /** How many source files and folders were passed over. */
  readonly skipped: { readonly ignored: number; readonly excluded: number };
  readonly problems: readonly Problem[];
}

/** What the walks of one discovery share. */
interface Search {
  readonly read: FolderReader;
  readonly isExcluded: Excludes;
  readonly files: Set<string>;
  /** The real paths of the folders whose whole trees have been taken on. */
  readonly trees: string[];
  readonly skipped: { ignored: number; excluded: number };
  readonly danglingLinks: Set<string>;
  readonly problems: Problem[];
}

/** Emacs marks a file that is being edited with a dangling link, `.#name.c`. */
const EDITOR_LOCK = '.#';

export function discover(given: readonly string[], isExcluded: Excludes, cwd: string): Discovery {
  const search: Search = {
    read: folderReader(),
    isExcluded,
    files: new Set(),
    trees: [],
    skipped: { ignored: 0, excluded: 0 },
    danglingLinks: new Set(),
    problems: [],
  };
  const foreignFiles: string[] = [];
  const rootsByFolder = new Map<string, string>();
  const rootOf = (folder: string): string => {
    const root = rootsByFolder.get(folder) ?? projectRoot(folder, cwd);
    rootsByFolder.set(folder, root);
    return root;
  };

  for (const name of new Set(given)) {
    const location = existingPath(cwd, name, 'path');
    const stat = statOf(location);
    if (stat?.isDirectory()) {
      walk(search, location, rulesDownTo(rootOf(location), location) ?? []);
    } else if (!stat?.isFile()) {
      throw new UsageError(`path '${name}' is neither a file nor a folder`);
    } else if (!isSource(location)) {
      foreignFiles.push(location);
    } else if (search.isExcluded(location, path.dirname(location))) {
      search.skipped.excluded++;
    } else {
      rootOf(path.dirname(location));
      search.files.add(location);
    }
  }

  const files = [...search.files].sort();
  const projectRoots = [...new Set(rootsByFolder.values())].sort();
  const linkedTrees = search.trees.filter((tree) => !projectRoots.some((root) => holds(root, tree)));
  const roots = files.length === 0 ? [] : [...projectRoots, ...linkedTrees];
  const list = (): string[] =>
    [...new Set([...roots.flatMap((root) => listProject(root, search.read)), ...files])].sort();
  let listed: readonly string[] | undefined;
  return {
    files,
    projectFiles: { [Symbol.iterator]: () => (listed ??= list()).values() },
    projectRoots,
    folders: [...rootsByFolder.keys()],
    foreignFiles,
    danglingLinks: [...search.danglingLinks].sort(),
    skipped: search.skipped,
    problems: search.problems,
  };
}

function isSource(location: string): boolean {
  return languageOfPath(location) !== undefined;
}

function walk(search: Search, base: string, baseRules: IgnoreRules): void {
  search.trees.push(base);
  const queue = [{ folder: base, rules: baseRules }];
  for (const { folder, rules: outer } of queue) {
    const listing = search.read(folder);
    if (listing.failure !== undefined) search.problems.push(unreadable(folder, listing.failure));
    const rules = folder === base ? outer : rulesInside(outer, folder, listing.has);
    const admits = (name: string): boolean => {
      const location = childOf(folder, name);
      if (isIgnored(rules, location)) search.skipped.ignored++;
      else if (search.isExcluded(location, base)) search.skipped.excluded++;
      else return true;
      return false;
    };
    for (const name of listing.files) if (isSource(name) && admits(name)) search.files.add(childOf(folder, name));
    for (const name of listing.folders) if (admits(`${name}/`)) queue.push({ folder: childOf(folder, name), rules });
    for (const name of listing.links) {
      const stat = statOf(childOf(folder, name));
      if (!stat) {
        if (isSource(name) && !name.startsWith(EDITOR_LOCK) && admits(name))
          noteBrokenLink(search, childOf(folder, name));
      } else if (stat.isDirectory() ? admits(`${name}/`) : stat.isFile() && isSource(name) && admits(name)) {
        followLink(search, realPath(childOf(folder, name)), base);
      }
    }
  }
}

function followLink(search: Search, destination: string, base: string): void {
  if (statOf(destination)?.isFile()) {
    if (isSource(destination) && !search.isExcluded(destination, base)) search.files.add(destination);
    return;
  }
  // A link into a tree that is walked anyway adds nothing, and a link to a folder above one is a loop.
  if (search.trees.some((tree) => holds(tree, destination) || holds(destination, tree))) return;
  walk(search, destination, rulesDownTo(destination, destination) ?? []);
}

/** A link to a file that is yet to be generated is ordinary, so it does not fail the scan as a loop does. */
function noteBrokenLink(search: Search, link: string): void {
  try {
    fs.statSync(link);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') search.danglingLinks.add(link);
    else search.problems.push(unreadable(link, causeOf(error)));
  }
}

function unreadable(location: string, cause: string): Problem {
  const span = { path: location, startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 };
  return { kind: 'unreadable', detail: cause, span };
}
