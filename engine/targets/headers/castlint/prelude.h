/* Read before every file: what a compiler knows with no header, and what the other headers share. */
#pragma once
#define __CASTLINT_NORETURN __attribute__((__noreturn__))
#define __CASTLINT_PRINTF(text, first) __attribute__((format(printf, text, first)))
/* Compilers refuse the attribute on wide strings. */
#define __CASTLINT_WIDE_PRINTF __CASTLINT_PRINTF
#define __CASTLINT_SCANF(text, first) __attribute__((format(scanf, text, first)))
#define __CASTLINT_ALLOCATOR(...) __attribute__((malloc, alloc_size(__VA_ARGS__)))

/* An `int` constant whose value is not known. */
enum { __castlint_unknown_int = __castlint_unknown_value };

/* Each of these is its argument on the platforms that it names, and unknown elsewhere. */
#ifdef __linux__
#define __CASTLINT_LINUX(value) value
#else
#define __CASTLINT_LINUX(value) __castlint_unknown_int
#endif
#if defined __linux__ && !defined __mips__
#define __CASTLINT_COMMON_LINUX(value) value
#else
#define __CASTLINT_COMMON_LINUX(value) __castlint_unknown_int
#endif
#if defined __linux__ || defined __APPLE__
#define __CASTLINT_UNIX(value) value
#else
#define __CASTLINT_UNIX(value) __castlint_unknown_int
#endif
#if defined __linux__ || defined __APPLE__ || defined _WIN32
#define __CASTLINT_HOSTED(value) value
#else
#define __CASTLINT_HOSTED(value) __castlint_unknown_int
#endif

#ifdef __cplusplus
#define __CASTLINT_BOOL bool
#else
#define __CASTLINT_BOOL _Bool
#endif
void __castlint_assert(__CASTLINT_BOOL);

#ifdef __SIZEOF_INT128__
typedef __int128 __int128_t;
typedef unsigned __int128 __uint128_t;
#endif

void __builtin_unreachable(void) __CASTLINT_NORETURN;
void __builtin_trap(void) __CASTLINT_NORETURN;
__UINT16_TYPE__ __builtin_bswap16(__UINT16_TYPE__);
__UINT32_TYPE__ __builtin_bswap32(__UINT32_TYPE__);
__UINT64_TYPE__ __builtin_bswap64(__UINT64_TYPE__);
int __builtin_clz(unsigned);
int __builtin_ctz(unsigned);
int __builtin_popcount(unsigned);
int __builtin_parity(unsigned);
int __builtin_clzl(unsigned long);
int __builtin_ctzl(unsigned long);
int __builtin_popcountl(unsigned long);
int __builtin_parityl(unsigned long);
int __builtin_clzll(unsigned long long);
int __builtin_ctzll(unsigned long long);
int __builtin_popcountll(unsigned long long);
int __builtin_parityll(unsigned long long);
int __builtin_ffs(int);
int __builtin_ffsl(long);
int __builtin_ffsll(long long);
double __builtin_inf(void);
double __builtin_huge_val(void);
double __builtin_nan(const char *);
float __builtin_inff(void);
float __builtin_huge_valf(void);
float __builtin_nanf(const char *);
long double __builtin_infl(void);
long double __builtin_huge_vall(void);
long double __builtin_nanl(const char *);
double __builtin_fabs(double);
double __builtin_sqrt(double);
float __builtin_fabsf(float);
float __builtin_sqrtf(float);

/* Built-in functions that take operands of any type. */
#ifdef __cplusplus
#define __CASTLINT_ANY_ARGUMENTS ...
#else
#define __CASTLINT_ANY_ARGUMENTS
#endif
#ifndef __OPENCL_VERSION__
__CASTLINT_BOOL __builtin_add_overflow(__CASTLINT_ANY_ARGUMENTS);
__CASTLINT_BOOL __builtin_sub_overflow(__CASTLINT_ANY_ARGUMENTS);
__CASTLINT_BOOL __builtin_mul_overflow(__CASTLINT_ANY_ARGUMENTS);
int __builtin_isnan(__CASTLINT_ANY_ARGUMENTS);
int __builtin_isinf(__CASTLINT_ANY_ARGUMENTS);
int __builtin_isfinite(__CASTLINT_ANY_ARGUMENTS);
int __builtin_isnormal(__CASTLINT_ANY_ARGUMENTS);
int __builtin_signbit(__CASTLINT_ANY_ARGUMENTS);

void *__builtin_memcpy(void *, const void *, __SIZE_TYPE__);
void *__builtin_memmove(void *, const void *, __SIZE_TYPE__);
void *__builtin_memset(void *, int, __SIZE_TYPE__);
int __builtin_memcmp(const void *, const void *, __SIZE_TYPE__);
__SIZE_TYPE__ __builtin_strlen(const char *);
int __builtin_strcmp(const char *, const char *);
void *__builtin_alloca(__SIZE_TYPE__) __CASTLINT_ALLOCATOR(1);
void *__builtin_malloc(__SIZE_TYPE__) __CASTLINT_ALLOCATOR(1);
void *__builtin_frame_address(unsigned);
void *__builtin_return_address(unsigned);
__SIZE_TYPE__ __builtin_object_size(const void *, int);
__SIZE_TYPE__ __builtin_dynamic_object_size(const void *, int);
void *__builtin_assume_aligned(const void *, __SIZE_TYPE__, ...);
void __builtin_prefetch(const void *, ...);
int __builtin_printf(const char *, ...) __CASTLINT_PRINTF(1, 2);
int __builtin_snprintf(char *, __SIZE_TYPE__, const char *, ...) __CASTLINT_PRINTF(3, 4);
#endif

#ifdef __OPENCL_VERSION__
#include <castlint/opencl-c.h>
#elif defined __CUDACC__
#include <cuda_runtime.h>
#endif
