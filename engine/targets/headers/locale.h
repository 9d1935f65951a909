/* ISO C and POSIX: locales. */
#pragma once
#include <castlint/system-types.h>

#define LC_CTYPE __CASTLINT_LINUX(0)
#define LC_NUMERIC __CASTLINT_LINUX(1)
#define LC_TIME __CASTLINT_LINUX(2)
#define LC_COLLATE __CASTLINT_LINUX(3)
#define LC_MONETARY __CASTLINT_LINUX(4)
#define LC_MESSAGES __CASTLINT_LINUX(5)
#define LC_ALL __CASTLINT_LINUX(6)

struct lconv {
  char *decimal_point, *thousands_sep, *grouping, *int_curr_symbol, *currency_symbol;
  char *mon_decimal_point, *mon_thousands_sep, *mon_grouping, *positive_sign, *negative_sign;
  char int_frac_digits, frac_digits;
  __castlint_unknown __more;
};

char *setlocale(int, const char *);
struct lconv *localeconv(void);
locale_t newlocale(int, const char *, locale_t);
locale_t uselocale(locale_t);
