// opencl/local-memory: a CPU device has far more than 32 KB, so the faulty kernel asks for 1 GB.
#include "../support.h"

int main(void)
{
    cl_program program = build_variant("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "local_memory", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
    return run(kernel, result, 5);
}
