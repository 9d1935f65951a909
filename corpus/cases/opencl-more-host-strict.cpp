// flags: --target x86_64-linux --profile strict
#include <CL/opencl.hpp>

const char *source = "kernel void fill(global int *out, int value) {} kernel void clear(global int *out) {}";
void set_the_rest(cl_kernel kernel);
cl_kernel exported;

#define LAUNCH(kernel) clEnqueueNDRangeKernel(queue, kernel, 1, NULL, &items, NULL, 0, NULL, NULL)

void in_c(cl_command_queue queue, cl_program program, cl_mem out, size_t items, cl_uint which)
{
    cl_kernel partly = clCreateKernel(program, "fill", NULL);
    cl_kernel wholly = clCreateKernel(program, "fill", NULL);
    cl_kernel helped = clCreateKernel(program, "fill", NULL);
    cl_kernel looped = clCreateKernel(program, "fill", NULL);
    cl_kernel copied = clCreateKernel(program, "fill", NULL), copy = copied;
    cl_kernel either = clCreateKernel(program, which ? "fill" : "clear", NULL);
    exported = clCreateKernel(program, "fill", NULL);
    if (!partly) return;
    clSetKernelArg(partly, 0, sizeof out, &out);
    LAUNCH(partly);  // expect: opencl/unset-argument
    clReleaseKernel(partly);
    clSetKernelArg(wholly, 0, sizeof out, &out);
    clSetKernelArg(wholly, 1, sizeof(cl_int), &items);  // expect: opencl/kernel-argument
    LAUNCH(wholly);
    set_the_rest(helped);
    LAUNCH(helped);
    clSetKernelArg(looped, which, sizeof out, &out);
    LAUNCH(looped);
    set_the_rest(copy);
    LAUNCH(copied);
    LAUNCH(copy);
    clSetKernelArg(either, 0, sizeof out, &out);
    LAUNCH(either);
    LAUNCH(exported);
}

void in_cxx(cl::CommandQueue &queue, const cl::Program &program, const cl::Buffer &out)
{
    cl::Kernel fill(program, "fill");
    fill.setArg(0, out);
    queue.enqueueNDRangeKernel(fill, cl::NullRange, cl::NDRange(8));  // expect: opencl/unset-argument
    fill = cl::Kernel(program, "clear");
    fill.setArg(0, out);
    queue.enqueueNDRangeKernel(fill, cl::NullRange, cl::NDRange(8));
}
