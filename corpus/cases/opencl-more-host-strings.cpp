// flags: --target x86_64-linux
#include <CL/opencl.hpp>

#define TEXT(...) #__VA_ARGS__
struct Point { float x, y, z; };
struct Model { std::vector<float> weights; };

static const std::string raw = R"(
typedef struct { float3 at; } spot;
kernel void move(global spot *spots, int count, local float *scratch) {}
)";
static const char *pieces[] = { "typedef long number;\n", TEXT(kernel void add(global number *out, number n) {}) };

class Mover {
public:
    Mover(cl::Context &context, std::vector<Point> &points)
        : program(context, raw), kernel(program, "move"), buffer(context, CL_MEM_COPY_HOST_PTR, 96, points.data()) {}

    void run(size_t count)
    {
        kernel.setArg(0, buffer);  // expect: opencl/struct-mismatch on x86_64-linux
        kernel.setArg(1, count);  // expect: opencl/kernel-argument on x86_64-linux
        kernel.setArg(1, static_cast<cl_int>(count));
        kernel.setArg(1, sizeof count, &count);  // expect: opencl/kernel-argument on x86_64-linux
        kernel.setArg(2, cl::Local(count));
        kernel.setArg(2, count, nullptr);
        kernel.setArg(2, buffer);  // expect: opencl/kernel-argument on x86_64-linux
        clSetKernelArg(kernel(), 3, sizeof count, &count);  // expect: opencl/kernel-argument on x86_64-linux
    }

private:
    cl::Program program;
    cl::Kernel kernel;
    cl::Buffer buffer;
};

void in_pieces(cl_context context, int narrow)
{
    cl_program program = clCreateProgramWithSource(context, 2, pieces, nullptr, nullptr);
    cl_kernel add = clCreateKernel(program, "add", nullptr);
    clSetKernelArg(add, 1, sizeof narrow, &narrow);  // expect: opencl/kernel-argument on x86_64-linux
}

void same_name(cl::Context &context, cl::CommandQueue &queue, std::vector<double> &doubles, std::vector<float> &floats, float *shared)
{
    cl::Program narrow(context, "kernel void scale(global float *values, float by) {}");
    cl::Program wide(context, "kernel void scale(global double *values, double by) {}");
    cl::Kernel first(narrow, "scale"), second;
    second = cl::Kernel(wide, "scale");
    auto third = new cl::Kernel(wide, "scale");
    cl::Buffer ranged(context, doubles.begin(), doubles.end(), true);
    cl::Buffer written(context, CL_MEM_READ_ONLY, 64);
    queue.enqueueWriteBuffer(written, CL_TRUE, 0, 64, floats.data());
    first.setArg(1, 2.0);  // expect: opencl/kernel-argument on x86_64-linux
    second.setArg(1, 2.0);
    third->setArg(1, 2.0f);  // expect: opencl/kernel-argument on x86_64-linux
    first.setArg(0, ranged);  // expect: opencl/struct-mismatch on x86_64-linux
    second.setArg(0, ranged);
    first.setArg(0, written);
    second.setArg(0, written);  // expect: opencl/struct-mismatch on x86_64-linux
    first.setArg(0, floats.data());  // expect: opencl/kernel-argument on x86_64-linux
    first.setArg(0, shared);
}

void addresses(cl::Context &context, cl::CommandQueue &queue, cl::Buffer &buffer, std::vector<std::vector<float>> &rows, Model &model, float *values)
{
    queue.enqueueWriteBuffer(buffer, CL_TRUE, 0, 64, rows.data());  // expect: opencl/host-pointer on x86_64-linux
    queue.enqueueWriteBuffer(buffer, CL_TRUE, 0, 64, &model);  // expect: opencl/host-pointer on x86_64-linux
    queue.enqueueWriteBuffer(buffer, CL_TRUE, 0, 64, &values);  // expect: opencl/host-pointer on x86_64-linux
    buffer = cl::Buffer(context, rows.begin(), rows.end(), true);  // expect: opencl/host-pointer on x86_64-linux
    queue.enqueueWriteBuffer(buffer, CL_TRUE, 0, 64, rows[0].data());
    cl::copy(queue, rows[0].begin(), rows[0].end(), buffer);
}
