// opencl/kernel-argument: with the right stated size, a little-endian host passes the low bytes of a size_t.
#include "../support.h"

int main(void)
{
    cl_program program = build("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "low_bytes", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
    size_t count = 7;
#ifdef FAULTY
    check(clSetKernelArg(kernel, 1, sizeof(size_t), &count));
#else
    check(clSetKernelArg(kernel, 1, sizeof(cl_int), &count));
#endif
    return run(kernel, result, 7);
}
