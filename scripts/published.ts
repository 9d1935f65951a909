/** The repository as users get it, for the checks that install castlint from outside the checkout. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const GIT = [
  'git',
  ...['user.name=castlint', 'user.email=castlint@example.invalid', 'commit.gpgsign=false'].flatMap((each) => [
    '-c',
    each,
  ]),
];
const TIMEOUT = 10 * 60_000;

export function outputsOf(
  cwd: string,
  [program = '', ...words]: readonly string[],
  expectedStatus: number,
): { stdout: string; stderr: string } {
  const { status, stdout, stderr, error } = spawnSync(program, words, { cwd, encoding: 'utf8', timeout: TIMEOUT });
  const said = error?.message ?? `${stdout.slice(-2000)}${stderr}`;
  assert.equal(status, expectedStatus, `${program} ${words.join(' ')} ended with ${status}\n${said}`);
  return { stdout, stderr };
}

export function run(cwd: string, command: readonly string[], expectedStatus: number = 0): string {
  return outputsOf(cwd, command, expectedStatus).stdout;
}

/** Makes a repository that holds the working tree and a fresh bundle, and gives its one commit. */
export function makeRepository(destination: string): string {
  const names = run(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
  for (const name of names) {
    const isWanted = name !== '' && !name.startsWith('dist/') && fs.existsSync(path.join(ROOT, name));
    if (isWanted) fs.cpSync(path.join(ROOT, name), path.join(destination, name));
  }
  run(ROOT, [process.execPath, '--import', 'tsx', 'scripts/bundle.ts', path.join(destination, 'dist')]);
  run(destination, [...GIT, 'init', '--quiet']);
  run(destination, [...GIT, 'add', '--all']);
  run(destination, [...GIT, 'commit', '--quiet', '--message', 'Snapshot']);
  return run(destination, ['git', 'rev-parse', 'HEAD']).trim();
}
