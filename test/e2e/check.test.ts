import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratchTree } from '../cli/scratch.ts';
import { castlint, check, CLI, PLAIN_ENV, TRUNCATION } from './castlint.ts';

const FOUND = 'cast/pointer-truncation x86_64-linux';
const WARNING = 'void *g(short n) { return (void *)n; }\n';

describe('exit status and streams', () => {
  test('a clean scan writes only its summary, to standard error', () => {
    const { status, stdout, stderr } = castlint(scratchTree({ 'a.c': 'int f(void) { return 0; }\n' }), 'check');
    expect([status, stdout]).toEqual([0, '']);
    expect(stderr).toMatch(
      /^No findings in 1 file\n +Targets +x86_64-linux, armv7-linux \(the defaults.*\n.*1 of 1 function/,
    );
  });

  test.each([
    [WARNING, '', 1],
    [WARNING, '--fail-on note', 1],
    [WARNING, '--fail-on error', 0],
    [TRUNCATION, '--fail-on error', 1],
    [TRUNCATION, '--fail-on never', 0],
  ])('%j with "%s" ends with %i', (code, flags, expected) => {
    const { status, found } = check(scratchTree({ 'a.c': code }), flags);
    expect([status, found.length]).toEqual([expected, 1]);
  });

  test('a file that cannot be read is named, the rest are checked, and the scan is not clean', () => {
    const cwd = scratchTree({ 'a.c': TRUNCATION, 'blob.c': Uint8Array.from({ length: 512 }, (_, index) => index % 7) });
    const { status, stderr, run, found } = check(cwd, '--fail-on never');
    expect([status, found]).toEqual([2, [`a.c:1:25-31 ${FOUND}`]]);
    expect(stderr).toMatch(/^blob\.c: cannot be read: a binary file.*\nScan incomplete/m);
    expect(run.invocations[0]).toMatchObject({
      executionSuccessful: false,
      toolExecutionNotifications: [{ locations: [{ physicalLocation: { artifactLocation: { uri: 'blob.c' } } }] }],
    });
  });

  test('a missing header and an #error are shown, and stop nothing', () => {
    const cwd = scratchTree({ 'a.c': `#include "gone.h"\n#error no board\n${TRUNCATION}` });
    const { status, stderr, found } = check(cwd, '--verbose');
    expect([status, found]).toEqual([1, [`a.c:3:25-31 ${FOUND}`]]);
    expect(stderr).toMatch(/^a\.c:1:\d+: header not found: gone\.h$/m);
    expect(stderr).toMatch(/^ +#error +a\.c:2:\d+: .*no board$/m);
  });

  test('excluding every named file is no failure', () => {
    const { status, stderr, found } = check(scratchTree({ 'vendor/a.c': TRUNCATION }), 'vendor/a.c --exclude vendor');
    expect([status, found]).toEqual([0, []]);
    expect(stderr).toContain('No source files are left after --exclude');
  });

  test('--output takes the report that standard output would', () => {
    const cwd = scratchTree({ 'a.c': TRUNCATION });
    expect(castlint(cwd, 'check --output out/report.txt')).toMatchObject({ status: 1, stdout: '' });
    expect(fs.readFileSync(`${cwd}/out/report.txt`, 'utf8')).toBe(castlint(cwd, 'check').stdout);
  });

  test('colour comes with FORCE_COLOR, and never with NO_COLOR', () => {
    const cwd = scratchTree({ 'a.c': TRUNCATION });
    const isColoured = (env: object) => castlint(cwd, 'check', env).stdout.includes('\x1b[');
    expect([{ CI: '1' }, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(isColoured)).toEqual([
      false,
      true,
      false,
    ]);
  });

  const many = Array.from({ length: 1000 }, (_, index) => TRUNCATION.replace('f(', `f${index}(`)).join('');

  test('a report far larger than a pipe arrives whole', () => {
    expect(check(scratchTree({ 'a.c': many })).found).toHaveLength(1000);
  });

  test('a reader that leaves early causes no noise', async () => {
    const child = spawn(process.execPath, [CLI, 'check', '--format', 'sarif'], {
      cwd: scratchTree({ 'a.c': many }),
      env: PLAIN_ENV,
    });
    child.stdout.once('data', () => child.stdout.destroy());
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    const [status] = await once(child, 'close');
    expect(status).toBe(1);
    expect(stderr).toMatch(/^--unsafe-fixes would mend 1,000 findings\n1,000 errors in 1 file\n( {2}.*\n)+$/);
  });
});

describe('flags reach the engine', () => {
  test('-I, -isystem, -include, -D and -U', () => {
    const cwd = scratchTree({
      'p/a.c': '#include <a.h>\n#include <b.h>\n#if N == 2 && !defined OFF\nA f(C p) { return (B)p; }\n#endif\n',
      'one/a.h': 'typedef int A;',
      'two/b.h': 'typedef A B;',
      'c.h': 'typedef void *C;',
    });
    const flags = '-I../one -isystem ../two -include ../c.h -DN=2 -D OFF';
    expect(check(`${cwd}/p`, `${flags} -UOFF`).found).toEqual([`a.c:4:19-23 ${FOUND}`]);
    expect(check(`${cwd}/p`, flags).found).toEqual([]);
  });

  test('--std', () => {
    const cwd = scratchTree({ 'a.c': `#if __STDC_VERSION__ == 199901L\n${TRUNCATION}#endif\n` });
    expect([check(cwd, '--std gnu99').found.length, check(cwd).found.length]).toEqual([1, 0]);
  });

  test('-fno-strict-aliasing', () => {
    const cwd = scratchTree({ 'a.c': 'int bits(float f) { return *(int *)&f; }\n' });
    expect([check(cwd).found.length, check(cwd, '-fno-strict-aliasing').found.length]).toEqual([1, 0]);
  });

  test('--profile', () => {
    const cwd = scratchTree({ 'a.c': 'void *next(void *p) { return p + 1; }\n' });
    expect([check(cwd).found.length, check(cwd, '--profile strict').found.length]).toEqual([0, 1]);
  });

  test.each([
    ['--rule cast', ['cast/pointer-truncation', 'cast/int-to-pointer']],
    ['--rule shift/*,cast/int-to-pointer', ['cast/int-to-pointer', 'shift/count-out-of-range']],
    ['--disable cast/int-to-pointer --disable shift/', ['cast/pointer-truncation']],
  ])('%s', (flags, expected) => {
    const cwd = scratchTree({ 'a.c': `${TRUNCATION}${WARNING}int h(int n) { return n << 40; }\n` });
    expect(check(cwd, flags).run.results.map(({ ruleId }) => ruleId)).toEqual(expected);
  });
});

test('from a subfolder, headers come from the whole repository and SARIF paths start at its root', () => {
  const cwd = scratchTree({
    '.git/HEAD': '',
    '.gitignore': 'build/',
    'build/gen/types.h': 'typedef int handle;',
    'src/a.c': '#include "gen/types.h"\nint f(void *p) { return (handle)p; }\n',
  });
  expect(check(`${cwd}/src`).found).toEqual([`src/a.c:2:25-34 ${FOUND}`]);
  expect(castlint(`${cwd}/src`, 'check').stdout).toContain('--> a.c:2:25\n');
});
