// opencl/struct-mismatch: the sizes agree, so the runtime accepts it, but a float4 aligns to 16.
#include "../support.h"

#ifdef FAULTY
typedef struct { float gain; float tint[4]; float unused[3]; } grade;
#else
typedef struct { float gain; float unused[3]; float tint[4]; } grade;
#endif

int main(void)
{
    cl_program program = build("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "struct_by_value", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
    grade settings = { .gain = 2, .tint = { 3, 4, 5, 6 } };
    check(clSetKernelArg(kernel, 1, sizeof settings, &settings));
    return run(kernel, result, 6);
}
