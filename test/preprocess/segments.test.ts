import { expect, test } from 'vitest';
import { scanOf, textOf, unitOf } from './harness.ts';

/** Long enough for a break to be allowed after it. */
const COMMENT = `/* ${'-'.repeat(2000)} */\n`;
const definition = (name, value) => `${COMMENT}int ${name}(void) {\n  return ${value};\n}\n\n`;
const textsOf = ({ runs }) => runs.map((run) => textOf({ runs: [run] }));

test('targets share the parts of a long file that expand alike', () => {
  const run = scanOf({
    '/p/main.c': definition('a', '1') + definition('b', '__SIZEOF_POINTER__') + definition('c', '3'),
  });
  const [first, second] = ['x86_64-linux', 'armv7-linux'].map((target) => run('/p/main.c', {}, target));
  expect(second.runs.map((each, index) => each === first.runs[index])).toEqual([true, false, true]);
  expect(textsOf(second)[1]).toBe('int b ( void ) { return 4 ; }');
});

test.each([
  ['a function', `void f(void) {\n{\n${COMMENT}a;\n}\n\nb;\n}\n`, 'void f ( void ) { { a ; } b ; }'],
  ['a block that a macro opens', `#define OPEN {\nOPEN {\n${COMMENT}a;\n}\n\nb;\n}\n`, '{ { a ; } b ; }'],
  ['the arguments of a macro', `#define ID(x) x\nz; ID({\n${COMMENT}a;\n}\n\nb)\n`, 'z ; { a ; } b'],
])('a run does not end inside %s', (_, text, expected) => {
  expect(textsOf(unitOf(text))).toEqual([expected]);
});

test('a run may end inside a conditional', () => {
  const unit = unitOf(`#if 1\n${definition('a', '1')}x;\n#else\n${definition('b', '2')}y;\n#endif\nz;`);
  expect(textsOf(unit)).toEqual(['int a ( void ) { return 1 ; }', 'x ; z ;']);
  expect(unit.problems).toEqual([]);
});
