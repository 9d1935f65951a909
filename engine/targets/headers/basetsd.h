/* Win32: integers of a given width or as wide as a pointer, and conversions that truncate on purpose. */
#pragma once
typedef __INT8_TYPE__ INT8;
typedef __UINT8_TYPE__ UINT8;
typedef __INT16_TYPE__ INT16;
typedef __UINT16_TYPE__ UINT16;
typedef __INT64_TYPE__ INT64;
typedef __UINT64_TYPE__ UINT64;
typedef __INT32_TYPE__ INT32;
typedef __INT32_TYPE__ LONG32;
typedef __UINT32_TYPE__ UINT32;
typedef __UINT32_TYPE__ ULONG32;
typedef __UINT32_TYPE__ DWORD32;
typedef long long LONG64;
typedef unsigned long long ULONG64;
typedef unsigned long long DWORD64;
typedef __INTPTR_TYPE__ INT_PTR, *PINT_PTR;
typedef __INTPTR_TYPE__ LONG_PTR, *PLONG_PTR;
typedef __INTPTR_TYPE__ SSIZE_T, *PSSIZE_T;
typedef __UINTPTR_TYPE__ UINT_PTR, *PUINT_PTR;
typedef __UINTPTR_TYPE__ ULONG_PTR, *PULONG_PTR;
typedef __UINTPTR_TYPE__ DWORD_PTR, *PDWORD_PTR;
typedef __UINTPTR_TYPE__ SIZE_T, *PSIZE_T;

/* Functions, so that the narrowing that they exist for is not taken for a fault. */
long HandleToLong(const void *);
unsigned long HandleToULong(const void *);
unsigned long HandleToUlong(const void *);
long PtrToLong(const void *);
unsigned long PtrToUlong(const void *);
int PtrToInt(const void *);
unsigned PtrToUint(const void *);
short PtrToShort(const void *);
unsigned short PtrToUshort(const void *);
#define LongToHandle(n) ((void *)(INT_PTR)(n))
#define LongToPtr(n) ((void *)(INT_PTR)(n))
#define IntToPtr(n) ((void *)(INT_PTR)(n))
#define ULongToHandle(n) ((void *)(UINT_PTR)(n))
#define UlongToHandle(n) ((void *)(UINT_PTR)(n))
#define ULongToPtr(n) ((void *)(UINT_PTR)(n))
#define UlongToPtr(n) ((void *)(UINT_PTR)(n))
#define UIntToPtr(n) ((void *)(UINT_PTR)(n))
#define UintToPtr(n) ((void *)(UINT_PTR)(n))
