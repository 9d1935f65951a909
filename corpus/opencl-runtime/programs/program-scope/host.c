// opencl/program-scope: const does not put a variable in constant memory.
#include "../support.h"

int main(void)
{
    cl_program program = build_variant("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "program_scope", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
    return run(kernel, result, 2);
}
