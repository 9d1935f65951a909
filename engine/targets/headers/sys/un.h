/* POSIX: local socket addresses. */
#pragma once
#include <castlint/sockets.h>

#ifdef __APPLE__
struct sockaddr_un { __CASTLINT_FAMILY(sun); char sun_path[104]; };
#else
struct sockaddr_un { __CASTLINT_FAMILY(sun); char sun_path[108]; };
#endif
