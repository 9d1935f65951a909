/* POSIX: files, processes and the system. */
#pragma once
#include <sys/types.h>
#include <castlint/short-options.h>

typedef __INTPTR_TYPE__ intptr_t;

#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4
#define _SC_CLK_TCK __CASTLINT_LINUX(2)
#define _SC_OPEN_MAX __CASTLINT_LINUX(4)
#define _SC_PAGESIZE __CASTLINT_LINUX(30)
#define _SC_PAGE_SIZE __CASTLINT_LINUX(30)
#define _SC_NPROCESSORS_CONF __CASTLINT_LINUX(83)
#define _SC_NPROCESSORS_ONLN __CASTLINT_LINUX(84)
#define _SC_PHYS_PAGES __CASTLINT_LINUX(85)
#ifdef __linux__
#define _POSIX_VERSION 200809L
#define _POSIX_THREADS 200809L
#define _POSIX_TIMERS 200809L
#define _POSIX_MAPPED_FILES 200809L
#elif defined __APPLE__
#define _POSIX_VERSION 200112L
#define _POSIX_THREADS 200112L
#define _POSIX_MAPPED_FILES 200112L
#endif

#ifdef _WIN32
#include <io.h>
#include <process.h>
#include <direct.h>
#else
ssize_t read(int, void *, size_t);
ssize_t write(int, const void *, size_t);
ssize_t pread(int, void *, size_t, off_t);
ssize_t pwrite(int, const void *, size_t, off_t);
off_t lseek(int, off_t, int);
int close(int);
int dup(int);
int fsync(int);
int fdatasync(int);
int isatty(int);
int fchdir(int);
int nice(int);
int dup2(int, int);
int pipe(int[2]);
int pipe2(int[2], int);
int ftruncate(int, off_t);
int truncate(const char *, off_t);
void sync(void);

int access(const char *, int);
int chdir(const char *);
int chroot(const char *);
int rmdir(const char *);
int unlink(const char *);
int unlinkat(int, const char *, int);
int link(const char *, const char *);
int symlink(const char *, const char *);
ssize_t readlink(const char *, char *, size_t);
int chown(const char *, uid_t, gid_t);
int lchown(const char *, uid_t, gid_t);
int fchown(int, uid_t, gid_t);
char *getcwd(char *, size_t);
char *ttyname(int);

pid_t fork(void);
pid_t vfork(void);
pid_t getpid(void);
pid_t getppid(void);
pid_t getpgrp(void);
pid_t setsid(void);
int setpgid(pid_t, pid_t);
uid_t getuid(void);
uid_t geteuid(void);
gid_t getgid(void);
gid_t getegid(void);
int setuid(uid_t);
int seteuid(uid_t);
int setgid(gid_t);
int setegid(gid_t);
int execl(const char *, const char *, ...);
int execle(const char *, const char *, ...);
int execlp(const char *, const char *, ...);
int execv(const char *, char *const[]);
int execvp(const char *, char *const[]);
int execve(const char *, char *const[], char *const[]);
void _exit(int) __CASTLINT_NORETURN;
int daemon(int, int);

unsigned alarm(unsigned);
unsigned sleep(unsigned);
int usleep(useconds_t);
int pause(void);
int getpagesize(void);
long sysconf(int);
long pathconf(const char *, int);
int gethostname(char *, size_t);
int getentropy(void *, size_t);
char *getlogin(void);
#ifdef __linux__
void *sbrk(intptr_t);
long syscall(long, ...);
#endif
#endif
