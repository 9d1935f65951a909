import path from 'node:path';
import type { Invocation } from '../arguments/commands.ts';
import { repositoryRoot } from '../discovery/project.ts';
import { UsageError } from '../errors.ts';
import { absolutePath, ancestorsOf, childOf, displayPath, existingPath, realPath, statOf } from '../paths.ts';
import type { Config } from './config.ts';

const NAMES = ['castlint.yaml', 'castlint.yml', '.castlint.yaml', '.castlint.yml'];

function nearestTo(start: string, cwd: string): string | undefined {
  const top = repositoryRoot(start);
  for (const folder of ancestorsOf(start)) {
    const [found, other] = NAMES.map((name) => childOf(folder, name)).filter((each) => statOf(each)?.isFile());
    if (found !== undefined && other !== undefined) {
      throw new UsageError(`both '${displayPath(cwd, found)}' and '${displayPath(cwd, other)}' exist; keep one`);
    }
    if (found !== undefined || folder === top) return found;
  }
  return undefined;
}

/** The one named, else the nearest to the working directory, else the nearest to the only path being scanned. */
export function findConfigFile(invocation: Invocation, paths: readonly string[] = []): string | undefined {
  const { cwd } = invocation;
  const given = invocation.value('config');
  if (invocation.has('no-config')) return undefined;
  if (given !== undefined) return existingPath(cwd, given, 'configuration file');
  const [only, ...others] = paths.map((each) => absolutePath(cwd, each));
  const stat = only !== undefined && others.length === 0 ? statOf(only) : undefined;
  const scanned = only !== undefined && stat ? realPath(stat.isDirectory() ? only : path.dirname(only)) : undefined;
  return nearestTo(cwd, cwd) ?? (scanned === undefined ? undefined : nearestTo(scanned, cwd));
}

/** The code that reads a configuration loads only when there is one. */
export async function loadConfig(invocation: Invocation, paths?: readonly string[]): Promise<Config | undefined> {
  const file = findConfigFile(invocation, paths);
  return file === undefined ? undefined : (await import('./config.ts')).openConfig(file, invocation.cwd);
}
