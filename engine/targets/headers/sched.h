/* POSIX: scheduling. */
#pragma once
#include <time.h>

#define SCHED_OTHER __CASTLINT_LINUX(0)
#define SCHED_FIFO __CASTLINT_LINUX(1)
#define SCHED_RR __CASTLINT_LINUX(2)

struct sched_param { int sched_priority; __castlint_unknown __more; };

int sched_yield(void);
int sched_get_priority_min(int);
int sched_get_priority_max(int);
int sched_setscheduler(pid_t, int, const struct sched_param *);

#ifdef __linux__
typedef struct { __castlint_unknown __more; } cpu_set_t;
int sched_getaffinity(pid_t, size_t, cpu_set_t *);
int sched_setaffinity(pid_t, size_t, const cpu_set_t *);
int sched_getcpu(void);
#endif
