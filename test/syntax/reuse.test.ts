import { expect, test } from 'vitest';
import type { Tree } from '../../engine/syntax/nodes.ts';
import { TextCache } from '../../engine/syntax/text-cache.ts';
import { C, CXX, project, show } from './open.ts';

function treesOfHeader(header: string, preludes: string[], dialect = C) {
  const units = preludes.map((prelude, i) => [`/${i}.c`, `${prelude}\n#include "shared.h"\n`] as const);
  const open = project({ '/shared.h': header, ...Object.fromEntries(units) }, dialect);
  return units.map(([path]) => open(path).trees.at(-1) as Tree);
}

const returned = (tree: Tree) => show(tree.root.descendants('return_statement')[0]?.children[0]);

test('a shared declaration is parsed again only where its names mean something else', () => {
  const trees = treesOfHeader('int f(int a) { return (T)-a; }', ['typedef int T;', 'typedef long T;', 'int T;']);
  expect(new Set(trees.map((tree) => tree.declaration)).size).toBe(1);
  expect(trees.map((tree) => tree.rows === trees[0]!.rows)).toEqual([true, true, false]);
  expect(trees.map(returned)).toEqual([
    '(cast (type T:t) (- a))',
    '(cast (type T:t) (- a))',
    '(- (parenthesized T) a)',
  ]);
});

test('the members of a base class count among those names', () => {
  const preludes = ['struct B { typedef int T; };', 'struct B { int T; };'];
  const trees = treesOfHeader('struct D : B { int f(int a) { return (T)-a; } };', preludes, CXX);
  expect(trees.map(returned)).toEqual(['(cast (type T:t) (- a))', '(- (parenthesized T) a)']);
});

test('the fragments of a shared parse are read with the names of their own unit', () => {
  const trees = treesOfHeader('int f(void) { return _Alignof(T); }', ['typedef int T;', 'int T;']);
  expect(trees[1]!.rows).toBe(trees[0]!.rows);
  expect(trees.map(returned)).toEqual(['_Alignof{(type T:t)}', '_Alignof{T}']);
});

test('a closed unit hands its tree on, unless a fragment of it reads differently', () => {
  const preludes = ['typedef int T;', 'typedef long T;', 'int T;'];
  const units = preludes.map((prelude, i) => [`/${i}.c`, `${prelude}\n#include "shared.h"\n`] as const);
  const open = project({ '/shared.h': 'int f(void) { return _Alignof(T); }', ...Object.fromEntries(units) }, C);
  const seen = units.map(([path]) => {
    const { unit, trees } = open(path);
    const shown = returned(trees.at(-1));
    unit.releaseTrees();
    return { tree: trees.at(-1), shown };
  });
  expect(seen.map(({ tree }) => tree === seen[0].tree)).toEqual([true, true, false]);
  expect(seen.map(({ shown }) => shown)).toEqual(['_Alignof{(type T:t)}', '_Alignof{(type T:t)}', '_Alignof{T}']);
});

test('a cache of texts keeps what is in use and forgets the rest', () => {
  const cache = new TextCache<number>(200);
  cache.set('used', 1);
  cache.set('idle', 2);
  for (let i = 0; i < 20; i++) {
    cache.set(`other ${i}`, i);
    expect(cache.get('used')).toBe(1);
  }
  expect(cache.get('idle')).toBeUndefined();
});
