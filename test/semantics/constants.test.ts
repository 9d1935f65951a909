import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dependenciesOf } from '../../engine/semantics/constancy.ts';
import { valueOf } from '../../engine/semantics/constants.ts';
import { destinationOf } from '../../engine/semantics/conversions.ts';
import { spell } from '../../engine/semantics/type-spelling.ts';
import { analyse, probe } from '../support/analyse.ts';

const inFunction = (...expressions) => `void f(int n) { ${expressions.map((each) => `probe(${each});`).join(' ')} }`;

test('constant addresses, const objects and enumerators fold', async () => {
  const source = `struct s { char a; int b[4]; }; const int k = 6; enum { A = 5, B, C = B * 2 }; int v = 1;
    ${inFunction('(long)&((struct s *)0)->b[2]', '(short *)0x10 + 2', 'k * 7', 'C', 'v', 'n', '1 / 0', '1 << 40')}`;
  expect(await probe(source, valueOf)).toEqual([12n, 0x14n, 42n, 12n, undefined, undefined, undefined, undefined]);
});

test('one-line constexpr functions are called, and endless ones are not', async () => {
  const source = `constexpr int fact(int n) { return n < 2 ? 1 : n * fact(n - 1); }
    constexpr int forever(int n) { return forever(n) + forever(n); } ${inFunction('fact(5)', 'forever(1)', 'fact(n)')}`;
  expect(await probe(source, valueOf, 'x86_64-linux', 'case.cpp')).toEqual([120n, undefined, undefined]);
});

test('a declaration that refers to itself ends', async () => {
  const source = `const int a = a + 1; struct s { struct s in; }; enum { E = E }; ${inFunction('a', 'sizeof(struct s)', 'E')}`;
  expect(await probe(source, valueOf)).toEqual([undefined, undefined, undefined]);
});

test('a cast wraps as two’s complement does', async () => {
  const casts = fc.sample(fc.tuple(fc.bigInt(0n, 2n ** 64n - 1n), fc.constantFrom(8, 16, 32, 64), fc.boolean()), {
    seed: 7,
    numRuns: 200,
  });
  const source = `#include <stdint.h>\n${inFunction(...casts.map(([n, bits, signed]) => `(${signed ? '' : 'u'}int${bits}_t)${n}ULL`))}`;
  const expected = casts.map(([n, bits, signed]) => (signed ? BigInt.asIntN(bits, n) : BigInt.asUintN(bits, n)));
  for (const target of ['avr', 'x86_64-windows']) expect(await probe(source, valueOf, target)).toEqual(expected);
});

test('dependencies name what an expression needs', async () => {
  const kinds = (node, analysis) => {
    const { found, isComplete } = dependenciesOf(node, analysis);
    return [...found.map(({ kind }) => kind), ...(isComplete ? [] : ['?'])].join();
  };
  const source = `int g[2], h(void); const int k = 1;
    ${inFunction('g[1]', '&g[1]', '&n', 'h() + k', '(short)(long)g', 'sizeof h()', '0 ? h() : 1', 'MACRO(h())', '(char)(g + 1 - g)')}`;
  expect(await probe(source, kinds)).toEqual([
    'read',
    'static-address',
    'automatic-address',
    'call,const-read',
    'static-address,narrowed-address',
    '',
    '',
    '?',
    'static-address,static-address',
  ]);
});

test('each element of an initializer is converted to its part of the object', async () => {
  const { analysis, nodes } = await analyse(`
    struct in { short a; char *b; }; struct out { struct in in[2]; union { float f; long l; }; char text[4]; double d; };
    struct out flat = { 1, 2, 3, 4, 5, "abc", 6 };
    struct out named = { .in[1].b = 7, 8, .l = 9 };
    struct in lost = { MACRO, 10 };`);
  const types = nodes('number_literal')
    .filter((node) => node.parent.type.startsWith('initializer'))
    .map((node) => spell(destinationOf(node, analysis).type));
  expect(types).toEqual(['short', 'char *', 'short', 'char *', 'float', 'double', 'char *', 'float', 'long', '?']);
});

test('code under a constant condition runs only on some targets', async () => {
  const source = `void f(int n) {
    if (n && sizeof(long) == 8) probe(0); else probe(0);
    switch (sizeof(long)) { case 4: probe(0); case 2: probe(0); break; default: probe(0); }
    n = sizeof probe(0); if (sizeof(acme_t) == 8) probe(0); if (acme_ready()) probe(0); }`;
  const runs = (target) => probe(source, (node, analysis) => analysis.isEvaluated(node), target);
  expect(await runs('x86_64-linux')).toEqual([true, true, false, false, true, false, undefined, true]);
  expect(await runs('i686-linux')).toEqual([false, true, true, true, false, false, undefined, true]);
});

test('arguments of constructors and overloads are converted where the candidates agree', async () => {
  const { analysis, nodes } = await analyse(
    `struct Base { Base(short); }; struct Item : Base { long n; Item(float, char); Item() : Base(1), n(2) {} };
    void put(long, int *); void put(long, float);
    void f(unknown_t u) { Item a(3, 4); new Item(5, 6); Base(7); put(8, u); }`,
    'x86_64-linux',
    'case.cpp',
  );
  const types = nodes('number_literal').map((node) => spell(destinationOf(node, analysis).type));
  expect(types).toEqual(['short', 'long', 'float', 'char', 'float', 'char', 'short', 'long']);
});
