// flags: --target x86_64-linux,cuda
#include <cuda_runtime.h>

struct Particle { float x, y; };
struct Cell { int row, column; };
__constant__ const int limits[2] = { 1, 2 };

__device__ int ordered(const int *p) { return *p; }

__global__ void faulty(char *bytes, float *levels, Particle *particles, double *total)
{
    __shared__ char scratch[64];
    unsigned i = threadIdx.x;
    levels[i] = *(float *)(bytes + 2);  // expect: alias/misaligned on cuda
    ((int *)scratch)[i] = 0;  // expect: alias/misaligned on cuda
    bytes[i] = (char)ordered((int *)&levels[i]);  // expect: alias/type-pun on cuda
    bytes[i] = (char)((Cell *)particles)[i].row;  // expect: alias/struct-cast on cuda
    *(int *)&limits[1] = 0;  // expect: alias/const-write on cuda
    levels[0] = reinterpret_cast<float4 *>(bytes)[i].x;  // expect: alias/misaligned on cuda
}

__global__ void sound(float *image, size_t pitch, float4 *quads, double *total, int keys)
{
    extern __shared__ int dynamic[];
    extern __shared__ char dynamic_bytes[];
    __shared__ __align__(16) char scratch[64];
    unsigned i = threadIdx.x;
    float *weights = (float *)&dynamic[keys];
    float *row = (float *)((char *)image + i * pitch);
    weights[i] = row[0] + ((float *)dynamic_bytes)[i];
    ((int *)scratch)[i] = 0;
    row[1] = ((float2 *)quads)[i].y + ((float *)quads)[i];
    atomicCAS((unsigned long long *)total, 0ull, 1ull);
}
