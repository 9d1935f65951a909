/* AVR: busy waiting. */
#pragma once
#include <inttypes.h>

void _delay_ms(double);
void _delay_us(double);
