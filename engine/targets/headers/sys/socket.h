/* POSIX: sockets. */
#pragma once
#include <castlint/sockets.h>
#include <sys/uio.h>

#define SHUT_RD 0
#define SHUT_WR 1
#define SHUT_RDWR 2
#define SOCK_SEQPACKET __CASTLINT_UNIX(5)
#define SCM_RIGHTS __CASTLINT_UNIX(1)
#define MSG_DONTWAIT __CASTLINT_LINUX(0x40)
#define SO_REUSEPORT __CASTLINT_COMMON_LINUX(15)
#ifdef __linux__
#define MSG_NOSIGNAL 0x4000
#define MSG_MORE 0x8000
#define SOCK_CLOEXEC 0x80000
#define SOCK_NONBLOCK __CASTLINT_COMMON_LINUX(0x800)
#endif

struct linger { int l_onoff, l_linger; };
#ifdef __linux__
struct msghdr {
  void *msg_name;
  socklen_t msg_namelen;
  struct iovec *msg_iov;
  size_t msg_iovlen;
  void *msg_control;
  size_t msg_controllen;
  int msg_flags;
};
struct cmsghdr { size_t cmsg_len; int cmsg_level, cmsg_type; };
#else
struct msghdr { void *msg_name, *msg_control; socklen_t msg_namelen; struct iovec *msg_iov; int msg_flags; __castlint_unknown __more; };
struct cmsghdr { socklen_t cmsg_len; int cmsg_level, cmsg_type; };
#endif

#define CMSG_SPACE(length) ((size_t)__castlint_unknown_value + (length))
#define CMSG_LEN(length) ((size_t)__castlint_unknown_value + (length))
struct cmsghdr *CMSG_FIRSTHDR(const struct msghdr *);
struct cmsghdr *CMSG_NXTHDR(const struct msghdr *, const struct cmsghdr *);
/* Bytes, but aligned for any message: no plain pointer type says both. */
__castlint_unknown CMSG_DATA(const struct cmsghdr *);

int socket(int, int, int);
int socketpair(int, int, int, int[2]);
int bind(int, const struct sockaddr *, socklen_t);
int connect(int, const struct sockaddr *, socklen_t);
int listen(int, int);
int shutdown(int, int);
int accept(int, struct sockaddr *, socklen_t *);
int getsockname(int, struct sockaddr *, socklen_t *);
int getpeername(int, struct sockaddr *, socklen_t *);
int accept4(int, struct sockaddr *, socklen_t *, int);
int getsockopt(int, int, int, void *, socklen_t *);
int setsockopt(int, int, int, const void *, socklen_t);
ssize_t send(int, const void *, size_t, int);
ssize_t recv(int, void *, size_t, int);
ssize_t sendto(int, const void *, size_t, int, const struct sockaddr *, socklen_t);
ssize_t recvfrom(int, void *, size_t, int, struct sockaddr *, socklen_t *);
ssize_t sendmsg(int, const struct msghdr *, int);
ssize_t recvmsg(int, struct msghdr *, int);
