/* POSIX: loading shared libraries. */
#pragma once
#define RTLD_LAZY __CASTLINT_UNIX(1)
#define RTLD_NOW __CASTLINT_UNIX(2)
#define RTLD_LOCAL __CASTLINT_COMMON_LINUX(0)
#define RTLD_GLOBAL __CASTLINT_COMMON_LINUX(0x100)
#define RTLD_DEFAULT ((void *)__castlint_unknown_value)
#define RTLD_NEXT ((void *)__castlint_unknown_value)

typedef struct { const char *dli_fname; void *dli_fbase; const char *dli_sname; void *dli_saddr; } Dl_info;

void *dlopen(const char *, int);
void *dlsym(void *, const char *);
int dlclose(void *);
char *dlerror(void);
int dladdr(const void *, Dl_info *);
