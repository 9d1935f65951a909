id: opencl/vector-misuse
level: error
summary: Vector used as a condition, or cast to another vector type
tags: [cwe-704]
languages: [opencl]
checks:
  - query: |
      [(if_statement condition: (_) @finding)
       (while_statement condition: (_) @finding)
       (do_statement condition: (_) @finding)
       (for_statement condition: (_) @finding)]
    where:
      - finding.type.isVector
    at: finding.inner
    atUse: true
    message: 'A condition must be a scalar, and this one is `{finding.type}`.'
    advice: reduce it with `any` or `all`, or choose for each element with `select`
  - query: '%cast @finding'
    where:
      - to.type.isVector && from.inner.kind != 'comma_expression' && from.type.isVector
      - '!from.type.isSameAs(to.type)'
    unless:
      # In `(float4)(v).x` the parentheses make a literal, which is then swizzled.
      - from.kind == 'field_expression' && from.text.matches('^[(]')
    message: '`{from.type}` cannot be cast to `{to.type}`.'
    advice: use `convert_{to.type.resolved}` for the values, or `as_{to.type.resolved}` for the bits
help: |
  ## Why it matters

  Comparing vectors gives a vector, which `if`, `while` and `for` cannot test. A cast between vector types is not allowed
  either, since it could mean the values or the bits. The error shows only when the kernel is built, at run time.

  ## What to write instead

  Use `any`, `all` or `select` for conditions, `convert_T` to convert values, and `as_T` to reinterpret bits. Vector
  literals and `?:` are not reported.

  ## When to turn it off

  For a driver that accepts such casts, when the code needs no other.
examples:
  bad:
    - 'int4 whole(float4 v) { return (int4)v; }'
    - 'int is_lit(float4 v) { if (v > 0.5f) return 1; return 0; }'
  good:
    - 'int4 whole(float4 v) { return convert_int4(v); }'
