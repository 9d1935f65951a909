/* BSD: system limits and small arithmetic macros. */
#pragma once
#include <sys/types.h>
#include <limits.h>
#include <endian.h>

#define NBBY 8
#ifdef PATH_MAX
#define MAXPATHLEN PATH_MAX
#endif
#ifndef MIN
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#endif
#ifndef MAX
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#endif
#define howmany(n, unit) (((n) + (unit) - 1) / (unit))
#define roundup(n, unit) (howmany(n, unit) * (unit))
