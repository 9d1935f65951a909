// flags: --target x86_64-linux,aarch64-linux
#include <stdint.h>

enum lane { LANE_A, LANE_B, LANE_C };
struct section { unsigned align, cpu; uint32_t sector; };

void claim(uint64_t *set, const struct section *s) { *set |= 1 << s->cpu; }  // expect: shift/widened-late
int holds(uint64_t set, int n) { return (set & (1u << n)) != 0; }  // expect: shift/widened-late
uint64_t place(uint64_t base, const struct section *s) { return base + (s->sector << 9); }  // expect: shift/widened-late
uint64_t all(int count) { uint64_t set = 0; for (int i = 0; i < count; i++) set |= 1u << i; return set; }  // expect: shift/widened-late
uint64_t without(uint64_t set, int n) { return set & ~(1 << n); }  // expect: shift/widened-late
uint64_t low_bits(int n) { return (1 << n) - 1; }  // expect: shift/widened-late

uint64_t guarded(unsigned n) { return n < 31 ? 1 << n : 0; }
uint64_t guarded_member(const struct section *s) { return s->cpu < 8 ? 1 << s->cpu : 0; }
uint64_t lane_bit(enum lane l) { return 1 << l; }
uint32_t narrowed_again(uint64_t set, int n) { return set | (1u << n); }
uint64_t alignment(const struct section *s) { return 1u << s->align; }
uint64_t word(uint64_t low, uint32_t high) { return (low & 0xFFFF) | (high << 16); }
uint64_t set_number(uint32_t n, int by) { uint32_t set = (n >> by) + 1; return set << 18; }

// Signed bytes.
unsigned in_steps(const char *p) { unsigned v = (unsigned char)p[0] << 8; v |= p[1]; return v; }  // expect: shift/sign-extension on x86_64-linux
unsigned added(const char *p) { return ((unsigned char)p[0] << 8) + p[1]; }
uint32_t top_only(const char *p) { return ((uint32_t)p[0] << 24) | (unsigned char)p[1]; }
uint16_t cut_to_size(const char *p) { return (p[0] << 8) | (unsigned char)p[1]; }
int sample(const int8_t *p) { return p[0] << 8; }
int lower_case(const char *p) { return p[0] | 0x20; }
int ascii(const char *p) { return p[0] >= 0 && p[1] >= 0 ? (p[0] << 8) | p[1] : 0; }
