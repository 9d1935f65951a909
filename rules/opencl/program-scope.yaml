id: opencl/program-scope
level: error
summary: Variable whose address space does not fit its scope or initializer
tags: [cwe-665]
languages: [opencl]
query: '(declaration declarator: (_) @finding)'
atUse: true
let:
  variable: finding.symbol
  space: variable.type.space
where:
  - variable.kind == 'variable' && variable.storage != 'parameter'
unless:
  - variable.isDeclaredWith('extern')
  - variable.type.isOpaque && variable.type.name == 'sampler_t'
checks:
  - where:
      - space == 'local' && variable.initializer != null
    message: '`{variable}` is `__local`, and so cannot have an initializer.'
    advice: let one work-item assign it, then call `barrier`
  - where:
      - space == 'constant' && variable.initializer == null
    message: '`{variable}` is `__constant`, and so needs an initializer.'
    advice: give it its value, or pass it to the kernel as a `__constant` argument
  - where:
      - variable.storage == 'static' && space != 'constant'
      - standard < 200 || (space != null && space != 'global')
    message: >-
      `{variable}` lives as long as the program, so it must be
      {standard < 200 ? '`__constant` in OpenCL C 1.2' : '`__global` or `__constant`'}.
    advice: declare it `__constant`, or pass it to the kernel in a buffer
help: |
  ## Why it matters

  OpenCL C 1.2 has no writable globals, and `const` does not make a variable `__constant`. Nothing can write a
  `__constant` later, and `__local` memory cannot be filled before a kernel starts. Some drivers accept these forms, so
  the kernel builds on one GPU and fails at run time on the next.

  ## What to write instead

  Declare tables `__constant` with their values, and keep state in buffers. Samplers and `extern` declarations are not
  reported, nor are `__global` variables from OpenCL C 2.0.

  ## When to turn it off

  For a driver that accepts these forms, when the code needs no other.
examples:
  bad:
    - 'const float gain = 2.0f;'
    - 'kernel void f(void) { local int total = 0; }'
  good:
    - 'constant float gain = 2.0f;'
