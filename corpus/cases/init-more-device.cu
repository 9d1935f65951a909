// flags: --target x86_64-linux
#include <cuda_runtime.h>
#include <math.h>

struct Pair { int a, b; };
struct Built { __device__ Built(int n) { value = n; } int value; };
struct Folded { constexpr Folded(int n) : value(n) {} int value; };
int host_count = 3;
const int fixed = 4;
const float scale = 2.0f;
__device__ int counter = fixed * 2;
__device__ float halve(float x) { return x / 2; }

__device__ int from_host = host_count;  // expect: init/non-constant on cuda
__device__ int from_device = counter;  // expect: init/non-constant on cuda
__constant__ float root = sqrtf(2.0f);  // expect: init/non-constant on cuda
__device__ int *heap = new int;  // expect: init/non-constant on cuda
__device__ Built built(1);  // expect: init/non-constant on cuda
__device__ Folded folded(1);
__device__ int *place = &counter;
__device__ float (*operation)(float) = halve;
__constant__ float scaled = scale * 2;
__constant__ Pair pair = Pair{ 1, fixed };
__constant__ float3 up = { 0, 1, 0 };

__global__ void kernel(int n, int *out)
{
    __shared__ float tile[4] = { 0 };  // expect: init/non-constant on cuda
    static __shared__ int flag{};  // expect: init/non-constant on cuda
    __shared__ int sized[n];  // expect: init/variable-size on cuda
    __shared__ int by_block[blockDim.x];  // expect: init/variable-size on cuda
    extern __shared__ int dynamic[];
    __shared__ int good[fixed];
    out[0] = (int)out;  // expect: cast/pointer-truncation on cuda
}
template <int N> __global__ void tiled() { __shared__ int tile[N][N + 1]; }
void launch(int *out) { kernel<<<1, 32, 0>>>((int)out, out); }  // expect: cast/pointer-truncation on x86_64-linux
