/* ISO C, with its POSIX, GNU, Microsoft and AVR additions: streams. */
#pragma once
#include <castlint/system-types.h>
#include <castlint/file.h>

typedef __castlint_unknown fpos_t;
typedef __builtin_va_list va_list;

extern FILE *stdin;
extern FILE *stdout;
extern FILE *stderr;

#define EOF (-1)
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define BUFSIZ __CASTLINT_LINUX(8192)
#define FILENAME_MAX __CASTLINT_LINUX(4096)
#define FOPEN_MAX __CASTLINT_LINUX(16)
#define L_tmpnam __CASTLINT_LINUX(20)
#define TMP_MAX __CASTLINT_LINUX(238328)
#define _IOFBF __CASTLINT_LINUX(0)
#define _IOLBF __CASTLINT_LINUX(1)
#define _IONBF __CASTLINT_LINUX(2)

int printf(const char *, ...) __CASTLINT_PRINTF(1, 2);
int fprintf(FILE *, const char *, ...) __CASTLINT_PRINTF(2, 3);
int sprintf(char *, const char *, ...) __CASTLINT_PRINTF(2, 3);
int snprintf(char *, size_t, const char *, ...) __CASTLINT_PRINTF(3, 4);
int dprintf(int, const char *, ...) __CASTLINT_PRINTF(2, 3);
int asprintf(char **, const char *, ...) __CASTLINT_PRINTF(2, 3);
int vprintf(const char *, va_list) __CASTLINT_PRINTF(1, 0);
int vfprintf(FILE *, const char *, va_list) __CASTLINT_PRINTF(2, 0);
int vsprintf(char *, const char *, va_list) __CASTLINT_PRINTF(2, 0);
int vsnprintf(char *, size_t, const char *, va_list) __CASTLINT_PRINTF(3, 0);
int vdprintf(int, const char *, va_list) __CASTLINT_PRINTF(2, 0);
int vasprintf(char **, const char *, va_list) __CASTLINT_PRINTF(2, 0);
int scanf(const char *, ...) __CASTLINT_SCANF(1, 2);
int fscanf(FILE *, const char *, ...) __CASTLINT_SCANF(2, 3);
int sscanf(const char *, const char *, ...) __CASTLINT_SCANF(2, 3);
int vscanf(const char *, va_list) __CASTLINT_SCANF(1, 0);
int vfscanf(FILE *, const char *, va_list) __CASTLINT_SCANF(2, 0);
int vsscanf(const char *, const char *, va_list) __CASTLINT_SCANF(2, 0);

FILE *fopen(const char *, const char *);
FILE *popen(const char *, const char *);
FILE *freopen(const char *, const char *, FILE *);
FILE *fdopen(int, const char *);
FILE *fmemopen(void *, size_t, const char *);
FILE *open_memstream(char **, size_t *);
FILE *tmpfile(void);
char *tmpnam(char *);
int fclose(FILE *);
int pclose(FILE *);
int fflush(FILE *);
int feof(FILE *);
int ferror(FILE *);
int fileno(FILE *);
int fgetc(FILE *);
int getc(FILE *);
int getc_unlocked(FILE *);
void clearerr(FILE *);
void rewind(FILE *);
void flockfile(FILE *);
void funlockfile(FILE *);
void setbuf(FILE *, char *);
int setvbuf(FILE *, char *, int, size_t);
int remove(const char *);
int puts(const char *);
int rename(const char *, const char *);
void perror(const char *);

size_t fread(void *, size_t, size_t, FILE *);
size_t fwrite(const void *, size_t, size_t, FILE *);
int fputc(int, FILE *);
int putc(int, FILE *);
int putc_unlocked(int, FILE *);
int ungetc(int, FILE *);
int getchar(void);
int putchar(int);
char *fgets(char *, int, FILE *);
int fputs(const char *, FILE *);
ssize_t getline(char **, size_t *, FILE *);
ssize_t getdelim(char **, size_t *, int, FILE *);

int fseek(FILE *, long, int);
long ftell(FILE *);
int fseeko(FILE *, off_t, int);
off_t ftello(FILE *);
int fgetpos(FILE *, fpos_t *);
int fsetpos(FILE *, const fpos_t *);

int _snprintf(char *, size_t, const char *, ...) __CASTLINT_PRINTF(3, 4);
int _vsnprintf(char *, size_t, const char *, va_list) __CASTLINT_PRINTF(3, 0);
#ifdef _WIN32
int printf_s(const char *, ...) __CASTLINT_PRINTF(1, 2);
int _scprintf(const char *, ...) __CASTLINT_PRINTF(1, 2);
int fprintf_s(FILE *, const char *, ...) __CASTLINT_PRINTF(2, 3);
int _vscprintf(const char *, va_list) __CASTLINT_PRINTF(1, 0);
/* C++ overloads these to take an array with no size. */
#ifndef __cplusplus
int sprintf_s(char *, size_t, const char *, ...) __CASTLINT_PRINTF(3, 4);
int _snprintf_s(char *, size_t, size_t, const char *, ...) __CASTLINT_PRINTF(4, 5);
int vsprintf_s(char *, size_t, const char *, va_list) __CASTLINT_PRINTF(3, 0);
int vsnprintf_s(char *, size_t, size_t, const char *, va_list) __CASTLINT_PRINTF(4, 0);
int _vsnprintf_s(char *, size_t, size_t, const char *, va_list) __CASTLINT_PRINTF(4, 0);
#endif
int fopen_s(FILE **, const char *, const char *);
FILE *_wfopen(const wchar_t *, const wchar_t *);
int _fileno(FILE *);
int _fseeki64(FILE *, long long, int);
long long _ftelli64(FILE *);
#endif

#ifdef __AVR__
int printf_P(const char *, ...) __CASTLINT_PRINTF(1, 2);
int fprintf_P(FILE *, const char *, ...) __CASTLINT_PRINTF(2, 3);
int sprintf_P(char *, const char *, ...) __CASTLINT_PRINTF(2, 3);
int snprintf_P(char *, size_t, const char *, ...) __CASTLINT_PRINTF(3, 4);
int vfprintf_P(FILE *, const char *, va_list) __CASTLINT_PRINTF(2, 0);
int vsprintf_P(char *, const char *, va_list) __CASTLINT_PRINTF(2, 0);
int vsnprintf_P(char *, size_t, const char *, va_list) __CASTLINT_PRINTF(3, 0);
int sscanf_P(const char *, const char *, ...) __CASTLINT_SCANF(2, 3);
int puts_P(const char *);
#endif
