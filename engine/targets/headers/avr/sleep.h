/* AVR: sleep modes. */
#pragma once
#include <avr/io.h>

#define SLEEP_MODE_IDLE __castlint_unknown_int
#define SLEEP_MODE_ADC __castlint_unknown_int
#define SLEEP_MODE_PWR_DOWN __castlint_unknown_int
#define SLEEP_MODE_PWR_SAVE __castlint_unknown_int
#define SLEEP_MODE_STANDBY __castlint_unknown_int

void set_sleep_mode(uint8_t);
void sleep_enable(void);
void sleep_disable(void);
void sleep_cpu(void);
void sleep_mode(void);
