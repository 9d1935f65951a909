import fs from 'node:fs';
import fc from 'fast-check';
import picocolors from 'picocolors';
import { describe, expect, test } from 'vitest';
import { inspectText } from '../../cli/inspect-text.ts';
import { GLOBALS, KINDS } from '../../engine/match/facts/index.ts';
import { inspect } from '../../engine/match/inspect/inspect.ts';
import { Outline } from '../../engine/match/inspect/rows.ts';
import { loadRules } from '../../engine/match/load-rules.ts';
import { LoneFile } from '../../engine/match/lone-file.ts';
import { NO_FLAGS } from '../../engine/preprocess/unit.ts';
import { findTarget } from '../../engine/targets/index.ts';
import { loadGrammar } from '../support/grammars.ts';
import { BUILTIN_HEADERS, memoryFileSystem } from '../support/memory-file-system.ts';

const read = (name) => fs.readFileSync(new URL(`../../${name}`, import.meta.url), 'utf8');
const shared = [{ path: 'patterns.yaml', text: read('rules/patterns.yaml') }];

async function show(code, { name = 'a.c', on = 'avr,x86_64-linux', at = [], others = {}, ...questions } = {}) {
  const path = `/p/${name}`;
  const files = { [path]: code, ...others };
  const paths = Object.keys(files);
  const environment = { fileSystem: memoryFileSystem(files), builtinHeaders: BUILTIN_HEADERS, loadGrammar };
  const targets = on.split(',');
  const result = await inspect(new LoneFile(environment, path, paths, NO_FLAGS), {
    ...{ query: undefined, expressions: [], listsFacts: false, shared, ...questions },
    position: at.length > 0 ? { path, line: at[0], column: at[1] } : undefined,
    targets: targets.map(findTarget),
    device: findTarget('opencl64'),
    kernelScope: { files: paths, searched: paths, isSample: false },
  });
  const text = inspectText(result.rows, { targets, path, cwd: '/p', colours: picocolors.createColors(false) });
  return { ...result, lines: text.trimEnd().split('\n'), text };
}

const BRANCHES = 'void f(int n) {\n#ifdef __AVR__\n  n++;\n#else\n  n--;\n#endif\n  return;\n}\n';

describe('the tree', () => {
  test('has the branches of each target in their order', async () => {
    const { lines } = await show(BRANCHES);
    expect(lines.filter((line) => line.includes('_statement'))).toEqual([
      '  1:15   body: compound_statement  `{ …`',
      '! 3:3      expression_statement  `n++;`  (only on avr)',
      '! 5:3      expression_statement  `n--;`  (only on x86_64-linux)',
      '  7:3      return_statement  `return;`',
    ]);
  });

  test('at a place that one target leaves out, has nothing else of that target', async () => {
    const { rows, inactiveOn } = await show(BRANCHES, { at: [5, 3] });
    expect(rows.map(({ label, readings }) => `${label} ${readings.size}`)).toEqual([
      'function_definition 2',
      'body: compound_statement 2',
      'expression_statement 1',
      'update_expression 1',
      'argument: identifier 1',
      'operator: "--" 1',
    ]);
    expect(inactiveOn).toEqual(['avr']);
  });

  test('shows what did not parse, and keeps the rest', async () => {
    const { lines, problems } = await show('int f(void) { return 1 +; }\nint x;\n');
    expect(lines).toContain('  1:1 NOT PARSED  `int f(void) { return 1 +; }`');
    expect(lines).toContain('  2:1 declaration  `int x;`');
    expect(problems.get('avr').map(({ kind }) => kind)).toEqual(['unparsed']);
  });

  test('of a CUDA file has each side on its own target', async () => {
    const { lines } = await show('__global__ void k() {}\nvoid h() {}', { name: 'a.cu', on: 'x86_64-linux,cuda' });
    expect(lines.filter((line) => line.startsWith('!'))).toEqual([
      '! 1:12 function_definition  `void k() {}`  (only on cuda)',
      '! 2:1  function_definition  `void h() {}`  (only on x86_64-linux)',
    ]);
  });

  test.each([
    ['alias-type-pun.c', 'cortex-m0'],
    ['cast-more-classes.cpp', 'x86_64-windows'],
    ['alias-more-kernels.cl', 'opencl64'],
  ])('of %s has the nodes that a query for any node finds, and every fact can be asked', async (name, on) => {
    const code = read(`corpus/cases/${name}`);
    const nodes = ({ rows }) =>
      rows
        .map(({ label, span }) => `${label.split(' ').at(-1)} ${span.startLine}:${span.startColumn}`)
        .filter((node) => !/^("|translation_unit)/.test(node))
        .sort();
    const matched = await show(code, { name, on, query: '(_) @finding', listsFacts: true });
    expect(nodes(matched).length).toBeGreaterThan(100);
    expect(nodes(await show(code, { name, on }))).toEqual(nodes(matched));
    expect(matched.problems.get(on)).toEqual([]);
  });

  test('keeps control characters from the terminal', async () => {
    const { text } = await show('char *s = "\x1b[2J\u202e\x9b";', { listsFacts: true });
    expect(text).toContain('"␛[2J\ufffd\ufffd"');
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  });
});

describe('questions', () => {
  const CASTS = 'long f(void *p, gone_t g) {\n  return (long)p + (int)g + sizeof((char)1);\n}';

  test('tell true, false, null and unknown apart, and say where a match is not evaluated', async () => {
    const expressions = ['to.type.bits < from.type.bits', 'from.value', 'known(from.type)'];
    const { lines } = await show(CASTS, { on: 'x86_64-linux,x86_64-windows', query: '%cast @finding', expressions });
    expect(
      lines.filter((line) => /\| (?!type\.bits|convertedTo)/.test(line)).map((line) => line.replace(/ +\|/, '')),
    ).toEqual([
      '! to.type.bits < from.type.bits = false on x86_64-linux; true on x86_64-windows',
      ' from.value = null',
      ' known(from.type) = true',
      ' to.type.bits < from.type.bits = unknown',
      ' from.value = null',
      ' known(from.type) = false',
      ' (is evaluated) = false',
      ' to.type.bits < from.type.bits = true',
      ' from.value = 1',
      ' known(from.type) = true',
    ]);
  });

  test("list the registry's facts", async () => {
    const { rows } = await show('int x = 1;', {
      query: '(number_literal) @n',
      expressions: ['n.type'],
      listsFacts: true,
    });
    const facts = Object.entries(KINDS.type.facts).flatMap(([name, fact]) => (fact.parameters ? [] : `n.type.${name}`));
    expect(rows[0].readings.get('avr').answers.map(({ question }) => question)).toEqual(['n.type', ...facts]);
    const globals = await show('int x = 1;', { at: [1, 9], expressions: Object.keys(GLOBALS) });
    expect(globals.text).toContain("| language = 'c'\n");
  });

  test("reach a host's kernels", async () => {
    const host = `#include <CL/cl.h>
      void f(cl_program p, int n) { cl_kernel k = clCreateKernel(p, "fill", 0); clSetKernelArg(k, 0, sizeof n, &n); }`;
    const { text } = await show(host, {
      others: { '/p/k.cl': 'kernel void fill(int count, global int *out) {}' },
      query: '%kernel-argument',
      expressions: ['finding.kernelArgument.kernel.parameters'],
    });
    expect(text).toContain('parameters = [count, out]\n');
  });

  test.each([
    [{ query: '(cast) @x' }, 'unknown node name `cast` in the query for C; did you mean `cast_expression`?'],
    [{ query: '(cast_expression left: (_)) @x' }, 'the node has no such field or child'],
    [{ query: '(cast_expression)' }, 'it captures nothing; add `@finding` after a node'],
    [{ expressions: ['finding.bits'] }, 'node has no fact `bits`; did you mean `type.bits`?'],
    [{ expressions: ['finding.value = 1'] }, 'compare with `==`'],
    [{ expressions: ['@finding'] }, 'a capture is named without its `@`'],
  ])('%j is refused', (questions, message) => expect(show('', questions)).rejects.toThrow(message));
});

test.each([
  'query: %cast @finding',
  'message: `{finding}` is big',
  'message: {finding} is big',
  'message: {finding}',
  'message: too big: {finding}',
  'examples: { bad: [{ int a = 1 ? 2 : 3; }] }',
])('a rule with %s is told to quote it', (line) => {
  const text = `id: a/b\nlevel: note\nsummary: S\n${line}\n`;
  expect(() => loadRules([{ files: [{ path: 'r.yaml', text }], builtIn: false }])).toThrow(/^r\.yaml:4: .* in quotes$/);
});

test('a merged outline holds each outline whole, in order and under the same parents', () => {
  const outline = fc.array(fc.record({ step: fc.nat(2), line: fc.nat(2), label: fc.constantFrom('a', 'b') }));
  const parentsOf = (rows) => rows.map(({ depth }, at) => rows.slice(0, at).findLast((each) => each.depth < depth));
  fc.assert(
    fc.property(fc.array(outline, { minLength: 1, maxLength: 4 }), (drafts) => {
      const merged = new Outline();
      const outlines = drafts.map((draft, target) => {
        let [depth, startLine] = [-1, 1];
        const rows = draft.map(({ step, line, label }) => {
          [depth, startLine] = [Math.min(depth + 1, step), startLine + line + 1];
          return { depth, label, span: { startLine, startColumn: 1 } };
        });
        merged.add(String(target), rows);
        return rows;
      });
      const parents = parentsOf(merged.rows);
      for (const [target, rows] of outlines.entries()) {
        const own = (row) => row?.readings.get(String(target));
        expect(merged.rows.filter(own).map(own)).toEqual(rows);
        expect(parents.filter((_, at) => own(merged.rows[at])).map(own)).toEqual(parentsOf(rows));
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
