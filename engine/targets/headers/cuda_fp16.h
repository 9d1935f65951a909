/* CUDA: 16-bit floating point. */
#pragma once
#include <vector_types.h>

typedef struct __attribute__((aligned(2))) __half { unsigned short __x; } __half;
typedef struct __attribute__((aligned(4))) __half2 { __half x, y; } __half2;
#ifdef __cplusplus
typedef __half half;
typedef __half2 half2;
#endif

__half __float2half(float);
__half __float2half_rn(float);
float __half2float(__half);
__half2 __floats2half2_rn(float, float);
float2 __half22float2(__half2);
unsigned short __half_as_ushort(__half);
__half __ushort_as_half(unsigned short);
__half __hadd(__half, __half);
__half __hsub(__half, __half);
__half __hmul(__half, __half);
__half __hdiv(__half, __half);
__half2 __hadd2(__half2, __half2);
__half2 __hsub2(__half2, __half2);
__half2 __hmul2(__half2, __half2);
