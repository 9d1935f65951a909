id: opencl/struct-mismatch
level: error
summary: Host data that is laid out differently from the kernel parameter that it feeds
tags: [cwe-188, cwe-704, kernel-interface]
languages: [c, c++, cuda]
query: '%kernel-argument'
let:
  argument: finding.kernelArgument
  kernel: argument.kernel
  parameter: kernel.parameters[argument.index]
  device: parameter.shape
  # A part of a buffer, or one field that is read back, says nothing of its elements.
  contents: >-
    argument.contents.filter(each => isKnownTrue(each.offset == 0) && known(each.shape)
    && !(device.kind != 'scalar' && isKnownTrue(each.node.origin.object.symbol.type.isScalar)))
  host: "parameter.kind == 'value' ? argument.shape : contents.first.shape"
  moved: misplacedRun(host, device)
  namesake: host.runs.find(each => each.name == moved.name)
  difference: >-
    host.size != device.size ? 'size' : isKnownTrue(namesake.offset != moved.offset && namesake != null) ? 'offset' : 'member'
where:
  - argument != null
related:
  - { at: parameter.place, message: '`{kernel}` reads it as `{device}`' }
  - { at: "parameter.kind == 'buffer' ? contents.first.node : null", message: 'the buffer holds `{host}`' }
layouts: '[host.layout, device.layout]'
replaces:
  - rules: [opencl/kernel-argument]
advice: give both sides the same members, with `cl_` types such as `cl_float3` and `cl_long` on the host
checks:
  - where:
      - difference == 'size' && feedsWrongly(argument, parameter, contents)
    message: '`{host}` takes {host.size} bytes on the host, and `{kernel}` reads `{parameter}` as `{device}`, which takes {device.size}.'
  - where:
      - difference == 'offset' && feedsWrongly(argument, parameter, contents)
    message: '`{moved}` is at offset {namesake.offset} of `{host}` on the host, and `{kernel}` reads it at offset {moved.offset} of `{device}`.'
  - where:
      - difference == 'member' && feedsWrongly(argument, parameter, contents)
    message: '`{kernel}` reads {moved.size}-byte values at offset {moved.offset} of `{device}`, and `{host}` on the host has none there.'
help: |
  ## Why it matters

  The host's compiler never sees the kernel's types. On the device a `float3` takes 16 bytes, every vector is aligned to
  its size and `long` has 64 bits. Where the host lays its data out otherwise, the kernel reads the wrong bytes, and
  nothing reports an error.

  ## What to write instead

  Use the `cl_` types on the host: `cl_float3`, `cl_float8`, `cl_long`. To keep tightly packed triples, take a
  `__global float *` and read it with `vload3`.

  ## When to turn it off

  When a kernel reads a buffer as another type on purpose. Taking it as bytes says so, and is not reported.
examples:
  bad:
    - |
      #include <CL/cl.h>
      const char *source = "kernel void move(global float3 *points) {}";
      struct point { float x, y, z; } points[64];
      void run(cl_context context, cl_program program) {
        cl_mem buffer = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof points, points, 0);
        clSetKernelArg(clCreateKernel(program, "move", 0), 0, sizeof buffer, &buffer);
      }
  good:
    - |
      #include <CL/cl.h>
      const char *source = "kernel void move(global float3 *points) {}";
      cl_float3 points[64];
      void run(cl_context context, cl_program program) {
        cl_mem buffer = clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof points, points, 0);
        clSetKernelArg(clCreateKernel(program, "move", 0), 0, sizeof buffer, &buffer);
      }
