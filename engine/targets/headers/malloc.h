/* glibc and Microsoft: more allocators. */
#pragma once
#include <stdlib.h>
#include <alloca.h>

void *memalign(size_t, size_t) __CASTLINT_ALLOCATOR(2);
#ifdef _WIN32
void *_alloca(size_t) __CASTLINT_ALLOCATOR(1);
void *_malloca(size_t) __CASTLINT_ALLOCATOR(1);
size_t _msize(void *);
#else
size_t malloc_usable_size(void *);
#endif
