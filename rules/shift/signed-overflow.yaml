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
where:
  - finding.operator.startsWith('<<') && (!isCxx || standard < 2020)
  - type.isInteger && type.isSigned
  - count.range.shownMax >= 0 && count.range.shownMax < type.bits
replaces:
  - { rules: [shift/widened-late, shift/result-unused] }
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
