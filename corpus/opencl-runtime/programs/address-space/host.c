// opencl/address-space: in OpenCL C 1.2 a plain pointer points to private memory.
#include "../support.h"

int main(void)
{
    cl_program program = build_variant("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "address_space", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
    return run(kernel, result, 1);
}
