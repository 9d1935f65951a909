/* Microsoft: compiler intrinsics. */
#pragma once
#include <stdlib.h>

#ifdef _MSC_VER
unsigned char _BitScanForward(unsigned long *, unsigned long);
unsigned char _BitScanReverse(unsigned long *, unsigned long);
unsigned char _BitScanForward64(unsigned long *, unsigned long long);
unsigned char _BitScanReverse64(unsigned long *, unsigned long long);
unsigned __popcnt(unsigned);
unsigned __lzcnt(unsigned);
unsigned long long __popcnt64(unsigned long long);
unsigned long long __lzcnt64(unsigned long long);
unsigned long long _umul128(unsigned long long, unsigned long long, unsigned long long *);
unsigned long long __umulh(unsigned long long, unsigned long long);
unsigned long long __rdtsc(void);
void __cpuid(int[4], int);
long _InterlockedIncrement(volatile long *);
long _InterlockedDecrement(volatile long *);
long _InterlockedExchange(volatile long *, long);
long _InterlockedExchangeAdd(volatile long *, long);
long _InterlockedCompareExchange(volatile long *, long, long);
void *_ReturnAddress(void);
void _ReadWriteBarrier(void);
void __debugbreak(void);
#endif
