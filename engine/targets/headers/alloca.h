/* Allocation on the stack. */
#pragma once
#include <castlint/basics.h>

void *alloca(size_t) __CASTLINT_ALLOCATOR(1);
