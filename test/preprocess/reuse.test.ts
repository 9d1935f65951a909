import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scanOf, textOf } from './harness.ts';

const runOf = (unit, path) => unit.runs.find(({ file }) => file.path === path);

test('a header gives the same run object wherever the macros that it consults agree', () => {
  const run = scanOf({
    '/p/h.h': '#ifdef __INT_MAX__\nint x[N];\n#endif',
    '/p/n.h': '#define N 1',
    '/p/a.c': '#include "n.h"\n#include "h.h"',
    '/p/b.c': '#define OTHER\n#include "n.h"\n#include "h.h"',
    '/p/c.c': '#define N 2\n#include "h.h"',
  });
  const first = runOf(run('/p/a.c'), '/p/h.h');
  expect(textOf(run('/p/c.c'))).toBe('int x [ 2 ] ;');
  expect(runOf(run('/p/b.c'), '/p/h.h')).toBe(first);
  expect(runOf(run('/p/a.c', {}, 'avr'), '/p/h.h')).toBe(first);
});

test('past its budget the cache starts again', () => {
  const run = scanOf({ '/p/h.h': 'x', '/p/a.c': '#include "h.h"' }, { cacheBudget: 0 });
  const [first, second] = [run('/p/a.c'), run('/p/a.c')];
  expect(second.runs[0]).not.toBe(first.runs[0]);
  expect(textOf(second)).toBe('x');
});

test('__COUNTER__ keeps its true value where that shows, and does not spoil reuse where it makes names', () => {
  const files = {
    '/p/id.h': '#define CAT_(a, b) a##b\n#define CAT(a, b) CAT_(a, b)\n#define ID CAT(__id, __COUNTER__)',
    '/p/names.h': 'ID ID',
    '/p/values.h': '__COUNTER__ CAT(n, __COUNTER__)',
    '/p/a.c': '#include "id.h"\n#include "names.h"\n#include "values.h"\n#include "names.h"',
    '/p/b.c': '#include "id.h"\nID\n#include "names.h"\n#include "values.h"',
  };
  const run = scanOf(files);
  const [a, b] = [run('/p/a.c'), run('/p/b.c')];
  expect(textOf(a)).toMatch(/^(__id\d{11})0 \1[1] 2 n3 __id4 __id5$/);
  expect(textOf(b)).toMatch(/^__id0 \S+ \S+ 3 n4$/);
  expect(runOf(b, '/p/names.h')).toBe(runOf(a, '/p/names.h'));
  expect(textOf(scanOf(files, { exactCounter: true })('/p/b.c'))).toBe('__id0 __id1 __id2 3 n4');
});

const name = fc.constantFrom('A', 'B', 'AB', 'F');
const word = fc.oneof(
  name,
  fc.constantFrom('1', '+', 'x', 'F(A)', 'F(', ')', 'CAT(A,B)', 'STR(A)', 'CAT(__id,__COUNTER__)', 'STR(__COUNTER__)'),
  fc.constantFrom('__COUNTER__', '__LINE__', '__SIZEOF_INT__', '__INCLUDE_LEVEL__', '__has_include(<extra.h>)'),
);
const words = fc.array(word, { maxLength: 3 }).map((list) => list.join(' '));
const simpleLine = fc.oneof(
  words,
  words,
  fc.tuple(name, words).map(([macro, body]) => `#define ${macro} ${body}`),
  words.map((body) => `#define F(x) x ${body}`),
  name.map((macro) => `#undef ${macro}`),
  fc.constantFrom(
    '#pragma once',
    '#pragma push_macro("A")',
    '#pragma pop_macro("A")',
    '#line 9',
    '#error e',
    '#pragma pack(A)',
  ),
);

/** A file includes only headers with lower numbers. */
function fileOf(level) {
  const include = fc.nat(level).map((index) => (index === level ? '#include <extra.h>' : `#include "h${index}.h"`));
  const line = fc.oneof({ arbitrary: simpleLine, weight: 2 }, { arbitrary: include, weight: 1 });
  const test = fc.oneof(
    name.map((macro) => `#ifndef ${macro}`),
    name.map((macro) => `#if defined ${macro}`),
    word.map((operand) => `#if ${operand} & 2`),
  );
  const conditional = fc.tuple(test, line, line).map(([open, a, b]) => `${open}\n${a}\n#else\n${b}\n#endif`);
  return fc.array(fc.oneof(line, line, conditional), { minLength: 1, maxLength: 6 }).map((lines) => lines.join('\n'));
}

function describeToken({ kind, text, file, start, end, spaceBefore, expansion }) {
  const origin = expansion && [expansion.macro.name, expansion.name, expansion.close].map(describeToken);
  return `${kind} ${text} ${file.path} ${start} ${end} ${spaceBefore} (${origin})`;
}

function describeUnit({ runs, files, problems }) {
  return {
    runs: runs.map(({ file, tokens }) => [file.path, tokens.map(describeToken)]),
    files: [...files].map(([file, inactive]) => [file.path, inactive]),
    problems,
  };
}

test('output is the same with and without reuse', () => {
  const prelude = '#define CAT_(a,b) a##b\n#define CAT(a,b) CAT_(a,b)\n#define STR_(a) #a\n#define STR(a) STR_(a)';
  const request = fc.tuple(fc.nat(2), fc.boolean(), fc.constantFrom('x86_64-linux', 'avr', 'x86_64-windows'));
  const project = fc.tuple(...[0, 1, 2, 3, 3, 3].map(fileOf));
  let shared = 0;
  fc.assert(
    fc.property(project, fc.array(request, { minLength: 4, maxLength: 6 }), (texts, requests) => {
      const files = {
        '/builtin/castlint/prelude.h': prelude,
        '/extra/extra.h': '#define B 2',
        ...Object.fromEntries(texts.map((text, index) => [index < 3 ? `/p/h${index}.h` : `/p/m${index - 3}.c`, text])),
      };
      const [reusing, fresh] = [scanOf(files), scanOf(files, { reuse: false })];
      const seen = new Set();
      for (const [main, hasExtra, target] of requests) {
        const [actual, expected] = [reusing, fresh].map((run) =>
          run(`/p/m${main}.c`, { includePaths: hasExtra ? ['/extra'] : [] }, target),
        );
        expect(describeUnit(actual)).toEqual(describeUnit(expected));
        shared += actual.runs.filter((run) => seen.has(run)).length;
        for (const run of actual.runs) seen.add(run);
      }
    }),
    { seed: 2, numRuns: 150 },
  );
  expect(shared).toBeGreaterThan(150);
}, 60_000);
