/* POSIX: waiting for events on file descriptors. */
#pragma once
#define POLLIN __CASTLINT_UNIX(0x1)
#define POLLPRI __CASTLINT_UNIX(0x2)
#define POLLOUT __CASTLINT_UNIX(0x4)
#define POLLERR __CASTLINT_UNIX(0x8)
#define POLLHUP __CASTLINT_UNIX(0x10)
#define POLLNVAL __CASTLINT_UNIX(0x20)

#ifdef __linux__
typedef unsigned long nfds_t;
#else
typedef unsigned nfds_t;
#endif
struct pollfd { int fd; short events, revents; };

int poll(struct pollfd *, nfds_t, int);
