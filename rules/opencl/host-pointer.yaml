id: opencl/host-pointer
level: error
summary: OpenCL buffer filled with host addresses
tags: [cwe-188, cwe-704]
languages: [c, c++, cuda]
query: '%buffer-call'
let:
  data: finding.bufferData
at: data.node
atUse: true
where:
  - data.isUpload && data.holdsAddresses
unless:
  - data.node.sources.some(each => each.node.callee.matches('SVM'))
checks:
  - where:
      - data.type.name == 'vector'
    message: 'This copies the `std::vector` itself, which holds host pointers, and not its elements.'
    advice: pass `.data()` of a vector whose elements hold no pointers
  - message: '`{data.type}` holds host pointers, which mean nothing on the device.'
    advice: flatten the data and store indices, or use shared virtual memory
help: |
  ## Why it matters

  A buffer gets a copy of the bytes that it is given. The bytes of a `std::vector` are three pointers, not its elements,
  and a pointer into the host's memory leads nowhere on the device.

  ## What to write instead

  Pass `vector.data()`. Keep nested data in one flat array, with indices in place of pointers, or allocate it with
  `clSVMAlloc`.

  ## When to turn it off

  When the kernel never reads the pointers, and only carries them back to the host.
examples:
  bad:
    - |
      #include <CL/cl.h>
      struct node { float value; struct node *next; } nodes[8];
      cl_mem upload(cl_context context) { return clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof nodes, nodes, 0); }
  good:
    - |
      #include <CL/cl.h>
      struct node { float value; cl_int next; } nodes[8];
      cl_mem upload(cl_context context) { return clCreateBuffer(context, CL_MEM_COPY_HOST_PTR, sizeof nodes, nodes, 0); }
