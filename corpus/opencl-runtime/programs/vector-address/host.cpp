// opencl/host-pointer: the address of a std::vector is not that of its elements.
#include "../support.h"

#include <vector>

int main(void)
{
    cl_program program = build("kernel.cl");
    cl_kernel kernel = clCreateKernel(program, "vector_address", &status);
    cl_mem result = new_result();
    check(clSetKernelArg(kernel, 0, sizeof result, &result));
    std::vector<float> values(4, 2.0f);
#ifdef FAULTY
    cl_mem input = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, 4 * sizeof(float), &values, &status);
#else
    cl_mem input = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, 4 * sizeof(float), values.data(), &status);
#endif
    check(clSetKernelArg(kernel, 1, sizeof input, &input));
    return run(kernel, result, 4);
}
