import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratchTree } from '../cli/scratch.ts';
import { castlint, check, CLI, PLAIN_ENV, TRUNCATION } from './castlint.ts';

const isPosix = process.platform !== 'win32';
const FLAGS = '--no-cache --target x86_64-linux';

/** Enough files for workers to be started. */
function many(textOf: (at: number) => string) {
  return Object.fromEntries(Array.from({ length: 120 }, (_, at) => [`src/f${at}.c`, textOf(at)]));
}

function start(cwd: string, flags: string, nodeFlags: string[] = []) {
  return spawn(process.execPath, [...nodeFlags, CLI, ...`check ${FLAGS} ${flags}`.split(' ')], { cwd, env: PLAIN_ENV });
}

test('any number of jobs gives the same report, with custom rules and targets', () => {
  const cwd = scratchTree({
    ...many(
      (at) => `typedef ${at === 70 ? 'int' : 'long'} word;\n#include "h.h"\n${at === 5 ? 'int n = 1 << 9;' : ''}`,
    ),
    'src/h.h': 'static word f(void *p) { return (word)p; }\n',
    'alone.h': TRUNCATION,
    'kernel.cu': `__device__ ${TRUNCATION}`,
    'castlint.yaml':
      'version: 1\nruleFolders: [lint]\ntargets: [board]\ncustomTargets: { board: { extends: aarch64-linux } }\n',
    'lint/shift.yaml':
      'id: team/shift\nlevel: note\nsummary: Shift\nquery: \'(binary_expression operator: "<<") @finding\'\nmessage: A shift.\n',
  });
  const one = check(cwd, '--no-cache --jobs 1');
  expect(one.found).toEqual([
    'alone.h:1:25-31 cast/pointer-truncation board',
    'kernel.cu:1:36-42 cast/pointer-truncation cuda',
    'src/f5.c:3:9-15 team/shift board',
    'src/h.h:1:33-40 cast/pointer-truncation board',
  ]);
  expect(check(cwd, '--no-cache --jobs 3')).toEqual(one);
});

test("code that is too deep for the main thread's stack is checked in a worker", () => {
  const cwd = scratchTree({ 'a.c': `int f(void *p, int a) { return ${'a ? 1 : '.repeat(400)}(int)p; }\n` });
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--stack-size=120', CLI, 'check', ...FLAGS.split(' ')],
    {
      cwd,
      env: PLAIN_ENV,
      encoding: 'utf8',
    },
  );
  expect(status, stderr).toBe(1);
  expect(stdout).toContain('cast/pointer-truncation');
});

test.each([
  ['x86_64-linux', false],
  ['x86_64-linux,aarch64-linux,arm64-macos,x86_64-windows', true],
])('a small file that expands to 1.3 million tokens, on %s, goes to a worker: %s', (targets, usesWorker) => {
  const cwd = scratchTree({
    'a.c': `#define K ${'0,'.repeat(500)}\n#include "data.inc"\n${TRUNCATION}`,
    'data.inc': `char data[] = { ${'K '.repeat(1300)}};\n`,
    'tell.cjs': "if (!require('node:worker_threads').isMainThread) require('node:fs').writeFileSync('worker', '');",
  });
  const { status } = castlint(cwd, `check a.c --no-cache --target ${targets}`, {
    NODE_OPTIONS: '--require ./tell.cjs',
  });
  expect([status, fs.existsSync(`${cwd}/worker`)]).toEqual([1, usesWorker]);
});

test('a worker that runs out of memory costs its file alone', () => {
  const cwd = scratchTree({ ...many(() => TRUNCATION), 'huge.c': 'int f(int a) { return a + 1; }\n'.repeat(200_000) });
  const { status, stdout, stderr } = castlint(cwd, `check ${FLAGS} --jobs 1 --format sarif`, {
    NODE_OPTIONS: '--max-old-space-size=100',
  });
  expect(status).toBe(2);
  expect(stderr).toContain('castlint: huge.c: internal error: the worker ran out of memory\n');
  expect(JSON.parse(stdout).runs[0].results).toHaveLength(120);
});

test('binary files and files past a limit are named before the summary and in SARIF, and fail the run', () => {
  const cwd = scratchTree({ 'a.c': '\0\x01\x02\x03'.repeat(50), 'b.c': '#include "b.c"\n', 'c.c': TRUNCATION });
  const { status, stderr, run, found } = check(cwd, `${FLAGS} --fail-on never`);
  expect(stderr.split('\n').slice(0, 2)).toEqual([
    'castlint: a.c: cannot be read: a binary file, not source text',
    'castlint: b.c: past a limit: includes nest more than 200 deep',
  ]);
  expect(run.invocations[0].toolExecutionNotifications.map(({ properties }) => properties.kind)).toEqual([
    'unreadable',
    'limit',
  ]);
  expect([status, found.length]).toEqual([2, 1]);
  expect(castlint(cwd, `check ${FLAGS} b.c`).status).toBe(2);
});

describe.runIf(isPosix)('a run that is cut short', () => {
  test.each([
    ['SIGINT', 'its workers are', 200_000],
    ['SIGTERM', 'its only thread is', 50_000],
  ] as const)('by %s while %s busy keeps the old report', async (signal, _, lines) => {
    const busy = 'int f(int a) { return a << 1; }\n'.repeat(lines);
    const cwd = scratchTree({ 'a.c': '\0\x01\x02\x03'.repeat(50), 'b.c': busy, 'out.sarif': 'old' });
    const child = start(cwd, '--jobs 1 --format sarif --output out.sarif');
    // The binary file is named while the other is still being checked.
    child.stderr.once('data', () => child.kill(signal));
    expect(await once(child, 'close')).toEqual([null, signal]);
    expect(fs.readdirSync(cwd).sort()).toEqual(['a.c', 'b.c', 'out.sarif']);
    expect(fs.readFileSync(`${cwd}/out.sarif`, 'utf8')).toBe('old');
  });

  test('by a signal in the middle of writing leaves the whole report and no draft', async () => {
    const interrupt = `import fs from 'node:fs';
      const rename = fs.renameSync;
      fs.renameSync = (...paths) => { process.kill(process.pid, 'SIGTERM'); rename(...paths); };`;
    const cwd = scratchTree({ 'a.c': 'int a;\n', 'interrupt.mjs': interrupt });
    const child = start(cwd, '--format sarif --output out.sarif', ['--import', './interrupt.mjs']);
    expect(await once(child, 'close')).toEqual([null, 'SIGTERM']);
    expect(fs.readdirSync(cwd).sort()).toEqual(['a.c', 'interrupt.mjs', 'out.sarif']);
    expect(JSON.parse(fs.readFileSync(`${cwd}/out.sarif`, 'utf8')).runs[0].results).toEqual([]);
  });

  test('by a closed pipe does not look clean', async () => {
    const child = start(scratchTree({ 'a.c': 'int a;\n' }), '--format sarif');
    child.stdout.destroy();
    expect(await once(child, 'close')).toEqual([2, null]);
  });

  test.runIf(fs.existsSync('/dev/full'))('by a full disk does not look clean', () => {
    const cwd = scratchTree({ 'a.c': 'int a;\n' });
    const named = castlint(cwd, `check ${FLAGS} --format sarif --output /dev/full`);
    expect([named.status, named.stderr]).toEqual([2, "castlint: cannot write '/dev/full': no space left on device\n"]);
    const full = fs.openSync('/dev/full', 'w');
    const words = [CLI, ...`check ${FLAGS} --format sarif`.split(' ')];
    const redirected = spawnSync(process.execPath, words, { cwd, env: PLAIN_ENV, stdio: ['ignore', full, 'pipe'] });
    fs.closeSync(full);
    expect([redirected.status, String(redirected.stderr)]).toEqual([
      2,
      'castlint: cannot write the output: no space left on device\n',
    ]);
  });
});
