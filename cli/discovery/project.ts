/**
 * The project around a scanned path, and the files in it that an `#include` could name. The listing goes level by
 * level under a budget, so that a huge tree costs a bounded time and loses only its deepest folders.
 */
import os from 'node:os';
import path from 'node:path';
import { languageOfPath } from '../../engine/preprocess/language.ts';
import { ancestorsOf, childOf, holds, realPath, statOf } from '../paths.ts';
import type { FolderReader } from './folders.ts';
import { type IgnoreRules, isIgnored, isRepositoryRoot, rulesDownTo, rulesInside } from './gitignore.ts';

const PROJECT_ENTRIES = 400_000;
const ENTRIES_PER_IGNORED_FOLDER = 3_000;
const IGNORED_ENTRIES = 30_000;

const INCLUDED_EXTENSION = /\.(inc|def|tbl|x)$/i;
/** C++ libraries such as Eigen and Qt name headers `Core` and `QString`. */
const BARE_HEADER = /^[A-Z]+[a-z]\w*$/;

export function repositoryRoot(folder: string): string | undefined {
  return [...ancestorsOf(folder)].find(isRepositoryRoot);
}

/** The home folder, those above it and the temporary folder hold unrelated things side by side. */
function isCommonGround(folder: string): boolean {
  const resolved = (location: string): string => (statOf(location) ? realPath(location) : location);
  return folder === path.dirname(folder) || holds(folder, resolved(os.homedir())) || folder === resolved(os.tmpdir());
}

/** The enclosing repository, else the working directory, else the folder itself: the first that does not ignore it. */
export function projectRoot(folder: string, cwd: string): string {
  const repository = repositoryRoot(folder);
  const candidates = [repository, repository === undefined || holds(repository, cwd) ? cwd : undefined];
  const owns = (root: string | undefined): boolean =>
    root !== undefined && holds(root, folder) && !isCommonGround(root) && rulesDownTo(root, folder) !== undefined;
  return candidates.find(owns) ?? folder;
}

function canBeIncluded(name: string): boolean {
  return languageOfPath(name) !== undefined || INCLUDED_EXTENSION.test(name) || BARE_HEADER.test(name);
}

/** Every file that could be included, git-ignored ones too, since that is where generated headers live. */
export function listProject(root: string, read: FolderReader): string[] {
  const found: string[] = [];
  const collect = (folder: string): number => {
    const { files, links, folders } = read(folder);
    for (const name of files) if (canBeIncluded(name)) found.push(childOf(folder, name));
    for (const name of links) {
      if (canBeIncluded(name) && statOf(childOf(folder, name))?.isFile()) found.push(childOf(folder, name));
    }
    return files.length + links.length + folders.length;
  };
  const subfolders = (folder: string): string[] => read(folder).folders.map((name) => childOf(folder, name));

  if (isCommonGround(root)) {
    collect(root);
    return found;
  }

  const ignoredFolders: string[] = [];
  const queue: { folder: string; rules: IgnoreRules }[] = [{ folder: root, rules: rulesDownTo(root, root) ?? [] }];
  let budget = PROJECT_ENTRIES;
  for (const { folder, rules: outer } of queue) {
    const rules = folder === root ? outer : rulesInside(outer, folder, read(folder).has);
    budget -= collect(folder);
    if (budget <= 0) break;
    for (const subfolder of subfolders(folder)) {
      if (!isIgnored(rules, `${subfolder}/`)) queue.push({ folder: subfolder, rules });
      else if (path.basename(subfolder) !== 'node_modules') ignoredFolders.push(subfolder);
    }
  }

  let spent = 0;
  for (const ignored of ignoredFolders) {
    const limit = Math.min(spent + ENTRIES_PER_IGNORED_FOLDER, IGNORED_ENTRIES);
    const pending = [ignored];
    for (const folder of pending) {
      if (spent >= limit) break;
      spent += collect(folder);
      for (const subfolder of subfolders(folder)) pending.push(subfolder);
    }
  }
  return found;
}
