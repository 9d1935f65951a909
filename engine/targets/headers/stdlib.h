/* ISO C, with its POSIX, Microsoft and AVR additions: general utilities. */
#pragma once
#include <castlint/basics.h>
#include <castlint/abs.h>
#if defined __linux__ || defined __APPLE__
#include <alloca.h>
#include <sys/types.h>
#endif

#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define MB_CUR_MAX __castlint_unknown_value
#if defined _WIN32 || __SIZEOF_INT__ == 2
#define RAND_MAX 32767
#else
#define RAND_MAX __CASTLINT_UNIX(2147483647)
#endif

typedef struct { int quot, rem; } div_t;
typedef struct { long quot, rem; } ldiv_t;
typedef struct { long long quot, rem; } lldiv_t;

void *malloc(size_t) __CASTLINT_ALLOCATOR(1);
void *valloc(size_t) __CASTLINT_ALLOCATOR(1);
void *calloc(size_t, size_t) __CASTLINT_ALLOCATOR(1, 2);
void *realloc(void *, size_t) __CASTLINT_ALLOCATOR(2);
void *reallocarray(void *, size_t, size_t) __CASTLINT_ALLOCATOR(2, 3);
void *aligned_alloc(size_t, size_t) __CASTLINT_ALLOCATOR(2);
int posix_memalign(void **, size_t, size_t);
void free(void *);

void abort(void) __CASTLINT_NORETURN;
void exit(int) __CASTLINT_NORETURN;
void _Exit(int) __CASTLINT_NORETURN;
void quick_exit(int) __CASTLINT_NORETURN;
int atexit(void (*)(void));
int at_quick_exit(void (*)(void));
char *getenv(const char *);
char *secure_getenv(const char *);
int setenv(const char *, const char *, int);
int system(const char *);
int unsetenv(const char *);
#ifndef _WIN32
int putenv(char *);
#endif
int mkstemp(char *);
char *mkdtemp(char *);
char *mktemp(char *);
char *realpath(const char *, char *);

double atof(const char *);
int atoi(const char *);
long atol(const char *);
long long atoll(const char *);
float strtof(const char *, char **);
double strtod(const char *, char **);
long double strtold(const char *, char **);
long strtol(const char *, char **, int);
long long strtoll(const char *, char **, int);
unsigned long strtoul(const char *, char **, int);
unsigned long long strtoull(const char *, char **, int);

int rand(void);
void srand(unsigned);
long random(void);
#ifdef __AVR__
void srandom(unsigned long);
#else
void srandom(unsigned);
int rand_r(unsigned *);
#endif
double drand48(void);
long lrand48(void);
long mrand48(void);
void srand48(long);
__UINT32_TYPE__ arc4random(void);

void *bsearch(const void *, const void *, size_t, size_t, int (*)(const void *, const void *));
void qsort(void *, size_t, size_t, int (*)(const void *, const void *));
long labs(long);
long long llabs(long long);
div_t div(int, int);
ldiv_t ldiv(long, long);
lldiv_t lldiv(long long, long long);
#ifdef __cplusplus
ldiv_t div(long, long);
lldiv_t div(long long, long long);
#endif

int mblen(const char *, size_t);
int mbtowc(wchar_t *, const char *, size_t);
int wctomb(char *, wchar_t);
size_t mbstowcs(wchar_t *, const char *, size_t);
size_t wcstombs(char *, const wchar_t *, size_t);

#ifdef _WIN32
#define _MAX_PATH 260
#define _countof(array) (sizeof(array) / sizeof((array)[0]))
void *_aligned_malloc(size_t, size_t) __CASTLINT_ALLOCATOR(1);
void _aligned_free(void *);
unsigned short _byteswap_ushort(unsigned short);
unsigned long _byteswap_ulong(unsigned long);
unsigned long long _byteswap_uint64(unsigned long long);
unsigned _rotl(unsigned, int);
unsigned _rotr(unsigned, int);
unsigned long long _rotl64(unsigned long long, int);
unsigned long long _rotr64(unsigned long long, int);
long long _atoi64(const char *);
#endif

#ifdef __AVR__
char *itoa(int, char *, int);
char *utoa(unsigned, char *, int);
char *ltoa(long, char *, int);
char *ultoa(unsigned long, char *, int);
char *dtostrf(double, signed char, unsigned char, char *);
#endif
