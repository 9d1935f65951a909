import { describe, expect, test } from 'vitest';
import type { Annotation } from '../../engine/syntax/tree.ts';
import { body, C, CUDA, CXX, lastTree, open, OPENCL, show } from './open.ts';

const names = (annotations: readonly Annotation[]) =>
  annotations.map(({ name, form }) => (form === 'unknown' ? `${name}?` : name)).join(' ');

describe('statements and expressions', () => {
  test.each([
    [
      '__builtin_va_arg(a, T *);',
      '(call __builtin_va_arg (argument_list a T *{(type T:t (abstract_pointer_declarator))}))',
    ],
    ['__builtin_offsetof(struct s, a.b[2]);', '__builtin_offsetof{(type (struct s:t)), (subscript (. a b) 2)}'],
    ['_Alignof(T);', '_Alignof{(type T:t)}'],
    ['p = &&out; goto *p;', '(= p &&{out}) (goto *{p})'],
    ['asm volatile ("x" : "=r"(a) : "r"((T)-1));', 'asm{a, (cast (type T:t) (- 1))}'],
    ['__asm { mov eax, 1 } a;', '__asm{} a'],
    ['__asm mov eax, 1\n a;', '__asm{} a'],
    ['register int r asm("rdx");', '(declaration register int r)'],
    ['typeof(a, p) y;', '(declaration typeof:t{(comma a p)} y)'],
    [
      'typedef char L; typeof((L)-1) y;',
      '(type_definition char L:t) (declaration typeof:t{(cast (type L:t) (- 1))} y)',
    ],
    ['auto u = 2;', '(declaration auto:t (init_declarator u 2))'],
    ['auto int u;', '(declaration auto int u)'],
    ['_Generic(a, T: 1, default: 2);', '(generic a (type T:t) 1 (type default:t) 2)'],
    ['a ?: p;', '(conditional a p)'],
    ['p[a, 1];', '(subscript p (comma a 1))'],
    ['out: int z; end:', '(labeled out) (declaration int z) (labeled end)'],
    ['switch (a) case 1: a; p;', '(switch (parenthesized a) (case 1 (expression a))) p'],
    ['true; nullptr;', '(true) (null)'],
    ['int true, TRUE, size_t; true + TRUE * size_t;', '(declaration int true TRUE size_t) (+ true (* TRUE size_t))'],
    ['int __data; a = __data * 2;', '(declaration int __data) (= a (* __data 2))'],
    [
      'a = (2 * _far * _near) + (a * _far);',
      '(= a (+ (parenthesized (* (* 2 _far) _near)) (parenthesized (* a _far))))',
    ],
  ])('%s', (statements, expected) => {
    expect(body(`typedef int T; int a, *p; void f(void) { ${statements} }`)).toBe(expected);
  });

  test('a case range keeps its lower bound', () => {
    const [label] = lastTree('void f(int a) { switch (a) { case 1 ... 3: ; } }').root.descendants('case_statement');
    const value = label!.child('value')!;
    expect([value.text, names(value.trailing), show(value.trailing[0]!.operands[0]!.parse(value))]).toEqual([
      '1',
      'case-range',
      '3',
    ]);
  });

  test('an OpenCL vector literal is a cast', () => {
    expect(body('void f(int a) { (float2)(a, 1); }', OPENCL)).toBe(
      '(cast (type float2:t) (parenthesized (comma a 1)))',
    );
  });

  test('a kernel launch is a call', () => {
    const [call] = lastTree('void f() { k<<<1, n>>>(p); }', CUDA).root.descendants('call_expression');
    const [launch] = call!.child('function')!.trailing;
    expect(show(call)).toBe('(call k (argument_list p))');
    expect([launch!.name, ...launch!.operands.map((operand) => show(operand.parse(call!)))]).toEqual([
      'launch',
      '1',
      'n',
    ]);
  });
});

describe('declarations', () => {
  test.each([
    ['long const unsigned x;', '(declaration long unsigned x)', 'const', C],
    ['unsigned __int64 x;', '(declaration unsigned __int64 x)', '', C],
    ['typedef unsigned size_t;', '(type_definition unsigned size_t:t)', '', C],
    ['typedef long long __int64;', '(type_definition long long __int64:t)', '', C],
    ['int typedef Q;', '(type_definition int Q:t)', 'typedef', C],
    ['static x;', '(declaration static x)', '', C],
    ['double _Complex z;', '(declaration double z)', 'complex', C],
    ['[[gnu::packed, nodiscard]] _Alignas(4) int k;', '(declaration int k)', 'packed nodiscard alignas', C],
    ['__declspec(dllimport align(8)) int k;', '(declaration int k)', 'dllimport align', C],
    ['@far char *x @ 0x5255;', '(declaration char (pointer_declarator x))', 'far at', C],
    ['__no_init char __far *x @ ".sec";', '(declaration char (pointer_declarator x))', 'no_init far at', C],
    ['__sfr __at(0x80) P0;', '(declaration __sfr:t P0)', 'at', C],
    ['int __packed;', '(declaration int __packed)', '', C],
    ['int global;', '(declaration int global)', '', C],
    ['global half *x;', '(declaration half (pointer_declarator x))', 'global', OPENCL],
    ['__device__ int x;', '(declaration int x)', 'device', CUDA],
    ['extern "C" int x;', '(declaration extern int x)', 'linkage', CXX],
    ['int S::*x;', '(declaration int (pointer_declarator x))', 'member-pointer?', CXX],
    ['API status_t x;', '(declaration status_t:t x)', 'api?', C],
    ['u32 PURE x;', '(declaration u32:t x)', 'pure?', C],
    ['int x PROGMEM = 1;', '(declaration int (init_declarator x 1))', 'progmem?', C],
    ['STACK_OF(X) *x;', '(declaration STACK_OF(X):t{} (pointer_declarator x))', '', C],
    [
      'TEST(A, B) {}',
      '(function_definition TEST:t (function_declarator TEST (parameter_list)) (compound))',
      'arguments?',
      CXX,
    ],
    [
      'struct { unsigned :3; } __packed;',
      '(struct (field_declaration_list (field_declaration unsigned (bitfield_clause 3))))',
      'packed',
      C,
    ],
    [
      'char *f(a, b) int a; { }',
      '(function_definition char (pointer_declarator (function_declarator f (parameter_list a b))) (declaration int a) (compound))',
      '',
      C,
    ],
  ])('%s', (source, shown, annotations, dialect) => {
    const tree = lastTree(source, dialect);
    expect([show(tree.root.children[0]), names(tree.annotations), tree.unparsed]).toEqual([shown, annotations, []]);
  });

  test('annotations know their neighbours', () => {
    const [declaration] = lastTree('__extension__ int x __attribute__((aligned(2 * 4), unused));').root.children;
    const declarator = declaration!.child('declarator')!;
    expect([declaration!.text, names(declaration!.leading), names(declarator.trailing)]).toEqual([
      'int x;',
      'extension',
      'aligned unused',
    ]);
    const [fragment] = declarator.trailing[0]!.operands;
    const operand = fragment!.parse(declarator)!;
    expect(show(operand)).toBe('(* 2 4)');
    expect(operand.parent).toBe(declarator);
    expect(fragment!.parse(declarator)).toBe(operand);
    expect(declaration!.contains(operand)).toBe(true);
  });

  test('an implicit int has no type, and the body of an old-style definition keeps its field', () => {
    const [definition] = lastTree('main(argc) int argc; { return 0; }').root.children;
    expect([definition!.child('type'), definition!.child('body')!.text]).toEqual([undefined, '{ return 0; }']);
  });

  test('assembly and assertions at file scope are not counted as unparsed', () => {
    const { trees } = open('asm(".text"); _Static_assert(1, "");');
    expect(trees.map((tree) => [tree.root.children, tree.unparsed])).toEqual([
      [[], []],
      [[], []],
    ]);
  });
});

describe('undefined macros in a body', () => {
  test.each([
    ['for_each(x) { }', '(while (parenthesized (call for_each (argument_list x{x}))) (compound))'],
    ['NEW(struct s, 1);', '(call NEW (argument_list struct s{(type (struct s:t))} 1))'],
    ['APPLY(a, +);', '(call APPLY (argument_list a, +{a, nothing}))'],
    ['"a" PRIu64;', '(concatenated_string "a" PRIu64)'],
    ['LOCK(a)\n a = 1;', '(call LOCK (argument_list a{a})) (= a 1)'],
    ['(__force u32)a;', '(cast (type __force:t) a)'],
    ['(__force u32_t)a;', '(cast (type u32_t:t) a)'],
    ['(U)(long)a;', '(cast (type U:t) (cast (type long) a))'],
    ['set_type(&a, 1);', '(call set_type (argument_list (& a) 1))'],
    ['static DEFINE_LOCK(l);', '(declaration static DEFINE_LOCK(l):t{})'],
    ['Handle *h;', '(declaration Handle:t (pointer_declarator h))'],
    ['BEGIN\n a = 1; END', 'BEGIN (= a 1) END'],
  ])('%s', (statements, expected) => {
    expect(body(`API Handle open(void); void f(int a) { ${statements} }`)).toBe(expected);
  });
});
