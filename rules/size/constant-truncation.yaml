id: size/constant-truncation
level: warning
summary: Constant that changes value when it is implicitly narrowed
tags: [cwe-197, cert-int31-c]
query: '%converted'
atUse: true
let:
  bits: finding.convertedBits
  kept: finding.value & (2 ** bits - 1)
  # `~mask`, alone or combined with other bits.
  isComplement: >-
    finding.withoutCasts.operator == '~' || finding.symbol.initializer.withoutCasts.operator == '~'
    || (['&', '|', '^', '<<'].includes(finding.withoutCasts.operator)
    && finding.descendants('unary_expression').some(each => each.operator == '~'))
where:
  - finding.value != null && finding.value != 0
  - finding.type.isInteger && bits < finding.type.bits && !finding.convertedTo.isBool
  - finding.value >= 2 ** bits || finding.value < -(2 ** (bits - 1))
unless:
  - isComplement
message: >-
  {finding.value} does not fit `{finding.convertedTo}` ({bits} bits), and becomes
  {finding.convertedTo.isSigned && kept >= 2 ** (bits - 1) ? kept - 2 ** bits : kept}.
advice: use a wider type, or mask or cast the constant if the low bits are meant
help: |
  ## Why it matters

  The high bits are dropped without a word. `unsigned baud = 115200` holds 49664 where `int` has 16 bits, and a binary
  number that was written with `0x` in place of `0b` loses nearly all its digits.

  ## What to write instead

  Use a type that holds the value, or mask or cast the constant. Values that fit as either signed or unsigned, and
  `~mask`, are not reported.

  ## When to turn it off

  When a header gives wide register constants that narrow registers take by design.
examples:
  bad:
    - { targets: [avr], code: 'unsigned baud = 115200;' }
  good:
    - { targets: [avr], code: 'unsigned long baud = 115200; unsigned char all = -1;' }
