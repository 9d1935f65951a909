import { expect, test } from 'vitest';
import { LIMITS } from '../../engine/preprocess/limits.ts';
import { MAX_SOURCE_BYTES } from '../../engine/source/decode.ts';
import { scratchTree } from '../cli/scratch.ts';
import { check, TRUNCATION } from './castlint.ts';

const nested = (open, depth, inner) => `${open.repeat(depth)}${inner}${')'.repeat(depth)}`;
const doubling = (steps) => Array.from({ length: steps }, (_, n) => `#define M${n + 1} M${n} M${n}\n`).join('');

/** Each file, its text, and the cause that it is named with. */
const PAST_A_LIMIT = [
  ['expansion.c', `#define M0\n${doubling(40)}int a M40;`, 'macro `M40` expands past 8000000 tokens'],
  ['expansions.c', `#define M0\n${doubling(18)}int b ${'M18 '.repeat(30)};`, 'expand past 24000000 tokens in all'],
  ['arguments.c', `#define f(x) x\nint c = ${nested('f(', 402, '1')};`, 'nests macro calls more than 400 deep'],
  ['condition.c', `#if ${nested('(', 401, '1')}\n#endif`, 'the condition nests more than 400 deep'],
  ['depth.c', '#include "depth.c"', 'includes nest more than 200 deep'],
  ['count.c', '#include "empty.def"\n'.repeat(LIMITS.includeCount + 1), 'more than 50000 includes'],
  ['tokens.c', '#include "semicolons.def"\n'.repeat(LIMITS.unitTokens / 10_000 + 2), 'more than 16000000 tokens'],
  ['problems.c', '#frob\n'.repeat(LIMITS.problems + 1), 'more than 2000 preprocessing problems'],
];

const UNREADABLE = [
  ['large.c', Buffer.alloc(MAX_SOURCE_BYTES + 1, ' '), 'larger than the limit of 64 MB'],
  ['binary.c', Buffer.from('\x7fELF\x02\x01\x01\x03\x04\x05'.repeat(20)), 'a binary file'],
];

function scanBesideAFault(files, others = {}) {
  const root = scratchTree({ ...Object.fromEntries(files), ...others, 'zz.c': TRUNCATION });
  const { run, ...rest } = check(root, '--target x86_64-linux --no-cache');
  const notes = run.invocations[0].toolExecutionNotifications.map(
    ({ message, locations }) => `${locations?.[0].physicalLocation.artifactLocation.uri} ${message.text}`,
  );
  return { ...rest, run, notes };
}

function expectNamed(files, { stderr, notes }) {
  for (const [name, , cause] of files) {
    for (const lines of [stderr.split('\n'), notes]) {
      expect.soft(lines.filter((line) => line.includes(name)).join('\n'), name).toContain(cause);
    }
  }
}

test('a file past a limit is named with its cause, and the next file is checked', () => {
  const result = scanBesideAFault(PAST_A_LIMIT, { 'empty.def': '', 'semicolons.def': ';'.repeat(10_000) });
  expectNamed(PAST_A_LIMIT, result);
  expect(result.found).toEqual(['zz.c:1:25-31 cast/pointer-truncation x86_64-linux']);
  expect(result.status).toBe(2);
});

test('a huge or binary file is named with its cause, and leaves the scan unfinished', () => {
  const result = scanBesideAFault(UNREADABLE);
  expectNamed(UNREADABLE, result);
  expect(result.found).toEqual(['zz.c:1:25-31 cast/pointer-truncation x86_64-linux']);
  expect(result.status).toBe(2);
  expect(result.run.invocations[0].executionSuccessful).toBe(false);
});

test('code that nests too deeply costs its own function', () => {
  const result = scanBesideAFault([['deep.c', `int g(int x) { return ${nested('(', 5000, 'x')}; }\n${TRUNCATION}`]]);
  expect(result.notes).toEqual([expect.stringMatching(/^deep\.c .*function/)]);
  expect(result.run.properties.coverage.functionsUnparsed).toBe(1);
  expect(result.found.map((each) => each.split(' ')[0])).toEqual(['deep.c:2:25-31', 'zz.c:1:25-31']);
});
