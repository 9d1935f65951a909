/** How far a scan reached. That it lacks a finding says something only where it would have seen one. */
import { absolutePath, holds, realPath, statOf } from '../paths.ts';
import type { Settings } from '../settings.ts';

const MAIN_FILE = /\.(c|cc|cpp|cxx|c\+\+|cu|cl|ino)$/i;

/** A header's findings may show only through the files that include it. */
export function isHeader(location: string): boolean {
  return !MAIN_FILE.test(location);
}

/** The files and folders on the command line. */
export function namedPaths({ cwd, paths }: Settings): string[] {
  return paths.map((given) => absolutePath(cwd, given)).map((each) => (statOf(each) ? realPath(each) : each));
}

export function coversProject(settings: Settings): boolean {
  return namedPaths(settings).some((named) => holds(named, settings.config?.folder ?? settings.root));
}

/** Whether a rule was asked to look at a file. */
export function runsOn(ruleId: string, location: string, settings: Settings): boolean {
  const rule = settings.rules.find(({ id }) => id === ruleId);
  const { levels, profile } = settings.forFile(location);
  return rule !== undefined && levels.get(ruleId) !== 'off' && (profile === 'strict' || rule.profile !== 'strict');
}
