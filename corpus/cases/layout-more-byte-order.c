// flags: --target x86_64-linux,mips-linux,rl78 --rule layout
#include <stdint.h>
#include <stdio.h>
#define SAVE(f, p) fwrite((p), sizeof *(p), 1, (f))

#ifdef WORDS_BIGENDIAN
struct autoconf { uint8_t high : 4, low : 4; };
#else
struct autoconf { uint8_t low : 4, high : 4; };
#endif
struct by_processor {
#if defined(__MIPSEB__) || \
    defined(__ARMEB__)
    uint8_t high : 4, low : 4;
#else
    uint8_t low : 4, high : 4;
#endif
};
#if defined(ACME_OLD)
#elif ACME_BYTE_ORDER == 4321
#define TWO(a, b) b; a
#else
#define TWO(a, b) a; b
#endif
struct by_macro { TWO(uint8_t low : 4, uint8_t high : 4); };
struct holder { long id; struct autoconf nibbles; };
struct only_filling { uint8_t id; uint8_t : 8; };

void a(FILE *f, struct autoconf *p) { SAVE(f, p); }
void b(FILE *f, struct by_processor *p) { SAVE(f, p); }
void c(FILE *f, struct by_macro *p) { SAVE(f, p); }
void d(FILE *f, struct holder *p) { SAVE(f, p); }
void e(FILE *f, struct only_filling *p) { SAVE(f, p); }

#ifndef ACME_ENDIAN_H
#define ACME_ENDIAN_H
struct in_guard { uint8_t low : 4, high : 4; };
#endif
#if 1 /* little endian */
struct in_comment { uint8_t low : 4, high : 4; };
#endif

void g(FILE *f, struct in_guard *p) { SAVE(f, p); }  // expect: layout/bitfield-io on x86_64-linux,mips-linux,rl78
void h(FILE *f, struct in_comment *p) { SAVE(f, p); }  // expect: layout/bitfield-io on x86_64-linux,mips-linux,rl78
