#ifndef TIMER_H
#define TIMER_H

#include <stdint.h>

typedef void (*timer_callback)(void *context);

void timer_after(uint32_t milliseconds, timer_callback callback, void *context);
uint32_t timer_next_backoff(uint32_t milliseconds);

#endif
