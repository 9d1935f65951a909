id: cast/void-arithmetic
level: warning
summary: Arithmetic on a void pointer, or use of what it points to
tags: [cwe-704, cwe-468]
advice: cast to `char *`, or to the real element type, first
checks:
  - query: '%dereference @finding'
    where:
      - finding.objectType.isVoid && finding.access != null
    unless:
      - finding.isDiscarded || takenAs(finding).isVoid
    message: '`{finding}` has type `void`, so it has no value to use.'
  - query: &arithmetic |
      [(binary_expression left: (_) @left operator: ["+" "-"] right: (_) @right)
       (assignment_expression left: (_) @left operator: ["+=" "-="] right: (_) @right)
       (update_expression argument: (_) @left)
       (pointer_expression operator: "&" argument: (subscript_expression argument: (_) @left))] @finding
    where:
      - language != 'c' || !target.hasGnuExtensions
      - left.type.pointee.isVoid || (finding.kind == 'binary_expression' && right.type.pointee.isVoid)
    message: Arithmetic on `void *` is a GNU C extension, which is not available here.
  - query: *arithmetic
    profile: strict
    where:
      - left.type.pointee.isVoid || (finding.kind == 'binary_expression' && right.type.pointee.isVoid)
    message: Arithmetic on `void *` is a GNU C extension.
help: |
  ## Why it matters

  `void` has no size. GNU C counts it as one byte, but MSVC, IAR, Cosmic, C++ and OpenCL C refuse the arithmetic, and
  no compiler lets you use the value of `*p` or `p[i]`.

  ## What to write instead

  Cast to `char *` for a byte offset, or to the element's type for an index. Plain arithmetic in GNU C is reported only
  in the `strict` profile.

  ## When to turn it off

  When the code is only ever built by GCC, which also accepts it in C++ with a warning.
examples:
  bad:
    - { targets: [x86_64-windows], code: 'void *payload(void *message) { return message + 8; }' }
    - 'int first(void *values) { return values[0]; }'
  good:
    - { targets: [x86_64-windows], code: 'void *payload(void *message) { return (char *)message + 8; }' }
