/* POSIX: TCP options. */
#pragma once
#include <sys/socket.h>

#define TCP_NODELAY 1
#define TCP_MAXSEG __CASTLINT_UNIX(2)
#ifdef __linux__
#define TCP_CORK 3
#define TCP_KEEPIDLE 4
#define TCP_KEEPINTVL 5
#define TCP_KEEPCNT 6
#define TCP_QUICKACK 12
#endif
