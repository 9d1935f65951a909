import { describe, expect, it, vi } from 'vitest';
import { storesReaching } from '../../engine/semantics/flow/locals.ts';
import { Tree } from '../../engine/syntax/nodes.ts';
import { scanFiles } from '../support/scan-case.ts';

vi.mock('../../engine/semantics/flow/locals.ts', { spy: true });

const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');
const rulesIn = ({ findings }) => findings.map(({ ruleId }) => ruleId);

describe('a function with more blocks than ranges are followed through', () => {
  const scan = (code) =>
    scanFiles({
      'a.c': `void use(long long); int more(void);\nvoid f(int k) {\n${'if (more()) return;\n'.repeat(3100)}${code}\n}`,
    });

  it.each([
    ['int v = k & 7; use(1 << v); use(1 << (v + 1));', [], 0],
    ['int v = 40; use(1 << v);', ['shift/count-out-of-range'], 0],
    ['use(1 << k);', ['shift/widened-late'], 0],
  ])('judges a variable with one value: %s', async (code, found, undecided) => {
    const result = await scan(code);
    expect([rulesIn(result), result.coverage.sitesUndecided]).toEqual([found, undecided]);
  });

  it('leaves a variable with several values undecided', async () => {
    const result = await scan('int v = 1; if (k) v = 2; use(1 << v);');
    expect(rulesIn(result)).toEqual([]);
    expect(result.coverage.sitesUndecided).toBeGreaterThan(0);
  });
});

it('follows a pointer that is used again and again in work that grows with its uses', async () => {
  const searchesFor = async (count) => {
    vi.mocked(storesReaching).mockClear();
    const body = lines(count, (at) => `p = (int *)(bytes + ${4 * at}); use(*p);`);
    await scanFiles({ 'a.c': `void use(int);\nvoid f(char *bytes) { int *p;\n${body}\n}` });
    return vi.mocked(storesReaching).mock.calls.length;
  };
  const few = await searchesFor(10);
  expect(few).toBeGreaterThanOrEqual(10);
  expect(await searchesFor(100)).toBeLessThanOrEqual(10 * few);
});

it('follows a variable among the many names of a long block', async () => {
  const filler = lines(80, (at) => `int v${at} = ${at % 8};`);
  const code = `int f(int x) { int n = 40; ${filler} n = n - 30; x <<= n; { int n = 1; x <<= n; } n += 25; return x << n; }`;
  const { findings } = await scanFiles({ 'a.c': code });
  expect(findings.map(({ message }) => /\d+/.exec(message)[0])).toEqual(['35']);
});

/** Counts the visits to nodes, which every walk through a tree makes. */
async function visitsIn(text) {
  const spy = vi.spyOn(Tree.prototype, 'node');
  const found = (await scanFiles({ 'a.c': `// flags: --target cortex-m0\nvoid use(int);\n${text}` })).findings.length;
  const visits = spy.mock.calls.length;
  spy.mockRestore();
  return { found, visits };
}

it.each([
  ['a chain of `else if`', (at) => `if (more()) use(1 << (40 + ${at})); else`],
  ['misaligned accesses', (at) => `use(*(int *)(bytes + ${4 * at + 1}));`],
])('goes through %s in work that grows with the findings', async (_, line) => {
  const functionOf = (count) => `int more(void);\nvoid f(char *bytes) {\n${lines(count, line)};\n}`;
  const [few, many] = [await visitsIn(functionOf(20)), await visitsIn(functionOf(200))];
  expect([few.found, many.found]).toEqual([20, 200]);
  expect(many.visits).toBeLessThanOrEqual(12 * few.visits);
});

describe('a late branch of a chain of `else if`', () => {
  const chain = (first, second) =>
    `int more(void); void use(long long); long long n;\nvoid f() { if (${first}) more(); else if (${second}) more(); ` +
    'else if (more()) more(); else if (more()) use(n << 40); }';

  it.each([
    ['more()', 'more()', 0],
    ['int n = more()', 'more()', 1],
    ['more()', 'int n = more()', 1],
    ['more()', 'int n = 1; more()', 1],
    ['int n = more()', 'long long n = more()', 0],
    ['int n = more()', 'sizeof(int) == 4', 0],
    ['int n = more()', 'sizeof(int) == 2', 1],
  ])('sees what `%s` and `%s` declare and rule out', async (first, second, count) => {
    const result = await scanFiles({ 'a.cpp': chain(first, second) });
    expect(rulesIn(result)).toEqual(Array(count).fill('shift/count-out-of-range'));
  });

  it('is undecided after a test that may be constant', async () => {
    const result = await scanFiles({ 'a.cpp': chain('int n = more()', 'sizeof(Unknown) == 4') });
    expect(rulesIn(result)).toEqual([]);
    expect(result.coverage.sitesUndecided).toBeGreaterThan(0);
  });
});
