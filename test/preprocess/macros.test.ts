import { describe, expect, test } from 'vitest';
import { problemsOf, scanOf, textOf, tokensOf, unitOf } from './harness.ts';

const expand = (text, path?, target?) => textOf(unitOf(text, path, target));

describe('lexing', () => {
  test.each([
    ['a+++b<<=c...d', 'a ++ + b <<= c ... d'],
    ['1e+5 0x1p-2 1.f .5 1..2 0xe+1', '1e+5 0x1p-2 1.f .5 1..2 0xe+1'],
    ["1'000 /* it's\n#error no\n*/ L'a' u8\"b\"", "1'000 L'a' u8\"b\""],
    ['<% a<:0:> %>', '{ a [ 0 ] }'],
    ['$a größe \\u00e9x @far k<<<1>>>', '$a größe \\u00e9x @ far k << < 1 >> >'],
    ['in\\\nt /\\\n/ gone \\ \r\ngone\rx', 'int x'],
    ["a\n#asm\n  ld a,#1 ; it's\n#endasm\nb", 'a b'],
    ['a\n#pragma asm\n mov\n#pragma endasm\nb', 'a b'],
  ])('%j', (text, expected) => expect(expand(text)).toBe(expected));

  test.each([
    ['R"x(a)"\n#if 0 \\\n)x" b', 'R"x(a)"\n#if 0 \\\n)x" b'],
    ['"a"_km "%"PRIx "b"__LINE__ "c"sv', '"a"_km "%" PRIx "b" 1 "c"sv'],
    ['v<::t> p->*q a<=>b', 'v < :: t > p ->* q a <=> b'],
  ])('C++ %j', (text, expected) => expect(expand(text, '/p/a.cpp')).toBe(expected));

  test('offsets count the splices', () => {
    const tokens = tokensOf(unitOf('a\\\nb c\\\n d \\\n\\\ne'));
    expect(tokens.map(({ start, end }) => [start, end])).toEqual([
      [0, 4],
      [5, 6],
      [9, 10],
      [15, 16],
    ]);
  });
});

describe('expansion', () => {
  test.each([
    ['#define a a + b\n#define b a\na b', 'a + a a + b'],
    ['#define id(x) x\n#define a a + 1\nid(id(a))', 'a + 1'],
    ['#define f(x) x * g\n#define g(x) f(x)\nf(1)(2)', '1 * 2 * g'],
    ['#define f(x) [x]\n#define open f(\nopen 1) f + f\n(2)', '[ 1 ] f + [ 2 ]'],
    ['#define f (x)\nf(1)', '( x ) ( 1 )'],
    ['#define s(x) #x\ns( a  + "\\n"\n b ) s() s(<:)', '"a + \\"\\\\n\\" b" "" "<:"'],
    ['#define c(a,b) a##b\n#define xy 1\nc(x,y) c(,x) c(x,) c(,) c(<,<=) c(1,u)', '1 x x <<= 1u'],
    ['#define f(a,r...) g(a,##r)\nf(1) f(1,) f(1,2,3)', 'g ( 1 ) g ( 1 , ) g ( 1 , 2 , 3 )'],
    ['#define e\n#define f(...) 0 __VA_OPT__(,__VA_ARGS__)\nf() f(e) f(1)', '0 0 0 , 1'],
    ['#define f(a,...) y##__VA_OPT__(a x a)##z\nf(,1) f(p,1) f(p)', 'y x z yp x pz yz'],
    ['#define f(x) [x]\nf(1\n#ifdef f\n+2\n#else\n,3\n#endif\n)', '[ 1 + 2 ]'],
    ['#define l() __LINE__\nl(\n)\n#line 70 "x.y"\n__LINE__ __FILE__', '3 70 "x.y"'],
    ['#define f(a,...) a,##__VA_ARGS__\nf(__LINE__,__LINE__\n)', '2 , 3'],
    ['__COUNTER__ __COUNTER__ __FILE__ __DATE__', '0 1 "/p/main.c" "Jan  1 1970"'],
    ['#define a 1\n#pragma push_macro("a")\n#undef a\na\n#pragma pop_macro("a")\na', 'a 1'],
    ['#define N 2\n#pragma pack(push, N) // c\n#pragma omp N', '«pack(push, 2)» «omp N»'],
    ['#define P(x) _Pragma(#x)\n#define id(x) x\nid(a P(pack(1)) b) __pragma(pack(pop))', 'a «pack(1)» b «pack(pop)»'],
    ['{\n#embed "data.bin"\n}', '{ [ __castlint_embedded_length ] = 0 }'],
  ])('%j', (text, expected) => {
    const unit = unitOf(text);
    expect(textOf(unit)).toBe(expected);
    expect(unit.problems).toEqual([]);
  });

  test("Microsoft's compiler forgives absent arguments", () => {
    const text = '#define f(a,...) g(a,__VA_ARGS__)\n#define two(a,b) a b\nf(1) two(2)';
    expect(expand(text, '/p/a.c', 'x86_64-windows')).toBe('g ( 1 ) 2');
    expect(expand(text)).toBe('g ( 1 , ) two ( 2 )');
  });

  test('flags apply in order, after the predefined macros', () => {
    const macros = [{ name: 'A', value: '1' }, { name: 'F(x)', value: 'x+x' }, { name: 'A' }, { name: '__linux__' }];
    expect(textOf(scanOf({ '/p/a.c': 'A F(2) __linux__' })('/p/a.c', { macros }))).toBe('A 2 + 2 __linux__');
  });

  test('a token leads back through its macros', () => {
    const [one, shift, count] = tokensOf(unitOf('#define ONE 1\n#define BIT(n) ONE << n\nBIT(20)'));
    expect(one.start).toBe(12);
    expect(one.expansion.macro.name).toMatchObject({ text: 'ONE', start: 8, end: 11 });
    expect(one.expansion.macro.inProject).toBe(true);
    expect(one.expansion.name.expansion).toBe(shift.expansion);
    expect(shift.expansion).toMatchObject({ name: { start: 38, expansion: undefined }, close: { start: 44 } });
    expect(count).toMatchObject({ start: 42, expansion: undefined });
  });

  test('a pasted or stringized token stands where its argument does', () => {
    const tokens = tokensOf(unitOf('#define U(n) 0x##n##u #n\nU(12)'));
    expect(tokens).toMatchObject([
      { kind: 'number', text: '0x12u', start: 27, expansion: undefined },
      { kind: 'string', text: '"12"', start: 27, expansion: undefined },
    ]);
  });
});

describe('conditions', () => {
  const holds = (condition, path?, target?) => {
    const unit = unitOf(`#define D defined(D)\n#if ${condition}\nyes\n#endif`, path, target);
    expect(unit.problems).toEqual([]);
    return textOf(unit) === 'yes';
  };

  test.each([
    '-1 > 0u',
    '0xffffffffffffffff == -1 && 0xffffffffffffffff > 0',
    '(1 ? -1 : 0u) > 0',
    '-7 / 2 == -3 && -8 >> 1 == -4 && 010 + 0b1 == 9',
    '1 + 2 * 3 == 7 && (1 | 2 ^ 3 & 4) == 3',
    '1 || 1 / 0',
    '!(defined(F) && F(1, 2))',
    "'\\n' == 10 && 'ab' == 0x6162 && '\\377' < 0",
    'D && !unknown && !true',
    'defined(__has_include) && __has_attribute(__packed__) && __has_builtin(__builtin_expect)',
    '!__has_feature(address_sanitizer) && !__has_builtin(__builtin_none)',
  ])('%s', (condition) => {
    expect(holds(condition)).toBe(true);
    expect(holds(`!(${condition})`)).toBe(false);
  });

  test('follow the language and the target', () => {
    expect(holds('true and not false and __has_cpp_attribute(nodiscard) > 201600', '/p/a.cpp')).toBe(true);
    expect(holds("'\\377' == 255", '/p/a.c', 'aarch64-linux')).toBe(true);
    expect(holds('__has_attribute(packed)', '/p/a.c', 'x86_64-windows')).toBe(false);
    expect(textOf(scanOf({ '/p/a.c': '#if true\nyes\n#endif' })('/p/a.c', { standards: ['c23'] }))).toBe('yes');
  });

  test('skipped lines are listed and need not be C', () => {
    const unit = unitOf("#if 0\ndon't\n#bogus\n#elifndef X\nyes\n#elif 1/0\nno\n#else\nno\n#endif\n");
    expect(textOf(unit)).toBe('yes');
    expect(unit.problems).toEqual([]);
    expect([...unit.files.values()]).toEqual([
      [
        { first: 2, last: 3 },
        { first: 7, last: 7 },
        { first: 9, last: 9 },
      ],
    ]);
  });
});

describe('faults are recorded and reading goes on', () => {
  test.each([
    ['#error no "way\nx', 'x', '1 error-directive: no "way'],
    ['#if 1 +\na\n#else\nx\n#endif', 'x', '1 malformed: #if: the condition ends early'],
    ['#if 1 / 0\n#endif\nx', 'x', '1 malformed: #if: division by zero'],
    ['#if V(2)\n#endif\nx', 'x', '1 malformed: #if: `V` is not a function-like macro'],
    ['#else\nx', 'x', '1 malformed: #else without #if'],
    ['#if 1\nx', 'x', '1 malformed: #if without #endif'],
    ['#define 1\nx', 'x', '1 malformed: #define needs a macro name'],
    ['#frob\nx', 'x', '1 malformed: unknown directive #frob'],
    ['#include CONFIG_FILE\nx', 'x', '1 missing-header: CONFIG_FILE'],
    ['#define f(a) a\nf(1,2) x', 'f ( 1 , 2 ) x', '2 malformed: macro `f` takes 1 argument but is given 2'],
    ['#define f(a) a\nf(1 x', 'f ( 1 x', '2 malformed: macro `f` has no closing parenthesis'],
    ['#define f(a,) a\nf(1,2)', 'f ( 1 , 2 )', '2 malformed: macro `f` has a malformed parameter list'],
    ['#define c(a,b) a##b\nc(.,x)', '. x', '2 malformed: pasting `.` and `x` makes no token'],
  ])('%j', (text, expected, problem) => {
    const unit = unitOf(text);
    expect(textOf(unit)).toBe(expected);
    expect(problemsOf(unit)).toEqual([problem]);
  });
});
