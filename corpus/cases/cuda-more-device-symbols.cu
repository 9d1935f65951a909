// flags: --target x86_64-linux,cuda
#include <cuda_runtime.h>
#include <stdio.h>
#include <string.h>

namespace tables { __constant__ float weights[8]; }
static __device__ int counter = 0;
extern __device__ int elsewhere;
__device__ __managed__ int shared_total;
__device__ const int rounds = 4;
struct Options { int counter; };
#define UPLOAD(symbol, from) cudaMemcpyToSymbol(symbol, from, sizeof(symbol))
#define CHECK(call) do { if ((call) != cudaSuccess) return; } while (0)

int *host_alias = &counter;  // allow: cuda/device-symbol
__device__ int *device_alias = &counter;
template <class T> void upload(T &symbol, const T &value) { cudaMemcpyToSymbol(symbol, &value, sizeof value); }
void lookupSymbol(int index);
template <int N> __global__ void step(int *out) { out[N] = counter++; }
struct Worker {
    __device__ int read() const { return counter; }
    __device__ int operator()() const { return counter; }
    __device__ Worker() : seen(counter) {}
    int peek() const { return counter; }  // expect: cuda/device-symbol on x86_64-linux
    int seen;
};
__device__ int &reference() { return counter; }
__host__ __device__ int either()
{
#ifdef __CUDA_ARCH__
    return counter;
#else
    return 0;
#endif
}

void faulty(float *from, int *out)
{
    counter++;  // expect: cuda/device-symbol on x86_64-linux
    tables::weights[0] = 1;  // expect: cuda/device-symbol on x86_64-linux
    memcpy(tables::weights, from, 32);  // expect: cuda/device-symbol on x86_64-linux
    printf("%d\n", elsewhere);  // expect: cuda/device-symbol on x86_64-linux
    cudaMemset(&counter, 0, sizeof counter);  // expect: cuda/device-symbol on x86_64-linux
    step<1><<<1, 1>>>(&::counter);  // expect: cuda/device-symbol on x86_64-linux
    step<1><<<counter, 1>>>(out);  // allow: cuda/device-symbol
    cudaMemcpyToSymbol(elsewhere, &counter, sizeof(int));  // expect: cuda/device-symbol on x86_64-linux
    cudaMemcpyFromSymbol(&counter, elsewhere, sizeof(int));  // expect: cuda/device-symbol on x86_64-linux
    lookupSymbol(counter);  // allow: cuda/device-symbol
    auto on_host = [] { return counter; };  // expect: cuda/device-symbol on x86_64-linux
    for (float weight : tables::weights) *from += weight;  // expect: cuda/device-symbol on x86_64-linux
}

void sound(float *from, Options options, cudaStream_t stream)
{
    size_t bytes;
    void *address;
    decltype(counter) copy = options.counter + rounds;
    UPLOAD(tables::weights, from);
    CHECK(cudaMemcpyToSymbolAsync(counter, &copy, sizeof copy, 0, cudaMemcpyHostToDevice, stream));
    cudaMemcpyToSymbol((const void *)&counter, &copy, sizeof copy);
    cudaMemcpyToSymbol(static_cast<const void *>(&counter), &copy, sizeof copy);
    cudaMemcpyFromSymbolAsync(&copy, counter, sizeof copy);
    cudaGetSymbolSize(&bytes, tables::weights);
    cudaGetSymbolAddress(&address, counter);
    upload(counter, copy);
    shared_total += sizeof tables::weights / sizeof tables::weights[0];
    auto on_device = [] __device__ () { return counter; };
    auto with_parameter = [=] __device__ (int i) { return tables::weights[i]; };
    using tables::weights;
    (void)counter;
    int counter = 1;
    counter++;
}
