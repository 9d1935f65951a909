// flags: --target opencl32,opencl64
typedef struct { float x, y; } point;
typedef struct { int row, column; } cell;
typedef struct __attribute__((packed)) { uchar kind; uint count; } record;

uint load(__global const uint *p) { return *p; }

__kernel void faulty(__global uchar *bytes, __global point *points, __global record *records, __global uint *out)
{
    __local uchar scratch[64];
    const int limit = 4;
    float4 colour = (float4)(0.0f);
    out[0] = load((__global const uint *)(bytes + 1));  // expect: alias/misaligned on opencl32,opencl64
    out[1] = ((__local uint *)scratch)[1];  // expect: alias/misaligned on opencl32,opencl64
    out[2] = ((__global cell *)points)->row;  // expect: alias/struct-cast on opencl32,opencl64
    out[3] = load(&records[1].count);  // expect: alias/packed-member on opencl32,opencl64
    out[4] = ((uint *)&colour)[2];  // expect: alias/type-pun on opencl32,opencl64
    out[5] = (*(__global uint4 *)(bytes + 1)).x;  // expect: alias/misaligned on opencl32,opencl64
    *(int *)&limit = 5;  // expect: alias/const-write on opencl32,opencl64
}

__kernel void sound(__global uchar *bytes, __global float4 *quads, __global float *levels)
{
    __local uchar scratch[64] __attribute__((aligned(4)));
    float4 colour = (float4)(0.0f);
    levels[0] = ((float *)&colour)[2] + ((__global float2 *)quads)[1].x;
    levels[1] = ((__local float *)scratch)[1];
    levels[2] = vload4(0, (__global float *)quads).x + vload4(0, bytes + 1).x;
    atomic_cmpxchg((volatile __global uint *)levels, 0u, 1u);
}
