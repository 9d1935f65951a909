/* ISO C, with its POSIX, BSD and Microsoft additions: strings and memory. */
#pragma once
#include <castlint/basics.h>
#include <features.h>
#include <strings.h>

void *memcpy(void *, const void *, size_t);
void *memmove(void *, const void *, size_t);
void *mempcpy(void *, const void *, size_t);
void *memccpy(void *, const void *, int, size_t);
void *memset(void *, int, size_t);
void *memset_explicit(void *, int, size_t);
void explicit_bzero(void *, size_t);
int memcmp(const void *, const void *, size_t);
void *memchr(const void *, int, size_t);
void *memrchr(const void *, int, size_t);
void *memmem(const void *, size_t, const void *, size_t);

size_t strlen(const char *);
size_t strnlen(const char *, size_t);
char *strcpy(char *, const char *);
char *strcat(char *, const char *);
char *stpcpy(char *, const char *);
char *strtok(char *, const char *);
char *strncpy(char *, const char *, size_t);
char *strncat(char *, const char *, size_t);
char *stpncpy(char *, const char *, size_t);
size_t strlcpy(char *, const char *, size_t);
size_t strlcat(char *, const char *, size_t);
size_t strxfrm(char *, const char *, size_t);
int strcmp(const char *, const char *);
int strcoll(const char *, const char *);
int strncmp(const char *, const char *, size_t);
char *strchr(const char *, int);
char *strrchr(const char *, int);
char *strchrnul(const char *, int);
char *strstr(const char *, const char *);
char *strcasestr(const char *, const char *);
char *strpbrk(const char *, const char *);
size_t strspn(const char *, const char *);
size_t strcspn(const char *, const char *);
char *strtok_r(char *, const char *, char **);
char *strsep(char **, const char *);
char *strdup(const char *) __attribute__((malloc));
char *strndup(const char *, size_t) __attribute__((malloc));
char *strerror(int);
char *strsignal(int);

#ifdef _WIN32
char *_strdup(const char *) __attribute__((malloc));
int stricmp(const char *, const char *);
int _stricmp(const char *, const char *);
int strnicmp(const char *, const char *, size_t);
int _strnicmp(const char *, const char *, size_t);
int memcpy_s(void *, size_t, const void *, size_t);
int memmove_s(void *, size_t, const void *, size_t);
#endif
