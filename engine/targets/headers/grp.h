/* POSIX: the group database. */
#pragma once
#include <sys/types.h>

struct group { char *gr_name, *gr_passwd; gid_t gr_gid; char **gr_mem; };

struct group *getgrnam(const char *);
struct group *getgrgid(gid_t);
