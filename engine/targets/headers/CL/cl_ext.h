/* Another way in to the OpenCL host API. */
#pragma once
#include <CL/cl.h>
