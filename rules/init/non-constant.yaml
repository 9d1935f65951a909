id: init/non-constant
level: error
summary: Static initializer that is not a constant expression
tags: [cwe-665]
query: '(init_declarator value: (_) @finding) @declarator'
atUse: true
let:
  object: declarator.symbol
replaces:
  - { rules: [cast/*, roundtrip/*], inside: finding }
checks:
  - languages: [c, opencl]
    each:
      part: "['static', 'thread'].includes(object.storage) ? finding.dependencies : []"
    let:
      needsGnu: "['const-read', 'compound-literal'].includes(part.kind)"
      isImported: >-
        part.kind == 'static-address' && part.symbol.kind == 'variable' && part.symbol.isDeclaredWith('dllimport')
      reason: >-
        part.kind == 'call' ? 'is a call'
        : part.kind == 'read' ? 'reads a variable'
        : part.kind == 'const-read' ? 'reads a `const` object, which only GNU C folds'
        : part.kind == 'compound-literal' ? 'is a compound literal, which only GNU C folds'
        : part.kind == 'automatic-address' ? 'has no fixed address'
        : part.kind == 'narrowed-address' ? 'cuts an address short, which a linker cannot do'
        : isImported ? 'is imported from a DLL, so its address is only known at run time'
        : 'changes an object'
    where:
      - >-
        ['call', 'read', 'automatic-address', 'narrowed-address', 'side-effect'].includes(part.kind)
        || (needsGnu && !target.hasGnuExtensions) || (isImported && target.hasImportTables)
    at: part.element
    message: 'The initializer of `{object}` is not constant: `{part}` {reason}.'
    advice: use a literal, macro or enumerator, or assign the value when the program starts
  - languages: [cuda]
    where:
      - object.isDeclaredWith('shared')
    message: '`{object}` is `__shared__`, and so cannot have an initializer.'
    advice: let one thread assign it, then call `__syncthreads()`
  - languages: [cuda]
    each:
      part: >-
        object.isDeclaredWith('device') || object.isDeclaredWith('constant') || object.isDeclaredWith('managed')
        ? finding.dependencies : []
    where:
      - "['call', 'read', 'side-effect'].includes(part.kind)"
    at: part.element
    message: 'The initializer of device variable `{object}` is not constant: `{part}` is only known at run time.'
    advice: use a `constexpr` value, or copy it from the host with `cudaMemcpyToSymbol`
help: |
  ## Why it matters

  In C and OpenCL C, and for CUDA's device variables, the compiler and linker must know the first value of a static
  object. Compilers differ in what they work out: GCC folds `sqrt(2.0)` and `const` objects, MSVC and IAR do not, and an
  address cast to `uint32_t` links only where pointers have 32 bits. So the line builds on one target and not the next.

  ## What to write instead

  Use literals, macros, enumerators, `sizeof` and addresses of static objects, or `constexpr` in C23. Otherwise assign
  the value in a start-up function.

  ## When to turn it off

  When the `.c` files are in fact compiled as C++.
examples:
  bad:
    - 'int default_cost(void); int cost = default_cost();'
    - { targets: [x86_64-windows], code: 'static const int base = 9; int doubled = base * 2;' }
    - { language: cuda, code: '__device__ int probe(); __device__ int rows = probe();' }
  good:
    - 'enum { BASE = 9 }; int doubled = BASE * 2; int *place = &doubled;'
    - { language: opencl, code: 'float first(constant float *a, int n) { constant float *p = a + n; return *p; }' }
