import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { tokensNear } from '../../engine/match/nearby-tokens.ts';
import { scanFiles } from './subjects.ts';

vi.mock('../../engine/match/nearby-tokens.ts', { spy: true });

const narrowed = (await vi.importActual('../../engine/match/nearby-tokens.ts')).tokensNear;

const MACROS = `#define SAME(x) x
#define PLUS(x) ((x) + 0)
#define TWICE(x) x | x
#define NAMED(x) (x | sizeof #x)
#define FIRST(x, y) (x)
#define CALL(f, x) f(x)
#define LATER PLUS
#define TOP (1 << 31)
#define FAR PLUS(1 << 40)
#define BOTH TWICE(1 << 31)
`;

async function fixesOf(rows, near) {
  vi.mocked(tokensNear).mockClear().mockImplementation(near);
  const text = `${MACROS}unsigned long t[] = {\n${rows.join(',\n')}\n};\n`;
  return (await scanFiles({ 'a.c': text })).findings.map(({ span, fix }) => ({ span, fix }));
}

it('looks at one row of a table for each of its fixes', async () => {
  const fixes = await fixesOf(Array(100).fill('PLUS(1 << 40)'), narrowed);
  expect(fixes.filter(({ fix }) => fix)).toHaveLength(100);
  const seen = vi.mocked(tokensNear).mock.results.map(({ value }) => value.map(({ text }) => text).join(''));
  expect(new Set(seen)).toEqual(new Set(['((1<<40)+0)']));
});

it('gives the fixes that looking at the whole declaration does', async () => {
  const callers = [
    'SAME(@)',
    'PLUS(@)',
    'TWICE(@)',
    'NAMED(@)',
    'FIRST(@, 2)',
    'CALL(TWICE, @)',
    'LATER(@)',
    '(2 | @)',
  ];
  const row = fc
    .tuple(
      fc.constantFrom('1 << 31', '1 << 40', 'TOP', 'FAR', 'BOTH'),
      fc.array(fc.constantFrom(...callers), { maxLength: 3 }),
    )
    .map(([inner, around]) => around.reduce((text, caller) => caller.replace('@', text), inner));
  const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 4 }), async (rows) => {
    const whole = await fixesOf(rows, (node) => node.tree.tokens);
    expect(whole).not.toEqual([]);
    expect(await fixesOf(rows, narrowed)).toEqual(whole);
  });
  await fc.assert(property, { numRuns: 150, seed: 5 });
});
