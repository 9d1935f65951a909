/* CUDA: the runtime's types, which <cuda_runtime_api.h> holds here. */
#pragma once
#include <cuda_runtime_api.h>
