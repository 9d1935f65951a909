// opencl/kernel-argument: arguments are counted from zero.
#include "../support.h"

int main(void)
{
    cl_program program = build("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "index_past_signature", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
    cl_int width = 7;
#ifdef FAULTY
    check(clSetKernelArg(kernel, 2, sizeof width, &width));
#else
    check(clSetKernelArg(kernel, 1, sizeof width, &width));
#endif
    return run(kernel, result, 7);
}
