/* POSIX: finding files by pattern. */
#pragma once
#include <castlint/basics.h>

typedef struct { size_t gl_pathc, gl_offs; char **gl_pathv; __castlint_unknown __more; } glob_t;
int glob(const char *, int, int (*)(const char *, int), glob_t *);
void globfree(glob_t *);
