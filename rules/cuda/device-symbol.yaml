id: cuda/device-symbol
level: warning
summary: Device variable used directly in host code
tags: [cwe-704, cwe-758]
languages: [cuda]
query: '[(identifier) (qualified_identifier)] @finding'
atUse: true
let:
  variable: finding.symbol
  call: finding.enclosing('call_expression')
  outerCall: call.enclosing('call_expression')
where:
  - target.kind == 'host' && !['declarator', 'name', 'function'].includes(finding.role)
  - variable.kind == 'variable' && variable.storage == 'static'
  - variable.isDeclaredWith('device') || variable.isDeclaredWith('constant')
unless:
  - variable.isDeclaredWith('managed') || variable.isDeclaredWith('constexpr') || finding.value != null
  # The runtime takes the symbol first when it copies to it, and second otherwise. A named cast may lie between.
  - >-
    [call, outerCall].some(each => each != null && each.callee != null && each.callee.matches('Symbol')
    && (!each.callee.matches('^cuda(Memcpy|Get)')
    || each.callee.matches('ToSymbol') == each.arguments.first.contains(finding)))
  - finding.user.kind == 'using_declaration' || finding.user.kind == 'cast_expression' && finding.user.type.isVoid
  # A function for both sides may never be called on the host.
  - finding.enclosing('function_definition').child('declarator').symbol.isDeclaredWith('device')
  - finding.enclosing('template_argument_list') != null
  # A wrapper that takes it by reference may hand it to `cudaMemcpyToSymbol`.
  - finding.context == 'argument' && isKnownTrue(finding.convertedTo.isReference)
message: '`{variable}` lives on the device, and host code sees only a placeholder for it.'
related:
  - { at: variable.declaration, message: '`{variable}` is declared here' }
advice: use `cudaMemcpyToSymbol`, `cudaMemcpyFromSymbol` or `cudaGetSymbolAddress`
help: |
  ## Why it matters

  In host code the name of a `__device__` or `__constant__` variable stands for a placeholder in host memory. Writing it
  changes nothing on the device, reading it gives zero, and its address crashes the kernel that is given it.

  ## What to write instead

  Copy with `cudaMemcpyToSymbol` and `cudaMemcpyFromSymbol`, get the address with `cudaGetSymbolAddress`, or declare it
  `__managed__`.

  ## When to turn it off

  When the same source is also built for the CPU alone, with these keywords defined away.
examples:
  bad:
    - '__device__ float gain; void tune() { gain = 2.0f; }'
  good:
    - '__device__ float gain; void tune(float wanted) { cudaMemcpyToSymbol(gain, &wanted, sizeof wanted); }'
