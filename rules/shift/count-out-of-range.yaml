id: shift/count-out-of-range
level: error
summary: Shift by a negative count, or by the width of the type or more
tags: [cwe-1335, cert-int34-c, misra-c-12.2]
query: '%shift @finding'
let:
  type: shifted.promotedType
  isTooFar: count.range.shownMax >= type.bits || count.range.shownMin >= type.bits
  amount: 'isTooFar ? count.range.shownMax ?? count.range.shownMin : count.range.shownMin ?? count.range.shownMax'
  how: "count.range.min == count.range.max ? 'by' : amount == count.range.max ? 'by up to' : isTooFar ? 'by at least' : 'by as little as'"
  width: 'count.value < 32 && !(shifted.value << count.value >= 2 ** 32) ? 32 : 64'
  # Widening the shift is no use if what receives it is as narrow.
  isThrownAway: isKnownTrue(receiver.isInteger && receiver.bits <= count.value)
  # A cast to 32 bits could narrow a type such as `size_t` on another target.
  isFixable: >-
    finding.operator == '<<' && type.isInteger && count.value >= type.bits && count.value < 64
    && (width == 64 || keepsItsWidth(shifted.type)) && !isPassedBySize(finding)
    && !isThrownAway
  isSafe: >-
    language != 'opencl' && mayBecomeUnsigned(finding, width) && (width == 32 || count.value >= 32)
    && !shifted.type.isSameAs(target.char) && !isSignSeen
  # On a target where the count fits, the result may be negative, and be widened as such.
  receiver: receiverOf(lastCarrier(finding))
  isSignSeen: >-
    width == 32 && shifted.range.max << count.value >= 2 ** 31 && !isCutTo(receiver, width)
    && (finding.isConstant || receiver == null || receiver.isSigned)
where:
  - type.isInteger || type.isVector
  - isTooFar || count.range.shownMin < 0 || count.range.shownMax < 0
replaces:
  - { rules: [shift/*] }
fix:
  - when: isFixable && isBareLiteral(shifted)
    replace: shifted
    with: "{shifted.digits}{width == 32 || language == 'opencl' ? 'UL' : 'ULL'}"
    safe: isSafe
  - when: isFixable
    replace: shifted
    with: '{castStart(unsignedOfWidth(width), shifted)}{shifted}{castEnd(shifted)}'
    include: <stdint.h>
    safe: isSafe
checks:
  - languages: [opencl]
    level: warning
    message: >-
      Shift {how} {amount}, but `{type}` has {type.bits} bits, so the count wraps to {amount & (type.bits - 1)}.
    advice: widen the left operand, or keep the count from 0 to {type.bits - 1}
  - languages: [c, c++, cuda]
    where: [isTooFar]
    message: Shift {how} {amount}, but `{type}` has {type.bits} bits.
    advice: widen the left operand, or keep the count below {type.bits}
  - languages: [c, c++, cuda]
    message: Shift {how} {amount}, and a negative count is undefined.
    advice: shift the other way, or keep the count from going below 0
help: |
  ## Why it matters

  The result is undefined. x86 takes the count modulo the width, Arm gives zero, and an optimiser may assume that the
  line never runs. The width is that of the left operand after promotion, so `1 << 20` breaks where `int` has 16 bits
  and `1UL << 40` where `long` has 32. In OpenCL C the count wraps, which is defined and seldom meant.

  ## What to write instead

  Widen the left operand before the shift, as in `(uint32_t)1 << 20` or `UINT64_C(1) << 40`, or guard the count.
  Counts that are not known are not reported.

  ## When to turn it off

  For OpenCL code that relies on the count wrapping.
examples:
  bad:
    - { targets: [avr], code: 'unsigned long bit20(void) { return 1 << 20; }' }
    - 'unsigned pick(unsigned bits, unsigned n) { return bits >> (n & 63); }'
  good:
    - { targets: [avr], code: 'unsigned long bit20(void) { return 1UL << 20; }' }
    - 'unsigned pick(unsigned bits, unsigned n) { return bits >> (n & 31); }'
