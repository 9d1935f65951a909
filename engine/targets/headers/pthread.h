/* POSIX: threads. */
#pragma once
#include <sched.h>
#include <time.h>

#ifdef __linux__
typedef unsigned long pthread_t;
typedef unsigned pthread_key_t;
#elif defined __APPLE__
typedef struct __castlint_thread *pthread_t;
typedef unsigned long pthread_key_t;
#else
typedef __castlint_unknown pthread_t;
typedef __castlint_unknown pthread_key_t;
#endif

/* Libraries make each of these a struct, a union or an integer. */
typedef __castlint_unknown pthread_attr_t;
typedef __castlint_unknown pthread_mutex_t;
typedef __castlint_unknown pthread_mutexattr_t;
typedef __castlint_unknown pthread_cond_t;
typedef __castlint_unknown pthread_condattr_t;
typedef __castlint_unknown pthread_rwlock_t;
typedef __castlint_unknown pthread_rwlockattr_t;
typedef __castlint_unknown pthread_barrier_t;
typedef __castlint_unknown pthread_barrierattr_t;
typedef __castlint_unknown pthread_spinlock_t;
typedef __castlint_unknown pthread_once_t;

#define PTHREAD_MUTEX_INITIALIZER { 0 }
#define PTHREAD_COND_INITIALIZER { 0 }
#define PTHREAD_RWLOCK_INITIALIZER { 0 }
#define PTHREAD_ONCE_INIT __castlint_unknown_value
#define PTHREAD_STACK_MIN __castlint_unknown_value
#define PTHREAD_CANCELED ((void *)__castlint_unknown_value)
#define PTHREAD_CREATE_JOINABLE __CASTLINT_LINUX(0)
#define PTHREAD_CREATE_DETACHED __CASTLINT_LINUX(1)
#define PTHREAD_MUTEX_NORMAL __CASTLINT_LINUX(0)
#define PTHREAD_MUTEX_RECURSIVE __CASTLINT_LINUX(1)
#define PTHREAD_MUTEX_ERRORCHECK __CASTLINT_LINUX(2)
#define PTHREAD_PROCESS_PRIVATE __CASTLINT_LINUX(0)
#define PTHREAD_PROCESS_SHARED __CASTLINT_LINUX(1)
#define PTHREAD_CANCEL_ENABLE __CASTLINT_LINUX(0)
#define PTHREAD_CANCEL_DISABLE __CASTLINT_LINUX(1)

int pthread_create(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
int pthread_join(pthread_t, void **);
int pthread_detach(pthread_t);
int pthread_cancel(pthread_t);
void pthread_exit(void *) __CASTLINT_NORETURN;
pthread_t pthread_self(void);
int pthread_equal(pthread_t, pthread_t);
int pthread_kill(pthread_t, int);
int pthread_once(pthread_once_t *, void (*)(void));
int pthread_setcancelstate(int, int *);
int pthread_setcanceltype(int, int *);

int pthread_attr_init(pthread_attr_t *);
int pthread_attr_destroy(pthread_attr_t *);
int pthread_attr_setdetachstate(pthread_attr_t *, int);
int pthread_attr_setstacksize(pthread_attr_t *, size_t);
int pthread_attr_getstacksize(const pthread_attr_t *, size_t *);

int pthread_mutex_init(pthread_mutex_t *, const pthread_mutexattr_t *);
int pthread_mutex_destroy(pthread_mutex_t *);
int pthread_mutex_lock(pthread_mutex_t *);
int pthread_mutex_trylock(pthread_mutex_t *);
int pthread_mutex_unlock(pthread_mutex_t *);
int pthread_mutexattr_init(pthread_mutexattr_t *);
int pthread_mutexattr_destroy(pthread_mutexattr_t *);
int pthread_mutexattr_settype(pthread_mutexattr_t *, int);
int pthread_mutexattr_setpshared(pthread_mutexattr_t *, int);
int pthread_cond_init(pthread_cond_t *, const pthread_condattr_t *);
int pthread_cond_destroy(pthread_cond_t *);
int pthread_cond_signal(pthread_cond_t *);
int pthread_cond_broadcast(pthread_cond_t *);
int pthread_cond_wait(pthread_cond_t *, pthread_mutex_t *);
int pthread_cond_timedwait(pthread_cond_t *, pthread_mutex_t *, const struct timespec *);
int pthread_condattr_init(pthread_condattr_t *);
int pthread_condattr_destroy(pthread_condattr_t *);
int pthread_rwlock_init(pthread_rwlock_t *, const pthread_rwlockattr_t *);
int pthread_rwlock_destroy(pthread_rwlock_t *);
int pthread_rwlock_rdlock(pthread_rwlock_t *);
int pthread_rwlock_wrlock(pthread_rwlock_t *);
int pthread_rwlock_tryrdlock(pthread_rwlock_t *);
int pthread_rwlock_trywrlock(pthread_rwlock_t *);
int pthread_rwlock_unlock(pthread_rwlock_t *);
int pthread_barrier_init(pthread_barrier_t *, const pthread_barrierattr_t *, unsigned);
int pthread_barrier_destroy(pthread_barrier_t *);
int pthread_barrier_wait(pthread_barrier_t *);
int pthread_spin_init(pthread_spinlock_t *, int);
int pthread_spin_destroy(pthread_spinlock_t *);
int pthread_spin_lock(pthread_spinlock_t *);
int pthread_spin_trylock(pthread_spinlock_t *);
int pthread_spin_unlock(pthread_spinlock_t *);

int pthread_key_create(pthread_key_t *, void (*)(void *));
int pthread_key_delete(pthread_key_t);
void *pthread_getspecific(pthread_key_t);
int pthread_setspecific(pthread_key_t, const void *);
