/* ISO C and POSIX: non-local jumps. */
#pragma once
typedef struct __castlint_jump { __castlint_unknown __more; } jmp_buf[1];
typedef struct __castlint_jump sigjmp_buf[1];

int setjmp(jmp_buf);
int _setjmp(jmp_buf);
int sigsetjmp(sigjmp_buf, int);
void longjmp(jmp_buf, int) __CASTLINT_NORETURN;
void _longjmp(jmp_buf, int) __CASTLINT_NORETURN;
void siglongjmp(sigjmp_buf, int) __CASTLINT_NORETURN;
