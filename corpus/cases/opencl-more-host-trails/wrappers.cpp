#include <CL/opencl.hpp>

struct Context { cl::Kernel fill; cl::Buffer out; };

template <class T> void setKernelArg(cl_kernel kernel, cl_uint index, const T &value)
{
    clSetKernelArg(kernel, index, sizeof(T), &value);
}

static void replace(cl::Kernel &kernel, const cl::Program &program) { kernel = cl::Kernel(program, "widen"); }

void make(Context &context, const cl::Program &program) { context.fill = cl::Kernel(program, "fill"); }

void by_reference(Context &context, cl_long wide)
{
    cl::Kernel &kernel = context.fill;
    struct { cl_float scale; } settings;
    kernel.setArg(0, nullptr);
    kernel.setArg(0, sizeof(cl_mem), &settings);  // expect: opencl/kernel-argument
    kernel.setArg(1, wide);  // expect: opencl/kernel-argument
    kernel.setArg<cl_int>(1, wide);
    setKernelArg(kernel(), 1, wide);  // expect: opencl/kernel-argument
    setKernelArg<cl_int>(kernel(), 1, wide);
    setKernelArg(kernel(), 0, context.out);
}

void replaced(const cl::Program &program, cl_long wide)
{
    cl::Kernel kernel(program, "fill");
    replace(kernel, program);
    kernel.setArg(1, wide);
}

void functors(const cl::Program &program)
{
    cl::Kernel widen(program, "widen");
    cl::KernelFunctor<cl::Buffer, cl_int> fits(program, "fill");
    cl::KernelFunctor<cl::Buffer &, size_t> too_wide(program, "fill");  // expect: opencl/kernel-argument
    cl::KernelFunctor<cl::Buffer, cl_int> from_kernel(widen);  // expect: opencl/kernel-argument
    auto too_many = cl::KernelFunctor<cl::Buffer, cl_int, cl_int>(program, "fill");  // expect: opencl/kernel-argument
    auto older = cl::make_kernel<cl::Buffer, cl_int, cl_int>(program, "blend");  // expect: opencl/kernel-argument
}
