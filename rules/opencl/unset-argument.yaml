id: opencl/unset-argument
level: error
summary: Kernel that is launched with an argument that is never set
tags: [cwe-628, cwe-685, kernel-interface]
languages: [c, c++, cuda]
profile: strict
query: |
  (call_expression
    function: [(identifier) @name (field_expression field: (_) @name) %global-name]
    (#match? @name "(clE|^e)nqueue(NDRangeKernel|Task)$")) @finding
let:
  launch: finding.kernelLaunch
  kernel: launch.kernels.first
  unset: kernel.parameters.filter(each => !launch.indexesSet.includes(each.index))
where:
  - launch != null
  - launch.kernels.every(each => each.parameters.some(parameter => !launch.indexesSet.includes(parameter.index)))
related:
  - { at: unset.first.place, message: '`{unset.first}` is declared here' }
message: '`{kernel}` is launched, but nothing sets `{unset.first}`, its argument {unset.first.index}.'
advice: set every argument before the launch
help: |
  ## Why it matters

  The launch fails with `CL_INVALID_KERNEL_ARGS`, and a host that does not check the result reads back a buffer that
  no kernel wrote. It happens when a parameter is added to the kernel alone.

  ## What to write instead

  Set each argument at least once, also those that the kernel does not read. The rule answers only where it sees every
  use of the handle.

  ## When to turn it off

  When the kernel that runs is not the one of that name in the project, as with source that is rewritten at run time.
examples:
  bad:
    - |
      #include <CL/cl.h>
      const char *source = "kernel void fill(global int *out, int count) {}";
      void run(cl_command_queue queue, cl_program program, cl_mem out, size_t items) {
        cl_kernel fill = clCreateKernel(program, "fill", 0);
        clSetKernelArg(fill, 0, sizeof out, &out);
        clEnqueueNDRangeKernel(queue, fill, 1, 0, &items, 0, 0, 0, 0);
      }
  good:
    - |
      #include <CL/cl.h>
      const char *source = "kernel void fill(global int *out) {}";
      void run(cl_command_queue queue, cl_program program, cl_mem out, size_t items) {
        cl_kernel fill = clCreateKernel(program, "fill", 0);
        clSetKernelArg(fill, 0, sizeof out, &out);
        clEnqueueNDRangeKernel(queue, fill, 1, 0, &items, 0, 0, 0, 0);
      }
