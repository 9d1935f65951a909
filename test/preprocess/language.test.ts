import { expect, test } from 'vitest';
import {
  dialectFor,
  isHeaderPath,
  languageOfContent,
  languageOfPath,
  parseStandard,
} from '../../engine/preprocess/language.ts';
import { sourceFromText } from '../../engine/source/decode.ts';

test.each([
  ['/a/b.c', 'c', false],
  ['/a/B.CPP', 'c++', false],
  ['/a/B.C', 'header', false],
  ['/a/B.H', 'header', true],
  ['/a/b.hpp', 'c++', true],
  ['/a/b.cuh', 'cuda', true],
  ['/a/b.cl', 'opencl', false],
  ['/a.c/Makefile', undefined, false],
])('%s is %s', (path, language, isHeader) => {
  expect([languageOfPath(path), isHeaderPath(path)]).toEqual([language, isHeader]);
});

test.each([
  ['struct a { int class; unsigned public : 1; };', 'c'],
  ['/* class A { */ char *s = "std::x";', 'c'],
  ['#ifdef __cplusplus\nextern "C" {\n#if X\nclass A {};\n#endif\n#endif\nint f();', 'c'],
  ['#if 0\nnamespace a {}\n#endif', 'c'],
  ['#if 0\n#else\nnamespace a {}\n#endif', 'c++'],
  ['#ifdef __cplusplus\n#endif\ntemplate <class T> T f();', 'c++'],
  ['#include <vector>', 'c++'],
  ['struct A {\npublic:\n int a; };', 'c++'],
  ['__global__ void k();', 'cuda'],
  ['float f(__global float *p);', 'opencl'],
])('%j is %s', (text, language) => expect(languageOfContent(sourceFromText('/a.h', text))).toBe(language));

test('standards apply to their own language, and the last wins', () => {
  const standards = ['c99', 'gnu++2a', 'CL3.0', 'gnu11'];
  const languages = ['c', 'c++', 'cuda', 'opencl'] as const;
  expect(languages.map((language) => dialectFor(language, standards).version)).toEqual([2011, 2020, 2020, 200]);
  expect(languages.map((language) => dialectFor(language, []).version)).toEqual([2017, 2017, 2017, 120]);
  expect(parseStandard('c42')).toBeUndefined();
});
