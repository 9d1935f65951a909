id: init/variable-size
level: error
summary: Static array or struct member whose size is not constant
tags: [cwe-665]
query: '(array_declarator size: (_) @finding) @declarator'
atUse: true
let:
  object: declarator.symbol
  needsFixedSize: >-
    ['static', 'thread'].includes(object.storage)
    || ((object.storage == 'member' || object.kind == 'typedef') && !object.isLocal)
    || (language == 'opencl' && object.storage == 'automatic' && object.type.withoutArrays.space == 'local')
  part: >-
    finding.dependencies.find(each => ['call', 'read', 'side-effect'].includes(each.kind)
    || (each.kind == 'const-read' && language == 'c'))
where:
  - needsFixedSize && part != null && object.type.isArray
message: >-
  The size of `{object}` must be a constant, and `{part}` is not
  one{part.kind == 'const-read' ? ': in C, a `const` object is no constant expression' : ''}.
advice: use a macro or an enumerator, or allocate the array at run time
help: |
  ## Why it matters

  Only automatic arrays can have a size that is computed at run time. In C even a `const int` is such a size, so a
  header that compiles as C++ can fail as C.

  ## What to write instead

  Use a macro or an enumerator for the size. If it really varies, use a pointer, or a flexible array member, and
  allocate it.

  ## When to turn it off

  When the `.c` files are in fact compiled as C++, or only by clang, which folds a `const` size as an extension.
examples:
  bad:
    - 'const int depth = 16; double history[depth];'
  good:
    - 'enum { DEPTH = 16 }; double history[DEPTH];'
    - { language: c++, code: 'const int depth = 16; double history[depth];' }
