/* CUDA: the bfloat16 format. */
#pragma once
typedef struct __attribute__((aligned(2))) __nv_bfloat16 { unsigned short __x; } __nv_bfloat16, nv_bfloat16;
typedef struct __attribute__((aligned(4))) __nv_bfloat162 { __nv_bfloat16 x, y; } __nv_bfloat162, nv_bfloat162;

__nv_bfloat16 __float2bfloat16(float);
float __bfloat162float(__nv_bfloat16);
