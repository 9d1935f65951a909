// opencl/kernel-argument: a __local argument takes a size and no value.
#include "../support.h"

int main(void)
{
    cl_program program = build("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "local_argument", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
#ifdef FAULTY
    float scratch[4] = { 0 };
    check(clSetKernelArg(kernel, 1, sizeof scratch, &scratch));
#else
    check(clSetKernelArg(kernel, 1, 4 * sizeof(float), NULL));
#endif
    return run(kernel, result, 8);
}
