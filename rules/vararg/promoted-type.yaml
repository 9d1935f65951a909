id: vararg/promoted-type
level: error
summary: va_arg of a type that is never passed
tags: [cwe-686, cert-exp47-c]
query: '(call_expression function: (identifier) @name (#eq? @name "__builtin_va_arg")) @finding'
let:
  type: finding.type
where:
  - type.isInteger && !type.isEnum && type.bits < target.int.bits || type.isFloating && type.isSameAs(target.float)
message: "`{type}` is passed as `{type.isFloating ? 'double' : 'int'}`, so `va_arg` must ask for that."
advice: "write `({type})va_arg(list, {type.isFloating ? 'double' : 'int'})`"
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
