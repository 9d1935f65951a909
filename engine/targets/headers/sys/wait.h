/* POSIX: waiting for child processes. */
#pragma once
#include <sys/types.h>
#include <signal.h>

#define WNOHANG __CASTLINT_UNIX(1)
#define WUNTRACED __CASTLINT_UNIX(2)
int __castlint_wait_field(int);
#define WIFEXITED(status) __castlint_wait_field(status)
#define WEXITSTATUS(status) __castlint_wait_field(status)
#define WIFSIGNALED(status) __castlint_wait_field(status)
#define WTERMSIG(status) __castlint_wait_field(status)
#define WIFSTOPPED(status) __castlint_wait_field(status)
#define WSTOPSIG(status) __castlint_wait_field(status)
#define WCOREDUMP(status) __castlint_wait_field(status)

pid_t wait(int *);
pid_t waitpid(pid_t, int *, int);
