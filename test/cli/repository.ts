import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { scratchTree, type Tree } from './scratch.ts';

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'))),
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
};
const SETTINGS = ['user.name=castlint', 'user.email=castlint@example.invalid', 'protocol.file.allow=always'];

export function git(cwd: string, ...words: string[]): string {
  const options = { cwd, env, encoding: 'utf8', stdio: 'pipe' } as const;
  return execFileSync('git', [...SETTINGS.flatMap((each) => ['-c', each]), ...words], options).trim();
}

/** Writes files; null deletes one. */
export function edit(root: string, tree: Record<string, Tree[string] | null>): void {
  for (const [name, content] of Object.entries(tree)) {
    const location = path.join(root, name);
    fs.rmSync(location, { force: true });
    if (content === null) continue;
    fs.mkdirSync(path.dirname(location), { recursive: true });
    if (typeof content === 'object' && 'link' in content) fs.symlinkSync(content.link, location);
    else fs.writeFileSync(location, content);
  }
}

export function commit(root: string, tree: Parameters<typeof edit>[1] = {}): string {
  edit(root, tree);
  git(root, 'add', '--all');
  git(root, 'commit', '--quiet', '--allow-empty', '--message', 'Change');
  return git(root, 'rev-parse', 'HEAD');
}

/** A repository with one commit, on `main`. */
export function repository(tree: Tree, ...initFlags: string[]): string {
  const root = scratchTree(tree);
  git(root, 'init', '--quiet', '--initial-branch=main', ...initFlags);
  commit(root);
  return root;
}

export function shallowClone(origin: string, ...flags: string[]): string {
  const root = scratchTree({});
  git(root, 'clone', '--quiet', '--depth=1', ...flags, `file://${origin}`, '.');
  return root;
}
