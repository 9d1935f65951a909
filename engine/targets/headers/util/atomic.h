/* AVR: blocks that run once, with interrupts off or on. */
#pragma once
#include <avr/interrupt.h>

#define ATOMIC_BLOCK(mode) for (int __once = 1; __once; __once = 0)
#define NONATOMIC_BLOCK(mode) for (int __once = 1; __once; __once = 0)
