// flags: --target x86_64-linux,avr
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct point { int32_t x, y; };
struct route { char tag[4]; struct point from, to; uint8_t mode : 3; };
struct entry { union { struct { char name[14]; } file; char raw[18]; } u; };
#define COUNT_OF(a) (sizeof(a) / sizeof((a)[0]) + sizeof(struct { int : 0; }))
enum { WIDE = 300 };
int32_t table[12];
void use(uint32_t n);

void into_the_middle(const char *from) { char line[8]; memcpy(line + 4, from, 6); }  // expect: size/copy-overflow
void by_a_local(const char *from) { char line[8]; char *p = line; memcpy(p, from, 9); }  // expect: size/copy-overflow
void from_a_literal(char *to) { memcpy(to, "abc", 8); }  // expect: size/copy-overflow
void formatted(int n) { char text[8]; snprintf(text, 16, "%d", n); }  // expect: size/copy-overflow
void the_rest(const char *from) { char line[8]; memcpy(line + 4, from, 4); }
void from_a_member_on(struct route *r) { memset(&r->from, 0, sizeof *r - offsetof(struct route, from)); }
void like_members(struct route *r, const void *from) { memcpy(&r->from, from, 2 * sizeof(struct point)); }
void inside_a_union(struct entry *e, const char *from) { memcpy(e->u.file.name, from, 18); }
void short_source(char *to) { strncpy(to, "abc", 8); }

void own_size(char *text, FILE *f) { fgets(text, sizeof(text), f); }  // expect: size/pointer-size
void by_a_count(struct point *p) { size_t bytes = sizeof p; memset(p, 0, bytes); }  // expect: size/pointer-size
char *characters(size_t n) { char *text = malloc(n * sizeof(char *)); return text; }  // expect: size/pointer-size
int32_t *roomy(size_t n) { int32_t *all = malloc(n * sizeof(int32_t *)); return all; }  // expect: size/pointer-size
void array_wins(int32_t values[4]) { memset(values, 0, sizeof values); }  // expect: size/array-parameter
void *slots(size_t n) { return malloc(n * sizeof(void *)); }
void into_untyped(void *slot, void *p) { memcpy(slot, &p, sizeof p); }

uint32_t in_two_parts(FILE *f) { uint32_t n; fread(&n, 2, 1, f); fread((char *)&n + 2, 2, 1, f); return n; }
uint32_t cleared_first(FILE *f) { uint32_t n; memset(&n, 0, sizeof n); fread(&n, 2, 1, f); return n; }

int32_t *reversed(int32_t *p) { return sizeof *p + p; }  // expect: size/scaled-offset
int32_t *by_a_variable(int32_t *p) { const size_t step = sizeof(struct point); return p + step; }  // expect: size/scaled-offset
int32_t *checked_count(void) { return table + COUNT_OF(table); }
int32_t by_size(void) { return table[sizeof(double)]; }
int32_t top_bit(int32_t *counts) { return counts[8 * sizeof(int) - 1]; }
int32_t *words(int32_t *p) { return p + (sizeof(struct point) >> 2); }

void too_many_modes(struct route *r) { r->mode = 9; }  // expect: size/constant-truncation
uint8_t from_an_enum(void) { return WIDE; }  // expect: size/constant-truncation
void all_modes(struct route *r) { r->mode = 7; }
uint8_t two_bits_off(void) { return ~0x100 & ~0x80; }

void flipped(uint32_t n) { for (uint8_t i = 0; n > i; i++) use(i); }  // expect: size/narrow-counter
void in_a_do(void) { uint8_t i = 0; do use(i); while (++i < 256); }  // expect: size/narrow-counter
void also_bounded(uint32_t n) { for (uint8_t i = 0; i < n && i < 10; i++) use(i); }
void checked_first(uint32_t n) { if (n > 200) return; for (uint8_t i = 0; i < n; i++) use(i); }
void not_a_counter(uint8_t limit, uint32_t n) { while (limit < n) n /= 2; }

uint64_t held_mask(uint64_t address, uint32_t page) { uint32_t mask = ~(page - 1); return address & mask; }  // expect: size/narrow-mask
uint64_t low_half(uint64_t n) { return n & ~(uint32_t)0; }
uint64_t instruction(uint64_t word) { return word & ~(uint32_t)0xFF000000; }

uint32_t cast_too_late(uint16_t a, uint16_t b) { return (uint32_t)(a * b); }  // expect: size/overflow-before-widening on avr
uint32_t small_enough(uint16_t a) { return (a & 15) * 100; }
