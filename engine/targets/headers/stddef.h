/* ISO C: common definitions. */
#pragma once
#include <castlint/basics.h>

typedef __PTRDIFF_TYPE__ ptrdiff_t;
typedef __castlint_unknown max_align_t;
#define offsetof(type, member) __builtin_offsetof(type, member)

#ifdef __cplusplus
typedef decltype(nullptr) nullptr_t;
#elif __STDC_VERSION__ > 201710L
typedef __typeof__(nullptr) nullptr_t;
#define unreachable() __builtin_unreachable()
#endif
