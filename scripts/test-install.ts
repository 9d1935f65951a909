/**
 * Installs castlint outside the checkout in the two ways that users and pre-commit do, from `npm pack` and from a git
 * URL, and runs it there. It works on a temporary repository that holds the working tree and a fresh bundle.
 */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Log } from 'sarif';
import { makeRepository, ROOT, run } from './published.ts';

const FAMILIES = ['alias', 'cast', 'init', 'roundtrip', 'shift', 'vararg'];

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
process.env.CASTLINT_CACHE_DIR = path.join(folder, 'castlint-cache');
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
