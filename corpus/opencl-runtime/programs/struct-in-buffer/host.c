// opencl/struct-mismatch: a float8 aligns to 32, and an array of floats to 4.
#include "../support.h"

#ifdef FAULTY
typedef struct { cl_int id; cl_float weights[8]; } neuron;
#else
typedef struct { cl_int id; cl_float8 weights; } neuron;
#endif

int main(void)
{
    cl_program program = build("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "struct_in_buffer", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
    neuron neurons[2] = { { 1, { 5 } }, { 2, { 6 } } };
    cl_mem input = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof neurons, neurons, &status);
    check(clSetKernelArg(kernel, 1, sizeof input, &input));
    return run(kernel, result, 5);
}
