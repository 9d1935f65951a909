/* The addresses and constants that BSD sockets and Winsock share. */
#pragma once
#include <castlint/system-types.h>
#include <stdint.h>

#ifdef _WIN32
typedef int socklen_t;
#elif defined __linux__ || defined __APPLE__
typedef unsigned socklen_t;
#else
typedef __castlint_unknown socklen_t;
#endif

/* BSD spends the first byte of an address on its length. Embedded stacks go either way. */
#if defined __linux__ || defined _WIN32
typedef unsigned short sa_family_t;
#define __CASTLINT_FAMILY(prefix) sa_family_t prefix##_family
#elif defined __APPLE__
typedef unsigned char sa_family_t;
#define __CASTLINT_FAMILY(prefix) unsigned char prefix##_len; sa_family_t prefix##_family
#else
typedef __castlint_unknown sa_family_t;
#define __CASTLINT_FAMILY(prefix) sa_family_t prefix##_family
#endif

struct sockaddr { __CASTLINT_FAMILY(sa); char sa_data[14]; };
struct sockaddr_storage { __CASTLINT_FAMILY(ss); char __padding[126 - sizeof(size_t)]; size_t __aligner; };

#define AF_UNSPEC 0
#define PF_UNSPEC 0
#define AF_INET 2
#define PF_INET 2
#define SOMAXCONN __castlint_unknown_int
#define AF_UNIX __CASTLINT_HOSTED(1)
#define PF_UNIX __CASTLINT_HOSTED(1)
#define AF_LOCAL __CASTLINT_HOSTED(1)
#define SOCK_RAW __CASTLINT_HOSTED(3)
#define MSG_OOB __CASTLINT_HOSTED(1)
#define MSG_PEEK __CASTLINT_HOSTED(2)
#define AF_INET6 __CASTLINT_LINUX(10)
#define PF_INET6 __CASTLINT_LINUX(10)
#define MSG_TRUNC __CASTLINT_LINUX(0x20)
#define MSG_WAITALL __CASTLINT_LINUX(0x100)
#define SOCK_STREAM __CASTLINT_COMMON_LINUX(1)
#define SOCK_DGRAM __CASTLINT_COMMON_LINUX(2)
#define SOL_SOCKET __CASTLINT_COMMON_LINUX(1)
#define SO_REUSEADDR __CASTLINT_COMMON_LINUX(2)
#define SO_TYPE __CASTLINT_COMMON_LINUX(3)
#define SO_ERROR __CASTLINT_COMMON_LINUX(4)
#define SO_BROADCAST __CASTLINT_COMMON_LINUX(6)
#define SO_SNDBUF __CASTLINT_COMMON_LINUX(7)
#define SO_RCVBUF __CASTLINT_COMMON_LINUX(8)
#define SO_KEEPALIVE __CASTLINT_COMMON_LINUX(9)
#define SO_LINGER __CASTLINT_COMMON_LINUX(13)
#define SO_RCVTIMEO __castlint_unknown_int
#define SO_SNDTIMEO __castlint_unknown_int
