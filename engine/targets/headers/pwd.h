/* POSIX: the user database. */
#pragma once
#include <sys/types.h>

struct passwd { char *pw_name, *pw_passwd, *pw_gecos, *pw_dir, *pw_shell; uid_t pw_uid; gid_t pw_gid; __castlint_unknown __more; };

struct passwd *getpwnam(const char *);
struct passwd *getpwuid(uid_t);
int getpwuid_r(uid_t, struct passwd *, char *, size_t, struct passwd **);
