id: shift/signed-overflow
level: warning
summary: Left shift that overflows a signed type
tags: [cwe-190, cwe-1335, cert-int32-c]
languages: [c, c++, cuda]
query: '%shift @finding'
let:
  type: shifted.promotedType
  largest: shifted.range.knownMax << count.range.shownMax
  # C++11 to C++17 let a value reach the sign bit.
  limit: 'isCxx ? type.max * 2 + 1 : type.max'
  twin: >-
    keepsItsWidth(shifted.type) ? (type.bits == 16 ? 'unsigned' : unsignedOfWidth(type.bits))
    : 'unsigned ' + finding.nameOf(type.resolved)
  suffix: "shifted.text.matches('[lL]{2}$') ? 'ULL' : shifted.text.matches('[lL]$') ? 'UL' : 'u'"
  receiver: receiverOf(lastCarrier(finding))
  # The sign that the result has in practice shows once it is widened. Only when bytes are joined is that never meant.
  isSignSeen: >-
    (receiver.bits > type.bits && (receiver.isSigned || finding.isConstant))
    || (finding.isConstant && (finding.carriers.some(each => each.type.bits > type.bits)
    || lastCarrier(finding).otherOperand.type.bits > type.bits))
  # Bits that are shifted out call for a wider type, and only the author knows which.
  isFixable: >-
    finding.operator == '<<' && !isKnownTrue(largest >= 2 ** type.bits && finding.convertedTo.bits > type.bits)
  isSafe: >-
    mayBecomeUnsigned(finding, type.bits) && !isSignSeen && !shifted.type.isSameAs(target.char)
    && (keepsItsWidth(shifted.type) || shifted.type.typedefs.length == 0)
where:
  - finding.operator.startsWith('<<') && (!isCxx || standard < 2020)
  - type.isInteger && type.isSigned
  - count.range.shownMax >= 0 && count.range.shownMax < type.bits
replaces:
  - { rules: [shift/widened-late, shift/result-unused] }
fix:
  # With a 16-bit `int`, `40000` is a `long` and `40000u` is not.
  - when: isFixable && isBareLiteral(shifted) && (shifted.value < 0x8000 || shifted.value > 0xFFFF)
    replace: shifted
    with: '{shifted.digits}{suffix}'
    safe: isSafe
  - when: isFixable
    replace: shifted
    with: '{castStart(twin, shifted)}{shifted}{castEnd(shifted)}'
    include: <stdint.h>
    safe: isSafe
checks:
  - where:
      - shifted.value < 0
    message: Left shift of the negative value {shifted.value} is undefined.
    advice: shift an unsigned value, as in `~0u << n`, or multiply
  - where:
      - largest > limit
    message: >-
      Shifting {shifted.range.min == shifted.range.max ? '' : 'up to '}{shifted.range.knownMax} left by
      {count.range.shownMax} overflows `{type}` ({type.bits} bits).
    advice: make the left operand unsigned, and wide enough for the result
help: |
  ## Why it matters

  In C, and in C++ before C++20, a left shift whose result does not fit its signed type is undefined. In practice the
  result turns negative, and then fills the high bits with ones when it is widened. Bytes are promoted to `int`, so
  `byte << 24` is such a shift, and so is `byte << 8` where `int` has 16 bits.

  ## What to write instead

  Shift an unsigned operand: `1u << 31`, `(uint32_t)byte << 24`. Values and counts that are not known are not reported.

  ## When to turn it off

  When you build with `-fwrapv` or only with compilers that define signed shifts, and never widen the results.
examples:
  bad:
    - 'unsigned top_flag(void) { return 1 << 31; }'
    - 'unsigned top_byte(const unsigned char *p) { return p[0] << 24; }'
  good:
    - 'unsigned top_flag(void) { return 1u << 31; }'
    - { language: c++, code: 'int sign_bit() { return 1 << 31; }' }
