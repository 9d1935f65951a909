// opencl/struct-mismatch: through the C++ bindings, a member that follows a float3 starts at 16.
#include "../support.h"

#define CL_HPP_TARGET_OPENCL_VERSION 120
#define CL_HPP_MINIMUM_OPENCL_VERSION 120
#include <CL/opencl.hpp>
#include <vector>

#ifdef FAULTY
struct Body { float position[3]; float mass; };
#else
struct Body { cl_float3 position; float mass; };
#endif

int main()
{
    cl::Program program(build("kernel.cl"));
    cl::Context shared(context, true);
    cl::Kernel kernel(program, "cpp_bindings");
    std::vector<Body> bodies(2);
    bodies[0].mass = 6;
    cl::Buffer result(shared, CL_MEM_WRITE_ONLY, sizeof(float));
    cl::Buffer input(shared, CL_MEM_COPY_HOST_PTR, bodies.size() * sizeof(Body), bodies.data());
    check(kernel.setArg(0, result));
    check(kernel.setArg(1, input));
    return run(kernel(), result(), 6);
}
