#include "log.h"

#include <stdarg.h>

void log_counters(int count, ...)
{
    va_list counters;
    va_start(counters, count);
    while (count-- > 0)
        log_bytes(&va_arg(counters, unsigned long), sizeof(unsigned long));
    va_end(counters);
}
