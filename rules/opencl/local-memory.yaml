id: opencl/local-memory
level: warning
summary: Kernel that needs more local memory than every device has
tags: [cwe-770]
languages: [opencl]
options: { limit: 32768 }
query: '(function_definition declarator: (function_declarator declarator: (identifier) @finding)) @kernel'
atUse: true
let:
  locals: kernel.variables.filter(each => isKnownTrue(each.type.space == 'local' && each.type.size >= 0))
  bytes: locals.map(each => each.type.size).sum
where:
  - finding.symbol.isDeclaredWith('kernel') && bytes > options.limit
message: 'The `__local` variables of `{finding}` take {bytes} bytes, and the limit is {options.limit}.'
related:
  - { at: locals.first.declaration, message: 'the first of them: {locals}' }
advice: use smaller tiles, or pass the memory as a `__local` argument that the host sizes for the device
help: |
  ## Why it matters

  OpenCL promises only 32 KB of local memory. A kernel that needs more runs on your GPU and fails to launch on another,
  with `CL_OUT_OF_RESOURCES`. Padding counts: a `float3` takes 16 bytes.

  ## What to write instead

  Use smaller tiles, or take a `__local` pointer and let the host size it from `CL_DEVICE_LOCAL_MEM_SIZE`.

  ## When to turn it off

  When all your devices have more. Then raise the limit in `castlint.yaml` instead:
  `opencl/local-memory` has the option `limit`.
examples:
  bad:
    - 'kernel void f(void) { local float tile[128][128]; tile[0][0] = 0; }'
  good:
    - 'kernel void f(void) { local float tile[64][64]; tile[0][0] = 0; }'
