// opencl/kernel-argument: a size_t has 8 bytes on this host.
#include "../support.h"

int main(void)
{
    cl_program program = build("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "size_t_for_int", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
#ifdef FAULTY
    size_t count = 7;
#else
    cl_int count = 7;
#endif
    check(clSetKernelArg(kernel, 1, sizeof count, &count));
    return run(kernel, result, 7);
}
