/* POSIX: resource limits and use. */
#pragma once
#include <sys/time.h>
#include <sys/types.h>

#if (defined __linux__ || defined __APPLE__) && __SIZEOF_LONG__ == 8
typedef __UINT64_TYPE__ rlim_t;
#else
typedef __castlint_unknown rlim_t;
#endif

#define RUSAGE_SELF __CASTLINT_UNIX(0)
#define RUSAGE_CHILDREN __CASTLINT_UNIX((-1))
#define RLIMIT_CPU __CASTLINT_UNIX(0)
#define RLIMIT_FSIZE __CASTLINT_UNIX(1)
#define RLIMIT_DATA __CASTLINT_UNIX(2)
#define RLIMIT_STACK __CASTLINT_UNIX(3)
#define RLIMIT_CORE __CASTLINT_UNIX(4)
#define RLIMIT_NOFILE __CASTLINT_COMMON_LINUX(7)
#define RLIMIT_AS __CASTLINT_COMMON_LINUX(9)
#define RLIM_INFINITY ((rlim_t)__castlint_unknown_value)

struct rlimit { rlim_t rlim_cur, rlim_max; };
struct rusage { struct timeval ru_utime, ru_stime; long ru_maxrss, ru_minflt, ru_majflt, ru_nvcsw, ru_nivcsw; __castlint_unknown __more; };

int getrlimit(int, struct rlimit *);
int setrlimit(int, const struct rlimit *);
int getrusage(int, struct rusage *);
