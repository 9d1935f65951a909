/** Runs action.yml from a copy of the package that has a fresh bundle and no node_modules. */
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { schemaErrors } from '../cli/sarif-schema.ts';
import { scratchTree } from '../cli/scratch.ts';
import { commandsIn } from './commands.ts';
import { git, makeOrigin } from './repository.ts';
import { runAction } from './runner.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const SHIPPED = ['action.yml', 'package.json', 'package-lock.json', '.npmrc', 'cli/action', 'rules', 'engine/targets'];
const SCHEDULE = { name: 'schedule', commit: '', payload: {} };
const truncation = (name: string) => `int ${name}(void *p) { return (int)p; }\n`;
let actionPath: string;

beforeAll(() => {
  actionPath = fs.mkdtempSync(path.join(os.tmpdir(), 'castlint action '));
  for (const name of SHIPPED) fs.cpSync(path.join(ROOT, name), path.join(actionPath, name), { recursive: true });
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/bundle.ts', path.join(actionPath, 'dist')], {
    cwd: ROOT,
  });
});
afterAll(() => fs.rmSync(actionPath, { recursive: true, force: true }));

function run(workspace: string, event, inputs = {}, { env = {}, refusesUpload = false, saved = new Map() } = {}) {
  const temp = scratchTree({ 'event.json': JSON.stringify(event.payload) });
  const uploads: { category: string; results: string[] }[] = [];
  let fetchedNode = false;
  const result = runAction({
    actionPath,
    workspace,
    temp,
    inputs,
    env: {
      ...process.env,
      GITHUB_EVENT_NAME: event.name,
      GITHUB_EVENT_PATH: path.join(temp, 'event.json'),
      GITHUB_SHA: event.commit,
      GITHUB_SERVER_URL: 'https://github.example',
      GITHUB_REPOSITORY: 'team/firmware',
      RUNNER_OS: 'Linux',
      RUNNER_TOOL_CACHE: path.join(temp, 'tools'),
      ...env,
    },
    mocks: {
      'actions/cache/restore@v5': ({ path: folder, key, 'restore-keys': prefix }, _, outputs) => {
        const found = saved.has(key) ? key : [...saved.keys()].findLast((each) => each.startsWith(prefix));
        if (found) fs.cpSync(saved.get(found), folder, { recursive: true });
        outputs['cache-hit'] = String(found === key);
        return true;
      },
      'actions/cache/save@v5': ({ path: folder, key }) => {
        expect(saved.has(key)).toBe(false);
        return fs.existsSync(folder) && Boolean(saved.set(key, folder));
      },
      'actions/setup-node@v6': (_, addPath) => {
        addPath(path.dirname(process.execPath));
        return (fetchedNode = true);
      },
      'github/codeql-action/upload-sarif@v4': ({ sarif_file, checkout_path, category }) => {
        const log = JSON.parse(fs.readFileSync(sarif_file, 'utf8'));
        expect(schemaErrors(log)).toEqual([]);
        expect(checkout_path).toBe(workspace);
        const results = log.runs[0].results.map(({ locations: [{ physicalLocation: place }] }) => {
          return `${decodeURIComponent(place.artifactLocation.uri)}:${place.region.startLine}`;
        });
        uploads.push({ category, results });
        return !refusesUpload;
      },
    },
  });
  const commands = commandsIn(result.log);
  const annotated = commands.map(({ name, file, line, title }) => `${name} ${file ? `${file}:${line}` : title}`);
  return { ...result, uploads, commands, annotated, fetchedNode };
}

function project(files: Record<string, string> = {}) {
  const origin = makeOrigin();
  origin.commit({ 'castlint.yaml': 'version: 1\ntargets: [x86_64-linux]\n', 'old.c': truncation('old'), ...files });
  return origin;
}

function cli(cwd: string, words: string[], env = {}) {
  const command = [path.join(actionPath, 'dist/cli.js'), ...words];
  return spawnSync(process.execPath, command, { cwd, env: { ...process.env, ...env }, encoding: 'utf8' });
}

test("installs in its own folder whatever the project's npm settings, and passes with only an old finding", () => {
  const npmrc = 'dry-run=true\noffline=true\ncache=empty-cache\n';
  const origin = project({ '.npmrc': npmrc, 'package.json': '{ not JSON' });
  const { merge, base, event } = origin.pullRequest({ 'old.c': `// moved\n\n${truncation('old')}` });
  const workspace = origin.checkout(merge);
  fs.rmSync(path.join(actionPath, 'node_modules'), { recursive: true, force: true });
  const env = {
    NODE_ENV: 'development',
    NODE_OPTIONS: '--require ./absent.js',
    NPM_CONFIG_USERCONFIG: path.join(workspace, '.npmrc'),
    npm_config_userconfig: undefined,
    npm_config_include: 'dev',
    npm_config_global: 'true',
  };
  const result = run(workspace, event, {}, { env });
  expect(result.failed, result.log).toBe(false);
  expect(result.outputs).toMatchObject({ 'exit-code': '0', 'new-findings': '0', 'total-findings': '1', base });
  expect(result.outputs.uploaded).toBe('true');
  expect(result.annotated).toEqual([]);
  expect(result.uploads).toEqual([{ category: '', results: ['old.c:3'] }]);
  expect(result.summary).toContain('## castlint: no new findings');
  expect(fs.existsSync(path.join(actionPath, 'node_modules/web-tree-sitter'))).toBe(true);
  expect(fs.existsSync(path.join(actionPath, 'node_modules/vitest'))).toBe(false);
  expect(git(workspace, 'status', '--porcelain')).toBe('');
  expect([result.fetchedNode, result.PATH]).toEqual([false, process.env.PATH]);
});

test('fails for a new finding and for one that a header brings about, after uploading the full scan', () => {
  const origin = project({
    'handle.h': 'typedef unsigned long handle;\n',
    'use.c': '#include "handle.h"\nhandle wrap(void *p) { return (handle)p; }\n',
  });
  const { merge, event } = origin.pullRequest(
    {
      'handle.h': 'typedef unsigned handle;\n',
      'new.c': `${truncation('added')}// castlint-ignore cast/pointer-truncation: a hash\n${truncation('meant')}`,
    },
    { 'others.c': truncation('theirs') },
  );
  const result = run(origin.checkout(merge), event, { category: 'firmware' });
  expect(result.annotated, result.log).toEqual(['error new.c:1', 'error use.c:2']);
  expect(result.failed).toBe(true);
  expect(result.outputs).toMatchObject({ 'exit-code': '1', 'new-findings': '2', errors: '2', warnings: '0' });
  expect(result.uploads).toEqual([{ category: 'firmware', results: ['new.c:1', 'old.c:1', 'others.c:1', 'use.c:2'] }]);
  expect(result.summary).toContain(`(https://github.example/team/firmware/blob/${merge}/use.c#L2)`);
  expect(result.log).toContain('castlint: 2 new findings (2 errors); fails with fail-on: warning');
});

test('a refused upload fails nothing and is explained, and an empty input leaves castlint.yaml in charge', () => {
  const origin = project({ 'castlint.yaml': 'version: 1\ntargets: [x86_64-windows]\nfailOn: never\n' });
  const { merge, event } = origin.pullRequest({ 'new.c': 'long f(void *p) { return (long)p; }\n' });
  const result = run(origin.checkout(merge), event, {}, { refusesUpload: true });
  expect(result.failed, result.log).toBe(false);
  expect(result.annotated).toEqual(['error new.c:1', 'warning castlint']);
  expect(result.commands[1].message).toMatch(/Code Security.*security-events: write/);
  expect(result.summary).toMatch(/New findings[^]*did not take the upload/);
  expect(result.outputs.uploaded).toBe('false');
});

test('without the base it says so, and every finding outside the baseline is new', () => {
  const origin = project({ 'known.c': truncation('known') });
  const { merge, event } = origin.pullRequest({ 'notes.txt': '\n' });
  const workspace = origin.checkout(merge);
  git(workspace, 'remote', 'set-url', 'origin', path.join(workspace, 'gone'));
  const result = run(workspace, event, { upload: 'false' });
  expect(result.annotated, result.log).toEqual(['warning castlint', 'error known.c:1', 'error old.c:1']);
  expect(result.commands[0].message).toMatch(/^All findings count as new, because.*fetch-depth: 2/);
  expect([result.failed, result.uploads]).toEqual([true, []]);

  expect(cli(workspace, ['baseline', 'known.c']).status).toBe(0);
  const withBaseline = run(workspace, event);
  expect(withBaseline.annotated).toEqual(['warning castlint', 'error old.c:1']);
  expect(withBaseline.uploads[0].results).toEqual(['old.c:1']);
});

test('a scan that could not finish fails at any level and uploads nothing', () => {
  const workspace = scratchTree({
    'a.c': truncation('f'),
    'b.c': new Uint8Array([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0]),
  });
  const result = run(workspace, SCHEDULE, { 'fail-on': 'never' });
  expect(result.annotated, result.log).toEqual([
    'warning castlint',
    'error castlint could not finish the scan',
    'error a.c:1',
  ]);
  expect([result.failed, result.outputs['exit-code'], result.uploads]).toEqual([true, '2', []]);
});

test('file names, source text and inputs stay text', () => {
  const odd = 'x,y%0A\n::error::a `b` <b>|.c';
  const origin = project();
  const { merge, event } = origin.pullRequest({
    [odd]: truncation('odd'),
    '::warning::b.c': '#error ##[error]from source\n#include "##[group]h.h"\n',
    '##[error]c.c': `${truncation('legacy').trimEnd()} // ##[warning]from source\n`,
  });
  const workspace = origin.checkout(merge);
  const inputs = { args: `--verbose '-DA=$(touch made)' -DB=\`true\`;`, category: '"; touch made; "' };
  const result = run(workspace, event, inputs);
  expect(result.annotated, result.log).toEqual(['error ## [error]c.c:1', `error ${odd}:1`]);
  expect(result.summary).not.toContain('<b>|');

  const misused = run(workspace, event, { paths: `'$(touch made)\n::notice::##[notice]'` });
  expect(misused.annotated).toEqual(['error castlint']);
  expect(misused.commands[0].message).toContain('does not exist');
  expect([misused.failed, misused.outputs['exit-code'], misused.uploads]).toEqual([true, '2', []]);
  expect(git(workspace, 'status', '--porcelain')).toBe('');

  const text = cli(workspace, ['check', '--verbose'], { GITHUB_ACTIONS: 'true' });
  expect(text.stderr).toContain(': :warning::b.c:1');
  expect(commandsIn(text.stdout + text.stderr)).toEqual([]);
  const github = cli(workspace, ['check', '--verbose', '--format', 'github'], { GITHUB_ACTIONS: undefined });
  expect(commandsIn(github.stdout + github.stderr).map(({ name }) => name)).toEqual(['error', 'error', 'error']);
});

test.each([
  ['the tool cache', true],
  ['actions/setup-node', false],
])("with a Node that is too old it takes one from %s, and later steps keep the job's own", (_, isCached) => {
  const machine = scratchTree({
    'bin/node': '#!/bin/sh\necho v16.20.0\n[ "$1" = --version ]\n',
    ...(isCached && { 'tools/node/24.0.0/x64/bin': { link: path.dirname(process.execPath) } }),
  });
  fs.chmodSync(path.join(machine, 'bin/node'), 0o755);
  const env = { PATH: `${machine}/bin:${process.env.PATH}`, RUNNER_TOOL_CACHE: `${machine}/tools` };
  const result = run(scratchTree({ 'a.c': 'int a;\n' }), SCHEDULE, {}, { env });
  expect([result.failed, result.fetchedNode], result.log).toEqual([false, !isCached]);
  expect(execFileSync('node', ['--version'], { env: { PATH: result.PATH }, encoding: 'utf8' })).toBe('v16.20.0\n');
});

test("the repository's own workflow scans the demo without failing", () => {
  const { jobs } = parse(fs.readFileSync(path.join(ROOT, '.github/workflows/ci.yml'), 'utf8'));
  const workspace = scratchTree({});
  git(workspace, 'init');
  fs.cpSync(path.join(ROOT, 'corpus/demo'), path.join(workspace, 'corpus/demo'), { recursive: true });
  const result = run(workspace, SCHEDULE, jobs.demo.steps.find(({ uses }) => uses === './').with);
  expect(result.failed, result.log).toBe(false);
  expect(result.annotated[0]).toMatch(/^error corpus\/demo\//);
  expect(result.uploads[0].results).toHaveLength(Number(result.outputs['new-findings']));
});

test('saves its cache when the job fails, and starts the next commit from it', () => {
  const origin = project();
  const workspace = origin.checkout(origin.commit({ 'other.c': truncation('other') }));
  const saved = new Map<string, string>();
  const entries = (folder: string) =>
    fs.readdirSync(folder, { recursive: true }).filter((name) => /[\da-f]{64}$/.test(String(name))).length;
  expect(run(workspace, { ...SCHEDULE, commit: 'aaa' }, {}, { saved }).outputs['exit-code']).toBe('1');
  expect([...saved.values()].map(entries)).toEqual([2]);
  run(workspace, { ...SCHEDULE, commit: 'aaa' }, {}, { saved });
  fs.rmSync(path.join(workspace, 'other.c'));
  expect(run(workspace, { ...SCHEDULE, commit: 'bbb' }, {}, { saved }).outputs['total-findings']).toBe('1');
  expect([...saved.keys()].map((key) => key.replace(/[\da-f]{16}/, 'SCAN'))).toEqual([
    'castlint-Linux-SCAN-aaa',
    'castlint-Linux-SCAN-bbb',
  ]);
  expect([...saved.values()].map(entries)).toEqual([2, 2]);
  expect(run(workspace, { ...SCHEDULE, commit: 'ccc' }, { cache: 'false' }, { saved }).outputs['exit-code']).toBe('1');
  expect(saved.size).toBe(2);
});
