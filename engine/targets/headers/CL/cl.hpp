/* Another name for <CL/opencl.hpp>. */
#pragma once
#include <CL/opencl.hpp>
