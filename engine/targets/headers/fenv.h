/* ISO C: the floating-point environment. */
#pragma once
typedef __castlint_unknown fenv_t;
typedef __castlint_unknown fexcept_t;

#define FE_DIVBYZERO __castlint_unknown_int
#define FE_INEXACT __castlint_unknown_int
#define FE_INVALID __castlint_unknown_int
#define FE_OVERFLOW __castlint_unknown_int
#define FE_UNDERFLOW __castlint_unknown_int
#define FE_ALL_EXCEPT __castlint_unknown_int
#define FE_DOWNWARD __castlint_unknown_int
#define FE_TONEAREST __castlint_unknown_int
#define FE_TOWARDZERO __castlint_unknown_int
#define FE_UPWARD __castlint_unknown_int
#define FE_DFL_ENV ((const fenv_t *)__castlint_unknown_value)

int feclearexcept(int);
int feraiseexcept(int);
int fetestexcept(int);
int fesetround(int);
int fegetround(void);
int fegetenv(fenv_t *);
int feholdexcept(fenv_t *);
int fesetenv(const fenv_t *);
int feupdateenv(const fenv_t *);
int fegetexceptflag(fexcept_t *, int);
int fesetexceptflag(const fexcept_t *, int);
