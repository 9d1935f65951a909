/* Win32: sockets. */
#pragma once
#include <windows.h>
#include <sys/types.h>
#include <sys/select.h>
#include <castlint/name-lookup.h>

typedef UINT_PTR SOCKET;
typedef struct sockaddr SOCKADDR, *PSOCKADDR, *LPSOCKADDR;
typedef struct sockaddr_in SOCKADDR_IN, *PSOCKADDR_IN, *LPSOCKADDR_IN;
typedef struct sockaddr_storage SOCKADDR_STORAGE, *PSOCKADDR_STORAGE, *LPSOCKADDR_STORAGE;
typedef struct in_addr IN_ADDR, *PIN_ADDR, *LPIN_ADDR;
typedef struct WSAData { WORD wVersion, wHighVersion; __castlint_unknown __more; } WSADATA, *LPWSADATA;
typedef struct _WSABUF { ULONG len; CHAR *buf; } WSABUF, *LPWSABUF;

#define INVALID_SOCKET ((SOCKET)-1)
#define SOCKET_ERROR (-1)
#define SD_RECEIVE 0
#define SD_SEND 1
#define SD_BOTH 2
#define TCP_NODELAY 1
#define WSAEINTR 10004L
#define WSAEWOULDBLOCK 10035L
#define WSAEINPROGRESS 10036L
#define WSAECONNRESET 10054L
#define WSAETIMEDOUT 10060L

int WSAStartup(WORD, LPWSADATA);
int WSACleanup(void);
int WSAGetLastError(void);
int closesocket(SOCKET);
int ioctlsocket(SOCKET, long, unsigned long *);

#ifdef _WIN32
SOCKET socket(int, int, int);
SOCKET accept(SOCKET, struct sockaddr *, int *);
int bind(SOCKET, const struct sockaddr *, int);
int connect(SOCKET, const struct sockaddr *, int);
int listen(SOCKET, int);
int shutdown(SOCKET, int);
int getsockname(SOCKET, struct sockaddr *, int *);
int getpeername(SOCKET, struct sockaddr *, int *);
int getsockopt(SOCKET, int, int, char *, int *);
int setsockopt(SOCKET, int, int, const char *, int);
int send(SOCKET, const char *, int, int);
int recv(SOCKET, char *, int, int);
int sendto(SOCKET, const char *, int, int, const struct sockaddr *, int);
int recvfrom(SOCKET, char *, int, int, struct sockaddr *, int *);
unsigned long inet_addr(const char *);
char *inet_ntoa(struct in_addr);
#else
#include <arpa/inet.h>
#endif
