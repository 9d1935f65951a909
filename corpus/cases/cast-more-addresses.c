// flags: --target cortex-m0
#include <stdint.h>
#include <string.h>

typedef struct { volatile uint32_t control; uint32_t plain[4]; const uint32_t id; volatile uint8_t bytes[4]; unsigned bit : 1; } block;
typedef uint32_t *word_pointer;
enum { TIMER_BASE = 0x40001000 };
static const uintptr_t port_base = 0x40002000u;
#define BLOCK ((block *)TIMER_BASE)
#define REG(address) (*(uint32_t *)(address))

void use(uint32_t *p);
void poke(uint32_t n, block *copy)
{
    REG(TIMER_BASE + 4) |= 1;  // expect: cast/hardware-address on cortex-m0
    (*(word_pointer)0x40000000)++;  // expect: cast/hardware-address on cortex-m0
    *((uint32_t *)0x40000000 + 2) = n;  // expect: cast/hardware-address on cortex-m0
    *((uint32_t *)0x40000000 + n) = n;  // expect: cast/hardware-address on cortex-m0
    *(uint32_t *)(void *)0x40000000 = n;  // expect: cast/hardware-address on cortex-m0
    *(uint32_t *)port_base = n;  // expect: cast/hardware-address on cortex-m0
    *(uint32_t *volatile)0x40000000 = n;  // expect: cast/hardware-address on cortex-m0
    *(uint32_t *)(volatile uint32_t *)0x40000000 = n;  // expect: cast/hardware-address on cortex-m0
    BLOCK->plain[n] = 0;  // expect: cast/hardware-address on cortex-m0
    (*BLOCK).bit = 1;  // expect: cast/hardware-address on cortex-m0
    *(volatile uint32_t *)(uint32_t *)0x40000000 = n;
    BLOCK->bytes[n] = BLOCK->id;
    (*BLOCK).control = 1;
    ((volatile block *)TIMER_BASE)->plain[0] = 1;
    use(BLOCK->plain);
    use(&BLOCK->plain[1]);
    use(&REG(TIMER_BASE));
    ((void (*)(void))0x1FFF0001)();
    (*(void (*)(void))0x1FFF0001)();
    memcpy(copy, (void *)0x20000000, 4);
}

void by_locals(uint32_t *other, int c)
{
    uint32_t *late;
    late = (uint32_t *)0x40000000;
    *late = 1;  // expect: cast/hardware-address on cortex-m0
    block *timer = BLOCK;
    timer->plain[0] = 1;  // expect: cast/hardware-address on cortex-m0
    timer->control = 1;
    uint32_t *volatile wrong_side = (uint32_t *)0x40000004;
    *wrong_side = 1;  // expect: cast/hardware-address on cortex-m0
    uint32_t address = 0x40000008;
    *(uint32_t *)address = 1;  // expect: cast/hardware-address on cortex-m0
    uint32_t *twice = (uint32_t *)0x40000000;
    if (c) twice = other;
    *twice = 1;
}

static block *const fixed = BLOCK;
static block *movable = BLOCK;
void by_const(void) { fixed->plain[1] = 1; }  // expect: cast/hardware-address on cortex-m0
void by_variable(void) { fixed->control = movable->plain[1]; }
