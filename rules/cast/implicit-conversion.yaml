id: cast/implicit-conversion
level: error
summary: Integer used as a pointer, or the reverse, with no cast
tags: [cwe-704, cert-int36-c, misra-c-11.4]
atUse: true
checks:
  - query: '%converted'
    let:
      from: finding.type
      to: finding.convertedTo
    where:
      - (to.isPointer && from.isInteger && !finding.isNullPointer) || (to.isInteger && !to.isBool && from.isPointer)
    message: '`{from}` is converted to `{to}` with no cast, in this {finding.context}.'
    advice: look for a missing `&`, `*` or `[i]`; if the conversion is meant, cast through `uintptr_t`
  - query: |
      (binary_expression left: (_) @left operator: ["==" "!=" "<" ">" "<=" ">="] right: (_) @right) @finding
    where:
      - >-
        (left.type.isPointer && right.type.isInteger && !right.isNullPointer)
        || (right.type.isPointer && left.type.isInteger && !left.isNullPointer)
    message: '`{left.type}` is compared with `{right.type}` with no cast.'
    advice: look for a missing `*`; if the comparison is meant, cast the pointer to `uintptr_t`
help: |
  ## Why it matters

  The language does not allow it. GCC 14 and clang 15 refuse the code, and older compilers warn and then use the
  address as a number or the number as an address. Most often a `&`, `*` or `[i]` is missing.

  ## What to write instead

  Pass what the other side expects. Where an address really is a number, cast it: `(uintptr_t)p` or
  `(volatile uint32_t *)address`. Null pointer constants and conversions to `bool` are not reported.

  ## When to turn it off

  For pre-standard code that is built with a compiler that accepts it, and that you do not mean to port.
examples:
  bad:
    - 'void send(char byte); void greet(void) { send("x"); }'
    - "int is_comma(const char *text) { return text == ','; }"
  good:
    - "void send(char byte); void greet(void) { send('x'); }"
    - 'char *nothing(void) { return 0; }'
