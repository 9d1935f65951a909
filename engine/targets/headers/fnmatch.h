/* POSIX: matching file names. */
#pragma once
#define FNM_NOMATCH __CASTLINT_UNIX(1)
#define FNM_PERIOD __CASTLINT_UNIX(4)
#define FNM_PATHNAME __CASTLINT_LINUX(1)
#define FNM_NOESCAPE __CASTLINT_LINUX(2)
int fnmatch(const char *, const char *, int);
