/* BSD: error messages. */
#pragma once
void warn(const char *, ...) __CASTLINT_PRINTF(1, 2);
void warnx(const char *, ...) __CASTLINT_PRINTF(1, 2);
void vwarn(const char *, __builtin_va_list) __CASTLINT_PRINTF(1, 0);
void vwarnx(const char *, __builtin_va_list) __CASTLINT_PRINTF(1, 0);
void err(int, const char *, ...) __CASTLINT_PRINTF(2, 3) __CASTLINT_NORETURN;
void errx(int, const char *, ...) __CASTLINT_PRINTF(2, 3) __CASTLINT_NORETURN;
void verr(int, const char *, __builtin_va_list) __CASTLINT_PRINTF(2, 0) __CASTLINT_NORETURN;
void verrx(int, const char *, __builtin_va_list) __CASTLINT_PRINTF(2, 0) __CASTLINT_NORETURN;
