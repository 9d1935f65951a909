/* POSIX: memory mapping. */
#pragma once
#include <sys/types.h>

#define PROT_NONE __CASTLINT_UNIX(0)
#define PROT_READ __CASTLINT_UNIX(1)
#define PROT_WRITE __CASTLINT_UNIX(2)
#define PROT_EXEC __CASTLINT_UNIX(4)
#define MAP_SHARED __CASTLINT_UNIX(1)
#define MAP_PRIVATE __CASTLINT_UNIX(2)
#define MAP_FIXED __CASTLINT_UNIX(0x10)
#define MS_ASYNC __CASTLINT_UNIX(1)
#define MS_INVALIDATE __CASTLINT_UNIX(2)
#define MADV_NORMAL __CASTLINT_UNIX(0)
#define MADV_RANDOM __CASTLINT_UNIX(1)
#define MADV_SEQUENTIAL __CASTLINT_UNIX(2)
#define MADV_WILLNEED __CASTLINT_UNIX(3)
#define MADV_DONTNEED __CASTLINT_UNIX(4)
#define MAP_ANON __CASTLINT_COMMON_LINUX(0x20)
#define MAP_ANONYMOUS __CASTLINT_COMMON_LINUX(0x20)
#define MAP_NORESERVE __CASTLINT_COMMON_LINUX(0x4000)
#define MS_SYNC __CASTLINT_COMMON_LINUX(4)
#define MAP_FAILED ((void *)-1)

void *mmap(void *, size_t, int, int, int, off_t);
int munmap(void *, size_t);
int mprotect(void *, size_t, int);
int msync(void *, size_t, int);
int madvise(void *, size_t, int);
int posix_madvise(void *, size_t, int);
int mlock(const void *, size_t);
int munlock(const void *, size_t);
int shm_unlink(const char *);
#ifdef __linux__
void *mremap(void *, size_t, size_t, int, ...);
int shm_open(const char *, int, mode_t);
#endif
