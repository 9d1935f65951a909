id: size/scaled-offset
level: warning
summary: Byte count added to a pointer to a wider type
tags: [cwe-468, cert-arr39-c]
let:
  pointee: pointer.type.pointee
  measure: offset.measures.find(each => !isKnownTrue(each.value == 0) && !isElementCount(each))
where:
  - offset.measures.length > 0 && pointer.type.isPointer && offset.type.isInteger
  - '!pointee.isVoid && !pointee.isFunction && pointee.size > 1'
  - measure != null
unless:
  # A table that is looked up by size.
  - >-
    finding.kind == 'subscript_expression' && pointer.objectType.isArray && offset.value >= 0
    && offset.value < pointer.objectType.length && !measure.measuredType.withoutArrays.isTwinOf(pointee)
message: >-
  `{measure}` counts bytes, but `{pointer.type}` moves in steps of {pointee.size} bytes.
advice: count elements, or cast the pointer to `char *` first
checks:
  - query: |
      [(binary_expression left: (_) @left operator: ["+" "-"] right: (_) @right)
       (assignment_expression left: (_) @left operator: ["+=" "-="] right: (_) @right)] @finding
    let:
      isReversed: finding.operator == '+' && left.measures.length > 0
      pointer: 'isReversed ? right : left'
      offset: 'isReversed ? left : right'
  - query: '%dereference @finding'
    let:
      offset: finding.child('index') ?? finding.child('indices').children.first
help: |
  ## Why it matters

  Pointer arithmetic already multiplies by the element's size. `p + sizeof *p` moves by the square of it, and
  `table + sizeof table` points far past the end.

  ## What to write instead

  Count elements: `p + 1`, `table + sizeof table / sizeof table[0]`. For a byte offset, cast to `char *` first. The size
  of a character array and a count of bits are not taken for byte counts.

  ## When to turn it off

  When arrays have one element for each byte of something else.
examples:
  bad:
    - 'int table[12]; int *end(void) { return table + sizeof table; }'
  good:
    - 'int table[12]; int *end(void) { return table + sizeof table / sizeof table[0]; }'
