/* The types that the wide-character headers share. */
#pragma once
#include <castlint/basics.h>

#ifdef __linux__
typedef unsigned wint_t;
#define WEOF 0xFFFFFFFFU
#elif defined _WIN32
typedef unsigned short wint_t;
#define WEOF ((wint_t)0xFFFF)
#else
typedef __castlint_unknown wint_t;
#define WEOF ((wint_t)-1)
#endif
typedef struct { __castlint_unknown __more; } mbstate_t;
