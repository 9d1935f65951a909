// flags: --target x86_64-linux
#include <assert.h>
#include <stdint.h>
#include <stdlib.h>

struct reader { uint32_t word; int bits; uint8_t bytes[4]; };
int valid(int n);
void next(int *n);
void use(uint64_t value);

// Loops.
void inclusive(uint32_t v) { for (unsigned i = 0; i <= 32; ++i) use(v >> i); }  // expect: shift/count-out-of-range
void by_bytes(uint32_t v) { for (int i = 0; i < 8; i++) use(v >> (8 * i)); }  // expect: shift/count-out-of-range
void downwards(uint32_t v) { for (int i = 32; i > 0; i--) use(v >> i); }  // expect: shift/count-out-of-range
void below_zero(uint32_t v) { for (int i = 0; i < 32; i++) use(v >> (i - 1)); }  // expect: shift/count-out-of-range
void in_a_while(uint32_t v) { int i = 0; while (i < 64) { use(v >> i); i += 8; } }  // expect: shift/count-out-of-range
void in_a_do(uint32_t v) { int i = 0; do { use(v >> i); } while (++i <= 32); }  // expect: shift/count-out-of-range
void mirrored(uint32_t v) { for (int i = 0; i < 32; i++) use(v << (32 - i)); }  // expect: shift/count-out-of-range
void until_equal(uint32_t v) { for (int i = 0; i != 40; i++) use(v >> i); }  // expect: shift/count-out-of-range
void strides_short(uint32_t v) { for (int i = 0; i <= 32; i += 7) use(v >> i); }
void sign_stays_clear(void) { for (int i = 0; i < 32; i += 2) use(1 << i & 0xFF); }
void doubles(void) { for (int i = 1; i < 32; i *= 2) use(1 << i & 0xFF); }
void counts_down(uint32_t v) { for (int i = 32; i-- > 0;) use(v >> i); }
void counts_down_unsigned(uint32_t v) { unsigned i = 32; while (i--) use(v >> i); }
void counts_down_first(uint32_t v) { int i = 32; while (--i >= 0) use(v >> i); }
void also_bounded(uint32_t v, int n) { for (int i = 0; i < 64 && i < n; i++) use(v >> i); }
void leaves_in_time(uint32_t v) { for (int i = 0; i < 64; i++) { if (i == 32) break; use(v >> i); } }
void two_halves(uint32_t v) { for (int i = 0; i < 64; i++) use(i < 32 ? v >> i : v >> (i - 32)); }
void skips(uint32_t v) { for (int i = 0; i < 64; i++) { if (i > 31) continue; use(v >> i); } }
void nested(uint32_t v) { for (int i = 0; i <= 32; i++) for (int j = 0; j < i; j++) use(v >> j); }
void difference(uint32_t v) { for (int i = 0; i < 32; i++) for (int j = i; j < 32; j++) use(v >> (j - i)); }

// Guards, early returns and assertions.
uint32_t off_by_one(uint32_t v, unsigned n) { if (n > 32) return 0; return v >> n; }  // expect: shift/count-out-of-range
uint32_t asserted_badly(uint32_t v, unsigned n) { assert(n <= 32); return v >> n; }  // expect: shift/count-out-of-range
uint32_t clamped_badly(uint32_t v, unsigned n) { if (n > 32) n = 32; return v >> n; }  // expect: shift/count-out-of-range
uint32_t negative_branch(uint32_t v, int n) { return n < 0 ? v << n : v >> n; }  // expect: shift/count-out-of-range
uint32_t in_a_case(uint32_t v, int n) { switch (n) { case 32: return v >> n; default: return 0; } }  // expect: shift/count-out-of-range
uint32_t rotates(uint32_t v, unsigned n) { n &= 31; return v << n | v >> (32 - n); }  // expect: shift/count-out-of-range
uint32_t rotates_well(uint32_t v, unsigned n) { n &= 31; return n ? v << n | v >> (32 - n) : v; }
uint32_t rotates_masked(uint32_t v, unsigned n) { return v << (n & 31) | v >> (-n & 31); }
uint32_t returns_early(uint32_t v, unsigned n) { n &= 63; if (n >= 32) return 0; return v >> n; }
uint32_t aborts(uint32_t v, unsigned n) { n &= 63; if (n >= 32) abort(); return v >> n; }
uint32_t jumps(uint32_t v, unsigned n) { n &= 63; if (n >= 32) goto out; v >>= n; out: return v; }
uint32_t asserted(uint32_t v, unsigned n) { n &= 63; assert(n < 32); return v >> n; }
uint32_t asks(uint32_t v, int n) { n &= 63; return valid(n) ? v >> n : 0; }
uint32_t tests_the_bit(uint32_t v, int n) { n &= 63; return n & 32 ? 0 : v >> n; }
uint32_t as_unsigned(uint32_t v, int n) { n = n % 64; return (unsigned)n < 32 ? v >> n : 0; }
uint32_t same_expression(uint32_t v, int n) { return (n & 63) < 32 ? v >> (n & 63) : 0; }
uint32_t member_guard(struct reader *r) { return r->bits < 32 ? r->word >> (r->bits & 63) : 0; }
uint32_t stale_guard(struct reader *r) { if (r->bits >= 32) { r->bits -= 32; return r->word >> r->bits; } return 0; }
uint32_t flipped(uint32_t v, int n) { return n < 0 ? v << -n : v >> n; }
int small_byte(struct reader *r) { return r->bytes[0] < 128 ? r->bytes[0] << 24 : 0; }

// Assignments.
uint32_t assigned(uint32_t v) { int n; n = 8; n *= 5; return v >> n; }  // expect: shift/count-out-of-range
uint32_t one_way(uint32_t v, int wide) { int n = 8; if (wide) n = 40; return v >> n; }  // expect: shift/count-out-of-range
uint32_t overwritten(uint32_t v) { int n = 40; n = 8; return v >> n; }
uint32_t changed_elsewhere(uint32_t v) { int n = 40; next(&n); return v >> n; }
uint64_t correlated(uint32_t v, int wide) { int n = wide ? 40 : 8; if (wide) return (uint64_t)v >> n; return v >> n; }
uint32_t not_found(uint32_t v) { int n = -1, found = 0; for (int i = 0; i < 8; i++) if (valid(i)) { n = i; found = 1; } return found ? v >> n : 0; }
uint32_t searched(uint32_t v) { int i; for (i = 0; i < 32; i++) if (valid(i)) break; return v >> i; }
uint32_t counted(uint32_t v) { int n = 0; while (valid(n)) n++; return v >> (n - 1); }
uint32_t ran_out(uint32_t v) { int i; for (i = 0; i < 32; i++) use(0); return v >> i; }  // expect: shift/count-out-of-range
uint32_t field(uint32_t v, uint32_t packed) { return v >> (packed & 0xFF); }

// Dead after a return.
uint64_t upper(unsigned n) { if (sizeof n < 8) return 0; return n >> 32; }

// Values that need not fill their range.
uint32_t assembled(uint32_t v, int n) { unsigned control = 0; control |= n; return v >> ((control & 15) - 1); }
int offset_byte(struct reader *r) { return (r->bytes[0] + 2) << 24; }
