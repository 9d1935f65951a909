import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadRules } from '../../engine/match/load-rules.ts';
import { LoneFile } from '../../engine/match/lone-file.ts';
import { inspectType } from '../../engine/match/type-inspector.ts';
import { conditionsAt } from '../../engine/preprocess/conditionals.ts';
import { NO_FLAGS } from '../../engine/preprocess/unit.ts';
import { sourceFromText } from '../../engine/source/decode.ts';
import { findTarget } from '../../engine/targets/index.ts';
import { scanAnnotated } from '../rules/annotated.ts';
import { loadGrammar } from '../support/grammars.ts';
import { BUILTIN_HEADERS, memoryFileSystem } from '../support/memory-file-system.ts';

function inspect(code, name, target = 'x86_64-linux', path = '/p/a.cpp') {
  const environment = { fileSystem: memoryFileSystem({ [path]: code }), builtinHeaders: BUILTIN_HEADERS, loadGrammar };
  return inspectType(new LoneFile(environment, path, [path], NO_FLAGS), name, findTarget(target));
}

async function rows(...args) {
  const { table } = await inspect(...args);
  return table.rows
    .map(({ name, bitOffset, bitSize, isPadding }) => `${isPadding ? '-' : name} ${bitOffset / 8}+${bitSize / 8}`)
    .join(', ');
}

describe('rows', () => {
  test.each([
    [
      'struct T { char a; struct { short s; char c; } in[3]; int z; };',
      'a 0+1, - 1+1, in[0].s 2+2, in[0].c 4+1, - 5+1, in[1..2] 6+8, - 14+2, z 16+4',
    ],
    [
      'struct T { char k; union { struct { char a; int b; }; char raw[9]; }; };',
      'k 0+1, - 1+3, a 4+1, - 5+3, b 8+4, raw 4+9, - 13+3',
    ],
    [
      'struct B { virtual void f(); char c; }; struct T : B { char d; int &r; };',
      'B::(vtable) 0+8, B::c 8+1, d 9+1, - 10+6, r 16+8',
    ],
    ['struct T { unsigned a : 4, : 0, b : 8; char rest[]; };', 'a 0+0.5, - 0.5+3.5, b 4+1, rest 5+0, - 5+3'],
    ['typedef long T;', ' 0+8'],
  ])('%s', async (code, expected) => {
    expect(await rows(code, 'T')).toBe(expected);
  });

  test('those of a struct cover each of its bits once', async () => {
    const member = fc.constantFrom(
      'char @',
      'short @[3]',
      'double @',
      'int @ : 5',
      'long long @ : 33',
      'In @',
      'In @[2]',
    );
    const target = fc.constantFrom('x86_64-linux', 'i686-linux', 'x86_64-windows', 'avr');
    const property = fc.asyncProperty(
      fc.array(member, { minLength: 1, maxLength: 6 }),
      target,
      async (members, name) => {
        const body = members.map((each, at) => `${each.replace('@', `m${at}`)};`).join(' ');
        const { table } = await inspect(`struct In { long a; char b; }; struct T { ${body} };`, 'T', name);
        const ends = table.rows.map(({ bitOffset, bitSize }) => bitOffset + bitSize);
        expect([...table.rows.map(({ bitOffset }) => bitOffset), table.size * 8]).toEqual([0, ...ends]);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });
});

describe('types by name', () => {
  test('a typedef comes before a tag, unless the keyword is written', async () => {
    const code = 'struct s { char tag; }; typedef struct { int other; } s;';
    expect(await rows(code, 's', 'avr', '/p/a.c')).toBe('other 0+2');
    expect(await rows(code, 'struct s', 'avr', '/p/a.c')).toBe('tag 0+1');
  });

  test('qualifiers are needed only where a name is ambiguous', async () => {
    const code = 'namespace a { struct C { struct In { char x; }; }; } namespace b { class C { int y; }; }';
    expect(await rows(code, '::b::C')).toBe('y 0+4');
    expect(await rows(code, 'In')).toBe('x 0+1');
    expect(await inspect(code, 'C')).toMatchObject({ kind: 'ambiguous', names: ['a::C', 'b::C'] });
  });

  const doubling = Array.from({ length: 30 }, (_, at) => `struct S${at + 1} { S${at} a, b; };`).join('');
  test.each([
    ['struct T;', "'T' is declared but not defined"],
    [
      'struct T { struct { gone x[2]; } in; };',
      "'gone', the type of 'in.x', is not declared, or rests on a name that is not",
    ],
    ['struct T { char x[N]; };', "'char[]', the type of 'x', has no known constant length"],
    ['struct T { int x : N; };', "the width or alignment of 'x' is not a known constant"],
    ['struct B {}; struct T : virtual B {};', "'T' has a virtual base class"],
    ['template <class U> struct T { U u; };', "'T' is a template or lies in one, and templates are not instantiated"],
    [
      '#include <time.h>\nstruct T { time_t t; };',
      "'time_t', the type of 't', has a size that depends on the C library or the build",
    ],
    [`struct S0 { char c; }; ${doubling} typedef S30 T;`, 'it has more than 4096 members'],
  ])('an unknown layout says why (%#)', async (code, reason) => {
    expect(await inspect(code, 'T', 'i686-linux')).toMatchObject({ kind: 'unknown', reason });
  });
});

describe('differs', () => {
  const scan = (targets, member) =>
    scanAnnotated({
      'a.c': `// flags: --target ${targets}\n#include <stdio.h>\n#include <time.h>\nstruct s { ${member} x; };\nvoid f(FILE *f, struct s *p) { fwrite(p, sizeof *p, 1, f); }`,
    });

  test('is silent with one target, and with equal ones', async () => {
    expect((await scan('x86_64-linux', 'long')).findings).toEqual([]);
    expect((await scan('x86_64-linux,aarch64-linux', 'long')).findings).toEqual([]);
  });

  test('a target with an unknown layout takes no part, and is not called fine', async () => {
    const { findings, coverage } = await scan('x86_64-linux,i686-linux,avr', 'time_t');
    expect(findings).toMatchObject([
      {
        targets: [{ name: 'x86_64-linux' }, { name: 'avr' }],
        fineOn: [],
        layouts: [
          { label: 'x86_64-linux', size: 8 },
          { label: 'avr', size: 4 },
        ],
        related: [{ span: { startLine: 4, startColumn: 1, endColumn: 9 }, message: '`struct s` is declared here' }],
      },
    ]);
    expect(coverage.sitesUndecided).toBeGreaterThan(0);
  });

  test('cannot be joined with replaces', () => {
    const text =
      "id: t/a\nlevel: note\nsummary: s\nmessage: m\nquery: '(call_expression) @finding'\ndiffers: target.name\nreplaces: [{ rules: [t/*] }]";
    expect(() => loadRules([{ files: [{ path: 'a.yaml', text }], builtIn: false }])).toThrow(
      'a.yaml:6: a check with `differs` cannot have `replaces`',
    );
  });
});

test('conditions are those around and inside a stretch, without guards and comments', () => {
  const text =
    '#ifndef G\n#define G\n#if A\n#endif\n#ifdef B // x\n#elif C && \\\n D\n#else\n<\n#ifndef E\n#endif\n>\n#endif\n#if F\n#endif\n#endif\n';
  expect(conditionsAt(sourceFromText('/a.h', text), text.indexOf('<'), text.indexOf('>'))).toEqual([
    'defined(B)',
    'C && D',
    '!defined(E)',
  ]);
});
