// flags: --target stm8,rl78,msp430
#include <stdint.h>

#define FLASH_END 0x28000UL
typedef volatile uint8_t *near_byte;
#define BYTE_AT(address) (*(near_byte)(address))

uint8_t last(void) { return BYTE_AT(FLASH_END - 1); }  // expect: cast/address-too-wide on stm8,rl78,msp430
uint8_t edge(void) { return BYTE_AT(0xFFFE); }
uint8_t beyond(void) { return BYTE_AT(0x10000); }  // expect: cast/address-too-wide on stm8,rl78,msp430
uint8_t window(void) { return BYTE_AT(0xFFF20); }  // expect: cast/address-too-wide on stm8,msp430
void plain(void) { *(uint8_t *)0x27FF0 = 1; }  // expect: cast/address-too-wide on stm8,rl78,msp430
void plain_sum(void) { ((uint8_t *)0x27FF0)[1] = 1; }  // expect: cast/address-too-wide on stm8,rl78,msp430
void plain_twice(void) { *((uint8_t *)0x27FF0 + 1) = 1; }  // expect: cast/address-too-wide on stm8,rl78,msp430
uint8_t far_side(void) { return *(volatile uint8_t __far *)0x27FF0; }  // expect: cast/address-too-wide on msp430
uint8_t too_far(void) { return *(volatile uint8_t __far *)0x1027FF0; }  // expect: cast/address-too-wide on stm8,rl78,msp430
void *all_ones(int n) { return n ? (void *)0xFFFFFFFFUL : (void *)~0UL; }
void *negative(void) { return (void *)-2L; }
uint8_t by_number(uint32_t at) { return *(volatile uint8_t __far *)at; }  // expect: cast/int-to-pointer on msp430
uint32_t number(uint8_t __far *p) { return (uint32_t)p; }
__far const uint8_t far_table[4] = { 1 };
uint16_t far_place(void) { return (uint16_t)&far_table[1]; }  // expect: cast/pointer-truncation on stm8,rl78
