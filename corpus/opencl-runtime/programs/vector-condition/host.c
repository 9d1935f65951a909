// opencl/vector-misuse: comparing vectors gives a vector.
#include "../support.h"

int main(void)
{
    cl_program program = build_variant("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "vector_condition", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
    return run(kernel, result, 3);
}
