#ifndef LOG_H
#define LOG_H

#include <stddef.h>

void log_bytes(const void *bytes, size_t length);
void log_counters(int count, ...);

#endif
