/* What every program needs: a CPU device, a built program, one launch, and an exit status that says what happened. */
#pragma once
#define CL_TARGET_OPENCL_VERSION 120
#include <CL/cl.h>
#include <stdio.h>
#include <stdlib.h>

enum { RIGHT_VALUES = 0, CANNOT_START = 2, ERROR_CODE = 10, WRONG_VALUES = 11 };

static cl_device_id device;
static cl_context context;
static cl_command_queue queue;
static cl_int status;

static inline void check(cl_int code)
{
    if (code == CL_SUCCESS) return;
    printf("%d\n", code);
    exit(ERROR_CODE);
}

static inline void cannot_start(const char *cause)
{
    fprintf(stderr, "%s\n", cause);
    exit(CANNOT_START);
}

static inline void open_device(void)
{
    cl_platform_id platform;
    if (clGetPlatformIDs(1, &platform, NULL) != CL_SUCCESS) cannot_start("no OpenCL platform: install pocl-opencl-icd");
    if (clGetDeviceIDs(platform, CL_DEVICE_TYPE_CPU, 1, &device, NULL) != CL_SUCCESS) cannot_start("no CPU device");
    context = clCreateContext(NULL, 1, &device, NULL, NULL, &status);
    if (status == CL_SUCCESS) queue = clCreateCommandQueue(context, device, 0, &status);
    if (status != CL_SUCCESS) cannot_start("cannot open the CPU device");
}

static inline cl_program load(const char *path)
{
    static char text[8192];
    const char *source = text;
    FILE *file = fopen(path, "r");
    if (!file || fread(text, 1, sizeof text - 1, file) == 0) cannot_start("cannot read the kernel");
    fclose(file);
    open_device();
    return clCreateProgramWithSource(context, 1, &source, NULL, &status);
}

static inline cl_program build(const char *path)
{
    cl_program program = load(path);
    check(clBuildProgram(program, 1, &device, "-cl-std=CL1.2", NULL, NULL));
    return program;
}

/* For a kernel that has a faulty and a sound form of its own. */
static inline cl_program build_variant(const char *path)
{
#ifdef FAULTY
    cl_program program = load(path);
    check(clBuildProgram(program, 1, &device, "-cl-std=CL1.2 -DFAULTY", NULL, NULL));
    return program;
#else
    return build(path);
#endif
}

static inline cl_mem new_result(void)
{
    return clCreateBuffer(context, CL_MEM_WRITE_ONLY, sizeof(cl_float), NULL, &status);
}

/* Every kernel runs as one work-item and leaves one float. */
static inline int run(cl_kernel kernel, cl_mem result, float expected)
{
    size_t one = 1;
    float actual;
    check(clEnqueueNDRangeKernel(queue, kernel, 1, NULL, &one, &one, 0, NULL, NULL));
    check(clEnqueueReadBuffer(queue, result, CL_TRUE, 0, sizeof actual, &actual, 0, NULL, NULL));
    if (actual == expected) return RIGHT_VALUES;
    printf("%g for %g\n", actual, expected);
    return WRONG_VALUES;
}
