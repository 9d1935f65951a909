id: size/overflow-before-widening
level: warning
summary: Product that overflows before it is widened
tags: [cwe-190, cert-int18-c, cert-int32-c]
query: '(binary_expression left: (_) @left operator: "*" right: (_) @right) @finding'
let:
  narrow: finding.type
  wide: finding.outerCasts.first.type ?? finding.convertedTo
  isWidened: wide.isInteger && wide.bits > narrow.bits && finding.bitsUsed > narrow.bits
  corners: >-
    [left.range.min * right.range.min, left.range.min * right.range.max, left.range.max * right.range.min,
    left.range.max * right.range.max]
  mayOverflow: corners.some(each => each > narrow.max || each < narrow.min)
where:
  - narrow.isInteger
message: >-
  The product is computed in `{narrow}` ({narrow.bits} bits), and can overflow before it becomes `{wide}` ({wide.bits}
  bits).
advice: cast an operand to `{wide}` before multiplying
checks:
  - where:
      - overflowsAsConstant(finding)
    unless:
      - finding.descendants('binary_expression').some(each => each != finding && overflowsAsConstant(each))
    message: '{left.value} * {right.value} is {left.value * right.value}, which overflows `{narrow}` ({narrow.bits} bits).'
    advice: give the first operand a wider type, with a suffix such as `UL` or `ULL`
  - where:
      - narrow.bits == 16 && isWidened && mayOverflow
    unless:
      - finding.descendants('binary_expression').some(each => overflowsAsConstant(each))
  - profile: strict
    where:
      - narrow.bits == 32 && isWidened && mayOverflow
    unless:
      - finding.descendants('binary_expression').some(each => overflowsAsConstant(each))
help: |
  ## Why it matters

  A product has the type of its operands, whatever it is stored in. `60 * 1000` is -5536 where `int` has 16 bits, and
  `2000 * 2000 * 2000` overflows everywhere.

  ## What to write instead

  Widen an operand first: `60 * 1000UL`, `(int32_t)gain * error`. Products of 32-bit values that are not known are
  reported only in the `strict` profile.

  ## When to turn it off

  When the operands are known to be small, and a wide multiplication costs too much.
examples:
  bad:
    - { targets: [avr], code: 'unsigned long minute(void) { return 60 * 1000; }' }
  good:
    - { targets: [avr], code: 'unsigned long minute(void) { return 60 * 1000UL; }' }
