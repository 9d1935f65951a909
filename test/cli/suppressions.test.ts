import { expect, test } from 'vitest';
import { formatSarif } from '../../cli/formats/sarif.ts';
import { readSuppressions } from '../../cli/suppressions/read.ts';
import { WrittenCode } from '../../cli/written-code.ts';
import { sourceFromText } from '../../engine/source/decode.ts';
import { project } from './project.ts';
import { context } from './reports.ts';
import { schemaErrors } from './sarif-schema.ts';

/** `@` stands for the keyword. */
const spelt = (text: string) => text.replaceAll('@', 'castlint-ignore');

function read(text: string) {
  const written = WrittenCode.of(sourceFromText('/a.c', spelt(text)));
  const { suppressions, faults } = readSuppressions(written, ['cast/narrow', 'cast/wide', 'shift/far']);
  return [
    ...suppressions.map(
      ({ name, lines, reason }) => `${name} ${lines?.first}-${lines?.last}${reason ? ` ${reason}` : ''}`,
    ),
    ...faults.map(({ span, message }) => `${span.startLine}: ${message.replaceAll('castlint-ignore', '@')}`),
  ];
}

test.each([
  [
    'a; // @ cast/narrow, shift: a tag, not an address\nb;',
    ['cast/narrow 1-1 a tag, not an address', 'shift 1-1 a tag, not an address'],
  ],
  ['/* @ cast/* */ a;\nb;', ['cast 1-1']],
  ['// @ cast -- why\r\n\r\n// more\r\na;\r\nb;', ['cast 4-4 why']],
  ['/**\n * Old.\n * @ cast: why\n */\na;', ['cast 5-5 why']],
  ['a; // NOLINT // @ cast', ['cast 1-1']],
  ['// @ cast\nx = f(a,\nb);\nc;', ['cast 2-3']],
  ['x = // @ cast\na\n+ b;\nc;', ['cast 1-3']],
  ['// @ cast\nif (a &&\nb)\n*c = 1;', ['cast 2-3']],
  ['// @ cast\nfor (a;\nb;\nc) {\nd; }', ['cast 2-4']],
  ['// @ cast\nint f(void)\n{\na; }', ['cast 2-2']],
  ['// @ cast\nrun([] {\na;\n});', ['cast 2-2']],
  ['// @ cast\nint t[] = {\n{a},\nb };\nc;', ['cast 2-4']],
  ['int t[] = {\na, // @ cast\n-b };', ['cast 2-2']],
  ['// @ cast\n#define M \\\na; \\\nb\nc;', ['cast 2-4']],
  ['#define M \\\na; /* @ cast */ \\\nb', ['cast 2-2']],
  ['#define M \\\n/* @ cast */ \\\na; \\\nb', ['cast 3-3']],
  ['a;\n// @-file cast: generated\nb;', ['cast 1-3 generated']],
  ['// @-start cast\n// @-start shift\n// @-end\n// @-end', ['shift 2-3', 'cast 1-4']],
  ['// @-start cast, shift\n// @-end cast\n// @-end', ['cast 1-2', 'shift 1-3']],
  ['s = "// @ cast"; r = R"(\n/* @ cast */\n)"; c = \'"\'; t = "/* @ cast */";', []],
  ['// Write @ cast here.\n// a; // @ cast\nb;', []],
  ['a; // @ cast/narow, shift', ['shift 1-1', "1: @: unknown rule 'cast/narow'; did you mean 'cast/narrow'?"]],
  ['a; // @: why', ["1: @ names no rule; write '@ RULE: reason'"]],
  ['// @-next-line cast\na;', ["1: unknown form '@-next-line'; use one of @, @-start, @-end, @-file"]],
  ['a;\n// @-start cast\nb;', ['2: @-start has no @-end, so it suppresses nothing']],
  ['// @-end', ['1: @-end has no @-start to end']],
  [
    '// @-start cast\n// @-start shfit\n// @-end',
    ["2: @-start: unknown rule 'shfit'; did you mean 'shift'?", '1: @-start has no @-end, so it suppresses nothing'],
  ],
])('reads %j', (text, expected) => {
  expect(read(text)).toEqual(expected);
});

const lines = (...all: string[]) => spelt(all.join('\n'));

test('hides findings with their reason, and tells a slip with its place', async () => {
  const { shown, hidden, notices } = await project({
    'a.c': lines(
      'int a(void *p) { return (int)p; } // @ cast: a handle',
      'int b(void *p) { return (int)p; } // @ shift',
      'int c(void *p) { return (int)p; } // @ cats',
      'int d(void *p) { return (int)',
      '  p; } // @ cast',
    ),
  }).check();
  expect(shown).toEqual(['a.c:2', 'a.c:3']);
  expect(hidden).toMatchObject([{ by: 'comment', reason: 'a handle' }, { reason: undefined }]);
  expect(notices).toContain("a.c:3:35: castlint-ignore: unknown rule 'cats'; did you mean 'cast'?");
});

test("a comment at a macro's definition covers what the macro writes, and not what its users do", async () => {
  const { shown, hidden } = await project({
    'm.h': lines(
      'extern void *g;',
      '#define LOW(p) ((int)(p)) // @ cast',
      '#define STORE(x, p) do { \\',
      '  x = (int)(p); /* @ cast */ \\',
      '} while (0)',
      '#define OWN ((int)g) // @ cast',
      '#define NESTED (LOW(g) + 1)',
      '#define NEXT(p) ((char *)(p) + 1) // @ cast',
      '#define LOUD(p) ((int)(p))',
    ),
    'a.c': lines(
      '#include "m.h"',
      'int a(void *p) { int x; STORE(x, p); return x + LOW(p) + OWN + NESTED; }',
      'int b(void *p) { return (int)NEXT(p); }',
      'int c(void *p) { return LOUD(NEXT(p)); }',
    ),
  }).check('a.c');
  expect(shown).toEqual(['a.c:3', 'a.c:4']);
  expect(hidden).toHaveLength(4);
});

test('comments at uses hide a finding in the definition only when every use has one', async () => {
  const file = (name: string, ...comments: string[]) =>
    lines(
      'extern void *g;',
      '#define OWN ((int)g)',
      ...comments.map((each, i) => `int ${name}${i}(void) { return OWN; } ${each}`),
    );
  const { shown } = await project({
    'all.c': file('a', '// @ cast', '// @ cast'),
    'many.c': file('m', ...Array(10).fill('// @ cast'), ''),
    'some.c': file('s', '// @ cast', ''),
  }).check();
  expect(shown).toEqual(['many.c:2', 'some.c:2']);
});

test('an unused suppression is a finding, where the scan could have needed it', async () => {
  const files = {
    'castlint.yaml': 'version: 1\n',
    'a.c': lines(
      'int a(void *p) { return (int)p; } // @ cast, shift/signed-overflow',
      'int b; // @ vararg',
      '#if 0',
      'int c; // @ cast',
      '#endif',
    ),
    'm.h': lines('#define LOW(p) ((int)(p)) // @ cast'),
  };
  const { check } = project(files);
  const all = await check('--report-unused-suppressions');
  expect(all.shown).toEqual(['a.c:1', 'a.c:2', 'm.h:1']);
  expect(all.findings[0].message).toBe('This comment suppresses no finding of `shift/signed-overflow`.');
  const log = JSON.parse(formatSarif(all, context({})));
  expect(schemaErrors(log)).toEqual([]);
  const [{ tool, results, properties }] = log.runs;
  expect(tool.driver.rules[results[0].ruleIndex].id).toBe('castlint/unused-suppression');
  expect(results).toHaveLength(3);
  expect(properties.hidden).toEqual({ comment: 1, baseline: 0, diff: 0 });

  expect((await check('a.c m.h --report-unused-suppressions --disable vararg/list-reused')).shown).toEqual(['a.c:1']);
});
