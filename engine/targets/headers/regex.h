/* POSIX: regular expressions. */
#pragma once
#include <sys/types.h>

#define REG_EXTENDED __CASTLINT_UNIX(1)
#define REG_ICASE __CASTLINT_UNIX(2)
#define REG_NOTBOL __CASTLINT_UNIX(1)
#define REG_NOTEOL __CASTLINT_UNIX(2)
#define REG_NOMATCH __CASTLINT_UNIX(1)
#define REG_NEWLINE __CASTLINT_LINUX(4)
#define REG_NOSUB __CASTLINT_LINUX(8)

#ifdef __linux__
typedef int regoff_t;
#else
typedef __castlint_unknown regoff_t;
#endif
typedef struct { size_t re_nsub; __castlint_unknown __more; } regex_t;
typedef struct { regoff_t rm_so, rm_eo; } regmatch_t;

int regcomp(regex_t *, const char *, int);
int regexec(const regex_t *, const char *, size_t, regmatch_t *, int);
size_t regerror(int, const regex_t *, char *, size_t);
void regfree(regex_t *);
