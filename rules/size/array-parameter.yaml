id: size/array-parameter
level: warning
summary: sizeof of a parameter that is declared as an array
tags: [cwe-467, cert-arr01-c]
query: '(sizeof_expression value: (_) @operand) @finding'
let:
  parameter: operand.symbol
where:
  - parameter.storage == 'parameter' && parameter.writtenType.isArray
replaces:
  - { rules: [size/*] }
message: >-
  `{parameter}` is declared as `{parameter.writtenType}` but is a pointer, so `sizeof` gives {parameter.type.size}.
related:
  - { at: parameter.declaration, message: '`{parameter}` is declared here' }
advice: pass the length too, or take the size of the array's type
help: |
  ## Why it matters

  A parameter that is written as an array is a pointer, whatever length it names. `sizeof` gives 2, 4 or 8, so a
  `memset` clears only the start and an element count is wrong, by a different amount on each target.

  ## What to write instead

  Pass the length as another parameter, use `sizeof` on the array's typedef, or take a pointer or reference to the whole
  array. `sizeof a[0]` is not reported.

  ## When to turn it off

  When a macro takes the size of any argument, and means that of the pointer.
examples:
  bad:
    - 'unsigned long count(int values[16]) { return sizeof values / sizeof values[0]; }'
  good:
    - 'unsigned long count(int (*values)[16]) { return sizeof *values / sizeof (*values)[0]; }'
