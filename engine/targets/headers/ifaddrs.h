/* BSD and glibc: the addresses of network interfaces. */
#pragma once
#include <sys/socket.h>

struct ifaddrs { struct ifaddrs *ifa_next; char *ifa_name; unsigned ifa_flags; struct sockaddr *ifa_addr, *ifa_netmask; __castlint_unknown __more; };

int getifaddrs(struct ifaddrs **);
void freeifaddrs(struct ifaddrs *);
