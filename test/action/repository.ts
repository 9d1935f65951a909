/** A local origin, and clones of it as actions/checkout makes them. */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchTree } from '../cli/scratch.ts';

export function git(cwd: string, ...words: string[]) {
  const settings = ['user.name=castlint', 'user.email=castlint@example.invalid', 'commit.gpgsign=false'];
  const all = [...settings.flatMap((each) => ['-c', each]), ...words];
  return execFileSync('git', all, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();
}

export function makeOrigin() {
  const folder = scratchTree({});
  git(folder, 'init', '--initial-branch=main');
  git(folder, 'config', 'uploadpack.allowAnySHA1InWant', 'true');
  const commit = (files: Record<string, string>) => {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), text);
    }
    git(folder, 'add', '--all');
    git(folder, 'commit', '--allow-empty', '--message', 'Change');
    return git(folder, 'rev-parse', 'HEAD');
  };
  /** Proposes `files`, then moves main on, so that the event's `base.sha` is stale as it often is. */
  const pullRequest = (files: Record<string, string>, meanwhile: Record<string, string> = {}) => {
    const fork = git(folder, 'rev-parse', 'main');
    git(folder, 'switch', '--create', 'topic');
    const head = commit(files);
    git(folder, 'switch', 'main');
    const base = commit({ 'NEWS.txt': 'later\n', ...meanwhile });
    git(folder, 'switch', '--detach');
    git(folder, 'merge', '--no-ff', '--message', 'Merge', head);
    const merge = git(folder, 'rev-parse', 'HEAD');
    git(folder, 'update-ref', 'refs/pull/1/merge', merge);
    git(folder, 'switch', 'main');
    const payload = { pull_request: { base: { sha: fork }, head: { sha: head } } };
    return { fork, base, head, merge, event: { name: 'pull_request', commit: merge, payload } };
  };
  const checkout = (hash: string, isShallow = true) => {
    const clone = scratchTree({});
    git(clone, 'init');
    git(clone, 'remote', 'add', 'origin', pathToFileURL(folder).href);
    git(clone, 'fetch', 'origin', ...(isShallow ? ['--depth=1', hash] : []));
    git(clone, 'switch', '--detach', hash);
    return clone;
  };
  return { folder, commit, pullRequest, checkout };
}
