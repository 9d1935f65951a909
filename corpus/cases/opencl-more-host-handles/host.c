// flags: --target x86_64-linux,i686-linux
#include <CL/cl.h>
#include <stdlib.h>
#include <string.h>

#define SET(kernel, index, value) clSetKernelArg(kernel, index, sizeof(value), &(value))
typedef struct { float x, y, z; } point;
struct state { cl_kernel fill, either; cl_mem points; };
struct slot { cl_kernel kernel; };
static cl_kernel widen, table[2];

static cl_kernel make(cl_program program, const char *name)
{
    cl_kernel kernel = clCreateKernel(program, name, NULL);
    if (!kernel) return NULL;
    return kernel;
}

void set_up(cl_context context, cl_command_queue queue, cl_program program, struct state *state, int wide)
{
    point *points = malloc(64 * sizeof *points);
    state->fill = clCreateKernel(program, "fill", NULL);
    state->either = clCreateKernel(program, "fill", NULL);
    if (wide) state->either = clCreateKernel(program, "widen", NULL);
    widen = make(program, "widen");
    table[0] = clCreateKernel(program, "fill", NULL);
    table[1] = clCreateKernel(program, "shift", NULL);
    state->points = clCreateBuffer(context, CL_MEM_READ_WRITE, 64 * sizeof *points, NULL, NULL);
    clEnqueueWriteBuffer(queue, state->points, CL_TRUE, 0, 64 * sizeof *points, points, 0, NULL, NULL);
}

void followed(struct state *state, cl_long wide, cl_int narrow, int which)
{
    SET(state->fill, 1, wide);  // expect: opencl/kernel-argument on x86_64-linux,i686-linux
    SET(state->either, 1, wide);
    SET(widen, 1, narrow);  // expect: opencl/kernel-argument on x86_64-linux,i686-linux
    SET(widen, 1, wide);
    SET(table[0], 1, narrow);
    SET(table[1], 1, narrow);  // expect: opencl/kernel-argument on x86_64-linux,i686-linux
    SET(table[which], 1, narrow);
    SET(table[1], 0, state->points);  // expect: opencl/struct-mismatch on x86_64-linux,i686-linux
}

void reused(cl_context context, cl_command_queue queue, cl_program program, cl_long wide, cl_int *ints, cl_long *longs)
{
    struct slot first, second;
    cl_kernel kernel = clCreateKernel(program, "fill", NULL);
    cl_mem buffer = clCreateBuffer(context, CL_MEM_READ_WRITE, 64, NULL, NULL);
    SET(kernel, 0, buffer);
    SET(kernel, 1, wide);  // expect: opencl/kernel-argument on x86_64-linux,i686-linux
    clEnqueueReadBuffer(queue, buffer, CL_TRUE, 0, 64, ints, 0, NULL, NULL);
    kernel = clCreateKernel(program, "widen", NULL);
    SET(kernel, 0, buffer);  // expect: opencl/struct-mismatch on x86_64-linux,i686-linux
    buffer = clCreateBuffer(context, CL_MEM_READ_WRITE, 64, NULL, NULL);
    SET(kernel, 0, buffer);
    SET(kernel, 1, wide);
    first.kernel = clCreateKernel(program, "fill", NULL);
    SET(second.kernel, 1, wide);
}

void name_put_together(cl_program program, cl_long wide)
{
    char name[16] = "fill";
    strcat(name, "_wide");
    SET(clCreateKernel(program, name, NULL), 1, wide);
}

void kinds(cl_program program, cl_mem buffer, void *opaque, cl_sampler sampler, size_t size, float *host)
{
    struct { int steps; float wind[2]; int pad; } moved;
    struct { int steps; int pad; float wind[2]; } padded;
    float tint[8], three[3];
    cl_kernel fill = clCreateKernel(program, "fill", NULL);
    cl_kernel blow = clCreateKernel(program, "blow", NULL);
    cl_kernel sample = clCreateKernel(program, "sample", NULL);
    clSetKernelArg(fill, 0, sizeof(cl_mem), buffer);  // expect: opencl/kernel-argument on x86_64-linux,i686-linux
    clSetKernelArg(fill, 0, sizeof(cl_mem), host);  // expect: opencl/kernel-argument on x86_64-linux,i686-linux
    clSetKernelArg(fill, 0, 1024, &buffer);  // expect: opencl/kernel-argument on x86_64-linux,i686-linux
    clSetKernelArg(fill, 0, sizeof(cl_mem), NULL);
    clSetKernelArg(fill, 0, sizeof(cl_mem), opaque);
    SET(fill, 0, opaque);
    SET(fill, 1, buffer);  // expect: opencl/kernel-argument on x86_64-linux,i686-linux
    clSetKernelArg(fill, 1, sizeof(int), &size);
    clSetKernelArg(fill, 1, sizeof(int), NULL);  // expect: opencl/kernel-argument on x86_64-linux,i686-linux
    clSetKernelArg(fill, 1, size, opaque);
    SET(blow, 0, moved);  // expect: opencl/struct-mismatch on x86_64-linux,i686-linux
    SET(blow, 0, padded);
    SET(blow, 1, buffer);  // expect: opencl/kernel-argument on x86_64-linux,i686-linux
    clSetKernelArg(blow, 1, size, NULL);
    clSetKernelArg(blow, 2, sizeof(cl_float4), &tint[4]);
    clSetKernelArg(blow, 2, sizeof(cl_float4), tint);
    clSetKernelArg(blow, 2, sizeof(cl_float4), three);  // expect: opencl/kernel-argument on x86_64-linux,i686-linux
    SET(sample, 0, buffer);
    SET(sample, 1, sampler);
}

void views(cl_context context, cl_command_queue queue, cl_program program, point *points, float *floats, cl_float3 *exact)
{
    static float rows[8][4];
    struct { cl_int count; cl_long total; } tallies[4];
    cl_int first;
    cl_kernel shift = clCreateKernel(program, "shift", NULL);
    cl_kernel triple = clCreateKernel(program, "triple", NULL);
    cl_kernel pairs = clCreateKernel(program, "pairs", NULL);
    cl_kernel count = clCreateKernel(program, "count", NULL);
    cl_mem of_points = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, 96, points, NULL);
    cl_mem of_floats = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, 96, floats, NULL);
    cl_mem of_rows = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof rows, rows, NULL);
    cl_mem of_exact = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, 96, &exact[0].s[0], NULL);
    cl_mem of_tallies = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof tallies, &tallies, NULL);
    cl_mem result = clCreateBuffer(context, CL_MEM_READ_WRITE, 16, NULL, NULL);
    SET(triple, 0, of_points);
    SET(pairs, 0, of_floats);
    SET(shift, 0, of_rows);
    SET(shift, 0, of_exact);
    SET(count, 0, of_tallies);  // expect: opencl/struct-mismatch on i686-linux
    SET(count, 0, result);
    clEnqueueReadBuffer(queue, result, CL_TRUE, 0, sizeof first, &first, 0, NULL, NULL);
}
