/* POSIX: waiting on sets of file descriptors. */
#pragma once
#include <castlint/system-types.h>
#include <castlint/timeval.h>

#define FD_SETSIZE __CASTLINT_UNIX(1024)

typedef struct { __castlint_unknown __more; } fd_set;
typedef __castlint_unknown sigset_t;

void FD_ZERO(fd_set *);
void FD_SET(int, fd_set *);
void FD_CLR(int, fd_set *);
int FD_ISSET(int, const fd_set *);
int select(int, fd_set *, fd_set *, fd_set *, struct timeval *);
int pselect(int, fd_set *, fd_set *, fd_set *, const struct timespec *, const sigset_t *);
