id: vararg/format-mismatch
level: warning
summary: printf argument that does not fit its conversion
tags: [cwe-686, cert-fio47-c, cert-exp47-c]
query: '(call_expression) @finding'
let:
  argument: format.argument
  given: argument.type
  passed: argument.convertedTo
  expected: format.expected
  isSameClass: >-
    given.isInteger == expected.isInteger && given.isFloating == expected.isFloating
    && given.isPointer == expected.isPointer
each:
  format: finding.formats
unless:
  - given.isOpaque || given.isVector
at: argument
atUse: true
fix:
  when: (given.isInteger || given.isFloating) && (expected.isInteger || expected.isFloating)
  replace: argument
  with: '{castStart(argument.nameOf(expected), argument)}{argument}{castEnd(argument)}'
  safe: false
checks:
  - where: ['!isSameClass']
    message: '`{format}` expects `{expected}`, but the argument is `{given}`.'
    advice: use the conversion that fits the argument, or pass what the conversion expects
  # A narrow scoped enum is not promoted, but every calling convention widens it.
  - where: ['passed.size != expected.size', '!given.isEnum || max(passed.size, target.int.size) != expected.size']
    message: '`{format}` reads {expected.size} bytes, but the argument is `{given}` and is passed in {passed.size}.'
    advice: use the length that fits the type on every target, such as `%zu` or `PRIu64`, or cast the argument
  - where:
      - "['x', 'X'].includes(format.letter) && format.lengthModifier == ''"
      - given.isSigned && !given.isEnum && given.bits < target.int.bits && argument.range.min < 0
    message: '`{format}` prints a negative `{given}` with its sign extended, as in `ffffff80`.'
    advice: "cast the argument to its unsigned type, or use `%{given.isCharacter ? 'hh' : 'h'}{format.letter}`"
    fix:
      replace: argument
      with: "{castStart(given.isCharacter ? 'unsigned char' : 'unsigned short', argument)}{argument}{castEnd(argument)}"
      safe: false
help: |
  ## Why it matters

  `printf` reads each argument by the size and class that the format names. A mismatch prints garbage, and on most
  32-bit and smaller targets shifts every later argument too. `%ld` for an `int64_t` and `%d` for a `size_t` work on one
  target and not the next.

  ## What to write instead

  Use `%zu`, `%p` and the `PRI` macros of `<inttypes.h>`, or cast the argument to the conversion's type. Your own
  functions are checked when they have the `format(printf, ...)` attribute. Types of the same size and class are not
  reported.

  ## When to turn it off

  When your `printf` gives the standard conversions other meanings.
examples:
  bad:
    - |
      #include <stdio.h>
      void show(long long total) { printf("%ld\n", total); }
  good:
    - |
      #include <stdio.h>
      void show(long long total) { printf("%lld\n", total); }
