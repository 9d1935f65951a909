import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { SyntaxNode } from '../../engine/syntax/tree.ts';
import { body, C, CXX, lastTree } from './open.ts';

const NAMES = 'typedef int T; int a, b, c, d, *p; int g(int);';
const CXX_NAMES = `${NAMES} struct S { typedef int I; static int n; }; template <class> struct V {}; S s;`;

describe.each([
  ['C', C],
  ['C++', CXX],
])('%s', (_, dialect) => {
  test.each([
    ['(T)&a;', '(cast (type T:t) (& a))'],
    ['(T)*p;', '(cast (type T:t) (* p))'],
    ['(T)-1;', '(cast (type T:t) (- 1))'],
    ['(T)(p);', '(cast (type T:t) (parenthesized p))'],
    ['sizeof(T) * 2;', '(* (sizeof (type T:t)) 2)'],
    ['T * x;', '(declaration T:t (pointer_declarator x))'],
    ['T (*x)[2];', '(declaration T:t (array_declarator (parenthesized_declarator (pointer_declarator x)) 2))'],
    ['(a)&b;', '(& (parenthesized a) b)'],
    ['a * (b) - 1;', '(- (* a (parenthesized b)) 1)'],
    ['sizeof(a);', '(sizeof (parenthesized a))'],
    ['a * b;', '(* a b)'],
    ['a;', 'a'],
    ['g(*p);', '(call g (argument_list (* p)))'],
    ['(g)(a);', '(call (parenthesized g) (argument_list a))'],
    ['!a--;', '(! (-- a))'],
    ['*(T *)p = 1;', '(= (* (cast (type T:t (abstract_pointer_declarator)) p)) 1)'],
    ['*--p = 1;', '(= (* (-- p)) 1)'],
    ['++a = 1;', '(= (++ a) 1)'],
    ['a ? b : c = d;', '(conditional a b (= c d))'],
    ['int T; (T)-1;', '(declaration int T) (- (parenthesized T) 1)'],
    ['{ int T; } (T)-1;', '(compound (declaration int T)) (cast (type T:t) (- 1))'],
    ['typedef char a; (a)-1;', '(type_definition char a:t) (cast (type a:t) (- 1))'],
    ['(missing_t)-1;', '(cast (type missing_t:t) (- 1))'],
    ['(Missing *)p;', '(cast (type Missing:t (abstract_pointer_declarator)) p)'],
  ])('%s', (statements, expected) => {
    expect(body(`${NAMES} void f(void) { ${statements} }`, dialect)).toBe(expected);
  });

  test('a parameter hides a type', () => {
    expect(body('typedef int T; void f(int T) { (T)-1; }', dialect)).toBe('(- (parenthesized T) 1)');
  });

  test('random expressions keep their structure with only the parentheses that they need', () => {
    interface Sample {
      text: string;
      shape: string;
      precedence: number;
    }
    const levels = Object.entries({ '*': 9, '+': 8, '-': 8, '<<': 7, '>>': 7, '<': 6, '>': 6, '&': 5, '&&': 4 });
    const within = ({ text, precedence }: Sample, least: number) => (precedence < least ? `(${text})` : text);
    const { sample } = fc.letrec<{ sample: Sample }>((tie) => ({
      sample: fc.oneof(
        { maxDepth: 5, depthSize: 'large' },
        fc.constantFrom('a', 'b', '1').map((text) => ({ text, shape: text, precedence: 11 })),
        tie('sample').map((x) => ({ ...x, text: `(${x.text})`, precedence: 11 })),
        tie('sample').map((x) => ({ text: `g(${x.text})`, shape: `[g [${x.shape}]]`, precedence: 11 })),
        tie('sample').map((x) => ({ text: `${within(x, 11)}++`, shape: `[++ ${x.shape}]`, precedence: 11 })),
        tie('sample').map((x) => ({ text: `(T)${within(x, 10)}`, shape: `[[T] ${x.shape}]`, precedence: 10 })),
        fc
          .tuple(fc.constantFrom('-', '*', '&', '!'), tie('sample'))
          .map(([op, x]) => ({ text: `${op} ${within(x, 10)}`, shape: `[${op} ${x.shape}]`, precedence: 10 })),
        {
          weight: 4,
          arbitrary: fc.tuple(fc.constantFrom(...levels), tie('sample'), tie('sample')).map(([[op, level], x, y]) => ({
            text: `${within(x, level)} ${op} ${within(y, level + 1)}`,
            shape: `[${op} ${x.shape} ${y.shape}]`,
            precedence: level,
          })),
        },
      ),
    }));
    const shapeOf = (node: SyntaxNode): string => {
      if (node.type === 'parenthesized_expression') return shapeOf(node.children[0]!);
      if (node.children.length === 0) return node.text;
      return `[${[node.child('operator')?.text ?? [], node.children.map(shapeOf)].flat().join(' ')}]`;
    };
    fc.assert(
      fc.property(fc.array(sample, { minLength: 8, maxLength: 8 }), (samples) => {
        const { root } = lastTree(
          `${NAMES} void f(void) { ${samples.map(({ text }) => `${text};`).join('\n')} }`,
          dialect,
        );
        const statements = root.children[0]!.child('body')?.children ?? [];
        expect(statements.map((node) => shapeOf(node.children[0]!))).toEqual(samples.map(({ shape }) => shape));
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

describe('C++ only', () => {
  test.each([
    ['a < b && c > d;', '(&& (< a b) (> c d))'],
    ['g(s.n < b, c > d);', '(call g (argument_list (< (. s n) b) (> c d)))'],
    ['a && g(1);', '(&& a (call g (argument_list 1)))'],
    ['(T &)a = 1;', '(= (cast (type T:t (abstract_reference_declarator)) a) 1)'],
    ['a >> 1;', '(>> a 1)'],
    ['a and not b;', '(and a (not b))'],
    ['S v(a, b);', '(declaration S:t (init_declarator v (argument_list a b)))'],
    ['S v(T);', '(declaration S:t (function_declarator v (parameter_list (parameter_declaration T:t))))'],
    ['S &r(s);', '(declaration S:t (init_declarator (reference_declarator r) (argument_list s)))'],
    ['T(a) + 1;', '(+ (call T (argument_list a)) 1)'],
    ['long(a) << 1;', '(<< (call long (argument_list a)) 1)'],
    ['(T(a)) - 1;', '(- (parenthesized (call T (argument_list a))) 1)'],
    ['(S::I)-1;', '(cast (type (qualified_identifier S I:t)) (- 1))'],
    ['(S::n)-1;', '(- (parenthesized (qualified_identifier S n)) 1)'],
    ['using U = T; (U)-1;', '(alias_declaration U:t (type T:t)) (cast (type U:t) (- 1))'],
    ['V<a> v;', '(declaration (template_type V:t (template_argument_list a)) v)'],
    ['s.get<3>(a);', '(call (. s (template_method get (template_argument_list 3))) (argument_list a))'],
    [
      'static_cast<T>(a) < b;',
      '(< (call (template_function static_cast (template_argument_list (type T:t))) (argument_list a)) b)',
    ],
    ['new T *[3];', '(new T *:t{(type T:t (abstract_pointer_declarator))} (new_declarator 3))'],
    ['(s.*p)(1);', '(call (parenthesized (.* s p{p})) (argument_list 1))'],
    ['a ? throw 1 : b;', '(conditional a throw{1} b)'],
    ['Missing{1};', '(compound_literal Missing:t (initializer_list 1))'],
  ])('%s', (statements, expected) => {
    expect(body(`${CXX_NAMES} void f() { ${statements} }`, CXX)).toBe(expected);
  });

  test.each([
    ['a template parameter', 'template <class U> void f() { (U)-1; }'],
    ['a member, from outside the class', 'struct A { using U = int; void f(); }; void A::f() { (U)-1; }'],
    ['a member of a base', 'struct B { using U = int; }; struct A : B { void f() { (U)-1; } };'],
    ['the nearest namespace', 'int U; namespace n { typedef int U; void f() { (U)-1; } }'],
  ])('knows a type that is %s', (_, source) => {
    expect(body(source, CXX)).toBe('(cast (type U:t) (- 1))');
  });

  test('an empty body is no initializer', () => {
    const { root } = lastTree('struct A { void f() {}; void g() { {} }; };', CXX);
    expect(root.descendants('function_definition').map((node) => node.child('body')?.text)).toEqual(['{}', '{ {} }']);
  });

  test.each([
    'template <class X> requires requires { X::n; } bool f(X x, n::K<X> auto y) requires requires (X z) { z; } { X{} += y; }',
    'template <Range R = const int> void f(R);',
    'void print(const ::std::string &s);',
    'struct A { typedef void (A::*Safe)() const; };',
    'Mock<int (*(int))(bool)> m;',
    'void f(int __except) { g(__except); }',
    'template <class A, template <class> class B = V, class... R, enable_if_t<(sizeof(A) > 1), int> = 0> struct Q;',
    'struct Q final : B<int>, private virtual S { using S::S; explicit Q(int r) try : S(r), m{r} {} catch (...) {} };',
    'struct Q { operator int *() &&; bool operator()(int); void *operator new[](size_t); virtual ~Q() = default; };',
    'template <class X> requires K<X> && (1 > 0) auto id(X x) noexcept(true) -> decltype(x) { return x; }',
    'void f() { auto [x, y] = s; for (auto &e : x) [=, &y, z = 1](auto &&...r) mutable { return (r + ...); }(); }',
    'void f() { if (auto q = g(); q) delete[] q; else if constexpr (1) s.~S(); switch (int k = 1) { default:; } }',
  ])('parses %s', (source) => {
    const tree = lastTree(source, CXX);
    expect(tree.unparsed).toEqual([]);
    expect(tree.root.children.map((node) => [node.first, node.last >= tree.tokens.length - 2])).toEqual([[0, true]]);
  });
});
