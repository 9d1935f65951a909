/* POSIX: file status. */
#pragma once
#include <sys/types.h>
#include <castlint/file-modes.h>

struct stat {
#ifndef __mips__
  dev_t st_dev, st_rdev;
#endif
  ino_t st_ino;
  mode_t st_mode;
  nlink_t st_nlink;
  uid_t st_uid;
  gid_t st_gid;
  off_t st_size;
  blksize_t st_blksize;
  blkcnt_t st_blocks;
  time_t st_atime, st_mtime, st_ctime;
  struct timespec st_atim, st_mtim, st_ctim;
  __castlint_unknown __more;
};

int stat(const char *, struct stat *);
int lstat(const char *, struct stat *);
int fstat(int, struct stat *);
#ifndef _WIN32
int fstatat(int, const char *, struct stat *, int);
int chmod(const char *, mode_t);
int mkdir(const char *, mode_t);
int mkfifo(const char *, mode_t);
int fchmod(int, mode_t);
mode_t umask(mode_t);
#endif
