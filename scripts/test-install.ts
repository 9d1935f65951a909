/**
 * Installs castlint outside the checkout in the two ways that users and pre-commit do, from `npm pack` and from a git
 * URL, and runs it there. It works on a temporary repository that holds the working tree and a fresh bundle.
 */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Log } from 'sarif';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const FAMILIES = ['alias', 'cast', 'init', 'roundtrip', 'shift', 'vararg'];
const TIMEOUT = 10 * 60_000;

function run(cwd: string, [program = '', ...words]: readonly string[], expectedStatus: number = 0): string {
  const { status, stdout, stderr, error } = spawnSync(program, words, { cwd, encoding: 'utf8', timeout: TIMEOUT });
  assert.equal(
    status,
    expectedStatus,
    `${program} ${words.join(' ')} ended with ${status}\n${error?.message ?? stderr}`,
  );
  return stdout;
}

function makeRepository(destination: string): void {
  const names = run(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
  for (const name of names) {
    const isWanted = name !== '' && !name.startsWith('dist/') && fs.existsSync(path.join(ROOT, name));
    if (isWanted) fs.cpSync(path.join(ROOT, name), path.join(destination, name));
  }
  run(ROOT, [process.execPath, '--import', 'tsx', 'scripts/bundle.ts', path.join(destination, 'dist')]);
  const git = [
    'git',
    '-c',
    'user.name=castlint',
    '-c',
    'user.email=castlint@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  run(destination, [...git, 'init', '--quiet']);
  run(destination, [...git, 'add', '--all']);
  run(destination, [...git, 'commit', '--quiet', '--message', 'Snapshot']);
}

function installAndRun(label: string, source: readonly string[], folder: string): void {
  const prefix = path.join(folder, label);
  const project = path.join(folder, `${label}-project`);
  run(folder, [
    'npm',
    'install',
    '--global',
    '--prefix',
    prefix,
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    ...source,
  ]);
  fs.cpSync(path.join(ROOT, 'corpus/demo'), project, { recursive: true });

  const castlint = path.join(prefix, 'bin', 'castlint');
  const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8')) as { version: string };
  assert.equal(run(project, [castlint, '--version']), `${version}\n`);
  assert.match(run(project, [castlint, 'check', '--help']), /--target/);
  assert.match(run(project, [castlint, 'check'], 1), /^error\[cast\//m);
  const log = JSON.parse(run(project, [castlint, 'check', '--format', 'sarif'], 1)) as Log;
  const fired = new Set(log.runs[0]?.results?.map(({ ruleId }) => ruleId?.split('/')[0]));
  const silent = FAMILIES.filter((family) => !fired.has(family));
  assert.deepEqual(silent, [], 'these families found nothing in the demo');
  run(project, [castlint, 'test']);
  console.log(`ok: installed from ${label}`);
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'castlint-install-'));
try {
  const repository = path.join(folder, 'repository');
  makeRepository(repository);
  // pre-commit takes all that `npm pack` prints as the file's name.
  const tarball = run(repository, ['npm', 'pack', '--pack-destination', folder]).trim();
  installAndRun('tarball', [path.join(folder, tarball)], folder);
  installAndRun('git', [`git+${pathToFileURL(repository).href}`], folder);
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
