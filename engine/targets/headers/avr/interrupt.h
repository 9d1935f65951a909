/* AVR: interrupt handlers. */
#pragma once
#include <avr/io.h>

#define ISR(vector, ...) void vector(void)
#define SIGNAL(vector) void vector(void)
#define EMPTY_INTERRUPT(vector) void vector(void) {}
#define ISR_ALIAS(vector, target) void vector(void) {}

void sei(void);
void cli(void);
void reti(void);
