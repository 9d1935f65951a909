import { describe, expect, it } from 'vitest';
import { fixInMemory, scanFiles } from './subjects.ts';

const STDINT = '#include <stdint.h>\n';

async function fixed(code, { targets = 'x86_64-linux', name = 'a.c', isUnsafe = false } = {}) {
  const flags = `// flags: --target ${targets}\n`;
  const { files } = await fixInMemory({ [name]: flags + code }, isUnsafe);
  return files[name].slice(flags.length);
}

/** For each finding: `safe`, `unsafe` or `none`. */
async function offers(code, targets = 'x86_64-linux', name = 'a.c') {
  const { findings } = await scanFiles({ [name]: `// flags: --target ${targets}\n${code}` });
  return findings.map(({ fix }) => (fix ? (fix.safe ? 'safe' : 'unsafe') : 'none')).join();
}

describe('safe fixes', () => {
  it.each([
    ['unsigned a = 1 << 31;', 'unsigned a = 1u << 31;'],
    ['unsigned long a = 0x1l << 63;', 'unsigned long a = 0x1UL << 63;'],
    ['unsigned long long a = 1 << 40;', 'unsigned long long a = 1ULL << 40;'],
    ['#define TOP (1 << 31)\nunsigned a = TOP;', '#define TOP (1u << 31)\nunsigned a = TOP;'],
    ['#define ONE 1\nunsigned a = ONE << 31;', `${STDINT}#define ONE 1\nunsigned a = (uint32_t)ONE << 31;`],
    ['int f(int n) { return (int)(void *)n; }', `${STDINT}int f(int n) { return (int)(intptr_t)(void *)(intptr_t)n; }`],
    [
      'int f(int n) { void *p = (void *)n; return (int)p; }',
      `${STDINT}int f(int n) { void *p = (void *)(intptr_t)n; return (int)(intptr_t)p; }`,
    ],
    [
      'typedef unsigned long uintptr_t;\nvoid *f(unsigned n) { return (void *)n; }',
      'typedef unsigned long uintptr_t;\nvoid *f(unsigned n) { return (void *)(uintptr_t)n; }',
    ],
    [
      '#include <linux/module.h>\nvoid *f(unsigned n) { return (void *)n; }',
      '#include <linux/module.h>\nvoid *f(unsigned n) { return (void *)(uintptr_t)n; }',
    ],
    [
      'unsigned long f(int a, int b) { return a + b << b; }',
      'unsigned long f(int a, int b) { return (unsigned long)(a + b) << b; }',
    ],
  ])('%j', async (code, expected) => expect(await fixed(code)).toBe(expected));

  it('mends a whole byte order for 16-bit and 32-bit targets at once', async () => {
    const code = (a, b) => `${STDINT}uint32_t f(const uint8_t *p) { return ${a}p[0] << 24 | ${b}p[1] << 16 | p[2]; }`;
    expect(await fixed(code('', ''), { targets: 'x86_64-linux,avr' })).toBe(code('(uint32_t)', '(uint32_t)'));
  });

  it.each([
    ['void *f(const void *p, void *q) { return p + 1 < q ? q : 0; }', '(const void *)((const char *)p + 1) < q'],
    ['void *f(void *p, int n) { p -= n + 1; return p; }', 'p = (char *)p - (n + 1);'],
    ['int *f(void *p, int n) { return (int *)(p + n + 4); }', '(int *)((char *)p + n + 4)'],
  ])('keeps the type in %j', async (code, part) => {
    expect(await fixed(code, { targets: 'x86_64-windows' })).toContain(part);
  });

  it('writes C++ casts in C++, but not in a header that C may include', async () => {
    const code = 'inline int f(int n) { void *p = reinterpret_cast<void *>(n); return reinterpret_cast<int>(p); }\n';
    expect(await fixed(code, { name: 'a.cpp' })).toContain(
      '(static_cast<intptr_t>(n)); return static_cast<int>(reinterpret_cast<intptr_t>(p));',
    );
    const header = 'inline void *g(int n) { return (void *)n; }\n';
    const { files } = await fixInMemory({ 'a.cpp': '#include "a.h"\n', 'a.h': header }, false);
    expect(files['a.h']).toBe(`${STDINT}inline void *g(int n) { return (void *)(intptr_t)n; }\n`);
  });

  it('does not count on another standard header for the type', async () => {
    const code = '#include <netinet/in.h>\nvoid *f(int n) { return (void *)n; }';
    expect(await fixed(code)).toBe(`#include <netinet/in.h>\n${STDINT}void *f(int n) { return (void *)(intptr_t)n; }`);
  });

  it('keeps a cast apart from the word before it', async () => {
    const code = 'unsigned long f(int *p, int n) { return*p << n; }';
    expect(await fixed(code, { name: 'a.cpp' })).toContain('return static_cast<unsigned long>(*p) << n');
  });
});

describe('what the surroundings would notice', () => {
  it.each([
    ['int f(int n) { return n < 1 << 31; }', 'unsafe'],
    ['int f(void) { return (1 << 31) >> 4; }', 'unsafe'],
    ['long long a = 1 << 31;', 'unsafe'],
    ['double a = 1 << 31;', 'unsafe'],
    ['enum { TOP = 1 << 31 };', 'unsafe'],
    ['int f(unsigned long long set) { return (set & 1 << 31) != 0; }', 'unsafe'],
    ['int f(unsigned set) { if (set & 1 << 31) return 1; return 0; }', 'safe'],
    ['void f(unsigned *set) { *set &= ~(1 << 31); }', 'safe'],
    ['int printf(const char *, ...);\nvoid f(void) { printf("%x", 1 << 31); }', 'unsafe'],
    ['int printf(const char *, ...);\nvoid f(void) { printf("%x", 1 << 40); }', 'none'],
  ])('%j is %s', async (code, expected) => expect(await offers(code)).toBe(expected));

  it.each([
    ['auto a = 1 << 20;', 'unsafe'],
    ['template <class T> void g(T); void f() { g(1 << 20); }', 'unsafe'],
    ['long long a = 1 << 31;', 'unsafe'],
    ['void g(int); void g(long); void f() { g(1 << 20); }', 'unsafe'],
    ['void g(long); void f() { g(1 << 20); }', 'safe'],
    ['#include <stddef.h>\nlong f(size_t n) { return n << 20; }', 'none'],
  ])('in C++, %j is %s', async (code, expected) => expect(await offers(code, 'avr', 'a.cpp')).toBe(expected));

  it('does not narrow a far pointer on the targets that have them', async () => {
    expect(await offers('char f(unsigned long at) { return *(char __far *)at; }', 'msp430,rl78')).toBe('none');
  });
});

describe('macros', () => {
  const use = 'void g(unsigned, const char *);\n';
  it.each([
    [`${use}#define M(x) g(x, "")\nvoid f(void) { M(1 << 31); }`, 'safe'],
    [`${use}#define M(x) g(x, #x)\nvoid f(void) { M(2 | 1 << 31); }`, 'none'],
    [`${use}#define M(...) g(__VA_ARGS__)\n#define N(x) M(x, #x)\nvoid f(void) { N(2 | 1 << 31); }`, 'none'],
    [`${use}#define M(x, y) g(x, #y)\nvoid f(void) { M(1 << 31, name); }`, 'safe'],
    ['#define M(x) unsigned a = x << 31; int b_##x;\nM(1)', 'none'],
    ['#define M(x) unsigned a = x << 31; int b = x;\nM(1)', 'none'],
    ['#define M(x) (x << 31 | (n < x))\nunsigned f(int n) { return M(1); }', 'none'],
    ['#define M(x) ((x) | sizeof(x))\nunsigned long f(void) { return M(1 << 31); }', 'unsafe'],
    ['#define TOP (1 << 31)\nunsigned a = TOP; int b = TOP < 0;', 'unsafe'],
    ['#define FAR (1 << 40)\nunsigned long a = FAR, b = sizeof(FAR);', 'unsafe'],
    ['#define FAR (1 << 40)\nint f(void) { return FAR; }', 'none'],
    ['#define P ((void *)n)\nvoid *f(int n) { return P; }', 'safe'],
    ['#define P ((void *)n)\nvoid *f(int n) { return P; }\nvoid *g(char *n) { return P; }', 'none'],
  ])('%j is %s', async (code, expected) => expect(await offers(code)).toBe(expected));
});
