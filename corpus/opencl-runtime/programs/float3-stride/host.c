// opencl/struct-mismatch: three floats take 12 bytes, and a float3 takes 16.
#include "../support.h"

#ifdef FAULTY
typedef struct { float x, y, z; } point;
#else
typedef struct { float x, y, z, unused; } point;
#endif

int main(void)
{
    cl_program program = build("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "float3_stride", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
    point points[3] = { { 1, 2, 3 }, { 4, 5, 6 }, { 7, 8, 9 } };
    cl_mem input = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof points, points, &status);
    check(clSetKernelArg(kernel, 1, sizeof input, &input));
    return run(kernel, result, 4);
}
