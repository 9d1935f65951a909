/**
 * Makes real commits through the installed pre-commit, configured as docs/pre-commit.md says. Then installs castlint
 * with the command of pre-commit 4.6.2, which differs from that of earlier versions, and runs the hook's entry from it.
 */
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { GIT, makeRepository, outputsOf, ROOT, run } from './published.ts';

const truncation = (name: string): string => `int ${name}(void *p) { return (int)p; }\n`;
const kernel = (type: string): string =>
  `__kernel void k(__global int *p, __global ${type} *out) { *out = (${type})p; }\n`;

function write(project: string, files: Readonly<Record<string, string>>): void {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
    fs.writeFileSync(path.join(project, name), text);
  }
}

function documentedConfig(repository: string, revision: string): string {
  const [, example = ''] = /```yaml\n(.*?)```/s.exec(fs.readFileSync(`${ROOT}/docs/pre-commit.md`, 'utf8')) ?? [];
  const config = parse(example) as { repos: object[] };
  // Left to itself, pre-commit downloads Node if the one on the PATH is under the home folder.
  const default_language_version = { node: 'system' };
  return JSON.stringify({ default_language_version, repos: [{ ...config.repos[0], repo: repository, rev: revision }] });
}

function documentedCommands(): string[] {
  return fs.readFileSync(`${ROOT}/docs/pre-commit.md`, 'utf8').match(/^pre-commit .*/gm) ?? [];
}

function installAsNewestDoes(repository: string, prefix: string): string {
  const source = `git+${pathToFileURL(repository).href}`;
  const flags = ['--prefix', prefix, '--prefer-offline', '--no-audit', '--no-fund'];
  run(repository, ['npm', 'install', '--allow-git=root', '--install-links', '-g', source, ...flags]);
  return path.join(prefix, 'bin', 'castlint');
}

function commitThroughHook(project: string, castlint: string, hookConfig: string): void {
  const stage = (files: Readonly<Record<string, string>>): void => {
    write(project, files);
    run(project, ['git', 'add', '--all']);
  };
  const commit = (status: number): string =>
    outputsOf(project, [...GIT, 'commit', '--message', 'Change'], status).stderr;

  stage({
    '.pre-commit-config.yaml': hookConfig,
    'castlint.yaml': 'version: 1\ntargets: [x86_64-windows]\nexclude: [vendor/]\n',
    'old.c': truncation('old'),
    'vendor/lib.c': truncation('vendored'),
  });
  run(project, [castlint, 'baseline']);
  stage({});
  for (const line of documentedCommands()) run(project, line.split(' '));
  assert.match(commit(0), /^castlint\.+Passed$/m);
  console.log('ok: findings in the baseline and in excluded files pass');

  stage({
    'old.c': `\n${truncation('old')}long fresh(void *p) { return (long)p; }\n`,
    'gpu/sum.cl': kernel('uint'),
    '-Dash.CPP': truncation('dash'),
  });
  // What is committed is the staged text, not this.
  write(project, { 'gpu/sum.cl': kernel('ulong') });
  const refusal = commit(1);
  const places = [...refusal.matchAll(/--> (.+?:\d+):/g)].map(([, place]) => place);
  assert.deepEqual(places, ['-Dash.CPP:1', 'gpu/sum.cl:1', 'old.c:3'], refusal);
  assert.equal(run(project, ['git', 'rev-list', '--count', 'HEAD']), '1\n');
  console.log('ok: new findings block the commit');

  stage({ 'old.c': `\n${truncation('old')}`, '-Dash.CPP': 'int dash;\n' });
  assert.match(commit(0), /^castlint\.+Passed$/m);
  stage({ 'vendor/lib.c': truncation('updated') });
  assert.match(commit(0), /^castlint\.+Passed$/m);
  console.log('ok: the mended commit passes, and so does one of excluded files alone');
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'castlint-pre-commit-'));
process.env.PRE_COMMIT_HOME = path.join(folder, 'cache');
process.env.CASTLINT_CACHE_DIR = path.join(folder, 'castlint-cache');
process.env.PRE_COMMIT_COLOR = 'never';
process.env.NO_COLOR = '1';
delete process.env.FORCE_COLOR;
try {
  const [repository, project] = [path.join(folder, 'repository'), path.join(folder, 'project')];
  const revision = makeRepository(repository);
  const castlint = installAsNewestDoes(repository, path.join(folder, 'prefix'));
  run(folder, [...GIT, 'init', '--quiet', project]);
  commitThroughHook(project, castlint, documentedConfig(repository, revision));

  const [{ entry }] = parse(fs.readFileSync(`${repository}/.pre-commit-hooks.yaml`, 'utf8')) as [{ entry: string }];
  const hook = [castlint, ...entry.split(' ').slice(1)];
  write(project, { 'new.cu': truncation('fresh') });
  run(project, [...hook, 'old.c']);
  assert.match(run(project, [...hook, 'old.c', 'new.cu'], 1), /--> new\.cu:1:/);
  console.log('ok: the hook runs when installed as pre-commit 4.6.2 does it');
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
