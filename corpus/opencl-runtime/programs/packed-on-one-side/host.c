// opencl/struct-mismatch: only the host packs the struct.
#include "../support.h"

#ifdef FAULTY
typedef struct __attribute__((packed)) { cl_uchar channel; cl_float level; } reading;
#else
typedef struct { cl_uchar channel; cl_float level; } reading;
#endif

int main(void)
{
    cl_program program = build("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "packed_on_one_side", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
    reading readings[2] = { { 1, 2.5f }, { 2, 3.5f } };
    cl_mem input = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof readings, readings, &status);
    check(clSetKernelArg(kernel, 1, sizeof input, &input));
    return run(kernel, result, 2.5f);
}
