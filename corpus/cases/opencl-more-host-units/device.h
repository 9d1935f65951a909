#include <CL/cl.h>

struct device { cl_kernel fill, chosen, unmade; };
extern cl_kernel widen_kernel;
