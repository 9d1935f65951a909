/* OpenCL C: the types, constants and plain functions that every kernel sees. */
#pragma once
typedef unsigned char uchar;
typedef unsigned short ushort;
typedef unsigned int uint;
typedef unsigned long ulong;
typedef __SIZE_TYPE__ size_t;
typedef __PTRDIFF_TYPE__ ptrdiff_t;
typedef __INTPTR_TYPE__ intptr_t;
typedef __UINTPTR_TYPE__ uintptr_t;
typedef uint cl_mem_fence_flags;

typedef char char2 __attribute__((ext_vector_type(2)));
typedef char char3 __attribute__((ext_vector_type(3)));
typedef char char4 __attribute__((ext_vector_type(4)));
typedef char char8 __attribute__((ext_vector_type(8)));
typedef char char16 __attribute__((ext_vector_type(16)));
typedef uchar uchar2 __attribute__((ext_vector_type(2)));
typedef uchar uchar3 __attribute__((ext_vector_type(3)));
typedef uchar uchar4 __attribute__((ext_vector_type(4)));
typedef uchar uchar8 __attribute__((ext_vector_type(8)));
typedef uchar uchar16 __attribute__((ext_vector_type(16)));
typedef short short2 __attribute__((ext_vector_type(2)));
typedef short short3 __attribute__((ext_vector_type(3)));
typedef short short4 __attribute__((ext_vector_type(4)));
typedef short short8 __attribute__((ext_vector_type(8)));
typedef short short16 __attribute__((ext_vector_type(16)));
typedef ushort ushort2 __attribute__((ext_vector_type(2)));
typedef ushort ushort3 __attribute__((ext_vector_type(3)));
typedef ushort ushort4 __attribute__((ext_vector_type(4)));
typedef ushort ushort8 __attribute__((ext_vector_type(8)));
typedef ushort ushort16 __attribute__((ext_vector_type(16)));
typedef int int2 __attribute__((ext_vector_type(2)));
typedef int int3 __attribute__((ext_vector_type(3)));
typedef int int4 __attribute__((ext_vector_type(4)));
typedef int int8 __attribute__((ext_vector_type(8)));
typedef int int16 __attribute__((ext_vector_type(16)));
typedef uint uint2 __attribute__((ext_vector_type(2)));
typedef uint uint3 __attribute__((ext_vector_type(3)));
typedef uint uint4 __attribute__((ext_vector_type(4)));
typedef uint uint8 __attribute__((ext_vector_type(8)));
typedef uint uint16 __attribute__((ext_vector_type(16)));
typedef long long2 __attribute__((ext_vector_type(2)));
typedef long long3 __attribute__((ext_vector_type(3)));
typedef long long4 __attribute__((ext_vector_type(4)));
typedef long long8 __attribute__((ext_vector_type(8)));
typedef long long16 __attribute__((ext_vector_type(16)));
typedef ulong ulong2 __attribute__((ext_vector_type(2)));
typedef ulong ulong3 __attribute__((ext_vector_type(3)));
typedef ulong ulong4 __attribute__((ext_vector_type(4)));
typedef ulong ulong8 __attribute__((ext_vector_type(8)));
typedef ulong ulong16 __attribute__((ext_vector_type(16)));
typedef half half2 __attribute__((ext_vector_type(2)));
typedef half half3 __attribute__((ext_vector_type(3)));
typedef half half4 __attribute__((ext_vector_type(4)));
typedef half half8 __attribute__((ext_vector_type(8)));
typedef half half16 __attribute__((ext_vector_type(16)));
typedef float float2 __attribute__((ext_vector_type(2)));
typedef float float3 __attribute__((ext_vector_type(3)));
typedef float float4 __attribute__((ext_vector_type(4)));
typedef float float8 __attribute__((ext_vector_type(8)));
typedef float float16 __attribute__((ext_vector_type(16)));
typedef double double2 __attribute__((ext_vector_type(2)));
typedef double double3 __attribute__((ext_vector_type(3)));
typedef double double4 __attribute__((ext_vector_type(4)));
typedef double double8 __attribute__((ext_vector_type(8)));
typedef double double16 __attribute__((ext_vector_type(16)));

#define cl_khr_fp64 1
#define NULL ((void *)0)
#define __kernel_exec(size, type) __kernel
#define kernel_exec(size, type) __kernel
/* An operator like sizeof: it takes a type too, and is a constant. */
#define vec_step(operand) __castlint_unknown_int

#include <limits.h>
#include <float.h>
#include <castlint/math-constants.h>
#define MAXFLOAT FLT_MAX
#define HUGE_VALF __builtin_huge_valf()
#define HUGE_VAL __builtin_huge_val()
#define INFINITY __builtin_inff()
#define NAN ((float)__castlint_unknown_value)
#define M_E_F ((float)M_E)
#define M_LOG2E_F ((float)M_LOG2E)
#define M_LOG10E_F ((float)M_LOG10E)
#define M_LN2_F ((float)M_LN2)
#define M_LN10_F ((float)M_LN10)
#define M_PI_F ((float)M_PI)
#define M_PI_2_F ((float)M_PI_2)
#define M_PI_4_F ((float)M_PI_4)
#define M_1_PI_F ((float)M_1_PI)
#define M_2_PI_F ((float)M_2_PI)
#define M_2_SQRTPI_F ((float)M_2_SQRTPI)
#define M_SQRT2_F ((float)M_SQRT2)
#define M_SQRT1_2_F ((float)M_SQRT1_2)

/* Each implementation numbers these its own way. */
#define CLK_LOCAL_MEM_FENCE __castlint_unknown_int
#define CLK_GLOBAL_MEM_FENCE __castlint_unknown_int
#define CLK_IMAGE_MEM_FENCE __castlint_unknown_int
#define CLK_NORMALIZED_COORDS_FALSE __castlint_unknown_int
#define CLK_NORMALIZED_COORDS_TRUE __castlint_unknown_int
#define CLK_ADDRESS_NONE __castlint_unknown_int
#define CLK_ADDRESS_CLAMP __castlint_unknown_int
#define CLK_ADDRESS_CLAMP_TO_EDGE __castlint_unknown_int
#define CLK_ADDRESS_REPEAT __castlint_unknown_int
#define CLK_ADDRESS_MIRRORED_REPEAT __castlint_unknown_int
#define CLK_FILTER_NEAREST __castlint_unknown_int
#define CLK_FILTER_LINEAR __castlint_unknown_int

uint get_work_dim(void);
size_t get_global_size(uint);
size_t get_global_id(uint);
size_t get_global_offset(uint);
size_t get_local_size(uint);
size_t get_local_id(uint);
size_t get_num_groups(uint);
size_t get_group_id(uint);
void barrier(cl_mem_fence_flags);
void mem_fence(cl_mem_fence_flags);
void read_mem_fence(cl_mem_fence_flags);
void write_mem_fence(cl_mem_fence_flags);
int printf(__constant const char *, ...) __attribute__((format(printf, 1, 2)));

#if __OPENCL_C_VERSION__ >= 200
size_t get_enqueued_local_size(uint);
size_t get_global_linear_id(void);
size_t get_local_linear_id(void);
uint get_sub_group_size(void);
uint get_sub_group_id(void);
uint get_sub_group_local_id(void);
uint get_num_sub_groups(void);
uint get_max_sub_group_size(void);
uint get_enqueued_num_sub_groups(void);
typedef __castlint_unknown atomic_int;
typedef __castlint_unknown atomic_uint;
typedef __castlint_unknown atomic_long;
typedef __castlint_unknown atomic_ulong;
typedef __castlint_unknown atomic_float;
typedef __castlint_unknown atomic_double;
typedef __castlint_unknown atomic_flag;
typedef __castlint_unknown atomic_size_t;
typedef __castlint_unknown atomic_intptr_t;
typedef __castlint_unknown atomic_uintptr_t;
typedef __castlint_unknown memory_order;
typedef __castlint_unknown memory_scope;
typedef __castlint_unknown ndrange_t;
#define ATOMIC_VAR_INIT(value) (value)
#endif
