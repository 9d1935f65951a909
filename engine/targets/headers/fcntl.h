/* POSIX: opening and controlling files. */
#pragma once
#include <sys/types.h>
#include <castlint/file-modes.h>

#define O_RDONLY 0
#define O_WRONLY 1
#define O_RDWR 2
#ifdef _WIN32
#define _O_RDONLY 0
#define _O_WRONLY 1
#define _O_RDWR 2
#define O_APPEND 0x8
#define _O_APPEND 0x8
#define O_CREAT 0x100
#define _O_CREAT 0x100
#define O_TRUNC 0x200
#define _O_TRUNC 0x200
#define O_EXCL 0x400
#define _O_EXCL 0x400
#define O_TEXT 0x4000
#define _O_TEXT 0x4000
#define O_BINARY 0x8000
#define _O_BINARY 0x8000
#include <io.h>
#else
#define O_ACCMODE __CASTLINT_UNIX(3)
#define O_CREAT __CASTLINT_COMMON_LINUX(0x40)
#define O_EXCL __CASTLINT_COMMON_LINUX(0x80)
#define O_NOCTTY __CASTLINT_COMMON_LINUX(0x100)
#define O_TRUNC __CASTLINT_COMMON_LINUX(0x200)
#define O_APPEND __CASTLINT_COMMON_LINUX(0x400)
#define O_NONBLOCK __CASTLINT_COMMON_LINUX(0x800)
#define O_NDELAY __CASTLINT_COMMON_LINUX(0x800)
#define O_SYNC __CASTLINT_COMMON_LINUX(0x101000)
#define O_CLOEXEC __CASTLINT_COMMON_LINUX(0x80000)
#define O_DIRECTORY __castlint_unknown_int
#define O_NOFOLLOW __castlint_unknown_int
#define F_GETLK __castlint_unknown_int
#define F_SETLK __castlint_unknown_int
#define F_SETLKW __castlint_unknown_int
#define F_DUPFD __CASTLINT_UNIX(0)
#define F_GETFD __CASTLINT_UNIX(1)
#define F_SETFD __CASTLINT_UNIX(2)
#define F_GETFL __CASTLINT_UNIX(3)
#define F_SETFL __CASTLINT_UNIX(4)
#define FD_CLOEXEC __CASTLINT_UNIX(1)
#define F_RDLCK __CASTLINT_LINUX(0)
#define F_WRLCK __CASTLINT_LINUX(1)
#define F_UNLCK __CASTLINT_LINUX(2)
#define AT_FDCWD __CASTLINT_LINUX((-100))
#define AT_SYMLINK_NOFOLLOW __CASTLINT_LINUX(0x100)
#define AT_REMOVEDIR __CASTLINT_LINUX(0x200)

struct flock { short l_type, l_whence; off_t l_start, l_len; pid_t l_pid; __castlint_unknown __more; };

int open(const char *, int, ...);
int openat(int, const char *, int, ...);
int creat(const char *, mode_t);
int fcntl(int, int, ...);
int posix_fadvise(int, off_t, off_t, int);
int posix_fallocate(int, off_t, off_t);
#endif
