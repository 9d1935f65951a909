/* CUDA: making vectors. */
#pragma once
#include <vector_types.h>

char2 make_char2(signed char, signed char);
char3 make_char3(signed char, signed char, signed char);
char4 make_char4(signed char, signed char, signed char, signed char);
uchar2 make_uchar2(unsigned char, unsigned char);
uchar3 make_uchar3(unsigned char, unsigned char, unsigned char);
uchar4 make_uchar4(unsigned char, unsigned char, unsigned char, unsigned char);
short2 make_short2(short, short);
short3 make_short3(short, short, short);
short4 make_short4(short, short, short, short);
ushort2 make_ushort2(unsigned short, unsigned short);
ushort3 make_ushort3(unsigned short, unsigned short, unsigned short);
ushort4 make_ushort4(unsigned short, unsigned short, unsigned short, unsigned short);
int2 make_int2(int, int);
int3 make_int3(int, int, int);
int4 make_int4(int, int, int, int);
uint2 make_uint2(unsigned, unsigned);
uint3 make_uint3(unsigned, unsigned, unsigned);
uint4 make_uint4(unsigned, unsigned, unsigned, unsigned);
long2 make_long2(long, long);
long3 make_long3(long, long, long);
long4 make_long4(long, long, long, long);
ulong2 make_ulong2(unsigned long, unsigned long);
ulong3 make_ulong3(unsigned long, unsigned long, unsigned long);
ulong4 make_ulong4(unsigned long, unsigned long, unsigned long, unsigned long);
longlong2 make_longlong2(long long, long long);
longlong3 make_longlong3(long long, long long, long long);
longlong4 make_longlong4(long long, long long, long long, long long);
ulonglong2 make_ulonglong2(unsigned long long, unsigned long long);
ulonglong3 make_ulonglong3(unsigned long long, unsigned long long, unsigned long long);
ulonglong4 make_ulonglong4(unsigned long long, unsigned long long, unsigned long long, unsigned long long);
float2 make_float2(float, float);
float3 make_float3(float, float, float);
float4 make_float4(float, float, float, float);
double2 make_double2(double, double);
double3 make_double3(double, double, double);
double4 make_double4(double, double, double, double);
