import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UnreadableSource } from '../../engine/source/decode.ts';
import { scanOf, textOf, tokensOf, unitOf } from './harness.ts';

const SLOW = 120_000;
const limitsOf = (unit) => [
  ...new Set(unit.problems.filter(({ kind }) => kind === 'limit').map(({ detail }) => detail)),
];
const nested = (open, depth, inner) => `${open.repeat(depth)}${inner}${')'.repeat(depth)}`;
const doubling = Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} M${n}\n`).join('');

test(
  'a macro that explodes costs that use alone',
  () => {
    const unit = unitOf(`#define M0\n${doubling}a M40 b\n#define M0 z\nM1`);
    expect(textOf(unit)).toBe('a M40 b z z');
    expect(limitsOf(unit)).toEqual(['macro `M40` expands past 8000000 tokens']);
  },
  SLOW,
);

test.each([
  ['pastes that double', `#define D_(x) x##x\n#define D(x) D_(x)\n${nested('D(', 40, 'a')}`, /expands past/],
  ['strings that double', `#define S_(x) #x\n#define S(x) S_(x)\n${nested('S(', 40, 'a')}`, /expands past/],
  ['nested calls', `#define f(x) x\n${nested('f(', 1000, '1')}`, /nests macro calls more than 400 deep/],
  ['nested operators', nested('__has_include(', 1000, '"a"'), /nests|expands past/],
  ['nested parentheses', `#if ${nested('(', 50_000, '1')}\n#endif`, /condition nests more than 400 deep/],
  ['chained choices', `#if ${'0?0:'.repeat(50_000)}1\n#endif`, /condition nests/],
  ['a file that includes itself', '#include "main.c"', /includes nest more than 200 deep/],
  ['a file that includes itself twice', '#include "main.c"\n#include "main.c"', /more than 50000 includes/],
  ['endless faults', '#frob\n'.repeat(5000), /more than 2000 preprocessing problems/],
  ['calls that never close', `#define f(x) x\n${'f( '.repeat(6000)}`, /expand/],
])(
  '%s',
  (_, text, cause) => {
    const unit = unitOf(`${text}\nend`);
    expect(limitsOf(unit).join('\n')).toMatch(cause);
    expect(tokensOf(unit).at(-1).text).toBe('end');
  },
  SLOW,
);

test(
  'long chains and deep conditionals need no stack',
  () => {
    const chain = Array.from({ length: 20_000 }, (_, n) => `#define M${n + 1} M${n}\n`).join('');
    const unit = unitOf(`${chain}${'#if 1\n'.repeat(20_000)}M20000\n${'#endif\n'.repeat(20_000)}`);
    expect(textOf(unit)).toBe('M0');
    expect(unit.problems).toEqual([]);
  },
  SLOW,
);

test(
  'mutated samples give tokens that lie in their file',
  () => {
    const folder = new URL('samples/', import.meta.url);
    const samples = readdirSync(folder).map((name) => [`/p/${name}`, readFileSync(new URL(name, folder), 'latin1')]);
    const piece = fc.constantFrom(
      ...'( ) , # ## " \' \\\n \n /* R"( ... __VA_OPT__( \n#if \n#else \n#define _Pragma( \0 \xff'.split(' '),
      '',
    );
    const edit = fc.tuple(fc.nat(1500), fc.nat(6), piece);
    fc.assert(
      fc.property(
        fc.constantFrom(...samples),
        fc.array(edit, { minLength: 1, maxLength: 12 }),
        ([path, sample], edits) => {
          const text = edits.reduce(
            (now, [at, cut, put]) => now.slice(0, at % now.length) + put + now.slice((at % now.length) + cut),
            sample,
          );
          try {
            const tokens = tokensOf(scanOf({ [path]: Buffer.from(text, 'latin1') })(path));
            return tokens.every(({ file, start, end }) => start >= 0 && start < end && end <= file.text.length);
          } catch (error) {
            if (error instanceof UnreadableSource) return error.reason.includes('binary');
            throw error;
          }
        },
      ),
      { seed: 5, numRuns: 300 },
    );
  },
  SLOW,
);
