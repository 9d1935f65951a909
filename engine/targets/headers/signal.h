/* ISO C and POSIX: signals. */
#pragma once
#include <castlint/system-types.h>

#if defined __linux__ || defined __APPLE__ || defined _WIN32
typedef int sig_atomic_t;
#else
typedef __castlint_unknown sig_atomic_t;
#endif
typedef void (*__castlint_signal_handler)(int);

#define SIG_DFL ((__castlint_signal_handler)0)
#define SIG_IGN ((__castlint_signal_handler)1)
#define SIG_ERR ((__castlint_signal_handler)-1)
#define SIGINT __CASTLINT_HOSTED(2)
#define SIGILL __CASTLINT_HOSTED(4)
#define SIGFPE __CASTLINT_HOSTED(8)
#define SIGSEGV __CASTLINT_HOSTED(11)
#define SIGTERM __CASTLINT_HOSTED(15)
#define SIGABRT __CASTLINT_UNIX(6)

__castlint_signal_handler signal(int, __castlint_signal_handler);
int raise(int);

#ifndef _WIN32
#define SIGHUP __CASTLINT_UNIX(1)
#define SIGQUIT __CASTLINT_UNIX(3)
#define SIGTRAP __CASTLINT_UNIX(5)
#define SIGKILL __CASTLINT_UNIX(9)
#define SIGPIPE __CASTLINT_UNIX(13)
#define SIGALRM __CASTLINT_UNIX(14)
#define SIGBUS __CASTLINT_COMMON_LINUX(7)
#define SIGUSR1 __CASTLINT_COMMON_LINUX(10)
#define SIGUSR2 __CASTLINT_COMMON_LINUX(12)
#define SIGCHLD __CASTLINT_COMMON_LINUX(17)
#define SIGCONT __CASTLINT_COMMON_LINUX(18)
#define SIGSTOP __CASTLINT_COMMON_LINUX(19)
#define SIGTSTP __CASTLINT_COMMON_LINUX(20)
#define SIGTTIN __CASTLINT_COMMON_LINUX(21)
#define SIGTTOU __CASTLINT_COMMON_LINUX(22)
#define SIGURG __CASTLINT_COMMON_LINUX(23)
#define SIGXCPU __CASTLINT_COMMON_LINUX(24)
#define SIGXFSZ __CASTLINT_COMMON_LINUX(25)
#define SIGVTALRM __CASTLINT_COMMON_LINUX(26)
#define SIGPROF __CASTLINT_COMMON_LINUX(27)
#define SIGWINCH __CASTLINT_COMMON_LINUX(28)
#define SIGIO __CASTLINT_COMMON_LINUX(29)
#define SIGSYS __CASTLINT_COMMON_LINUX(31)
#define NSIG __CASTLINT_COMMON_LINUX(65)
#define SIG_BLOCK __CASTLINT_COMMON_LINUX(0)
#define SIG_UNBLOCK __CASTLINT_COMMON_LINUX(1)
#define SIG_SETMASK __CASTLINT_COMMON_LINUX(2)
#define SA_NOCLDSTOP __CASTLINT_COMMON_LINUX(1)
#define SA_SIGINFO __CASTLINT_COMMON_LINUX(4)
#define SA_ONSTACK __CASTLINT_LINUX(0x08000000)
#define SA_RESTART __CASTLINT_LINUX(0x10000000)
#define SA_NODEFER __CASTLINT_LINUX(0x40000000)
#define SA_RESETHAND __CASTLINT_LINUX(0x80000000)

typedef __castlint_signal_handler sighandler_t;
typedef __castlint_signal_handler sig_t;
typedef __castlint_unknown sigset_t;
union sigval { int sival_int; void *sival_ptr; };
typedef struct { void *ss_sp; int ss_flags; size_t ss_size; __castlint_unknown __more; } stack_t;
typedef struct {
  int si_signo, si_errno, si_code, si_status;
  pid_t si_pid;
  uid_t si_uid;
  void *si_addr;
  union sigval si_value;
  __castlint_unknown __more;
} siginfo_t;
struct sigevent {
  union sigval sigev_value;
  int sigev_signo, sigev_notify;
  void (*sigev_notify_function)(union sigval);
  __castlint_unknown __more;
};
struct sigaction {
  void (*sa_handler)(int);
  void (*sa_sigaction)(int, siginfo_t *, void *);
  sigset_t sa_mask;
  int sa_flags;
  __castlint_unknown __more;
};

int kill(pid_t, int);
int killpg(pid_t, int);
int sigaction(int, const struct sigaction *, struct sigaction *);
int sigaltstack(const stack_t *, stack_t *);
int sigemptyset(sigset_t *);
int sigfillset(sigset_t *);
int sigpending(sigset_t *);
int sigaddset(sigset_t *, int);
int sigdelset(sigset_t *, int);
int sigismember(const sigset_t *, int);
int sigprocmask(int, const sigset_t *, sigset_t *);
int pthread_sigmask(int, const sigset_t *, sigset_t *);
int sigsuspend(const sigset_t *);
int sigwait(const sigset_t *, int *);
#endif
