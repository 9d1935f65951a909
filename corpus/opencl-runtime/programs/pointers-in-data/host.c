// opencl/host-pointer: the buffer gets the address of the samples and no copy of them.
#include "../support.h"

#ifdef FAULTY
typedef struct { float *samples; } track;
#else
typedef struct { float samples[2]; } track;
#endif

int main(void)
{
    cl_program program = build_variant("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "pointers_in_data", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
#ifdef FAULTY
    float samples[2] = { 1, 2 };
    track first = { samples };
#else
    track first = { { 1, 2 } };
#endif
    cl_mem input = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof first, &first, &status);
    // A CPU device can follow a host's pointer, so the missing copy shows only once the host reuses its memory.
    first.samples[1] = 0;
    check(clSetKernelArg(kernel, 1, sizeof input, &input));
    return run(kernel, result, 2);
}
