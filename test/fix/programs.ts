/** Programs that work on a 64-bit Linux host. Beside what may be fixed, they hold what a careless fix would change. */
export const PROGRAMS: Readonly<Record<string, string>> = {
  'shifts.c': String.raw`// flags: --target x86_64-linux,x86_64-windows,avr
#include <stdint.h>
#include <stdio.h>
#define SHOW(x) printf("%s = %lld\n", #x, (long long)(x))
#define TOP (1 << 31)
#define BAND (1 << 20)
static void show(long long value) { printf("%lld\n", value); }
static uint32_t word(const unsigned char *p) { return p[0] << 24 | p[1] << 16 | p[2] << 8 | p[3]; }
static int64_t signed_word(const unsigned char *p) { return p[0] << 24 | p[1]; }
static uint64_t without(uint64_t set, const unsigned char *p) { return set & ~(p[0] << 8); }
static uint64_t only(int n) { return 1 << n; }
static uint64_t below(int n) { return (1 << n) - 1; }
static uint64_t clear(uint64_t set, int n) { return set & ~(1 << n); }
static int is_below(int n) { return n < 1 << 20; }
static uint32_t off(uint32_t bits) { bits &= ~(1 << 20); return bits; }
static uint64_t wide_off(uint64_t bits) { bits &= ~(1 << 20); return bits; }
static int64_t less(int n) { return n - (1 << 20); }
static int64_t scaled(int n) { return n << 16; }
static int64_t joined(int n) { return n | 1 << 20; }
int main(void) {
  const unsigned char bytes[] = {0x9A, 0x34, 0xD6, 0x78};
  int64_t extended = 1 << 31;
  uint32_t top = 1 << 31;
  show(word(bytes)); show(signed_word(bytes)); show(without(-1, bytes)); show(only(30)); show(below(12));
  show(clear(-1, 3)); show(is_below(-1)); show(off(-1)); show(wide_off(-1)); show(less(1)); show(scaled(-2));
  show(joined(-2)); show(extended); show(top); show(TOP < 0); show(TOP >> 4); show(sizeof(BAND)); show(BAND);
  show((1 << 31) / 2);
  SHOW(1 << 20);
  printf("%d %x\n", 1 << 20, 1 << 31);
  return 0;
}
`,
  'pointers.c': String.raw`// flags: --target x86_64-linux,x86_64-windows
#include <stdarg.h>
#include <stdio.h>
static void show(long long value) { printf("%lld\n", value); }
static int same(int n) { return (int)(void *)n; }
static long long kept(unsigned n) { void *box = (void *)n; return (unsigned)box; }
static void *place(int n) { return (void *)n; }
static void *after(void *p, int n) { return p + n; }
static void *skip(void *p, int n) { p += n & 3; p++; return p; }
static long between(const void *a, const void *b) { return b - a; }
static int is_before(void *p, void *end) { return p + 2 < end; }
static int small(int count, ...) {
  va_list ap;
  va_start(ap, count);
  int value = va_arg(ap, signed char);
  va_end(ap);
  return value;
}
int main(void) {
  char text[] = "abcdefgh";
  show(same(-7)); show(kept(0xF0000000u)); printf("%p\n", place(-2));
  puts(after(text, 3)); puts(skip(text, 6)); show(between(text + 5, text)); show(is_before(text, text + 3));
  show(small(1, -3));
  return 0;
}
`,
  'overloads.cpp': String.raw`// flags: --target x86_64-linux,avr
#include <stdio.h>
static void which(int) { puts("int"); }
static void which(unsigned) { puts("unsigned"); }
static void which(unsigned long) { puts("unsigned long"); }
template <class T> void size(T) { printf("%zu\n", sizeof(T)); }
static void take(unsigned long bits) { printf("%lu\n", bits); }
static auto band() { return 1 << 20; }
enum Flags { High = 1 << 20 };
int main(int count, char **) {
  auto deduced = 1 << 20;
  int listed[] = {count << 20};
  unsigned long long wide = 1 << count;
  which(1 << 20); which(deduced); which(band()); which(+High); size(1 << 20);
  take(1 << 20); take(listed[0]); take(wide);
  return 0;
}
`,
};
