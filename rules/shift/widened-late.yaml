id: shift/widened-late
level: warning
summary: Left shift done in a narrow type and widened afterwards
tags: [cwe-190, cwe-197, cert-int18-c]
query: '%shift @finding'
let:
  narrow: finding.type
  wide: 'finding.convertedTo.isReference ? finding.convertedTo.pointee : finding.convertedTo'
  farthest: min(count.range.max, narrow.bits)
where:
  - finding.operator == '<<' && narrow.isInteger && wide.isInteger && wide.bits > narrow.bits
  - shifted.range.max << farthest > narrow.max || shifted.range.min << farthest < narrow.min
  - finding.bitsUsed > narrow.bits
unless:
  - shifted.isCast && !shifted.type.isSigned && shifted.type.bits == narrow.bits
message: >-
  The shift is done in `{narrow}` ({narrow.bits} bits), so high bits are lost before the result becomes `{wide}`
  ({wide.bits} bits).
advice: cast the left operand to `{wide}` before the shift
help: |
  ## Why it matters

  The type of a shift is that of its left operand, whatever the result is stored in. `uint64_t m = 1 << n` works up to
  bit 30, turns negative at 31 and is undefined beyond. `1UL << n` has the same fault on Windows and 32-bit targets.

  ## What to write instead

  Widen the left operand first: `(uint64_t)1 << n`. If the result is meant to be narrow, say so by casting it, or the
  left operand, to the narrow unsigned type. A shift whose ranges show that it fits is not reported.

  ## When to turn it off

  When the code keeps small bit sets in wide variables, and the counts are known to stay small.
examples:
  bad:
    - 'unsigned long long only(int n) { return 1 << n; }'
  good:
    - 'unsigned long long only(int n) { return 1ULL << n; }'
    - 'unsigned long long low(unsigned n) { return 1u << (n & 7); }'
