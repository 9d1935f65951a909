/* OpenCL host API: scalar and vector types. */
#pragma once
#include <stddef.h>
#include <stdint.h>

#define CL_API_ENTRY
#define CL_API_CALL
#define CL_CALLBACK

typedef int8_t cl_char;
typedef uint8_t cl_uchar;
typedef int16_t cl_short;
typedef uint16_t cl_ushort;
typedef int32_t cl_int;
typedef uint32_t cl_uint;
typedef int64_t cl_long;
typedef uint64_t cl_ulong;
typedef uint16_t cl_half;
typedef float cl_float;
typedef double cl_double;

#define __CASTLINT_CL_2(T) T s[2]; struct { T x, y; }; struct { T s0, s1; };
#define __CASTLINT_CL_4(T) T s[4]; struct { T x, y, z, w; }; struct { T s0, s1, s2, s3; };
#define __CASTLINT_CL_8(T) T s[8]; struct { T x, y, z, w; }; struct { T s0, s1, s2, s3, s4, s5, s6, s7; };
#define __CASTLINT_CL_16(T) T s[16]; struct { T x, y, z, w; };

typedef union __attribute__((aligned(2))) { __CASTLINT_CL_2(cl_char) } cl_char2;
typedef union __attribute__((aligned(4))) { __CASTLINT_CL_4(cl_char) } cl_char4;
typedef union __attribute__((aligned(8))) { __CASTLINT_CL_8(cl_char) } cl_char8;
typedef union __attribute__((aligned(16))) { __CASTLINT_CL_16(cl_char) } cl_char16;
typedef cl_char4 cl_char3;
typedef union __attribute__((aligned(2))) { __CASTLINT_CL_2(cl_uchar) } cl_uchar2;
typedef union __attribute__((aligned(4))) { __CASTLINT_CL_4(cl_uchar) } cl_uchar4;
typedef union __attribute__((aligned(8))) { __CASTLINT_CL_8(cl_uchar) } cl_uchar8;
typedef union __attribute__((aligned(16))) { __CASTLINT_CL_16(cl_uchar) } cl_uchar16;
typedef cl_uchar4 cl_uchar3;
typedef union __attribute__((aligned(4))) { __CASTLINT_CL_2(cl_short) } cl_short2;
typedef union __attribute__((aligned(8))) { __CASTLINT_CL_4(cl_short) } cl_short4;
typedef union __attribute__((aligned(16))) { __CASTLINT_CL_8(cl_short) } cl_short8;
typedef union __attribute__((aligned(32))) { __CASTLINT_CL_16(cl_short) } cl_short16;
typedef cl_short4 cl_short3;
typedef union __attribute__((aligned(4))) { __CASTLINT_CL_2(cl_ushort) } cl_ushort2;
typedef union __attribute__((aligned(8))) { __CASTLINT_CL_4(cl_ushort) } cl_ushort4;
typedef union __attribute__((aligned(16))) { __CASTLINT_CL_8(cl_ushort) } cl_ushort8;
typedef union __attribute__((aligned(32))) { __CASTLINT_CL_16(cl_ushort) } cl_ushort16;
typedef cl_ushort4 cl_ushort3;
typedef union __attribute__((aligned(8))) { __CASTLINT_CL_2(cl_int) } cl_int2;
typedef union __attribute__((aligned(16))) { __CASTLINT_CL_4(cl_int) } cl_int4;
typedef union __attribute__((aligned(32))) { __CASTLINT_CL_8(cl_int) } cl_int8;
typedef union __attribute__((aligned(64))) { __CASTLINT_CL_16(cl_int) } cl_int16;
typedef cl_int4 cl_int3;
typedef union __attribute__((aligned(8))) { __CASTLINT_CL_2(cl_uint) } cl_uint2;
typedef union __attribute__((aligned(16))) { __CASTLINT_CL_4(cl_uint) } cl_uint4;
typedef union __attribute__((aligned(32))) { __CASTLINT_CL_8(cl_uint) } cl_uint8;
typedef union __attribute__((aligned(64))) { __CASTLINT_CL_16(cl_uint) } cl_uint16;
typedef cl_uint4 cl_uint3;
typedef union __attribute__((aligned(16))) { __CASTLINT_CL_2(cl_long) } cl_long2;
typedef union __attribute__((aligned(32))) { __CASTLINT_CL_4(cl_long) } cl_long4;
typedef union __attribute__((aligned(64))) { __CASTLINT_CL_8(cl_long) } cl_long8;
typedef union __attribute__((aligned(128))) { __CASTLINT_CL_16(cl_long) } cl_long16;
typedef cl_long4 cl_long3;
typedef union __attribute__((aligned(16))) { __CASTLINT_CL_2(cl_ulong) } cl_ulong2;
typedef union __attribute__((aligned(32))) { __CASTLINT_CL_4(cl_ulong) } cl_ulong4;
typedef union __attribute__((aligned(64))) { __CASTLINT_CL_8(cl_ulong) } cl_ulong8;
typedef union __attribute__((aligned(128))) { __CASTLINT_CL_16(cl_ulong) } cl_ulong16;
typedef cl_ulong4 cl_ulong3;
typedef union __attribute__((aligned(4))) { __CASTLINT_CL_2(cl_half) } cl_half2;
typedef union __attribute__((aligned(8))) { __CASTLINT_CL_4(cl_half) } cl_half4;
typedef union __attribute__((aligned(16))) { __CASTLINT_CL_8(cl_half) } cl_half8;
typedef union __attribute__((aligned(32))) { __CASTLINT_CL_16(cl_half) } cl_half16;
typedef cl_half4 cl_half3;
typedef union __attribute__((aligned(8))) { __CASTLINT_CL_2(cl_float) } cl_float2;
typedef union __attribute__((aligned(16))) { __CASTLINT_CL_4(cl_float) } cl_float4;
typedef union __attribute__((aligned(32))) { __CASTLINT_CL_8(cl_float) } cl_float8;
typedef union __attribute__((aligned(64))) { __CASTLINT_CL_16(cl_float) } cl_float16;
typedef cl_float4 cl_float3;
typedef union __attribute__((aligned(16))) { __CASTLINT_CL_2(cl_double) } cl_double2;
typedef union __attribute__((aligned(32))) { __CASTLINT_CL_4(cl_double) } cl_double4;
typedef union __attribute__((aligned(64))) { __CASTLINT_CL_8(cl_double) } cl_double8;
typedef union __attribute__((aligned(128))) { __CASTLINT_CL_16(cl_double) } cl_double16;
typedef cl_double4 cl_double3;
