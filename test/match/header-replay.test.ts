import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { checkDeclaration } from '../../engine/match/check-declaration.ts';
import { QueryPlan } from '../../engine/match/query-plan.ts';
import { Scanner } from '../../engine/match/scanner.ts';
import { NO_FLAGS } from '../../engine/preprocess/unit.ts';
import { SyntaxParser } from '../../engine/syntax/parser.ts';
import { findTarget } from '../../engine/targets/index.ts';
import { rules } from '../rules/annotated.ts';
import { loadGrammar } from '../support/grammars.ts';
import { BUILTIN_HEADERS, memoryFileSystem } from '../support/memory-file-system.ts';

vi.mock('../../engine/match/check-declaration.ts', { spy: true });

const plan = new QueryPlan(new SyntaxParser(loadGrammar), rules, 'recommended');

function scannerOf(texts) {
  const files = Object.keys(texts);
  const environment = { fileSystem: memoryFileSystem(texts), builtinHeaders: BUILTIN_HEADERS, loadGrammar };
  const choice = { rules, profile: 'recommended', targets: [findTarget('x86_64-linux')], flagsFor: () => NO_FLAGS };
  return new Scanner({ ...environment, ...choice, files, projectFiles: files }, plan);
}

const INCLUDE = '\n#include "h.h"\n';
const CAST = 'static word f(void *p) { return (word)p; }';

/** In each, the header is at fault in the first source alone. */
const CASES = {
  'a typedef': ['c', CAST, `typedef int word;${INCLUDE}`, `typedef long word;${INCLUDE}`],
  'a constant': [
    'c',
    'static int f(int a) { return a << N; }',
    `enum { N = 40 };${INCLUDE}`,
    `enum { N = 4 };${INCLUDE}`,
  ],
  'whether a name is a type': [
    'c',
    'static long f(long n) { return (word)&n; }',
    `typedef int word;${INCLUDE}`,
    `int word;${INCLUDE}`,
  ],
  'a struct that is defined or only declared': [
    'c',
    'struct s;\nstatic int f(int a) { return a << sizeof(struct s); }',
    `struct s { char c[40]; };${INCLUDE}`,
    `struct s;${INCLUDE}`,
  ],
  'a using directive': [
    'cpp',
    `namespace a { typedef int word; }\nnamespace b { typedef long word; }\n${CAST}`,
    `namespace a {}\nusing namespace a;${INCLUDE}`,
    `namespace b {}\nusing namespace b;${INCLUDE}`,
  ],
  'what the includer hands to a callback': [
    'c',
    'void run(void (*)(void *), void *);\nstatic int seen;\nstatic void task(void *p) { seen = *(int *)p; }',
    `${INCLUDE}void start(void) { run(task, (void *)7); }`,
    `${INCLUDE}void start(void) { task(&seen); }`,
  ],
  'what the includer stores in a member that an earlier function reads too': [
    'c',
    'struct s { void *v; };\nstatic long f(struct s *p) { return (long)p->v; }\nstatic short g(struct s *p) { return (short)(long)p->v; }',
    `${INCLUDE}void set(struct s *p) { p->v = (void *)100000L; }`,
    `${INCLUDE}int n;`,
  ],
  'a union anywhere in the unit': [
    'c',
    'struct a { int x; };\nstruct b { float y; };\nstatic float f(struct a *p) { p->x = 1; return ((struct b *)p)->y; }',
    `${INCLUDE}int n;`,
    `${INCLUDE}union u { struct a a; struct b b; };`,
  ],
};

describe("a header whose meaning depends on its includer's", () => {
  it.each(Object.entries(CASES))('%s', async (_, [extension, header, bad, good]) => {
    const paths = [`/p/bad.${extension}`, `/p/good.${extension}`];
    const texts = { '/p/h.h': header, [paths[0]]: bad, [paths[1]]: good };
    const alone = [await scannerOf(texts).scanFile(paths[0]), await scannerOf(texts).scanFile(paths[1])];
    expect(alone.map(({ reports }) => reports.some(({ span }) => span.path === '/p/h.h'))).toEqual([true, false]);
    for (const order of [
      [0, 1, 0],
      [1, 0, 1],
    ]) {
      const scanner = scannerOf(texts);
      for (const at of order) expect(await scanner.scanFile(paths[at])).toEqual(alone[at]);
    }
  });
});

it('checks a header once for all includers that agree on what it uses', async () => {
  const scanner = scannerOf({
    '/p/h.h': 'struct s;\ntypedef int word;\nstatic word f(struct s *p) { return (word)p; }',
    '/p/a.c': `int a;${INCLUDE}`,
    '/p/b.c': `struct s;${INCLUDE}int b;`,
  });
  const first = await scanner.scanFile('/p/a.c');
  vi.mocked(checkDeclaration).mockClear();
  const second = await scanner.scanFile('/p/b.c');
  expect(vi.mocked(checkDeclaration).mock.calls.map(([declaration]) => declaration.file.path)).toEqual([
    '/p/b.c',
    '/p/b.c',
  ]);
  expect(first.reports).toHaveLength(1);
  expect(second.reports).toEqual(first.reports);
});

it('gives each unit the result that it has alone, whatever came before', async () => {
  const parts = ['int', 'long', 'size', 'outer'];
  const headers = {
    '/p/int.h': 'typedef int word;',
    '/p/long.h': 'typedef long word;',
    '/p/size.h': 'enum { N = 8 * sizeof(word) - 1 };',
    '/p/outer.h': 'struct s { word w; };',
    '/p/h.h': `${CAST}\nstatic int g(int a) { return a << N; }\nstatic void *h(struct s *s) { return (void *)s->w; }`,
  };
  const source = fc.shuffledSubarray([...parts, 'h']).map((names) => names.map((n) => `#include "${n}.h"\n`).join(''));
  await fc.assert(
    fc.asyncProperty(fc.array(source, { minLength: 2, maxLength: 7 }), async (sources) => {
      const units = Object.fromEntries(sources.map((text, at) => [`/p/${at}.c`, text]));
      const shared = scannerOf({ ...headers, ...units });
      for (const path of Object.keys(units)) {
        expect(await shared.scanFile(path)).toEqual(await scannerOf({ ...headers, ...units }).scanFile(path));
      }
    }),
    { seed: 5, numRuns: 25 },
  );
});

it('lists what a unit read and what it looked for in vain', async () => {
  const { inputs } = await scannerOf({ '/p/h.h': '', '/p/a.c': `#include "gone.h"${INCLUDE}` }).scanFile('/p/a.c');
  expect(inputs.read.filter((path) => path.startsWith('/p/'))).toEqual(['/p/a.c', '/p/h.h']);
  expect(inputs.absent).toEqual(expect.arrayContaining(['/p/gone.h', `${BUILTIN_HEADERS}/gone.h`]));
});
