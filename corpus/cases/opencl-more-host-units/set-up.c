#include "device.h"

cl_kernel widen_kernel;
cl_kernel best_kernel(void);

void set_up(struct device *device, cl_program program, int is_tuned)
{
    device->fill = clCreateKernel(program, "fill", NULL);
    device->chosen = clCreateKernel(program, "fill", NULL);
    if (is_tuned) device->chosen = best_kernel();
    widen_kernel = clCreateKernel(program, "widen", NULL);
}

void tear_down(struct device *device) { device->fill = NULL; }
