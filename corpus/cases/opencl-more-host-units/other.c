#include <CL/cl.h>

struct job { cl_kernel unmade; };

void prepare(struct job *job, cl_program program) { job->unmade = clCreateKernel(program, "fill", NULL); }
