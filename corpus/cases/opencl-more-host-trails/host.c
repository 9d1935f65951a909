// flags: --target x86_64-linux
#include <CL/cl.h>

#define SET(kernel, index, value) clSetKernelArg(kernel, index, sizeof(value), &(value))
struct frame { unsigned char *planes[2]; };
static struct { cl_program program; cl_kernel current; } shared;
extern cl_int (*loaded_clSetKernelArg)(cl_kernel, cl_uint, size_t, const void *);
int set_kernel_arg(cl_kernel kernel, cl_uint index, size_t size, const void *value);
int set_bytes_arg(cl_kernel kernel, size_t size, cl_uint index, const void *value);
cl_kernel acquire(cl_program program, const char *name);
cl_kernel acquire_variant(const char *name, const char *suffix);

void counted(cl_program program, cl_mem out, cl_int value, cl_float weight, int skips)
{
    cl_kernel blend = clCreateKernel(program, "blend", NULL);
    cl_uint n = 0;
    SET(blend, n++, out);
    SET(blend, n++, weight);  // expect: opencl/kernel-argument
    SET(blend, n, weight);
    SET(blend, ++n, weight);  // expect: opencl/kernel-argument
    for (int pass = 0; pass < 2; pass++) {
        n = 0;
        SET(blend, n++, value);  // expect: opencl/kernel-argument
        n += 1;
        SET(blend, n, value);  // expect: opencl/kernel-argument
    }
    n = 0;
    if (skips) n++;
    SET(blend, n++, weight);
    for (n = 0; n < 3;) SET(blend, n++, weight);
}

static void choose_widen(void) { shared.current = clCreateKernel(shared.program, "widen", NULL); }

void one_member_for_all(cl_long wide, int again)
{
    shared.current = clCreateKernel(shared.program, "fill", NULL);
    SET(shared.current, 1, wide);  // expect: opencl/kernel-argument
    shared.current = clCreateKernel(shared.program, "widen", NULL);
    SET(shared.current, 1, wide);
    shared.current = clCreateKernel(shared.program, "fill", NULL);
    if (again) choose_widen();
    SET(shared.current, 1, wide);
}

void one_of_two(cl_program program, int blends, cl_long wide, cl_float weight)
{
    cl_kernel kernel = clCreateKernel(program, blends ? "blend" : "fill", NULL);
    SET(kernel, 1, wide);  // expect: opencl/kernel-argument
    if (blends) SET(kernel, 2, weight);
    SET(kernel, 3, weight);  // expect: opencl/kernel-argument
}

static void for_fill(cl_kernel kernel, cl_long wide) { SET(kernel, 1, wide); }  // expect: opencl/kernel-argument
static void for_either(cl_kernel kernel, cl_long wide) { SET(kernel, 1, wide); }
static void as_callback(cl_kernel kernel, cl_long wide) { SET(kernel, 1, wide); }
void for_others(cl_kernel kernel, cl_long wide, int is_wide) { if (is_wide) SET(kernel, 1, wide); }
void (*callback)(cl_kernel, cl_long) = as_callback;

static cl_int set_arg(cl_kernel kernel, cl_uint index, size_t size, const void *value)
{
    return clSetKernelArg(kernel, index, size, value);
}
static void set_long_arg(cl_uint index, cl_kernel kernel, cl_long value) { set_arg(kernel, index, sizeof value, &value); }
static void set_any_arg(cl_kernel kernel, cl_uint index, cl_long value, int is_wide)
{
    if (is_wide) SET(kernel, index, value);
}

void handed_on(cl_program program, cl_long wide, cl_int narrow)
{
    cl_kernel fill = clCreateKernel(program, "fill", NULL), widen = clCreateKernel(program, "widen", NULL);
    for_fill(fill, wide);
    for_either(fill, wide);
    for_either(widen, wide);
    as_callback(fill, wide);
    for_others(fill, wide, 0);
    set_arg(fill, 1, sizeof wide, &wide);  // expect: opencl/kernel-argument
    set_arg(widen, 1, sizeof wide, &wide);
    set_long_arg(1, fill, narrow);  // expect: opencl/kernel-argument
    set_long_arg(1, widen, narrow);
    set_any_arg(fill, 1, wide, 0);
    set_kernel_arg(fill, 1, sizeof wide, &wide);  // expect: opencl/kernel-argument
    set_bytes_arg(fill, sizeof narrow, 1, &narrow);
    loaded_clSetKernelArg(fill, 1, sizeof wide, &wide);  // expect: opencl/kernel-argument
    SET(acquire(program, "fill"), 1, wide);  // expect: opencl/kernel-argument
    SET(acquire_variant("fill", "_wide"), 1, wide);
}

void carried(cl_program program, struct frame *frame, unsigned char *pixels, cl_double precise)
{
    cl_kernel blend = clCreateKernel(program, "blend", NULL);
    SET(blend, 0, frame->planes[0]);
    SET(blend, 0, pixels);  // expect: opencl/kernel-argument
    clSetKernelArg(blend, 2, sizeof(cl_float), &precise);  // expect: opencl/kernel-argument
}
