// flags: --target stm8,x86_64-linux
#include <stdint.h>

sfr P0 = 0x80;
sbit LED = P0 ^ 1;
unsigned char code glyphs[2] = { 1, 2 };
unsigned char xdata buffer[4];
__sfr __at(0x90) P1;
__xdata __at(0x8000) uint8_t mapped;
_Bool ready @0x5000:3;
@eeprom uint8_t saved;
#pragma asm
    ld a, #1
#pragma endasm
#asm
    nop
#endasm

void timer(void) interrupt 1 using 2 { buffer[0] = (uint8_t)&mapped; }  // expect: cast/pointer-truncation on stm8,x86_64-linux
void serial(void) __interrupt(4) __using(1) { mapped = (uint8_t)&mapped; }  // expect: cast/pointer-truncation on stm8,x86_64-linux
void port(void) __interrupt 5 { mapped = (uint8_t)&mapped; }  // expect: cast/pointer-truncation on stm8,x86_64-linux
void interrupt low_priority tick(void) { mapped = (uint8_t)&mapped; }  // expect: cast/pointer-truncation on stm8,x86_64-linux
void __interrupt() plain(void) { mapped = (uint8_t)&mapped; }  // expect: cast/pointer-truncation on stm8,x86_64-linux
interrupt(PORT1_VECTOR) button(void) { mapped = (uint8_t)&mapped; }  // expect: cast/pointer-truncation on stm8,x86_64-linux
void placed(void) @ "BOOT" { mapped = (uint8_t)&mapped; }  // expect: cast/pointer-truncation on stm8,x86_64-linux
INTERRUPT_HANDLER(overflow, 11) { mapped = (uint8_t)&mapped; }  // expect: cast/pointer-truncation on stm8,x86_64-linux
uint8_t far *old_far(uint8_t far *p) { _asm("nop"); mapped = (uint8_t)&mapped; return p; }  // expect: cast/pointer-truncation on stm8,x86_64-linux
void guarded(char *p) { __critical { mapped = (uint8_t)p; } }  // expect: cast/pointer-truncation on stm8,x86_64-linux
void assembled(char *p) { __asm { mov eax, 1 } mapped = (uint8_t)p; }  // expect: cast/pointer-truncation on stm8,x86_64-linux
main(argc, argv) char **argv; { return (char)argv; }  // expect: cast/pointer-truncation on stm8,x86_64-linux
void nested(char *p) { void inner(void) { mapped = (uint8_t)p; } inner(); }  // expect: cast/pointer-truncation on stm8,x86_64-linux
void digraphs(char *p) <% buffer<:0:> = (uint8_t)p; %>  // expect: cast/pointer-truncation on stm8,x86_64-linux
static const unsigned char embedded[] = {
#embed "missing.bin"
};
void copy_embedded(char *p) { if (sizeof embedded == 1) mapped = (uint8_t)p; }
