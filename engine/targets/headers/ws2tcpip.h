/* Win32: Internet addresses as text. */
#pragma once
#include <winsock2.h>

typedef struct addrinfo ADDRINFOA, *PADDRINFOA;
#ifdef _WIN32
int inet_pton(int, const char *, void *);
const char *inet_ntop(int, const void *, char *, size_t);
#endif
