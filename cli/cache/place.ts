/** Where the cache is. Only the command line and the environment have a say, never a file of the project. */
import os from 'node:os';
import path from 'node:path';
import type { Invocation } from '../arguments/commands.ts';
import { repositoryRoot } from '../discovery/project.ts';
import { UsageError } from '../errors.ts';
import { absolutePath, ancestorsOf, holds, realPath, statOf, withSlashes } from '../paths.ts';

export interface CachePlace {
  readonly folder: string;
  readonly mostBytes: number;
}

const DEFAULT_MEGABYTES = 1024;

export function cachePlace(invocation: Invocation, env: NodeJS.ProcessEnv = process.env): CachePlace | undefined {
  if (invocation.has('no-cache')) return undefined;
  const given = invocation.value('cache-dir') ?? env.CASTLINT_CACHE_DIR;
  const folder = given ? absolutePath(invocation.cwd, given) : usualFolder(env);
  if (folder === undefined || (!given && isInRepository(folder, invocation.cwd))) return undefined;
  const megabytes = Number(env.CASTLINT_CACHE_MB || DEFAULT_MEGABYTES);
  if (!(megabytes > 0 && Number.isFinite(megabytes))) {
    throw new UsageError(`CASTLINT_CACHE_MB is '${env.CASTLINT_CACHE_MB}'; write a number of megabytes above 0`);
  }
  return { folder, mostBytes: megabytes * 2 ** 20 };
}

function usualFolder(env: NodeJS.ProcessEnv): string | undefined {
  const inHome = { darwin: 'Library/Caches', win32: 'AppData/Local' }[process.platform as string] ?? '.cache';
  const named = [env.XDG_CACHE_HOME, process.platform === 'win32' ? env.LOCALAPPDATA : undefined];
  const base = [...named, path.join(homeFolder(), inHome)].find((each) => each && path.isAbsolute(each));
  return base && withSlashes(path.join(base, 'castlint'));
}

/** A container may run as a user who has none. */
function homeFolder(): string {
  try {
    return os.homedir();
  } catch {
    return '';
  }
}

/** Some CI systems make the checkout the home folder, where a pull request could bring a cache of its own. */
function isInRepository(folder: string, cwd: string): boolean {
  const root = repositoryRoot(cwd);
  const existing = [...ancestorsOf(folder)].find(statOf);
  return root !== undefined && [folder, ...(existing ? [realPath(existing)] : [])].some((each) => holds(root, each));
}
