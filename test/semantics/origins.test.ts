import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accessesAfter, castConversion, methodCallsAfter } from '../../engine/semantics/flow/accesses.ts';
import { addressRemainder, alignmentOf } from '../../engine/semantics/flow/alignment.ts';
import { originOf } from '../../engine/semantics/flow/origins.ts';
import { sourcesOf } from '../../engine/semantics/flow/sources.ts';
import { spell } from '../../engine/semantics/type-spelling.ts';
import { scanAnnotated } from '../rules/annotated.ts';
import { analyse, probe } from '../support/analyse.ts';

const text = (node) => node.text.replaceAll(' ', '');
const originText = (node, analysis) => text(originOf(node, analysis).node);
const sourceTexts = (node, analysis) => sourcesOf(node, analysis).map((source) => text(source.node));

/** What goes through each C-style cast in the source. */
async function afterCasts(source, question, fileName = 'case.c') {
  const { analysis, nodes } = await analyse(source, 'x86_64-linux', fileName);
  return nodes('cast_expression').map((cast) => question(castConversion(cast, analysis), analysis));
}

async function flowsOf(...lines) {
  const { findings } = await scanAnnotated({ 'case.c': lines.join('\n') });
  return findings.map(({ ruleId, flow }) => [
    ruleId,
    ...flow.map(({ span, message }) => `${span.startLine}: ${message}`),
  ]);
}

test('a trail goes through casts and the one store that reaches the use', async () => {
  const source = `void g(void **); void f(int c, float x, float y) {
    void *once = &x, *later = &x, *either = &x, *escaped = &x;
    later = &y; if (c) either = &y; g(&escaped);
    probe((int *)once); probe(later); probe(either); probe(escaped); }`;
  expect(await probe(source, originText)).toEqual(['x', 'y', 'either', 'escaped']);
});

test('offsets are listed, and displace a pointer only after it has changed its type', async () => {
  const source = `void f(float *p, int n) { const float *view = p;
    probe(&p[0]); probe(&p[n] + 2); probe(view + 1); probe((char *)p - 8); }`;
  const describe = (node, analysis) => {
    const { offsets, isDisplaced } = originOf(node, analysis);
    return [offsets.map(text), isDisplaced];
  };
  expect(await probe(source, describe)).toEqual([
    [[], false],
    [['n', '2'], false],
    [['1'], false],
    [['8'], true],
  ]);
});

test('variables that feed each other end', async () => {
  const source = `struct s { void *m; }; void f(struct s *a, struct s *b, char *p, char *q) {
    for (;;) { p = q + 1; q = p; a->m = b->m; probe(a->m); probe(p); } }`;
  expect(await probe(source, sourceTexts)).toEqual([['a->m'], ['q']]);
});

test('sources are all stores into a member but null, unless its address escapes', async () => {
  const source = `struct s { void *kept, *lent; }; int a, b; void g(void **);
    struct s first = { &a, &a };
    void set(struct s *s) { s->kept = 0; s->kept = &b; g(&s->lent); }
    void get(struct s *s) { probe(s->kept); probe(s->lent); }`;
  expect(await probe(source, sourceTexts)).toEqual([['a', 'b'], ['s->lent']]);
});

test('an address survives a small step and an alignment mask, but not a tag mask or a difference', async () => {
  const source = `void f(char *p, char *base, int c) { long n = (long)p;
    probe((n + 7) & ~7L); probe(c ? n : 0); probe(n & 3); probe(n - (long)base); probe(c + 1); }`;
  expect(await probe(source, sourceTexts)).toEqual([['p'], ['p'], ['n&3'], ['n-(long)base'], ['c+1']]);
});

test('a callback is given the untyped argument that follows it', async () => {
  const source = `void each(void *list, void (*visit)(void *, void *), void *user); int list, user;
    void visit(void *item, void *given) { probe(item); probe(given); }
    void f(void) { each(&list, visit, &user); }`;
  expect(await probe(source, sourceTexts)).toEqual([['item'], ['user']]);
});

test('accesses are followed into one call and no further', async () => {
  const source = `void inner(int *p) { *p = 1; } void outer(int *p) { inner(p); }
    void f(float x) { inner((int *)&x); outer((int *)&x); int *q = (int *)&x; q[1] += sizeof *q; }`;
  const describe = (conversion, analysis) =>
    accessesAfter(conversion, analysis).map(({ node, isRead, isWrite }) => [text(node), isRead, isWrite]);
  expect(await afterCasts(source, describe)).toEqual([[['*p', false, true]], [], [['q[1]', true, true]]]);
});

test('an access is behind the pointer after any kind of backward step', async () => {
  const source = `int f(char *p) { int *q = (int *)p; q--; return *q + ((int *)p)[-1] + *((int *)p - 1) + *((int *)p + 1); }`;
  const behind = (conversion, analysis) => accessesAfter(conversion, analysis).map(({ isBehind }) => isBehind === true);
  expect(await afterCasts(source, behind)).toEqual([[true], [true], [true], [false]]);
});

test('a call of a member function is kept apart from reads and writes', async () => {
  const source = `struct S { int m; int get(); static int unit(); };
    int f(char *p) { return ((S *)p)->get() + ((S *)p)->unit() + ((S *)p)->m; }`;
  const counts = (conversion, analysis) =>
    [methodCallsAfter, accessesAfter].map((ask) => ask(conversion, analysis).length);
  expect(await afterCasts(source, counts, 'case.cpp')).toEqual([
    [1, 0],
    [0, 0],
    [0, 1],
  ]);
});

test('a dynamic_cast starts a new trail', async () => {
  const source =
    'struct A { virtual ~A(); }; struct B { virtual ~B(); }; void f(A *a) { probe(dynamic_cast<B *>(a)); }';
  const typeAtOrigin = (node, analysis) => spell(originOf(node, analysis).type);
  expect(await probe(source, typeAtOrigin, 'x86_64-linux', 'case.cpp')).toEqual(['B *']);
});

test('alignment comes from declarations, allocators, offsets and strides', async () => {
  const source = `#include <stdlib.h>
    _Alignas(16) char pool[64]; struct s { int a; char b, c[3]; };
    void f(char *p, struct s *s, int i) { char *walk = pool; while (i--) walk += 8;
      probe(p); probe(pool); probe(pool + 4 * i); probe(&s->b); probe(s->c); probe(walk); probe((char *)malloc(9) + 2); }`;
  expect(await probe(source, alignmentOf)).toEqual([1, 16, 4, 4, 1, 8, 2]);
});

test('constant offsets into an aligned array leave the remainder that arithmetic gives', async () => {
  const pairs = fc.sample(fc.tuple(fc.nat(500), fc.nat(200)), { seed: 3, numRuns: 50 });
  const probes = pairs.map(([bytes, halves]) => `probe((short *)&pool[${bytes}] + ${halves});`);
  const source = `_Alignas(16) char pool[1024]; void f(void) { ${probes.join(' ')} }`;
  expect(await probe(source, (node, analysis) => addressRemainder(node, 16n, analysis))).toEqual(
    pairs.map(([bytes, halves]) => BigInt((bytes + 2 * halves) % 16)),
  );
});

test('the flow of a pun leads from the store to the read in the callee', async () => {
  expect(
    await flowsOf(
      'static int load(const int *p) { return *p; }',
      'int f(float x) {',
      '  void *any = &x;',
      '  return load((int *)any); }',
    ),
  ).toEqual([
    [
      'alias/type-pun',
      '3: it is stored in `any`',
      '4: `void *` is converted to `int *`',
      '4: it is passed to `load`',
      '1: it is used to read `const int`',
    ],
  ]);
});

test('the flow of a round trip leads from the store in one function to the read in another', async () => {
  expect(
    await flowsOf(
      'struct event { unsigned data; };',
      'void put(struct event *e, int *p) { e->data = (unsigned long)p; }',
      'int *get(struct event *e) { return (int *)(unsigned long)e->data; }',
    ),
  ).toEqual([
    [
      'roundtrip/pointer-through-int',
      '2: `int *` is converted to `unsigned long`',
      '2: it is stored in `data`',
      '3: `unsigned int` is converted to `unsigned long`',
      '3: `unsigned long` is converted to `int *`',
    ],
  ]);
});
