/* Microsoft: file descriptors. */
#pragma once
#ifdef _WIN32
#include <stdint.h>

int open(const char *, int, ...);
int _open(const char *, int, ...);
int read(int, void *, unsigned);
int _read(int, void *, unsigned);
int write(int, const void *, unsigned);
int _write(int, const void *, unsigned);
int close(int);
int dup(int);
int isatty(int);
int _close(int);
int _dup(int);
int _isatty(int);
int _commit(int);
int dup2(int, int);
int setmode(int, int);
int _dup2(int, int);
int _setmode(int, int);
long lseek(int, long, int);
long _lseek(int, long, int);
long long _lseeki64(int, long long, int);
int access(const char *, int);
int _access(const char *, int);
int unlink(const char *);
int _unlink(const char *);
intptr_t _get_osfhandle(int);
int _open_osfhandle(intptr_t, int);
#endif
