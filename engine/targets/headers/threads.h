/* ISO C: threads. */
#pragma once
#include <time.h>

#if !defined __cplusplus && __STDC_VERSION__ <= 201710L
#define thread_local _Thread_local
#endif
#define ONCE_FLAG_INIT __castlint_unknown_value
#define TSS_DTOR_ITERATIONS __CASTLINT_LINUX(4)
#define thrd_success __CASTLINT_LINUX(0)
#define thrd_busy __CASTLINT_LINUX(1)
#define thrd_error __CASTLINT_LINUX(2)
#define thrd_nomem __CASTLINT_LINUX(3)
#define thrd_timedout __CASTLINT_LINUX(4)
#define mtx_plain __CASTLINT_LINUX(0)
#define mtx_recursive __CASTLINT_LINUX(1)
#define mtx_timed __CASTLINT_LINUX(2)

#ifdef __linux__
typedef unsigned long thrd_t;
#else
typedef __castlint_unknown thrd_t;
#endif
typedef __castlint_unknown tss_t;
typedef __castlint_unknown once_flag;
typedef struct { __castlint_unknown __more; } mtx_t;
typedef struct { __castlint_unknown __more; } cnd_t;
typedef int (*thrd_start_t)(void *);
typedef void (*tss_dtor_t)(void *);

int thrd_create(thrd_t *, thrd_start_t, void *);
int thrd_join(thrd_t, int *);
int thrd_detach(thrd_t);
int thrd_equal(thrd_t, thrd_t);
thrd_t thrd_current(void);
int thrd_sleep(const struct timespec *, struct timespec *);
void thrd_yield(void);
void thrd_exit(int) __CASTLINT_NORETURN;
void call_once(once_flag *, void (*)(void));

int mtx_init(mtx_t *, int);
int mtx_lock(mtx_t *);
int mtx_trylock(mtx_t *);
int mtx_unlock(mtx_t *);
int mtx_timedlock(mtx_t *, const struct timespec *);
void mtx_destroy(mtx_t *);
int cnd_init(cnd_t *);
int cnd_signal(cnd_t *);
int cnd_broadcast(cnd_t *);
int cnd_wait(cnd_t *, mtx_t *);
int cnd_timedwait(cnd_t *, mtx_t *, const struct timespec *);
void cnd_destroy(cnd_t *);

int tss_create(tss_t *, tss_dtor_t);
void *tss_get(tss_t);
int tss_set(tss_t, void *);
void tss_delete(tss_t);
