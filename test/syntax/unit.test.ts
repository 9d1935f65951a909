import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { SyntaxNode } from '../../engine/syntax/tree.ts';
import { body, C, CXX, lastTree, open, project } from './open.ts';

const texts = (source: string, dialect = C) =>
  open(source, dialect).declarations.map(({ tokens }) => tokens.map((token) => token.text).join(' '));

describe('splitting', () => {
  test.each([
    [C, ['int f ( a ) int a ; { }', 'struct s { int a ; } x = { 1 } , y ;', 'struct s g ( void ) { }']],
    [CXX, ['A :: A ( ) : a { 1 } , b ( 2 ) { }', 'int x { 1 } ;', 'int f ( ) try { } catch ( ... ) { }']],
    [CXX, ['template < class T = int > void f ( ) { }', 'bool operator = ( A ) { }', 'auto l = [ ] ( ) { } ;']],
    [CXX, ['BEGIN_NAMESPACE', 'using T = int ;', 'REGISTER ( a )', 'TEST ( a , b ) { }']],
  ])('%#', (dialect, declarations) => {
    expect(texts(declarations.join('\n'), dialect)).toEqual(declarations);
  });

  test('opens namespaces and linkage blocks', () => {
    const source = `namespace a::b { inline namespace v { int x; } namespace { int y; } using namespace a; }
      extern "C" { int z; }`;
    const { unit, declarations } = open(source, CXX);
    expect(declarations.map((declaration) => declaration.namespace)).toEqual(['a::b', 'a::b', 'a::b', '']);
    expect([...unit.namespaces]).toEqual(expect.arrayContaining(['a', 'a::b']));
    expect(unit.usingDirectives).toEqual([declarations[2]]);
  });

  test.each([
    [C, 'typedef int A[3], *B, (*C)(int x), (D)(void);', 'A B C D'],
    [C, 'struct A { struct B { enum { C, D = 1 } e; } b; } E = { 0 }, F;', 'A B C D E F'],
    [C, 'void (*A(int, void (*)(int)))(int);', 'A'],
    [C, 'T (A)(T), (*B)[2];', 'A B'],
    [C, 'API T A PROGMEM = 1, B;', 'A B'],
    [C, 'struct A;', 'A'],
    [CXX, 'template <class T> using A = T;', 'A'],
    [CXX, 'using n::A;', 'A'],
    [CXX, 'std::map<int, int> S::A = f<1, 2>(), B(1), C{2};', 'A B C'],
    [CXX, 'class API A final : B<int> {};', 'A'],
    [CXX, 'enum class A : int;', 'A'],
    [CXX, 'namespace A = b::c;', 'A'],
    [CXX, 'auto &[A, B] = pair;', 'A B'],
  ])('indexes %#', (dialect, source, names) => {
    const { unit, declarations } = open(source, dialect);
    for (const name of names.split(' ')) expect(unit.named(name), name).toEqual([declarations[0]]);
  });

  test('a header gives the same declarations in every unit', () => {
    const openFile = project({
      '/h.h': 'typedef int T;',
      '/a.c': '#include "h.h"\n',
      '/b.c': 'int b;\n#include "h.h"\n',
    });
    const [a, b] = [openFile('/a.c').unit, openFile('/b.c').unit];
    const declaration = a.named('T')[0]!;
    expect(b.named('T')[0]).toBe(declaration);
    expect(b.declarations[b.positionOf(declaration)]).toBe(declaration);
    expect(b.treeOf(declaration)).toBe(b.treeOf(declaration));
  });

  test('joins a declaration that an include interrupts', () => {
    const files = { '/list.h': 'A, B,', '/a.c': 'enum e {\n#include "list.h"\nC };\nint after;' };
    const { unit, declarations } = project(files)('/a.c');
    expect(declarations.map(({ file, tokens }) => [file.path, tokens.length])).toEqual([
      ['/a.c', 10],
      ['/a.c', 3],
    ]);
    expect(unit.named('B')).toEqual([declarations[0]]);
  });

  test('an unclosed brace in a header does not reach its includer', () => {
    const { trees } = project({ '/h.h': 'void f(void) {', '/a.c': '#include "h.h"\nvoid g(void) { }' })('/a.c');
    expect(trees.map((tree) => tree.unparsed.length)).toEqual([1, 0]);
  });

  test('follows the pack stack', () => {
    const pragmas = ['push, 2', 'push, outer, 4', 'push', '1', 'pop, outer', '', 'pop', '8', 'pop'];
    const { trees } = open(pragmas.map((operands) => `#pragma pack(${operands})\nint x;\n`).join(''));
    expect(trees.map((tree) => tree.packAt(0))).toEqual([2, 4, 4, 1, 2, undefined, undefined, 8, 8]);
    const tree = lastTree('struct s { int a;\n#pragma pack(1)\nint b; };');
    expect(tree.root.descendants('field_declaration').map((field) => tree.packAt(field.first))).toEqual([undefined, 1]);
  });
});

describe('trouble stays local', () => {
  test.each(['a = = 1;', 'g(1;', 'if (a) {', 'a];'])('%s costs one function, which keeps its signature', (fault) => {
    const { trees } = open(`int bad(int a) {\n  ${fault}\n}\nint good(void) { return 1; }\n`);
    expect(
      trees.map((tree) => [tree.root.text, tree.functionCount, tree.unparsed.map((part) => part.isFunction)]),
    ).toEqual([
      ['int bad(int a)', 1, [true]],
      ['int good(void) { return 1; }', 1, []],
    ]);
  });

  test.each([
    ['the respeller', '1 +;'],
    ['the grammar alone', '1 = a;'],
  ])('a method that %s refuses costs that method', (_, fault) => {
    const tree = lastTree(`struct A { void bad() { ${fault} } int + ; void good() { } };`, CXX);
    expect(tree.root.descendants('function_definition').map((node) => node.text)).toEqual([
      'void bad()',
      'void good() { }',
    ]);
    expect([tree.functionCount, tree.unparsed.map((part) => part.isFunction)]).toEqual([2, [true, false]]);
  });

  test('long flat code parses', () => {
    const table = lastTree(`int t[] = { ${'1, -2, '.repeat(20_000)} };`).root.descendants('initializer_list')[0]!;
    expect(table.children).toHaveLength(40_000);
    const chain = lastTree(`void f(int a) { ${'if (a) a; else '.repeat(5000)}; a${' + a'.repeat(20_000)}; }`);
    expect(chain.root.descendants('if_statement')).toHaveLength(5000);
    expect(chain.root.descendants('binary_expression')).toHaveLength(20_000);
  });

  test.each([
    ['(', '1', ')', ';'],
    ['{', '', '}', ''],
    ['({', '1;', '});', ''],
    ['[] {', '', '};', ''],
    ['struct s {', '', '};', ''],
  ])('nesting with %s parses at 200 levels and does not overflow at 20,000', (opener, middle, closer, end) => {
    const nested = (depth: number) => `void f() { ${opener.repeat(depth)}${middle}${closer.repeat(depth)}${end} }`;
    expect(lastTree(nested(200), CXX).unparsed).toEqual([]);
    expect(lastTree(nested(20_000), CXX).unparsed).toHaveLength(1);
  });

  test('an empty file has no declarations', () => {
    expect(open(';').declarations).toEqual([]);
    expect(body('void f(void) {}')).toBe('');
  });

  test.each([C, CXX])('damaged code gives well-formed trees in $language', (dialect) => {
    const words =
      `typedef int T ; struct s { T a : 3 ; int ( * f ) ( T ) ; } __attribute__ ( ( packed ) ) ; enum e { A , B } ;
      template < class U > class V : public s { V ( ) : a { 1 } { } operator U ( ) const ; } ;
      int f ( T x , ... ) { for ( T * p = 0 ; x < 1 ; ) switch ( x ) { case 1 : return ( T ) - sizeof ( x ) ; }
      asm ( "" : "r" ( x ) ) ; V < T > v = { . a = new T [ 1 ] } ; goto * x ; }`.split(/\s+/);
    const edit = fc.tuple(
      fc.nat(words.length),
      fc.nat(3),
      fc.array(fc.constantFrom(...words, '@', '::', '~', '>>'), { maxLength: 3 }),
    );
    const check = (node: SyntaxNode): void => {
      for (const child of node.children) {
        const isSound =
          child.parent === node && node.first <= child.first && child.first <= child.last && child.last <= node.last;
        if (!isSound || child.type === 'ERROR') expect.fail(`${child.type} in ${node.text}`);
        for (const operand of child.operands ?? []) operand.parse(child);
        check(child);
      }
    };
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 5 }), (edits) => {
        const damaged = [...words];
        for (const [at, removed, added] of edits) damaged.splice(at, removed, ...added);
        for (const tree of open(damaged.join(' '), dialect).trees) {
          check(tree.root);
          expect(tree.unparsed.filter((part) => part.isFunction).length).toBeLessThanOrEqual(tree.functionCount);
        }
      }),
      { seed: 2, numRuns: 300 },
    );
  });
});
