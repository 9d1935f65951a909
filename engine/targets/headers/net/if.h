/* POSIX: network interfaces. */
#pragma once
#include <sys/socket.h>

#define IF_NAMESIZE __CASTLINT_UNIX(16)
#define IFNAMSIZ __CASTLINT_UNIX(16)
#define IFF_UP __CASTLINT_UNIX(0x1)
#define IFF_BROADCAST __CASTLINT_UNIX(0x2)
#define IFF_LOOPBACK __CASTLINT_UNIX(0x8)
#define IFF_RUNNING __CASTLINT_UNIX(0x40)

struct ifreq { char ifr_name[IFNAMSIZ]; __castlint_unknown __more; };

unsigned if_nametoindex(const char *);
char *if_indextoname(unsigned, char *);
