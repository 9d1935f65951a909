id: vararg/address-taken
level: error
summary: The result of va_arg used as an object
tags: [cwe-758, cert-exp47-c]
query: |
  [(pointer_expression operator: "&" argument: (_) @object)
   (assignment_expression left: (_) @object)
   (update_expression argument: (_) @object)] @finding
where:
  - object.wholeObject.callee == '__builtin_va_arg'
replaces:
  - { rules: [alias/*], at: finding }
  - { rules: [alias/*], at: finding.outerCasts }
message: >-
  `va_arg` gives a value, not an object, so it cannot
  {finding.kind == 'pointer_expression' ? 'have its address taken' : 'be changed'}.
advice: store the value in a variable of type `{object.wholeObject.type}` first
help: |
  ## Why it matters

  Where `va_arg` is a macro that walks the stack, as in MSVC, it happens to name an object and the code compiles. GCC
  and clang refuse it, since the argument may be in a register.

  ## What to write instead

  Copy the value into a variable, and use that variable's address. Going through a pointer that was passed, as in
  `*va_arg(ap, int *) = 1`, is fine.

  ## When to turn it off

  When the code is tied to one compiler whose `va_arg` is known to name the argument.
examples:
  bad:
    - |
      #include <stdarg.h>
      void keep(int *place);
      void next(va_list ap) { keep(&va_arg(ap, int)); }
  good:
    - |
      #include <stdarg.h>
      void keep(int *place);
      void next(va_list ap) { int value = va_arg(ap, int); keep(&value); }
