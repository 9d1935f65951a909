import { describe, expect, test } from 'vitest';
import { typeOf } from '../../engine/semantics/expression-types.ts';
import { spell } from '../../engine/semantics/type-spelling.ts';
import { probe } from '../support/analyse.ts';

/** Each `probe(e)` is followed by a comment that gives the type of `e`. */
async function expectTypes(source, ...settings) {
  const expected = [...source.matchAll(/\/\/ (.*)$/gm)].map((match) => match[1]);
  const found = await probe(source, (node, analysis) => `${node.text}: ${spell(typeOf(node, analysis))}`, ...settings);
  expect(found).toEqual(expected.map((type, at) => `${found[at]?.slice(0, found[at].lastIndexOf(': '))}: ${type}`));
}

describe('C', () => {
  test('declarators', () =>
    expectTypes(`
      int *a[3], (*b)[3], (*c)(int, ...), *const d; long const unsigned e; extern char f[]; char f[] = "abc";
      int g[] = { 1, [7] = 2, 3 }; struct p { int x, y; } h[] = { 1, 2, 3 };
      void use(int row[4], int call(void)) {
        probe(a); // int *[3]
        probe(b); // int (*)[3]
        probe(c); // int (*)(int, ...)
        probe(d); // int *const
        probe(e); // const unsigned long
        probe(f); // char[4]
        probe(g); // int[9]
        probe(h); // struct p[2]
        probe(row); // int *
        probe(call); // int (*)(void)
      }`));

  test('scopes', () =>
    expectTypes(`
      typedef long T; char x;
      void f(int n) {
        probe(x); // char
        { float x; probe(x); } // float
        short x;
        probe(x); // short
        for (T x = 0;;) probe(x); // T
        { int T; probe((T) + 1); } // int
        { struct s { double m; } v; probe(v.m); } // double
        { struct s { char m; } v; probe(v.m); } // char
      }
      int old(a, b) char *a; { probe(a); // char *
        probe(b); } // int`));

  test('promotions and conversions follow the target', async () => {
    const source = (short, mixed) => `
      struct s { unsigned narrow : 3; } v; unsigned short h; unsigned u; long l; char *p;
      void f(void) {
        probe(h + 1); // ${short}
        probe(u + l); // ${mixed}
        probe(v.narrow << 1); // int
        probe(u ? p : 0); // char *
        probe(1.0f * l); // float
      }`;
    await expectTypes(source('int', 'long'), 'x86_64-linux');
    await expectTypes(source('int', 'unsigned long'), 'x86_64-windows');
    await expectTypes(source('unsigned int', 'long'), 'avr');
  });

  test('members carry the qualifiers of their object', () =>
    expectTypes(`
      struct s { union { int a; struct { short b; }; }; char t[2]; };
      void f(const volatile struct s *p) {
        probe(p->b); // const volatile short
        probe(p->t[0]); // const volatile char
        probe(&(*p).a); // const volatile int *
      }`));

  test('GNU and C11 forms', () =>
    expectTypes(`
      #include <stdarg.h>
      typedef int wide __attribute__((mode(DI))); typedef float four __attribute__((vector_size(16)));
      void f(short s, wide w, four v, va_list ap) {
        probe(({ __typeof__(s) copy = s; copy; })); // short
        probe(_Generic(s, int: 1.0, short: 1.0f, default: 1)); // float
        probe(__builtin_choose_expr(sizeof(long) == 8, 1L, 1)); // long
        probe(va_arg(ap, char **)); // char **
        __auto_type q = &s; probe(q); // short *
        probe(_Generic(w, long: 1L, int: 1)); // long
        probe(v[0]); // float
        probe((int[]){ 1, 2 }); // int[2]
        probe(__atomic_load_n(&s, 0)); // short
      }`));

  test('what is not declared is unknown, and spreads', () =>
    expectTypes(`
      void f(acme_t a, int i) {
        probe(a + i); // ?
        probe(undeclared(i)); // ?
        probe(a->m); // ?
        probe(a < i); // int
      }`));
});

describe('C++', () => {
  test('namespaces and using', () =>
    expectTypes(
      `namespace a { long x; namespace b { char x; using T = float; } inline namespace v1 { short y; } }
      namespace c = a::b; using a::y; double x;
      namespace a { void f() { probe(x); // long
        probe(::x); // double
        probe(b::x); } } // char
      void g() { probe(y); // short
        probe(c::x); // char
        using namespace a::b; probe(T(1)); } // T`,
      'x86_64-linux',
      'case.cpp',
    ));

  test('classes, bases and out-of-line members', () =>
    expectTypes(
      `struct Base { char tag; static const long count = 3; enum class Mode : short { On }; };
      class Derived : public Base { float *data; public: void run() const; int &at(int); struct Part; };
      struct Derived::Part { double weight; };
      int tag;
      void Derived::run() const {
        probe(tag); // char
        probe(this); // const Derived *
        probe(Mode::On); // enum Mode
        probe(Base::count); // const long
        Derived d; probe(d.at(1)); // int
        Part p; probe(p.weight); // double
      }`,
      'x86_64-linux',
      'case.cpp',
    ));

  test('auto, references, lambdas and casts', () =>
    expectTypes(
      `void f(const long &r, char (&text)[4]) {
        auto copy = r; probe(copy); // long
        auto &same = r; probe(same); // const long
        auto *p = text; probe(p); // char *
        for (auto c : text) probe(c); // char
        auto l = [n = copy](short s) { probe(n + s); }; // long
        probe(static_cast<float>(r)); // float
        probe(unsigned(r)); // unsigned int
        probe(new double[2]); // double *
        decltype(copy) again; probe(again); // long
      }`,
      'x86_64-linux',
      'case.cpp',
    ));

  test('overloads and templates are known only where that is certain', () =>
    expectTypes(
      `int pick(int); char *pick(char *); long agree(int); long agree(float);
      template <class T> struct Box { T value; T *get(); };
      template <class T> struct Special { int value; }; template <> struct Special<char> { char *value; };
      template <class T> T twice(T a);
      template <class T> void f(T t, Box<short> box, Special<char> special, short s) {
        probe(pick(1)); // int
        probe(pick(s)); // ?
        probe(agree(t)); // long
        probe(t + 1); // ?
        probe(box.get()); // short *
        probe(special.value); // ?
        probe(twice(s)); // short
      }`,
      'x86_64-linux',
      'case.cpp',
    ));
});

test('OpenCL vectors and built-ins', () =>
  expectTypes(
    `kernel void f(global float4 *p, uchar4 b, read_only image2d_t image, sampler_t s) {
      probe(p[0].xy); // __global float2
      probe(p[0] < 1.0f); // int4
      probe(convert_ushort4_sat(b)); // ushort4
      probe(dot(p[0], p[1])); // float
      probe((float4)(1, 2, 3, 4).lo); // float2
      probe((float4)(1, 2, 3, 4).hi[1]); // float
      probe((float4)(p[0].x)); // float4
      probe(p[0] < 1.0f ? 1.0f : 0.0f); // float4
      probe(shuffle(p[0], (uint2)(0, 1))); // float2
      probe(upsample(b, b)); // ushort4
      probe(ilogb(p[0])); // int4
      probe(nan((ulong2)(0))); // double2
      probe(get_image_dim(image)); // int2
      probe(read_imageui(image, s, (int2)(0, 0)).x); // unsigned int
    }`,
    'opencl64',
    'case.cl',
  ));
