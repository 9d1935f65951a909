id: vararg/promoted-type
level: error
summary: va_arg of a type that is never passed
tags: [cwe-686, cert-exp47-c]
query: '(call_expression function: (identifier) @name (#eq? @name "__builtin_va_arg")) @finding'
let:
  type: finding.type
  written: finding.arguments[1].foldedOperands.first ?? finding.arguments[1]
where:
  - type.isInteger && !type.isEnum && type.bits < target.int.bits || type.isFloating && type.isSameAs(target.float)
message: "`{type}` is passed as `{type.isFloating ? 'double' : 'int'}`, so `va_arg` must ask for that."
advice: "write `({type})va_arg(list, {type.isFloating ? 'double' : 'int'})`"
fix:
  replace: finding
  with: >-
    {finding.isOnlyCxx ? 'static_cast<' : '('}{written}{finding.isOnlyCxx ? '>(' : ')'}{finding.macros.first == 'va_arg'
    ? 'va_arg' : '__builtin_va_arg'}({finding.arguments[0]}, {type.isFloating ? 'double' : 'int'}){finding.isOnlyCxx ? ')' : ''}
  when: finding.macros.length == 0 || finding.macros.first == 'va_arg'
  safe: true
help: |
  ## Why it matters

  Variadic arguments are promoted: `float` to `double`, and `char`, `short` and `bool` to `int`. Asking `va_arg` for the
  narrow type is undefined, and GCC compiles it to a trap. A `uint16_t` is such a type wherever `int` has 32 bits.

  ## What to write instead

  Ask for `int` or `double`, and cast the result.

  ## When to turn it off

  For a small-target compiler that is set not to promote variadic arguments.
examples:
  bad:
    - |
      #include <stdarg.h>
      float next(va_list ap) { return va_arg(ap, float); }
  good:
    - |
      #include <stdarg.h>
      float next(va_list ap) { return (float)va_arg(ap, double); }
