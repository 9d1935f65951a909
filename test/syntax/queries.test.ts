import { describe, expect, test } from 'vitest';
import { QueryError, SyntaxParser } from '../../engine/syntax/parser.ts';
import { loadGrammar } from '../support/grammars.ts';
import { C, open, project } from './open.ts';

const parser = new SyntaxParser(loadGrammar);

async function matches(source: string, ...queries: string[]) {
  await parser.prepare('c', queries);
  return open(source, C, parser).trees.flatMap((tree) =>
    tree
      .matches()
      .map(({ query, captures }) =>
        [query, ...captures.names.map((name) => `${name}=${captures.get(name)!.text}`)].join(' '),
      ),
  );
}

describe('matches', () => {
  test('name their query and hold the text of the user', async () => {
    const queries = [
      '; é\n(goto_statement) @g (break_statement) @b',
      '(cast_expression type: (_) @to value: (_) @from)',
    ];
    expect(await matches('typedef int T; void f(int a) { (T)&a; break; }', ...queries)).toEqual([
      '1 to=T from=&a',
      '0 b=break;',
    ]);
  });

  test('never capture a guide', async () => {
    const source = 'typedef int T; void f(int a) { const T x = (T)-1; (a) - 1; }';
    expect(await matches(source, '(type_qualifier) @q')).toEqual(['0 q=const']);
    expect(await matches(source, '(binary_expression left: (parenthesized_expression (_) @inner))')).toEqual([
      '0 inner=a',
    ]);
    expect(await matches(source, '(parenthesized_expression) @p')).toEqual(['0 p=(a)']);
  });

  test.each([
    ['(#eq? @f "one")', ['one']],
    ['(#not-eq? @f "one")', ['two', 'a']],
    ['(#eq? @f @x)', ['a']],
    ['(#match? @f "^t")', ['two']],
    ['(#any-of? @f "one" "a" "(#eq")', ['one', 'a']],
    ['(#not-any-of? @f "one" "a")', ['two']],
  ])('apply %s to each declaration that shares a parse', async (predicate, callees) => {
    const source = 'void f(void) { one(a); } void g(void) { two(a); } void h(void) { a(a); }';
    const query = `((call_expression function: (_) @f arguments: (argument_list (_) @x)) ${predicate})`;
    expect(await matches(source, query)).toEqual(callees.map((callee) => `0 f=${callee} x=a`));
  });

  test('are empty outside the checked files, whichever text is parsed first', async () => {
    await parser.prepare('c', ['(declaration) @d']);
    const files = {
      '/lib.h': 'long a;',
      '/lib2.h': 'long c;',
      '/a.c': '#include "lib.h"\nlong b;\n#include "lib2.h"\n',
    };
    expect(project(files, C, parser)('/a.c').trees.map((tree) => tree.matches().length)).toEqual([0, 1, 0]);
  });
});

describe('bad queries', () => {
  test.each([
    ['(cast_expresion) @c', 1, 'unknown node name `cast_expresion`'],
    ['(cast_expression tipe: (_))', 17, 'unknown field `tipe`'],
    ['(cast_expression', 16, 'syntax error at the end'],
    ['((identifier) @a (#eq? @b "x"))', 24, 'unknown capture `b`'],
    ['((identifier) @a (#same? @a "x"))', 0, 'unknown predicate `#same?`'],
  ])('%s', async (source, offset, reason) => {
    await expect(parser.prepare('c', ['(identifier) @i', source, '(goto_statement) @g'])).rejects.toMatchObject({
      query: 1,
      offset,
      reason,
    });
    expect(await parser.checkQuery('c', source)).toBeInstanceOf(QueryError);
  });

  test('a good one lists its captures', async () => {
    expect(await parser.checkQuery('cpp', '(new_expression type: (_) @type) @new')).toEqual({
      captures: ['type', 'new'],
    });
  });

  test('an unprepared grammar is refused', () => {
    expect(() => open('int x;', C, new SyntaxParser(loadGrammar))).toThrow(
      'the c grammar is used before it is prepared',
    );
  });
});
