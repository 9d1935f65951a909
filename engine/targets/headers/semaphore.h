/* POSIX: semaphores. */
#pragma once
#include <time.h>

typedef __castlint_unknown sem_t;
#define SEM_FAILED ((sem_t *)__castlint_unknown_value)

int sem_init(sem_t *, int, unsigned);
sem_t *sem_open(const char *, int, ...);
int sem_destroy(sem_t *);
int sem_close(sem_t *);
int sem_post(sem_t *);
int sem_wait(sem_t *);
int sem_trywait(sem_t *);
int sem_timedwait(sem_t *, const struct timespec *);
int sem_getvalue(sem_t *, int *);
int sem_unlink(const char *);
