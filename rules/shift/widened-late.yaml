id: shift/widened-late
level: warning
summary: Left shift done in a narrow type and widened afterwards
tags: [cwe-190, cwe-197, cert-int18-c]
query: '%shift @finding'
let:
  narrow: finding.type
  # `(1 << n) - 1` and `~(1 << n)` are masks that are widened as a whole.
  isMadeMask: >-
    shifted.value == 1 && (finding.user.operator == '~' && narrow.isSigned
    || finding.user.operator == '-' && finding.role == 'left' && finding.otherOperand.value == 1
    && finding.user.type.bits == narrow.bits)
  value: 'isMadeMask ? finding.user : finding'
  wide: 'value.convertedTo.isReference ? value.convertedTo.pointee : value.convertedTo'
  farthest: min(count.range.max, narrow.bits)
  isShownToLose: shifted.range.knownMax << count.range.shownMax > narrow.max
  isSingleBit: "['|', '|=', '&', '&=', '^', '^='].includes(value.user.operator) && shifted.value == 1"
  countParts: count.descendants('identifier').map(name => name.origin.node) + count.descendants('field_identifier')
  # An alignment, block size or field width that the program keeps is small, whatever its type could hold.
  isStoredExponent: >-
    !count.isConstant
    && (countParts.some(part => part.text.matches('[Ll]og|[Pp]ow|[Aa]lign|[Oo]rder|_bits$|blkbits'))
    || (!isSingleBit && countParts.some(part => part.kind.startsWith('field_')))
    || (isMadeMask && count.origin.node.symbol.storage != 'parameter' && finding.user.operator == '-'))
  # A value that was cut out or put together bit by bit has a width that the programmer has counted.
  isComputedField: >-
    shifted.origin.node.descendants('binary_expression').some(part => !part.isConstant
    && (['<<', '>>'].includes(part.operator) || (part.operator == '&' && !part.children.some(each => each.isConstant))))
  # Parts that are joined less than a byte apart are digits, so their types say nothing of their range.
  isMadeOfDigits: >-
    shifted.origin.node.descendants('binary_expression').some(part => !part.isConstant && part.operator == '<<'
    && part.child('right').value < 8 && ['+', '|'].includes(part.user.operator) && part.child('left').range.max >= 255
    && part.otherOperand.range.max >= 255 && !part.otherOperand.isConstant)
  # One field of a narrow word, or one term of a comparison or product, that only happens to be held wide.
  isNarrowTerm: >-
    value.user.kind == 'binary_expression' && !isSingleBit
    && (!['|', '+', '-', '^', '&'].includes(value.user.operator) || value.otherOperand.range.max <= narrow.max * 2 + 1)
  # The other operand keeps the typedef name, which reads the same on every target.
  wideName: "finding.nameOf(value.context == 'operand' && value.otherOperand.type.isSameAs(wide) ? value.otherOperand.type : wide)"
  suffix: >-
    wideName == 'unsigned long long' ? 'ULL' : wideName == 'long long' ? 'LL'
    : wideName == 'unsigned long' ? 'UL' : wideName == 'long' ? 'L' : null
  # Other uses of a macro may not be widened.
  isFixable: finding.child('operator').macros.length == 0
  # On a target where the two are as wide, a signed type could overflow.
  isSafe: narrow.isSigned || !wide.isSigned
where:
  - finding.operator == '<<' && narrow.isInteger && wide.isInteger && wide.bits > narrow.bits
  - shifted.range.max << farthest > narrow.max || shifted.range.min << farthest < narrow.min
  - value.bitsUsed > narrow.bits
unless:
  - shifted.isCast && !shifted.type.isSigned && shifted.type.bits == narrow.bits
message: >-
  The shift is done in `{narrow}` ({narrow.bits} bits), so high bits are lost before the result becomes `{wide}`
  ({wide.bits} bits).
advice: cast the left operand to `{wide}` before the shift
fix:
  - when: isFixable && isBareLiteral(shifted) && suffix != null
    replace: shifted
    with: '{shifted.digits}{suffix}'
    safe: isSafe
  - when: isFixable
    replace: shifted
    with: '{castStart(wideName, shifted)}{shifted}{castEnd(shifted)}'
    safe: isSafe
checks:
  - where:
      - (isShownToLose && !isMadeOfDigits) || !(isStoredExponent || isComputedField || isNarrowTerm)
  - profile: strict
help: |
  ## Why it matters

  The type of a shift is that of its left operand, whatever the result is stored in. `uint64_t m = 1 << n` works up to
  bit 30, turns negative at 31 and is undefined beyond. `1UL << n` has the same fault on Windows and 32-bit targets.

  ## What to write instead

  Widen the left operand first: `(uint64_t)1 << n`. If the result is meant to be narrow, say so by casting it, or the
  left operand, to the narrow unsigned type. A shift whose ranges show that it fits is not reported.

  Three kinds seldom lose bits in practice, and are reported only in the `strict` profile unless their ranges show a
  loss: a size computed from a stored exponent, as in `1 << section->align`; a value that was itself made by shifts and
  masks; and a shift that is only compared, multiplied, or joined with a value that fits the narrow type. Digits joined
  less than a byte apart show no loss by their types alone.

  ## When to turn it off

  When the code keeps small bit sets in wide variables, and the counts are known to stay small.
examples:
  bad:
    - 'unsigned long long only(int n) { return 1 << n; }'
  good:
    - 'unsigned long long only(int n) { return 1ULL << n; }'
    - 'unsigned long long low(unsigned n) { return 1u << (n & 7); }'
