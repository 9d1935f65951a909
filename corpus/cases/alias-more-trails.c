// flags: --target x86_64-linux,cortex-m0,armv7-linux
#include <assert.h>
#include <stdalign.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct point { float x, y; };
struct extent { int width, height; };
typedef enum { IDLE, BUSY } state;

uint32_t by_const_view(void) { float a[2] = { 1, 2 }; const float *p = a; return *(const uint32_t *)(p + 1); }  // expect: alias/type-pun on x86_64-linux,cortex-m0,armv7-linux
uint32_t by_void(float f) { void *v = &f; return *(uint32_t *)v; }  // expect: alias/type-pun on x86_64-linux,cortex-m0,armv7-linux
uint32_t by_void_implicitly(float f) { void *v = &f; uint32_t *u = v; return *u; }  // expect: alias/type-pun on x86_64-linux,cortex-m0,armv7-linux
uint32_t by_bytes(float f) { return *(uint32_t *)(char *)&f; }  // expect: alias/type-pun on x86_64-linux,cortex-m0,armv7-linux
uint32_t assigned_later(float f) { uint32_t *u; u = (uint32_t *)&f; return u[0]; }  // expect: alias/type-pun on x86_64-linux,cortex-m0,armv7-linux
uint32_t by_literal(void) { return *(uint32_t *)&(float){ 1.0f }; }  // expect: alias/type-pun on x86_64-linux,cortex-m0,armv7-linux
void halves(uint32_t *w) { uint16_t *h = (uint16_t *)w; *h++ = 1; *h = 2; }  // expect: alias/type-pun on x86_64-linux,cortex-m0,armv7-linux
long long same_width(long n) { return *(long long *)&n; }  // expect: alias/type-pun on x86_64-linux,cortex-m0,armv7-linux
uintptr_t pointer_bits(char *p) { return *(uintptr_t *)&p; }  // expect: alias/type-pun on x86_64-linux,cortex-m0,armv7-linux
struct extent split(uint64_t n) { return *(struct extent *)&n; }  // expect: alias/type-pun on x86_64-linux,cortex-m0,armv7-linux
uint32_t four_bytes(char c) { return *(uint32_t *)&c; }  // expect: alias/type-pun on x86_64-linux,cortex-m0,armv7-linux
uint32_t from_heap(void) { float *f = malloc(sizeof *f); *f = 1; return *(uint32_t *)f; }  // expect: alias/type-pun on x86_64-linux,cortex-m0,armv7-linux
int from_context(void *context) { struct point *p = context; p->x = 0; return ((struct extent *)p)->width; }  // expect: alias/struct-cast on x86_64-linux,cortex-m0,armv7-linux
struct extent whole(struct point p) { return *(struct extent *)&p; }  // expect: alias/struct-cast on x86_64-linux,cortex-m0,armv7-linux
int scanned(void) { short n; scanf("%d", (int *)&n); return n; }  // expect: alias/type-pun on x86_64-linux,cortex-m0,armv7-linux
void undeclared_callee(void) { short n; fetch((int *)&n); }  // expect: alias/type-pun on x86_64-linux,cortex-m0,armv7-linux
void through_a_pointer(void (*get)(uint64_t *), struct extent *e) { get((uint64_t *)&e->height); }  // expect: alias/type-pun on x86_64-linux,cortex-m0,armv7-linux

void get_wide(uint64_t *out);
union wide { uint32_t half; uint64_t whole; };
void into_a_pair(void) { uint32_t pair[2]; get_wide((uint64_t *)pair); }
void into_a_union(union wide *w) { get_wide((uint64_t *)&w->half); }
uint32_t reassigned(float f, uint32_t n) { void *v = &f; v = &n; return *(uint32_t *)v; }
uint32_t overwritten(float f, uint32_t n) { uint32_t *u = (uint32_t *)&f; u = &n; return *u; }
size_t only_measured(float f) { return sizeof *(uint32_t *)&f; }
int only_compared(float *f, uint32_t *u) { return (uint32_t *)f == u; }
int flattened(void) { int grid[2][2] = { { 0 } }; return ((int *)grid)[1]; }
int as_rows(int *cells) { return ((int (*)[2])cells)[1][0]; }
unsigned as_number(state s) { return *(unsigned *)&s; }
int once_only(int n) { return *(volatile int *)&n; }
float real_part(float _Complex z) { return ((float *)&z)[0]; }
int *member_address(struct point *p) { return &((struct extent *)p)->height; }
uint32_t dead_branch(uint32_t n) { if (sizeof n == 8) return (uint32_t)*(uint64_t *)&n; return n; }

static const int table[3] = { 1, 2, 3 };
static const struct extent screen = { 80, 25 };
static char *const names[] = { "a" };
static const char *label = "a";
struct fixed { const int id; int count; };
static void reset(int *p) { *p = 0; }
static int peek(int *p) { return *p; }
static void wipe(void *p) { *(char *)p = 0; }
void by_callee(void) { reset((int *)&table[1]); }  // expect: alias/const-write on x86_64-linux,cortex-m0,armv7-linux
void by_untyped_callee(void) { wipe((void *)&screen); }  // expect: alias/const-write on x86_64-linux,cortex-m0,armv7-linux
void by_view(void) { const int *view = table; ((int *)view)[2] = 0; }  // expect: alias/const-write on x86_64-linux,cortex-m0,armv7-linux
void by_integer(void) { *(int *)(uintptr_t)&table[0] = 0; }  // expect: alias/const-write on x86_64-linux,cortex-m0,armv7-linux
void by_member_of_view(void) { const struct extent *e = &screen; *(int *)&e->height = 0; }  // expect: alias/const-write on x86_64-linux,cortex-m0,armv7-linux
void const_parameter(const int n) { *(int *)&n = 1; }  // expect: alias/const-write on x86_64-linux,cortex-m0,armv7-linux
void const_pointer(void) { *(char **)&names[0] = 0; }  // expect: alias/const-write on x86_64-linux,cortex-m0,armv7-linux
void const_member(void) { struct fixed f = { 1, 2 }; *(int *)&f.id = 3; }  // expect: alias/const-write on x86_64-linux,cortex-m0,armv7-linux
void by_library(void) { memset((void *)&screen, 0, sizeof screen); }  // expect: alias/const-write on x86_64-linux,cortex-m0,armv7-linux
int read_by_callee(void) { return peek((int *)table); }
void read_by_library(struct extent *e) { memcpy(e, (void *)&screen, sizeof screen); }
void pointer_to_const(void) { *(char **)&label = 0; }
void array_parameter(const int cells[3]) { *(int *)cells = 0; }
void fresh_member(struct fixed *f) { *(int *)&f->id = 3; }
void either(int c, int *other) { int *p = (int *)table; if (c) { p = other; *p = 1; } }

struct frame { uint32_t id; uint8_t data[8]; uint8_t flag; uint8_t tail[4]; };
struct padded { char tag; alignas(8) char room[16]; };
union aligned_bytes { uint64_t force; uint8_t bytes[16]; };
static uint8_t gnu_aligned[16] __attribute__((aligned(4)));
typedef uint32_t loose __attribute__((aligned(1)));
#define IS_ALIGNED(p, n) (((uintptr_t)(p) & ((n) - 1)) == 0)
uint32_t in_a_frame(struct frame *f) { return *(uint32_t *)&f->data[4]; }
uint32_t in_the_tail(struct frame *f) { return *(uint32_t *)f->tail; }  // expect: alias/misaligned on cortex-m0
uint64_t in_the_room(struct padded *p) { return *(uint64_t *)(p->room + 8); }
uint32_t in_a_union(union aligned_bytes *u) { return *(uint32_t *)(u->bytes + 4); }
uint32_t off_a_union(union aligned_bytes *u) { return *(uint32_t *)(u->bytes + 3); }  // expect: alias/misaligned on cortex-m0
uint32_t indexed(int i) { return *(uint32_t *)&gnu_aligned[4 * i]; }
uint64_t too_wide(void) { return *(uint64_t *)gnu_aligned; }  // expect: alias/misaligned on cortex-m0,armv7-linux
uint32_t on_the_stack(void) { uint8_t b[4] = { 0 }; return *(uint32_t *)b; }  // expect: alias/misaligned on cortex-m0
uint32_t from_text(void) { return *(const uint32_t *)"RIFF"; }  // expect: alias/misaligned on cortex-m0
uint32_t loosely(const uint8_t *p) { return *(const loose *)p; }
uint32_t off_the_heap(void) { char *b = calloc(1, 16); return *(uint32_t *)(b + 2); }  // expect: alias/misaligned on cortex-m0
uint32_t by_byte_local(const void *v) { const uint8_t *b = v; return *(const uint32_t *)(b + 4); }  // expect: alias/misaligned on cortex-m0
uint32_t early_return(const uint8_t *p) { if (!IS_ALIGNED(p, 4)) return 0; return *(const uint32_t *)p; }
uint32_t by_choice(const uint8_t *p) { return (size_t)p % 4 ? 0 : *(const uint32_t *)p; }
uint32_t rounded_up(uint8_t *p) { return *(uint32_t *)(((uintptr_t)p + 3) & ~(uintptr_t)3); }
uint32_t other_test(const uint8_t *p, size_t n) { if (n % 4 == 0) return *(const uint32_t *)p; return 0; }  // expect: alias/misaligned on cortex-m0
uint32_t null_test(const uint8_t *p) { assert(p != NULL); return *(const uint32_t *)p; }  // expect: alias/misaligned on cortex-m0
void copied_whole(const uint8_t *p, struct extent *e) { *e = *(const struct extent *)p; }  // expect: alias/misaligned on cortex-m0
void copied_wide(const uint8_t *p, double *d) { *d = *(const double *)(p + 4); }  // expect: alias/misaligned on cortex-m0,armv7-linux
void *stored_pointer(char *p) { return *(void **)(p + 1); }  // expect: alias/misaligned on cortex-m0
uint32_t walked(const uint8_t *p, int n) { uint32_t t = 0; while (n--) { t += *(const uint32_t *)p; p += 4; } return t; }  // expect: alias/misaligned on cortex-m0
uint32_t walked_aligned(int n) { uint32_t t = 0; for (uint8_t *p = gnu_aligned; n--; p = p + 4) t += *(uint32_t *)p; return t; }
#define BASE 0x40001000u
uint32_t odd_register(void) { return *(volatile uint32_t *)(BASE + 6); }  // expect: alias/misaligned on cortex-m0
uint32_t odd_local(void) { volatile uint32_t *r = (volatile uint32_t *)(BASE + 1); return *r; }  // expect: alias/misaligned on cortex-m0

struct __attribute__((packed)) wire { uint8_t kind; struct extent size; uint32_t words[2]; uint64_t when; };
struct one_packed { char tag; int value __attribute__((packed)); };
struct __attribute__((packed, aligned(4))) kept { uint32_t first; uint8_t mark; uint32_t second; };
#pragma pack(2)
struct by_twos { uint16_t small; uint32_t large; };
#pragma pack()
void take_extent(struct extent *e);
void take_words(const uint32_t *w);
void nested(struct wire *w) { take_extent(&w->size); }  // expect: alias/packed-member on cortex-m0
int *nested_member(struct wire *w) { return &w->size.height; }  // expect: alias/packed-member on cortex-m0
void decayed(struct wire *w) { take_words(w->words); }  // expect: alias/packed-member on cortex-m0
int *alone(struct one_packed *p) { return &p->value; }  // expect: alias/packed-member on cortex-m0
uint32_t *kept_second(struct kept *k) { return &k->second; }  // expect: alias/packed-member on cortex-m0
uint32_t *large(struct by_twos *t) { return &t->large; }  // expect: alias/packed-member on cortex-m0
uint32_t *kept_first(struct kept *k) { return &k->first; }
uint16_t *small(struct by_twos *t) { return &t->small; }
uint32_t element(struct wire *w) { return w->words[1]; }
uintptr_t as_an_integer(struct wire *w) { return (uintptr_t)&w->when; }
loose *as_loose(struct wire *w) { return &w->words[0]; }
size_t offset_by_hand(void) { return (size_t)&((struct wire *)0)->when; }
