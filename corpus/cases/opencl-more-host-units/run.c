// flags: --target x86_64-linux
#include "device.h"

void run(struct device *device, cl_long wide, cl_int narrow)
{
    clSetKernelArg(device->fill, 1, sizeof narrow, &narrow);
    clSetKernelArg(device->fill, 1, sizeof wide, &wide);  // expect: opencl/kernel-argument
    clSetKernelArg(widen_kernel, 1, sizeof narrow, &narrow);  // expect: opencl/kernel-argument
    clSetKernelArg(device->chosen, 1, sizeof wide, &wide);
    clSetKernelArg(device->unmade, 1, sizeof wide, &wide);
}
