// flags: --target x86_64-linux
#include <CL/cl.h>
#include <string.h>

void run(cl_program program, int precise, cl_int count, cl_double weight)
{
    char options[128] = "-D TILE=128 " "-DCOUNT=long";
    if (precise) strcat(options, " -DUSE_DOUBLE");
    clBuildProgram(program, 0, NULL, options, NULL, NULL);
    cl_kernel tiles = clCreateKernel(program, "tiles", NULL);
    clSetKernelArg(tiles, 0, sizeof count, &count);  // expect: opencl/kernel-argument on x86_64-linux
    clSetKernelArg(tiles, 1, sizeof weight, &weight);
}
