/* CUDA: the runtime, which every CUDA file sees. */
#pragma once
#include <cuda_runtime_api.h>
#include <vector_functions.h>

#define __align__(n) __attribute__((aligned(n)))

#ifdef __cplusplus
template <class T> cudaError_t cudaMalloc(T **, size_t);
template <class T> cudaError_t cudaMallocHost(T **, size_t, unsigned = 0);
template <class T> cudaError_t cudaMallocManaged(T **, size_t, unsigned = 0);
template <class T> cudaError_t cudaHostAlloc(T **, size_t, unsigned = 0);
template <class T> cudaError_t cudaMallocPitch(T **, size_t *, size_t, size_t);
#endif

#ifdef __CUDACC__
#include <assert.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <device_launch_parameters.h>
#include <device_functions.h>
#endif
