/* The Internet addresses and constants that BSD sockets and Winsock share. */
#pragma once
#include <castlint/sockets.h>

typedef uint16_t in_port_t;
#ifdef _WIN32
typedef unsigned long in_addr_t;
struct in_addr { union { in_addr_t s_addr; union { in_addr_t S_addr; } S_un; }; };
struct in6_addr { union { uint8_t s6_addr[16]; uint16_t s6_words[8]; }; };
#else
typedef uint32_t in_addr_t;
struct in_addr { in_addr_t s_addr; };
struct in6_addr { union { uint8_t s6_addr[16]; uint16_t s6_addr16[8]; uint32_t s6_addr32[4]; }; };
#endif

struct sockaddr_in {
  __CASTLINT_FAMILY(sin);
  in_port_t sin_port;
  struct in_addr sin_addr;
  unsigned char sin_zero[8];
};
struct sockaddr_in6 {
  __CASTLINT_FAMILY(sin6);
  in_port_t sin6_port;
  in_addr_t sin6_flowinfo;
  struct in6_addr sin6_addr;
  in_addr_t sin6_scope_id;
};
struct ip_mreq { struct in_addr imr_multiaddr, imr_interface; };
struct ipv6_mreq { struct in6_addr ipv6mr_multiaddr; unsigned ipv6mr_interface; };

extern const struct in6_addr in6addr_any;
extern const struct in6_addr in6addr_loopback;

#define IPPROTO_IP 0
#define IPPROTO_ICMP 1
#define IPPROTO_TCP 6
#define IPPROTO_UDP 17
#define IPPROTO_IPV6 41
#define IPPROTO_RAW 255
#define INADDR_ANY ((in_addr_t)0)
#define INADDR_LOOPBACK ((in_addr_t)0x7F000001)
#define INADDR_BROADCAST ((in_addr_t)0xFFFFFFFF)
#define INADDR_NONE ((in_addr_t)0xFFFFFFFF)
#define INET_ADDRSTRLEN __CASTLINT_UNIX(16)
#define INET6_ADDRSTRLEN __CASTLINT_UNIX(46)
#define IP_TOS __CASTLINT_LINUX(1)
#define IP_TTL __CASTLINT_LINUX(2)
#define IP_MULTICAST_TTL __CASTLINT_LINUX(33)
#define IP_ADD_MEMBERSHIP __CASTLINT_LINUX(35)
#define IPV6_V6ONLY __CASTLINT_LINUX(26)

/* Some libraries make these macros that are constant for a constant, and so may be in a static initializer. */
#if defined __linux__ || defined _WIN32
uint16_t htons(uint16_t);
uint16_t ntohs(uint16_t);
in_addr_t htonl(in_addr_t);
in_addr_t ntohl(in_addr_t);
#elif __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define htons(x) __builtin_bswap16(x)
#define ntohs(x) __builtin_bswap16(x)
#define htonl(x) __builtin_bswap32(x)
#define ntohl(x) __builtin_bswap32(x)
#else
#define htons(x) ((uint16_t)(x))
#define ntohs(x) ((uint16_t)(x))
#define htonl(x) ((uint32_t)(x))
#define ntohl(x) ((uint32_t)(x))
#endif
