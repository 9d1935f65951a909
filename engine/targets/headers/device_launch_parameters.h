/* CUDA: where a thread is in its launch. */
#pragma once
#include <vector_types.h>

extern const uint3 threadIdx;
extern const uint3 blockIdx;
extern const dim3 blockDim;
extern const dim3 gridDim;
extern const int warpSize;
