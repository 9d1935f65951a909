/** The `.gitignore` files in force in one folder. As in git, the deepest file with a matching pattern decides. */
import type { Ignore } from 'ignore';
import fs from 'node:fs';
import { lazyPackage } from '../lazy.ts';
import { childOf, pathWithin, statOf } from '../paths.ts';

const ignore = lazyPackage<typeof import('ignore')>('ignore');

interface Layer {
  /** The folder that holds the file, with a slash at its end. */
  readonly prefix: string;
  readonly patterns: Ignore;
}

/** Deepest first. */
export type IgnoreRules = readonly Layer[];

export function patternSet(patterns: string | Ignore | readonly string[]): Ignore {
  return ignore()({ ignorecase: false, allowRelativePaths: true }).add(patterns);
}

/** A folder's path must end in a slash. */
export function isIgnored(rules: IgnoreRules, location: string): boolean {
  for (const { prefix, patterns } of rules) {
    const { ignored, unignored } = patterns.test(location.slice(prefix.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}

export function isRepositoryRoot(folder: string): boolean {
  return statOf(childOf(folder, '.git')) !== undefined;
}

/** The rules inside a folder that is not ignored, given those in its parent. `has` tells what the folder holds. */
export function rulesInside(outer: IgnoreRules, folder: string, has: (name: string) => boolean): IgnoreRules {
  const prefix = childOf(folder, '');
  const inherited = has('.git') ? [] : outer.map((layer) => readmit(layer, prefix));
  if (!has('.gitignore')) return inherited;
  try {
    return [{ prefix, patterns: patternSet(fs.readFileSync(`${prefix}.gitignore`, 'utf8')) }, ...inherited];
  } catch {
    // Git too carries on without a file that it cannot read; the cost is only that more is scanned.
    return inherited;
  }
}

/** Where a deeper file has let a folder back in, an outer pattern for that folder must not hide its contents. */
function readmit(layer: Layer, folderPrefix: string): Layer {
  const relative = folderPrefix.slice(layer.prefix.length);
  if (relative === '' || !layer.patterns.ignores(relative)) return layer;
  return { ...layer, patterns: patternSet(layer.patterns).add(`!/${relative.replace(/[\\*?[\] ]/g, '\\$&')}`) };
}

/** The rules inside `folder`, read from `root` down; undefined if they ignore the folder itself. */
export function rulesDownTo(root: string, folder: string): IgnoreRules | undefined {
  let current = root;
  const enter = (outer: IgnoreRules): IgnoreRules => {
    const rules = rulesInside(outer, current, (name) => statOf(childOf(current, name)) !== undefined);
    const isAskedFor = current === root || current === folder;
    return isAskedFor && hidesEverything(rules[0], current) ? rules.slice(1) : rules;
  };
  let rules = enter([]);
  for (const name of (pathWithin(root, folder) ?? '').split('/').filter(Boolean)) {
    current = childOf(current, name);
    if (isIgnored(rules, `${current}/`)) return undefined;
    rules = enter(rules);
  }
  return rules;
}

/** Build folders and unpacked source packages often carry `*` or `/*`. Whoever names one wants it read all the same. */
function hidesEverything(layer: Layer | undefined, folder: string): boolean {
  if (layer?.prefix !== childOf(folder, '') || isRepositoryRoot(folder)) return false;
  return layer.patterns.ignores('any name.c') && layer.patterns.ignores('any name/');
}
