// opencl/kernel-argument: a long has 8 bytes in OpenCL C.
#include "../support.h"

static const char *source =
    "kernel void kernel_in_string(global float *result, long offset)\n"
    "{ *result = offset; }\n";

int main(void)
{
    open_device();
    cl_program program = clCreateProgramWithSource(context, 1, &source, NULL, &status);
    check(clBuildProgram(program, 1, &device, NULL, NULL, NULL));
    cl_kernel kernel = clCreateKernel(program, "kernel_in_string", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
#ifdef FAULTY
    cl_int offset = 7;
#else
    cl_long offset = 7;
#endif
    check(clSetKernelArg(kernel, 1, sizeof offset, &offset));
    return run(kernel, result, 7);
}
