/* The system types that ISO C headers share with POSIX ones. */
#pragma once
#include <castlint/basics.h>
#include <features.h>

typedef __PTRDIFF_TYPE__ ssize_t;

/* On 32-bit Linux the build chooses these widths, so they are known only where it says. */
#if (defined __linux__ && __SIZEOF_LONG__ == 8) || defined __APPLE__
typedef long time_t;
#elif defined _WIN64 || (defined __linux__ && _TIME_BITS == 64)
typedef long long time_t;
#elif defined __linux__ && _TIME_BITS == 32
typedef long time_t;
#elif defined __AVR__
typedef __UINT32_TYPE__ time_t;
#else
typedef __castlint_unknown time_t;
#endif
#if defined __APPLE__ || (defined __linux__ && _FILE_OFFSET_BITS == 64)
typedef __INT64_TYPE__ off_t;
#elif defined _WIN32 || (defined __linux__ && (__SIZEOF_LONG__ == 8 || _FILE_OFFSET_BITS == 32))
typedef long off_t;
#else
typedef __castlint_unknown off_t;
#endif

#if defined __linux__ || defined _WIN32
typedef long clock_t;
#elif defined __APPLE__
typedef unsigned long clock_t;
#else
typedef __castlint_unknown clock_t;
#endif

#ifdef __linux__
typedef int clockid_t;
typedef void *timer_t;
#else
typedef __castlint_unknown clockid_t;
typedef __castlint_unknown timer_t;
#endif

#ifdef _WIN32
typedef __castlint_unknown pid_t;
#else
typedef int pid_t;
#endif
#if defined __linux__ || defined __APPLE__
typedef unsigned uid_t;
typedef unsigned gid_t;
#else
typedef __castlint_unknown uid_t;
typedef __castlint_unknown gid_t;
#endif
typedef __castlint_unknown locale_t;

#if (defined __linux__ || defined __APPLE__) && __SIZEOF_LONG__ == 8
struct timespec { time_t tv_sec; long tv_nsec; };
#else
struct timespec { time_t tv_sec; long tv_nsec; __castlint_unknown __more; };
#endif
