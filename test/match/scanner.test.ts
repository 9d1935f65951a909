import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runExamples } from '../../engine/match/examples.ts';
import { scan } from '../support/scan.ts';
import { mergeResults, Scanner } from '../../engine/match/scanner.ts';
import { environmentOf, optionsOf, quote, rulesOf, SHIFT } from './harness.ts';

const run = (files, options?) => scan(optionsOf(files, options));
const names = ({ targets }) => targets.map(({ name }) => name).join();
const messages = async (files, rules, options?) =>
  (await run(files, { rules: rulesOf(rules, options), ...options })).findings.map(({ message }) => message);

describe('targets', () => {
  it('merges them into one finding, in the order selected', async () => {
    const { findings } = await run('int f(void) { return 1 << 40; }\nint b = 1 << 20;', { targets: ['avr', 'wasm32'] });
    expect(findings).toMatchObject([
      {
        message: '40 of 16',
        container: 'f',
        fineOn: [],
        targets: [{ name: 'avr' }, { name: 'wasm32', message: '40 of 32' }],
      },
      { fineOn: ['wasm32'], targets: [{ name: 'avr' }] },
    ]);
  });

  it.each([
    ['leaves the line out', 'void f(int a) {\n#ifdef __AVR__\na = 1 << 20;\n#endif\n}'],
    ['cannot decide', '#ifdef __AVR__\n#define N 20\n#else\n#define N n\n#endif\nint a = 1 << N;'],
    [
      'cannot decide, among the declarations of one macro use',
      '#ifdef __AVR__\n#define N 20\n#else\n#define N n\n#endif\n#define THREE int a = 1 << 2; int b = 1 << N; int c = 1 << 3;\nTHREE',
    ],
    ['cannot parse it', 'void f(int a) {\n#ifndef __AVR__\na = = =;\n#endif\na = 1 << 20; }'],
  ])('does not call a target fine that %s', async (_, code) => {
    expect((await run(code)).findings.map((finding) => [names(finding), finding.fineOn])).toEqual([['avr', []]]);
  });

  it('picks them by language', async () => {
    const cuda = '__device__ int d() { return 1 << 40; }\nint h() { return 1 << 40; }';
    const result = await run({ '/p/a.cl': 'int f() { return 1 << 40; }', '/p/b.cu': cuda }, { targets: ['avr'] });
    expect(result.findings.map((finding) => [names(finding), finding.fineOn])).toEqual([
      ['opencl64', []],
      ['cuda', []],
      ['avr', []],
    ]);
    expect(result.targets).toEqual(['avr', 'opencl64', 'cuda']);
    expect(result.details.byLanguage.cuda).toMatchObject({ files: 1, functions: 2, sites: 2 });
    expect((await run('', { targets: ['opencl32'] })).targets).toEqual(['x86_64-linux', 'armv7-linux']);
  });
});

describe('checks', () => {
  it('skips unevaluated code unless asked', async () => {
    const code = 'int a = sizeof(1 << 40);';
    expect(await messages(code, [SHIFT])).toEqual([]);
    expect(await messages(code, [{ ...SHIFT, unevaluated: true }])).toEqual(['40 of 32']);
  });

  it('goes on past an unknown, and is silenced by an unknown `unless`', async () => {
    const rules = rulesOf([
      { ...SHIFT, where: ['left.number == 1', 'count.number > 8'], unless: ['count.parent.parent.number == 0'] },
    ]);
    const { findings, coverage } = await run('int a = x << 1, b = 1 << 9;', { rules });
    expect([findings, coverage.sites, coverage.sitesUndecided]).toEqual([[], 2, 1]);
  });

  it('computes a `let` again for each element', async () => {
    const rule = {
      id: 'demo/each',
      query: '(initializer_list) @finding',
      let: { twice: 'double(cell)', rows: 'finding.children' },
      each: { row: 'rows', cell: 'row.children' },
      where: ['twice > 3'],
      at: 'cell',
      message: '{twice}',
    };
    const shared = { definitions: { 'double(n: node)': 'n.number * 2' } };
    expect(await messages('int a[2][2] = {{1, 2}, {3, 1}};', [rule], { shared })).toEqual(['4', '6']);
  });

  it('lets the first check that holds win, and keeps strict ones for their profile', async () => {
    const checks = [
      { where: ['count.number == 41'], silent: true },
      { where: ['count.number == 42'], message: 'first', profile: 'strict' },
      { query: '(binary_expression right: (_) @count) @finding', message: 'second' },
    ];
    const code = 'int a = 1 << 41, b = 1 << 42;';
    expect(await messages(code, [{ ...SHIFT, checks }])).toEqual(['second']);
    expect(await messages(code, [{ ...SHIFT, checks }], { profile: 'strict' })).toEqual(['first']);
  });

  it('reads options, and null for a missing capture', async () => {
    const rule = {
      id: 'demo/if',
      options: { word: 'a' },
      query: '(if_statement alternative: (_)? @other) @finding',
      message: '{options.word} {other == null}',
    };
    const code = 'void f(int a) { if (a) {} if (a) {} else {} }';
    expect(await messages(code, [rule], { ruleOptions: { 'demo/if': { word: 'b' } } })).toEqual(['b true', 'b false']);
  });

  it('gives related places and a flow', async () => {
    const related = [
      { at: 'count', message: 'by {count}' },
      { at: 'null', message: 'never' },
    ];
    const code = 'int a = 1 << 40;';
    const [finding] = (await run(code, { rules: rulesOf([{ ...SHIFT, related, flow: 'finding.steps' }]) })).findings;
    const shown = [...finding.related, ...finding.flow].map(({ span, message }) => `${quote(code, span)} ${message}`);
    expect(shown).toEqual(['1: 40 by 40', '1: 1 via 1', '1: 40 via 40']);
  });

  it('replaces findings target by target, inside a node or in another declaration', async () => {
    const silent = { id: 'other/one', query: '(call_expression) @finding', silent: true };
    const inside = { ...silent, where: ['intBits == 16'], replaces: [{ rules: ['demo/*'], inside: 'finding' }] };
    const far = { ...silent, replaces: [{ rules: ['demo/shift'], at: 'finding.everyShift.first' }] };
    const code = 'int a = 1 << 41;\nvoid f(void) { g(1 << 42); }';
    const { findings } = await run(code, { rules: rulesOf([SHIFT, inside]) });
    expect(findings.map((finding) => [names(finding), finding.fineOn])).toEqual([
      ['x86_64-linux,avr', []],
      ['x86_64-linux', []],
    ]);
    expect(await messages(code, [SHIFT, far])).toEqual(['42 of 32']);
  });
});

describe('queries', () => {
  const rule = (query, others = {}) => ({ id: 'demo/query', query, message: '{finding}', ...others });
  const both = { '/p/a.c': 'int a = 1;', '/p/b.cpp': 'int *b = new int;' };

  it.each([true, false])('run where they are valid (built in: %s)', async (builtIn) => {
    expect(await messages(both, [rule('(new_expression) @finding')], { builtIn })).toEqual(['new int']);
    const cxxOnly = rule('(init_declarator value: (argument_list)) @finding');
    expect(await messages(both, [cxxOnly], { builtIn })).toEqual([]);
  });

  it('keep to their languages', async () => {
    expect(await messages(both, [rule('(identifier) @finding', { languages: ['c++'] })])).toEqual(['b']);
  });

  it.each([
    [
      rule('(call_expression\n  (argument_lst)) @finding\n'),
      /^rule0.yaml:6: unknown node name `argument_lst`.*did you mean `argument_list`\?$/,
    ],
    [rule('(call_expression functon: (_)) @finding'), 'did you mean `function`?'],
    [rule('(new_expression) @finding', { languages: ['c'] }), 'unknown node name `new_expression` in the query for C'],
    [rule('(number_literal (call_expression)) @finding'), 'rule0.yaml:4: impossible pattern'],
    [rule('(identifier) @finding (#eq? @finding "a")'), '`#eq?` must stand inside the parentheses'],
    [rule('(identifier) @finding (number_literal)'), 'each pattern of the query must capture `@finding`'],
  ])('are refused with their line (%#)', async (faulty, message) => {
    await expect(messages('', [faulty], { builtIn: false })).rejects.toThrow(message);
  });
});

describe('files', () => {
  const project = {
    '/p/a.c': '#include "h.h"\n#include "b.c"\n#include "gone.h"\nint a(int n) { return B << n; }',
    '/p/b.c': '#include "h.h"\n#include "gone.h"\nint b(void) { return B + (1 << 40); }',
    '/p/h.h':
      '#pragma once\n#define B (1 << 20)\n#ifdef __AVR__\nint x;\n#endif\n#if 0\nint y;\n#endif\nint h(void) { return 1 << 41; }',
    '/p/alone.h': 'int alone(void) { return 1 << 42; }',
  };

  it('counts and reports each thing once', async () => {
    const result = await run(project, { measureRules: true });
    expect(result.findings.map(({ span }) => `${span.path}:${span.startLine}`)).toEqual([
      '/p/alone.h:1',
      '/p/b.c:3',
      '/p/h.h:2',
      '/p/h.h:9',
    ]);
    expect(result.coverage).toEqual({
      files: 4,
      functions: 4,
      functionsUnparsed: 0,
      sites: 6,
      sitesUndecided: 1,
      inactiveLines: 1,
      missingHeaders: 1,
    });
    expect(result.details.byRule).toEqual({ 'demo/shift': { sites: 6, sitesUndecided: 1 } });
  });

  it('gives each file a result that does not depend on earlier ones, and merges in any order', async () => {
    const options = optionsOf(project);
    const shared = new Scanner(options);
    const results = [];
    for (const path of options.files) {
      results.push(structuredClone(await shared.scanFile(path)));
      expect(results.at(-1)).toEqual(await new Scanner(options).scanFile(path));
    }
    const orders = fc.shuffledSubarray(results, { minLength: results.length });
    fc.assert(
      fc.property(orders, (order) => void expect(mergeResults(order)).toEqual(mergeResults(results))),
      { seed: 4, numRuns: 30 },
    );
  });

  it('leaves the declarations of unchecked headers alone', async () => {
    const { findings, coverage } = await run(project, { files: ['/p/b.c'] });
    expect([findings.map(({ message }) => message), coverage.functions]).toEqual([['40 of 32', '20 of 16'], 1]);
  });

  it('reads a lone header as its includers do, or else by its content', async () => {
    const files = { '/p/src/a.cpp': '#include "../inc/a.h"', '/p/inc/a.h': 'int a;', '/p/inc/b.h': 'int b;' };
    const languageOf = async (path) => Object.keys((await run(files, { files: [path] })).details.byLanguage);
    expect([await languageOf('/p/inc/a.h'), await languageOf('/p/inc/b.h')]).toEqual([['c++'], ['c']]);
  });

  it('keeps trouble local', async () => {
    const code = 'int f(void) { return 1 << overflow; }\nint g(void) { = = ; }\nint h(void) { return 1 << 40; }';
    const result = await run(
      { '/p/a.c': code, '/p/b.c': '\0\x01\x02\0\0\0\x7f\0'.repeat(40) },
      { files: ['/p/a.c', '/p/b.c', '/p/c.c'] },
    );
    expect(result.problems.map(({ kind, span }) => `${kind} ${span.path}:${span.startLine}`)).toEqual([
      'limit /p/a.c:1',
      'unparsed /p/a.c:2',
      'unreadable /p/b.c:1',
      'unreadable /p/c.c:1',
    ]);
    expect(result.coverage).toMatchObject({ files: 1, functions: 3, functionsUnparsed: 2 });
    expect(result.findings.map(({ container }) => container)).toEqual(['h']);
  });
});

describe('examples', () => {
  const test = (examples) => {
    const rules = rulesOf([{ ...SHIFT, examples }]);
    return runExamples(rules, rules, environmentOf({}));
  };

  it('says why each one fails', async () => {
    const results = await test({
      bad: [{ code: 'int a = 1 << 20;', targets: ['avr'] }, 'int a = 1 << n;', 'int a;'],
      good: ['int a = 1 << 20;', { code: 'auto a = 1 << 40;', language: 'c++' }, 'int f(void) { = = ; }'],
    });
    expect(results.map(({ kind, index, passed, detail }) => `${kind} ${index} ${passed} ${detail}`)).toEqual([
      'bad 0 true ',
      'bad 1 false nothing is reported: at 1 of 1 matches of the query, a fact is unknown',
      'bad 2 false nothing is reported: the query matches nothing',
      'good 0 true ',
      'good 1 false line 1 is reported: 40 of 32',
      'good 2 false line 1: this function could not be parsed',
    ]);
  });

  it('refuses an unknown target', async () => {
    await expect(test({ bad: [{ code: 'a', targets: ['arv'] }] })).rejects.toThrow(
      'unknown target `arv`; did you mean `avr`?',
    );
  });
});
