/* ISO C and POSIX: real mathematics. */
#pragma once
#define HUGE_VAL __builtin_huge_val()
#define HUGE_VALF __builtin_huge_valf()
#define HUGE_VALL __builtin_huge_vall()
#define INFINITY __builtin_inff()
#define NAN __builtin_nanf("")
#define FP_NAN __CASTLINT_LINUX(0)
#define FP_INFINITE __CASTLINT_LINUX(1)
#define FP_ZERO __CASTLINT_LINUX(2)
#define FP_SUBNORMAL __CASTLINT_LINUX(3)
#define FP_NORMAL __CASTLINT_LINUX(4)
#define FP_ILOGB0 __castlint_unknown_int
#define FP_ILOGBNAN __castlint_unknown_int
#define MATH_ERRNO 1
#define MATH_ERREXCEPT 2
#define math_errhandling __castlint_unknown_int
#include <castlint/math-constants.h>

typedef __castlint_unknown float_t;
typedef __castlint_unknown double_t;

/* These take any floating type. */
#ifdef __cplusplus
template <class T> int fpclassify(T);
template <class T> bool isfinite(T);
template <class T> bool isinf(T);
template <class T> bool isnan(T);
template <class T> bool isnormal(T);
template <class T> bool signbit(T);
template <class T, class U> bool isgreater(T, U);
template <class T, class U> bool isgreaterequal(T, U);
template <class T, class U> bool isless(T, U);
template <class T, class U> bool islessequal(T, U);
template <class T, class U> bool islessgreater(T, U);
template <class T, class U> bool isunordered(T, U);
#else
#define isfinite(x) __builtin_isfinite(x)
#define isinf(x) __builtin_isinf(x)
#define isnan(x) __builtin_isnan(x)
#define isnormal(x) __builtin_isnormal(x)
#define signbit(x) __builtin_signbit(x)
#define fpclassify(x) __builtin_fpclassify(FP_NAN, FP_INFINITE, FP_NORMAL, FP_SUBNORMAL, FP_ZERO, x)
#define isgreater(x, y) __builtin_isgreater(x, y)
#define isgreaterequal(x, y) __builtin_isgreaterequal(x, y)
#define isless(x, y) __builtin_isless(x, y)
#define islessequal(x, y) __builtin_islessequal(x, y)
#define islessgreater(x, y) __builtin_islessgreater(x, y)
#define isunordered(x, y) __builtin_isunordered(x, y)
#endif

double acos(double);
double asin(double);
double atan(double);
double cos(double);
double sin(double);
double tan(double);
double acosh(double);
double asinh(double);
double atanh(double);
double cosh(double);
double sinh(double);
double tanh(double);
double exp(double);
double exp2(double);
double expm1(double);
double log(double);
double log10(double);
double log1p(double);
double log2(double);
double logb(double);
double cbrt(double);
double fabs(double);
double sqrt(double);
double erf(double);
double erfc(double);
double lgamma(double);
double tgamma(double);
double ceil(double);
double floor(double);
double nearbyint(double);
double rint(double);
double round(double);
double trunc(double);
double atan2(double, double);
double hypot(double, double);
double pow(double, double);
double fmod(double, double);
double remainder(double, double);
double copysign(double, double);
double nextafter(double, double);
double fdim(double, double);
double fmax(double, double);
double fmin(double, double);
double fma(double, double, double);
double frexp(double, int *);
double ldexp(double, int);
double scalbn(double, int);
double scalbln(double, long);
double modf(double, double *);
double remquo(double, double, int *);
double nexttoward(double, long double);
double nan(const char *);
int ilogb(double);
long lrint(double);
long lround(double);
long long llrint(double);
long long llround(double);

float acosf(float);
float asinf(float);
float atanf(float);
float cosf(float);
float sinf(float);
float tanf(float);
float acoshf(float);
float asinhf(float);
float atanhf(float);
float coshf(float);
float sinhf(float);
float tanhf(float);
float expf(float);
float exp2f(float);
float expm1f(float);
float logf(float);
float log10f(float);
float log1pf(float);
float log2f(float);
float logbf(float);
float cbrtf(float);
float fabsf(float);
float sqrtf(float);
float erff(float);
float erfcf(float);
float lgammaf(float);
float tgammaf(float);
float ceilf(float);
float floorf(float);
float nearbyintf(float);
float rintf(float);
float roundf(float);
float truncf(float);
float atan2f(float, float);
float hypotf(float, float);
float powf(float, float);
float fmodf(float, float);
float remainderf(float, float);
float copysignf(float, float);
float nextafterf(float, float);
float fdimf(float, float);
float fmaxf(float, float);
float fminf(float, float);
float fmaf(float, float, float);
float frexpf(float, int *);
float ldexpf(float, int);
float scalbnf(float, int);
float scalblnf(float, long);
float modff(float, float *);
float remquof(float, float, int *);
float nexttowardf(float, long double);
float nanf(const char *);
int ilogbf(float);
long lrintf(float);
long lroundf(float);
long long llrintf(float);
long long llroundf(float);

long double acosl(long double);
long double asinl(long double);
long double atanl(long double);
long double cosl(long double);
long double sinl(long double);
long double tanl(long double);
long double acoshl(long double);
long double asinhl(long double);
long double atanhl(long double);
long double coshl(long double);
long double sinhl(long double);
long double tanhl(long double);
long double expl(long double);
long double exp2l(long double);
long double expm1l(long double);
long double logl(long double);
long double log10l(long double);
long double log1pl(long double);
long double log2l(long double);
long double logbl(long double);
long double cbrtl(long double);
long double fabsl(long double);
long double sqrtl(long double);
long double erfl(long double);
long double erfcl(long double);
long double lgammal(long double);
long double tgammal(long double);
long double ceill(long double);
long double floorl(long double);
long double nearbyintl(long double);
long double rintl(long double);
long double roundl(long double);
long double truncl(long double);
long double atan2l(long double, long double);
long double hypotl(long double, long double);
long double powl(long double, long double);
long double fmodl(long double, long double);
long double remainderl(long double, long double);
long double copysignl(long double, long double);
long double nextafterl(long double, long double);
long double fdiml(long double, long double);
long double fmaxl(long double, long double);
long double fminl(long double, long double);
long double fmal(long double, long double, long double);
long double frexpl(long double, int *);
long double ldexpl(long double, int);
long double scalbnl(long double, int);
long double scalblnl(long double, long);
long double modfl(long double, long double *);
long double remquol(long double, long double, int *);
long double nexttowardl(long double, long double);
long double nanl(const char *);
int ilogbl(long double);
long lrintl(long double);
long lroundl(long double);
long long llrintl(long double);
long long llroundl(long double);

#ifdef __cplusplus
/* The result follows the arguments' types. */
float acos(float);
long double acos(long double);
float asin(float);
long double asin(long double);
float atan(float);
long double atan(long double);
float cos(float);
long double cos(long double);
float sin(float);
long double sin(long double);
float tan(float);
long double tan(long double);
float acosh(float);
long double acosh(long double);
float asinh(float);
long double asinh(long double);
float atanh(float);
long double atanh(long double);
float cosh(float);
long double cosh(long double);
float sinh(float);
long double sinh(long double);
float tanh(float);
long double tanh(long double);
float exp(float);
long double exp(long double);
float exp2(float);
long double exp2(long double);
float expm1(float);
long double expm1(long double);
float log(float);
long double log(long double);
float log10(float);
long double log10(long double);
float log1p(float);
long double log1p(long double);
float log2(float);
long double log2(long double);
float logb(float);
long double logb(long double);
float cbrt(float);
long double cbrt(long double);
float fabs(float);
long double fabs(long double);
float sqrt(float);
long double sqrt(long double);
float erf(float);
long double erf(long double);
float erfc(float);
long double erfc(long double);
float lgamma(float);
long double lgamma(long double);
float tgamma(float);
long double tgamma(long double);
float ceil(float);
long double ceil(long double);
float floor(float);
long double floor(long double);
float nearbyint(float);
long double nearbyint(long double);
float rint(float);
long double rint(long double);
float round(float);
long double round(long double);
float trunc(float);
long double trunc(long double);
float atan2(float, float);
long double atan2(long double, long double);
float hypot(float, float);
long double hypot(long double, long double);
float pow(float, float);
long double pow(long double, long double);
float fmod(float, float);
long double fmod(long double, long double);
float remainder(float, float);
long double remainder(long double, long double);
float copysign(float, float);
long double copysign(long double, long double);
float nextafter(float, float);
long double nextafter(long double, long double);
float fdim(float, float);
long double fdim(long double, long double);
float fmax(float, float);
long double fmax(long double, long double);
float fmin(float, float);
long double fmin(long double, long double);
float frexp(float, int *);
long double frexp(long double, int *);
float ldexp(float, int);
long double ldexp(long double, int);
float modf(float, float *);
long double modf(long double, long double *);
#include <castlint/abs.h>
#endif
