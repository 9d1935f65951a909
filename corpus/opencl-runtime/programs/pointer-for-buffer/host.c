// opencl/kernel-argument: a host pointer has the size of a cl_mem, and is none.
#include "../support.h"

int main(void)
{
    cl_program program = build("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "pointer_for_buffer", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
    static float values[256] = { 9 };
#ifdef FAULTY
    float *input = values;
#else
    cl_mem input = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof values, values, &status);
#endif
    check(clSetKernelArg(kernel, 1, sizeof input, &input));
    return run(kernel, result, 9);
}
