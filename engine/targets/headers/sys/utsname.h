/* POSIX: the system's name. */
#pragma once
#ifdef __linux__
struct utsname { char sysname[65], nodename[65], release[65], version[65], machine[65]; __castlint_unknown __more; };
#else
struct utsname { __castlint_unknown __more; };
#endif
int uname(struct utsname *);
