// opencl/struct-mismatch: doubles are written to a buffer that the kernel reads as floats.
#include "../support.h"

int main(void)
{
    cl_program program = build("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "double_buffer", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
#ifdef FAULTY
    double samples[2] = { 1, 2 };
#else
    float samples[2] = { 1, 2 };
#endif
    cl_mem input = clCreateBuffer(context, CL_MEM_READ_ONLY, sizeof samples, NULL, &status);
    check(clEnqueueWriteBuffer(queue, input, CL_TRUE, 0, sizeof samples, samples, 0, NULL, NULL));
    check(clSetKernelArg(kernel, 1, sizeof input, &input));
    return run(kernel, result, 3);
}
