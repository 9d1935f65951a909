import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratchTree } from '../cli/scratch.ts';
import { castlint, check, ROOT } from './castlint.ts';

const RULE = `id: team/wide-cast
level: note
summary: Cast to an integer wider than 32 bits
query: |
  (cast_expression type: (_) @to) @finding
where:
  - to.type.isInteger && to.type.bits > 32
message: "\`{to.type}\` has {to.type.bits} bits"
help: Our wire format has no such integers.
examples:
  bad:
    - long f(int n) { return (long)n; }
  good:
    - int f(char n) { return (int)n; }
`;

const project = (rule: string | Uint8Array = RULE) =>
  scratchTree({ 'lint/wide.yaml': rule, 'a.c': 'typedef long stamp;\nstamp f(int n) { return (stamp)n; }\n' });

describe("a rule of the user's own", () => {
  test('sees types on each target, and its level counts towards --fail-on', () => {
    const cwd = project();
    expect(check(cwd, '--rules lint')).toMatchObject({ status: 0, found: ['a.c:2:25-33 team/wide-cast x86_64-linux'] });
    expect(check(cwd, '--rules lint --rule team --fail-on note').status).toBe(1);
  });

  test('may be saved as UTF-16 with CRLF', () => {
    const cwd = project(Buffer.from(`\ufeff${RULE.replaceAll('\n', '\r\n')}`, 'utf16le'));
    expect(check(cwd, '--rules lint').found).toHaveLength(1);
  });

  test('is listed and explained', () => {
    const cwd = project();
    expect(castlint(cwd, 'rules --rules lint').stdout).toMatch(
      /^team\/wide-cast +note +recommended +Cast to an integer/m,
    );
    const { stdout } = castlint(cwd, 'explain team/wide-cast --rules lint');
    expect(stdout).toMatch(/^note\[team\/wide-cast\]: Cast to an integer wider than 32 bits\n/);
    expect(stdout).toContain(
      'Our wire format has no such integers.\n\nReported (c):\n    long f(int n) { return (long)n; }\n',
    );
  });

  test('has its examples run by `test`', () => {
    expect(castlint(project(), 'test lint')).toEqual({
      status: 0,
      stdout: '',
      stderr: '2 examples of 1 rule: all passed\n',
    });
    const { status, stdout, stderr } = castlint(project(RULE.replace('(long)n', '(short)n')), 'test lint');
    expect([status, stderr]).toEqual([1, '2 examples of 1 rule: 1 failed\n']);
    expect(stdout).toMatch(/^lint\/wide\.yaml:12: team\/wide-cast: /);
  });

  test.each([
    ['isInteger', 'isIntger', /:7: .*isIntger.*isInteger/],
    ['cast_expression', 'cast_expresion', /:5: .*cast_expresion.*cast_expression/],
    ['summary:', 'sumary:', /:\d+: .*summary/],
    ['level: note', 'level: [note', /:\d+: /],
  ])('with %s written as %s is refused in one line', (right, wrong, cause) => {
    const { status, stdout, stderr } = castlint(project(RULE.replace(right, wrong)), 'check --rules lint');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/^castlint: lint\/wide\.yaml:.*\n$/);
    expect(stderr).toMatch(cause);
  });

  test.each(['check --rules lint --disable team', 'rules --rules lint', 'test lint'])(
    'with a broken query stops `%s`',
    (line) => {
      const { status, stderr } = castlint(project(RULE.replace('type:', 'tipe:')), line);
      expect([status, stderr]).toEqual([2, expect.stringMatching(/^castlint: lint\/wide\.yaml:5: .*tipe.*\n$/)]);
    },
  );
});

test('the built-in rules pass their examples', () => {
  expect(castlint(ROOT, 'test')).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringMatching(/all passed\n$/),
  });
});

test('`targets` lists the sizes of each target', () => {
  const { stdout } = castlint(ROOT, 'targets');
  expect(stdout).toMatch(/^x86_64-windows +32\/32\/64 +signed +little +tolerated /m);
  expect(stdout).toMatch(/^stm8 +16\/32\/16, far 24 +unsigned +big /m);
});

test('--version and --help go to standard output', () => {
  const { version } = JSON.parse(fs.readFileSync(`${ROOT}/package.json`, 'utf8'));
  expect(castlint(ROOT, '--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  expect(castlint(ROOT, 'check --help')).toEqual({
    status: 0,
    stdout: expect.stringContaining('-isystem DIR'),
    stderr: '',
  });
});
