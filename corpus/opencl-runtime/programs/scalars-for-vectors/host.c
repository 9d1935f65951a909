// opencl/struct-mismatch: packed floats can feed a float4, but not a float3.
#include "../support.h"

int main(void)
{
    cl_program program = build_variant("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "scalars_for_vectors", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
#ifdef FAULTY
    float channels[9] = { 1, 1, 1, 2, 0, 0, 3, 3, 3 };
#else
    float channels[8] = { 1, 1, 1, 1, 2, 0, 0, 0 };
#endif
    cl_mem input = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof channels, channels, &status);
    check(clSetKernelArg(kernel, 1, sizeof input, &input));
    return run(kernel, result, 2);
}
