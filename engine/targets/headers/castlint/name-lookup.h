/* The host-name look-up that BSD sockets and Winsock share. */
#pragma once
#include <castlint/internet.h>

#define AI_PASSIVE __CASTLINT_HOSTED(1)
#define AI_CANONNAME __CASTLINT_HOSTED(2)
#define AI_NUMERICHOST __CASTLINT_HOSTED(4)
#define NI_MAXHOST __CASTLINT_HOSTED(1025)
#define NI_MAXSERV __CASTLINT_HOSTED(32)
#define AI_ADDRCONFIG __CASTLINT_LINUX(0x20)
#define AI_NUMERICSERV __CASTLINT_LINUX(0x400)
#define NI_NUMERICHOST __CASTLINT_LINUX(1)
#define NI_NUMERICSERV __CASTLINT_LINUX(2)
#define EAI_NONAME __CASTLINT_LINUX((-2))
#define EAI_AGAIN __CASTLINT_LINUX((-3))
#define EAI_FAIL __CASTLINT_LINUX((-4))
#define EAI_MEMORY __CASTLINT_LINUX((-10))
#define EAI_SYSTEM __CASTLINT_LINUX((-11))
#define h_addr h_addr_list[0]

struct addrinfo {
  int ai_flags, ai_family, ai_socktype, ai_protocol;
#ifdef _WIN32
  size_t ai_addrlen;
#else
  socklen_t ai_addrlen;
#endif
  struct sockaddr *ai_addr;
  char *ai_canonname;
  struct addrinfo *ai_next;
  __castlint_unknown __more;
};

/* `h_addr_list` is left out: its `char *` entries point to aligned addresses, which the type would deny. */
struct hostent {
  char *h_name, **h_aliases;
#ifdef _WIN32
  short h_addrtype, h_length;
#else
  int h_addrtype, h_length;
#endif
  __castlint_unknown __more;
};

int getaddrinfo(const char *, const char *, const struct addrinfo *, struct addrinfo **);
void freeaddrinfo(struct addrinfo *);
int getnameinfo(const struct sockaddr *, socklen_t, char *, socklen_t, char *, socklen_t, int);
const char *gai_strerror(int);
struct hostent *gethostbyname(const char *);
