// flags: --target x86_64-linux,x86_64-windows,cortex-m4
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct { uint32_t words[4]; } digest;
typedef struct { volatile uint32_t control; uint32_t spare; } unit;
typedef union { volatile uint32_t all; struct { uint32_t low : 16, high : 16; } bits; } reg;
typedef struct { uint32_t a, b; } plain;
extern char _heap_start[], _stack_top;
void take(void *p);

int rounded(char *p) { return ((int)p + 3) & ~3; }  // expect: cast/pointer-truncation on x86_64-linux,x86_64-windows
int assigned_mask(char *p, int n) { n &= (int)p; return n; }  // expect: cast/pointer-truncation on x86_64-linux,x86_64-windows
int difference(char *p, char *q) { return (int)p - (int)q; }  // expect: cast/pointer-truncation on x86_64-linux,x86_64-windows
uint32_t linker_symbol(void) { return (uint32_t)&_stack_top + (uint32_t)_heap_start; }  // expect: cast/pointer-truncation on x86_64-linux,x86_64-windows
uint8_t low_byte(void *p) { return (uint8_t)p; }  // expect: cast/pointer-truncation on x86_64-linux,x86_64-windows,cortex-m4
uint8_t low_byte_meant(void *p) { return (uint8_t)(uintptr_t)p; }
uint32_t high_half(void *p) { return (uint32_t)((uintptr_t)p >> 16); }
uint64_t widened_return(void *p) { return (uint32_t)(uintptr_t)p; }  // expect: cast/pointer-truncation on x86_64-linux,x86_64-windows
void printed(void *p) { printf("%x", (unsigned)(uintptr_t)p); }
uint64_t wider(void *p) { return (uint64_t)p; }
int register_offset(void) { return (int)&((unit *)0x40000000)->spare; }
void *by_comparison(int a) { return (void *)(a > 1); }  // allow: cast/int-to-pointer
void *by_choice(int a) { return (void *)(a ? 1 : 2); }  // allow: cast/int-to-pointer
void *by_const_local(void) { const int n = 4; return (void *)n; }
void *by_size(void) { return (void *)(int)sizeof(digest); }
void handlers(void) { signal(SIGINT, SIG_IGN); if (signal(SIGTERM, SIG_DFL) == SIG_ERR) abort(); }
void ignored(void) { signal(SIGINT, 1); }  // expect: cast/implicit-conversion on x86_64-linux,x86_64-windows,cortex-m4
int *returned(int n) { return n; }  // expect: cast/implicit-conversion on x86_64-linux,x86_64-windows,cortex-m4
int *failed(void) { return -1; }  // expect: cast/implicit-conversion on x86_64-linux,x86_64-windows,cortex-m4
int *chosen_null(int c, int *p) { return c ? p : 0; }
int *zero_variable(void) { const int zero = 0; return zero; }  // allow: cast/implicit-conversion
int ordered(char *p) { return p > 0; }
int at_end(FILE *f) { char line[8]; return fgets(line, 8, f) == EOF; }  // expect: cast/implicit-conversion on x86_64-linux,x86_64-windows,cortex-m4
int uncalled(void) { return rand; }  // expect: cast/implicit-conversion on x86_64-linux,x86_64-windows,cortex-m4
uint32_t vectors[] = { &_stack_top };  // expect: cast/implicit-conversion|init/non-constant on x86_64-linux,x86_64-windows,cortex-m4
int matrix_row(int m[2][2]) { int n = m[0]; return n; }  // expect: cast/implicit-conversion on x86_64-linux,x86_64-windows,cortex-m4
uint64_t digest_word(digest d) { return (uint64_t)d.words; }
void *union_of(reg r) { return (void *)r; }  // expect: cast/aggregate on x86_64-linux,x86_64-windows,cortex-m4
_Bool truth_of(digest d) { return (_Bool)d; }  // expect: cast/aggregate on x86_64-linux,x86_64-windows,cortex-m4
digest from_array(uint32_t w[4]) { return (digest)w; }  // expect: cast/aggregate on x86_64-linux,x86_64-windows,cortex-m4
void read_bits(uint32_t *out) { *out = ((reg *)0x40000000)->bits.low; }  // expect: cast/hardware-address on x86_64-linux,x86_64-windows,cortex-m4
void read_whole(plain *out) { *out = *(plain *)0x40000000; }  // expect: cast/hardware-address on x86_64-linux,x86_64-windows,cortex-m4
void reset(void) { (*(void (**)(void))0x08000004)(); }  // expect: cast/hardware-address on x86_64-linux,x86_64-windows,cortex-m4
void pointer_to_volatile(void) { *(volatile int **)0x20000000 = 0; }  // expect: cast/hardware-address on x86_64-linux,x86_64-windows,cortex-m4
void constant_table(char *out) { *out = ((const plain *)0x08001000)->a; }
void walk(void) { uint32_t *p = (uint32_t *)0x20000000; for (int i = 0; i < 4; i++) *p++ = 0; }  // allow: cast/hardware-address
void by_index(void) { uint32_t *p = (uint32_t *)0x20000000; for (int i = 0; i < 4; i++) p[i] = 0; }  // expect: cast/hardware-address on x86_64-linux,x86_64-windows,cortex-m4
void by_void(void) { void *base = (void *)0x20000000; *(int *)base = 0; }  // expect: cast/hardware-address on x86_64-linux,x86_64-windows,cortex-m4
void by_member(void) { uint32_t *p = &((plain *)0x20000000)->b; *p = 0; }  // expect: cast/hardware-address on x86_64-linux,x86_64-windows,cortex-m4
void by_copy(void) { uint32_t *p = (uint32_t *)0x20000000; volatile uint32_t *v = p; *v = 0; }
void top_of_memory(void) { *(uint32_t *)0xFFFFF430 = 1; }  // expect: cast/hardware-address on x86_64-linux,x86_64-windows,cortex-m4
void system_control(void) { *(uint32_t *)0xE000ED0C = 1; }  // expect: cast/hardware-address on x86_64-linux,x86_64-windows,cortex-m4
