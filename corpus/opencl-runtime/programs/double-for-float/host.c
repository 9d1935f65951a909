// opencl/kernel-argument: the stated size is right, and the variable is twice as large.
#include "../support.h"

int main(void)
{
    cl_program program = build("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "double_for_float", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
#ifdef FAULTY
    double gain = 1.5;
#else
    float gain = 1.5f;
#endif
    check(clSetKernelArg(kernel, 1, sizeof(float), &gain));
    return run(kernel, result, 1.5f);
}
