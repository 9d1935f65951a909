import { expect, test } from 'vitest';
import { scratchTree } from '../cli/scratch.ts';
import { castlint } from './castlint.ts';

const TREE = {
  'a.c': '#define ONE 1\nint x = BUILT + SET + GIVEN;\n',
  'castlint.yaml': 'version: 1\ndefines: [SET=20]\ncustomTargets: { dsp: { extends: msp430 } }\n',
  'compile_commands.json': '[{"directory": ".", "file": "a.c", "command": "avr-gcc -x c++ -DBUILT=100 a.c"}]',
  'own/patterns.yaml':
    "patterns: { start: '(init_declarator value: (_) @v)' }\ndefinitions: { 'twice(n: int)': n * 2 }",
  'own/any.yaml':
    "{ id: a/b, level: note, summary: S, query: '%start @finding', message: M, examples: { bad: [{ code: 'int a = 1;', targets: [dsp] }] } }",
};

test('the file is read with the database, the configuration, the flags and the shared patterns', () => {
  const run = castlint(scratchTree(TREE), 'inspect a.c:2 -DGIVEN=3 --rules own --query %start --eval twice(v.value)');
  expect(run).toEqual({
    status: 0,
    stdout: [
      '  2:9 @v binary_expression  `100 + 20 + 3`  type = int, type.bits = 16, value = 123, convertedTo = int',
      '        | twice(v.value) = 246\n',
    ].join('\n'),
    stderr: '1 match, read as c++ on avr\n',
  });
});

test("a rule's examples can name a custom target", () => {
  expect(castlint(scratchTree(TREE), 'test own').stderr).toBe('1 example of 1 rule: all passed\n');
});

test.each([
  ['a.c:1', 0, "note: no code is there after preprocessing; a macro's body shows where the macro is used"],
  ['a.c:3', 2, "castlint: 'a.c' has 2 lines"],
  ['a.c:0', 2, "castlint: '0' is no place; write FILE:LINE or FILE:LINE:COLUMN, from 1"],
  ['a.c --eval finding.typ', 2, "castlint: --eval 'finding.typ': node has no fact `typ`; did you mean `type`?"],
])('inspect %s says why it shows nothing', (words, expected, cause) => {
  const { status, stdout, stderr } = castlint(scratchTree(TREE), `inspect ${words}`);
  expect([status, stdout, stderr.split('\n')[0]]).toEqual([expected, '', cause]);
});
