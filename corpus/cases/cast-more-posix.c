// flags: --target x86_64-linux,armv7-linux
#include <arpa/inet.h>
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

void calls(int fd, struct sockaddr_in *peer, struct stat *status, struct timeval *when, char *text, socklen_t length)
{
    void *map = mmap(0, 8, PROT_READ, MAP_SHARED, fd, 0);
    if (map == MAP_FAILED || map == (void *)-1) return;
    if (map == -1) return;  // expect: cast/implicit-conversion on x86_64-linux,armv7-linux
    if ((int)map == -1) return;  // expect: cast/pointer-truncation on x86_64-linux
    accept(fd, (struct sockaddr *)peer, sizeof *peer);  // expect: cast/implicit-conversion on x86_64-linux,armv7-linux
    setsockopt(fd, SOL_SOCKET, SO_REUSEADDR, 1, 4);  // expect: cast/implicit-conversion on x86_64-linux,armv7-linux
    write(fd, *text, 1);  // expect: cast/implicit-conversion on x86_64-linux,armv7-linux
    fprintf(fd, "text");  // expect: cast/implicit-conversion on x86_64-linux,armv7-linux
    fd = (int)peer->sin_addr;  // expect: cast/aggregate on x86_64-linux,armv7-linux
    inet_ntoa((struct in_addr)peer->sin_addr.s_addr);  // expect: cast/aggregate on x86_64-linux,armv7-linux
    printf("%d", status->st_size);  // expect: vararg/format-mismatch on x86_64-linux
    printf("%d", strlen(text));  // expect: vararg/format-mismatch on x86_64-linux
    printf("%d", read(fd, text, 1));  // expect: vararg/format-mismatch on x86_64-linux
    printf("%d", time(NULL));  // expect: vararg/format-mismatch on x86_64-linux
    printf("%s", errno);  // expect: vararg/format-mismatch on x86_64-linux,armv7-linux
    printf("%ld", getpid());  // expect: vararg/format-mismatch on x86_64-linux
    printf("%.*s", strlen(text), text);  // expect: vararg/format-mismatch on x86_64-linux
    printf("%02x", text[0]);  // expect: vararg/format-mismatch on x86_64-linux
    printf("%ld.%06ld %u %d %lu", when->tv_sec, when->tv_usec, length, ntohs(peer->sin_port), pthread_self());
    printf("%x %#x %02x", 'a', (char)1, text[0] >> 4 & 15);
}
