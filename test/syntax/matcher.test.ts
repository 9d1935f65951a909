import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { describe, expect, test } from 'vitest';
import { loadRules } from '../../engine/match/load-rules.ts';
import { Lexicon } from '../../engine/match/query-validation.ts';
import type { Tree } from '../../engine/syntax/nodes.ts';
import { SyntaxParser, type Grammar } from '../../engine/syntax/parser.ts';
import { plainPatternsOf } from '../../engine/syntax/query/plain-queries.ts';
import type { SyntaxTree } from '../../engine/syntax/tree.ts';
import { loadGrammar } from '../support/grammars.ts';
import { caseTrees } from './cases.ts';
import { C, open } from './open.ts';

const parser = new SyntaxParser(loadGrammar);

const SPREAD = [
  '(statement) @s',
  '(_declarator) @d',
  '(type_specifier) @t',
  '(if_statement consequence: (statement) @then !alternative) @if',
  '(function_definition body: (_) @body)',
  '(argument_list . (_) @first)',
  '(argument_list (_) @last .)',
  '(argument_list (_) @a . (_) @b)',
  '(argument_list (_) @a (_) @b)',
  '(argument_list (number_literal) (_) @later)',
  '(argument_list "," @comma)',
  '(binary_expression operator: _ @operator)',
  '(_ operator: ["+" "-"] @sign) @sum',
  '[(number_literal) (char_literal) "return"] @a @b',
  '(field_declaration_list (field_declaration type: (_) @type))',
  '(initializer_list (initializer_list) @row)',
  '((identifier) @name (#match? @name "^[a-f]\\\\w"))',
  '; nothing\n(return_statement) @r (break_statement) @b',
];

/** Every place where a part is cut out. */
const PARTS = `
  struct s { int a, b; struct { char c; } d; union { int e; }; int f : 2; };
  int table[] = { ${'1, -2, '.repeat(20)} }, even[] = { ${'0, '.repeat(31)} 0 };
  struct s rows[] = { ${'{ .a = 1, .b = 2 }, { 1 }, '.repeat(10)} };
  int f(int a) {
    switch (a) { case 1: a++; int b = 2; break; default: { a--; } }
    again: if (a) if (a > 1) goto again; else a = 0; else { do a++; while (a < 3); }
    struct t { int m; };
    for (int i = 0; i < a; i++);
    return ({ int c = a; c + 1; });
  }`;

function builtInQueries(grammar: Grammar) {
  const paths = globSync('**/*.yaml', { cwd: fileURLToPath(new URL('../../rules', import.meta.url)), absolute: true });
  const files = paths.map((path) => ({ path, text: readFileSync(path, 'utf8') }));
  const checks = loadRules([{ files, builtIn: true }]).flatMap((rule) => rule.checks);
  return [...new Set(checks.flatMap(({ query }) => query.texts[grammar] ?? []))];
}

function listed(tree: SyntaxTree) {
  return tree.matches().map(({ query, captures }) => {
    const nodes = captures.names.toSorted().map((name) => `${name}=${captures.get(name)!.index}`);
    return { query, nodes: nodes.join() };
  });
}

describe.each(['c', 'cpp'] as const)('on the cases in %s', { timeout: 120_000 }, (grammar) => {
  test('plain queries match as in tree-sitter, and spliced trees equal whole ones', async () => {
    const lexicon = await Lexicon.of(parser, grammar);
    const queries = [...builtInQueries(grammar).filter((query) => !lexicon.firstUnknown(query)), ...SPREAD];
    const { symbols } = parser.grammar(grammar);
    expect(queries.filter((query) => !plainPatternsOf(query, symbols))).toEqual([]);
    await parser.prepare(grammar, queries);
    const spliced = caseTrees(grammar, parser, PARTS);
    // A quantifier sends a query to tree-sitter, and this one never matches.
    await parser.prepare(
      grammar,
      queries.map((query) => `${query}\n(comment)+ @never`),
    );
    const whole = caseTrees(grammar, parser, PARTS);

    const rowsOf = (tree: SyntaxTree) => (tree as Tree).rows.join();
    expect(spliced).toHaveLength(whole.length);
    expect(spliced.filter((tree, i) => rowsOf(tree) !== rowsOf(whole[i]!)).map(({ root }) => root.text)).toEqual([]);
    const texts = (tree: SyntaxTree) =>
      listed(tree)
        .map(({ query, nodes }) => `${tree.root.text.slice(0, 40)}: ${queries[query]} ${nodes}`)
        .sort();
    expect(spliced.flatMap(texts)).toEqual(whole.flatMap(texts));
    const matched = new Set(spliced.flatMap(listed).map(({ query }) => queries[query]));
    expect(SPREAD.filter((query) => !matched.has(query))).toEqual([]);
  });
});

async function matches(source: string, ...queries: string[]) {
  await parser.prepare('c', queries);
  const found = open(source, C, parser).trees.flatMap((tree) => tree.matches());
  return found.map(({ query, captures }) => `${query} ${captures.get('x')?.text}`);
}

test('unseen parentheses do not part a parent from its child', async () => {
  const source = 'void f(int a, int b) { a * b; }';
  expect(await matches(source, '(expression_statement (binary_expression) @x)')).toEqual(['0 a * b']);
});

test('a chain is matched from the inside', async () => {
  const query = '(binary_expression right: (_)) @x';
  expect(await matches('int a = 1 + 2 + 3;', query)).toEqual(['0 1 + 2', '0 1 + 2 + 3']);
});

test('two ways to capture the same nodes are one match', async () => {
  expect(await matches('int a = 1;', '[(number_literal) (expression)] @x')).toEqual(['0 1']);
});

test('plain and other queries run together, in one order', async () => {
  const queries = ['(number_literal) @x', '(return_statement (identifier)? @value) @x'];
  expect(await matches('int f(int a) { a = 1; return a; a = 2; }', ...queries)).toEqual(['0 1', '1 return a;', '0 2']);
});

test.each([
  '(argument_list (_)+ @x)',
  '((declaration) (declaration) @x)',
  '(expression/identifier) @x',
  '(argument_list . _ @x)',
  'value: (_) @x',
  '(ERROR) @x',
  '(identifier',
  '((identifier) @x (#match? @x "("))',
])('%s is left to tree-sitter', async (query) => {
  await parser.prepare('c', []);
  expect(plainPatternsOf(query, parser.grammar('c').symbols)).toBeUndefined();
});
