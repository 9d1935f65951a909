id: opencl/kernel-argument
level: error
summary: Kernel argument that does not fit the kernel's signature
tags: [cwe-628, cwe-686, kernel-interface]
languages: [c, c++, cuda]
query: '%kernel-argument'
let:
  argument: finding.kernelArgument
  kernel: argument.kernel
  parameter: kernel.parameters[argument.index]
  wanted: parameter.shape
  given: argument.shape
  isNull: >-
    argument.value.isNullPointer
    && (argument.form == 'bytes' || (argument.form == 'object' && !argument.type.isInteger))
  isLocalSize: argument.form == 'object' && argument.type.name == 'LocalSpaceArg'
  takesHandle: "['buffer', 'object'].includes(parameter.kind)"
  # In C++ a pointer alone is taken as shared virtual memory, unless it is seen to be none.
  mayBeShared: argument.form == 'object' && given.kind == 'pointer' && !isHostMemory(argument.value)
  # A member for untyped data, which holds a handle when the data is on the device.
  mayCarryHandle: >-
    argument.type.pointee.isCharacter && argument.object.holders.length > 0 && !isHostMemory(argument.object)
  # The stated size is right, and the bytes that it takes from a wider integer are the low ones.
  takesLowBytes: >-
    !target.isBigEndian && argument.form == 'bytes' && argument.size == wanted.size && given.size > wanted.size
    && argument.type.isInteger && !wanted.runs.first.isFloating
where:
  - argument != null
related:
  - { at: parameter.place ?? kernel.place, message: 'the signature of `{kernel}`' }
checks:
  - where:
      - argument.index >= kernel.parameters.length || (argument.index < 0 && kernel != null)
    message: "`{kernel}` takes {kernel.parameters.length} argument{kernel.parameters.length == 1 ? '' : 's'}, so there is none with index {argument.index}."
    advice: indices start at 0
  - where:
      - parameter.kind == 'local' && argument.form != 'shared'
      - "argument.form == 'object' ? !isLocalSize && known(given) : argument.object != null"
    message: '`{parameter}` of `{kernel}` is a `__local` pointer, which takes a size and no value.'
    advice: pass the number of bytes and `NULL`, or `cl::Local(bytes)`
  - where:
      - (parameter.kind == 'value' && (isNull || isLocalSize)) || (takesHandle && isLocalSize)
    message: '`{parameter}` of `{kernel}` needs a value, and only a `__local` pointer takes a size alone.'
    advice: check the index, or declare the parameter `__local`
  - where:
      - takesHandle && !isNull && argument.form == 'bytes' && argument.type.name.startsWith('_cl_')
    message: '`{parameter}` of `{kernel}` needs the address of a handle, and this is the handle itself.'
    advice: pass `&{argument}`
  - where:
      - takesHandle && !isNull && given.kind != 'handle'
    # These may carry a handle.
    unless:
      - argument.type.pointee.isVoid || argument.type.typedefs.some(each => each.matches('intptr|jlong'))
      - argument.type.withoutArrays.pointee.name.startsWith('_cl_') || mayBeShared || mayCarryHandle
      - argument.type.withoutArrays.isCharacter && argument.size * 8 == target.pointerBits
      - >-
        given.kind == 'record' && (isCxx || argument.type.isUnion) && argument.size * 8 == target.pointerBits
        && given.size >= argument.size
    message: '`{parameter}` of `{kernel}` needs a memory object, and is given `{given}` from the host.'
    advice: make a buffer with `clCreateBuffer`, and pass that
  - where:
      - takesHandle && argument.form == 'bytes' && argument.size * 8 != target.pointerBits
    message: '`{parameter}` of `{kernel}` takes a handle of {target.pointerBits / 8} bytes, and the stated size is {argument.size}.'
    advice: state `sizeof(cl_mem)`, not the size of the data
  - where:
      - parameter.kind == 'value' && given.kind == 'handle' && wanted.kind != 'record'
    message: '`{parameter}` of `{kernel}` is a plain `{wanted}`, and is given the handle `{given}`.'
    advice: check the index, or declare the parameter as a `__global` pointer
  - where:
      - parameter.kind == 'value' && argument.form != 'shared' && given.size != wanted.size
      - >-
        argument.form == 'object'
        || (wanted.kind == 'scalar' && ['scalar', 'pointer'].includes(given.kind)
        && (argument.object.symbol != null || !argument.type.isCharacter))
        || (given.size < wanted.size && argument.object.kind == 'identifier')
    unless: [takesLowBytes]
    message: '`{parameter}` of `{kernel}` is `{wanted}`, of {wanted.size} bytes, and is given `{given}`, of {given.size}.'
    advice: copy the value into a variable of the matching `cl_` type, and pass that
  - profile: strict
    where:
      - parameter.kind == 'value' && wanted.kind == 'scalar' && takesLowBytes
    message: '`{parameter}` of `{kernel}` gets {wanted.size} of the {given.size} bytes of `{given}`, which are the low ones only on a little-endian host.'
    advice: copy the value into a variable of the matching `cl_` type, and pass that
  - where:
      - parameter.kind == 'value' && argument.form == 'bytes' && argument.size != wanted.size
    message: '`{parameter}` of `{kernel}` is `{wanted}`, of {wanted.size} bytes, and the stated size is {argument.size}.'
    advice: state the size of a variable of the matching `cl_` type
  - where:
      - parameter.kind == 'value' && wanted.kind == 'scalar' && given.kind == 'scalar' && wanted.size >= 4
      - given.size == wanted.size && given.runs.first.isFloating != wanted.runs.first.isFloating
    unless:
      # Zero has the same bits either way.
      - isKnownTrue(argument.object.value == 0)
    message: '`{parameter}` of `{kernel}` is `{wanted}`, and is given the bits of `{given}`, which are not converted.'
    advice: copy the value into a variable of the matching `cl_` type, and pass that
help: |
  ## Why it matters

  `clSetKernelArg` takes an index, a size and untyped bytes, so no compiler checks it against the kernel. A wrong index
  or size fails at run time with `CL_INVALID_ARG_INDEX` or `CL_INVALID_ARG_SIZE`, often only on another host: `size_t`
  fits an `int` parameter on a 32-bit one. A host pointer in place of a buffer can crash the driver, and an `int` for
  a `float` is read as garbage with no error at all.

  ## What to write instead

  Pass variables of the `cl_` types, `cl_int` for `int` and `cl_long` for `long`, with `sizeof` of the variable. Pass
  the address of a `cl_mem` for a `__global` pointer, and a size with `NULL` for a `__local` one. A wider
  integer with the right stated size works on little-endian hosts, where only the `strict` profile reports it.

  ## When to turn it off

  When the kernel that runs is not the one of that name in the project, as with source that is rewritten at run time.
examples:
  bad:
    - |
      #include <CL/cl.h>
      const char *source = "kernel void fill(global int *out, int count) {}";
      void run(cl_program program, size_t count) {
        clSetKernelArg(clCreateKernel(program, "fill", 0), 1, sizeof count, &count);
      }
  good:
    - |
      #include <CL/cl.h>
      const char *source = "kernel void fill(global int *out, int count) {}";
      void run(cl_program program, cl_int count) {
        clSetKernelArg(clCreateKernel(program, "fill", 0), 1, sizeof count, &count);
      }
