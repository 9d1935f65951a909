/* A time in seconds and microseconds. */
#pragma once
#include <castlint/system-types.h>

#ifdef __APPLE__
typedef int suseconds_t;
#elif defined __linux__ && __SIZEOF_LONG__ == 8
typedef long suseconds_t;
#else
typedef __castlint_unknown suseconds_t;
#endif

#ifdef _WIN32
struct timeval { long tv_sec, tv_usec; };
#else
struct timeval { time_t tv_sec; suseconds_t tv_usec; };
#endif
