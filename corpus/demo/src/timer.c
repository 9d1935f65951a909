#include "timer.h"

/* Timers keep their argument in a pointer. */
#define TO_CONTEXT(value) ((void *)(value))
#define FROM_CONTEXT(context) ((uint32_t)(context))

#define LONGEST_BACKOFF 600000UL

uint32_t timer_next_backoff(uint32_t milliseconds)
{
    uint32_t previous = FROM_CONTEXT(TO_CONTEXT(milliseconds));
    return previous < LONGEST_BACKOFF / 2 ? previous * 2 : LONGEST_BACKOFF;
}
