import { expect, test } from 'vitest';
import { scanAnnotated } from './annotated.ts';

const repeat = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');

test('a class that is its own base many times over is searched once', async () => {
  const { findings, problems } = await scanAnnotated({
    'a.cpp': 'struct B : B, B, B {}; int f(B *b) { return b->y + (1 << 40); }',
  });
  expect([findings.map(({ ruleId }) => ruleId), problems]).toEqual([['shift/count-out-of-range'], []]);
});

test('unions that double at each of 40 levels are searched once', async () => {
  const source = `union u0 { int a; }; ${repeat(40, (at) => `union u${at + 1} { union u${at} a, b; };`)}
    struct wide { union u40 all; }; struct other { float z; };
    float f(struct wide *p) { return ((struct other *)p)->z; }`;
  expect((await scanAnnotated({ 'a.c': source })).findings.map(({ ruleId }) => ruleId)).toEqual(['alias/struct-cast']);
});

test('a chain of definitions that is too deep is a limit, and the rest is checked', async () => {
  const source = `typedef int t0;\n${repeat(20_000, (at) => `typedef __typeof__(t${at}) t${at + 1};`)}
    int f(void *p) { return (t20000)p; }\nint g(void) { return 1 << 40; }`;
  const { findings, problems } = await scanAnnotated({ 'a.c': source });
  expect(findings.map(({ ruleId }) => ruleId)).toEqual(['shift/count-out-of-range']);
  expect(problems).toMatchObject([{ kind: 'limit', detail: 'expressions or definitions nest too deeply to analyse' }]);
});

test('a message is whole where it is unknown whether a bound is constant', async () => {
  const source = `void f(int n) {
    for (unsigned char i = 0; i < __builtin_choose_expr(1, ({ int m = n; m; }), 0); i++) {}
  }`;
  const { findings } = await scanAnnotated({ 'a.c': source });
  expect(findings.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^`i` is `unsigned char` and stops at 255, so it may never reach `.*`, which is wider\.$/),
  ]);
});
