id: size/narrow-mask
level: warning
summary: Complement of a narrow unsigned value that clears the top half too
tags: [cwe-197, cwe-194, cert-int18-c]
query: |
  [(binary_expression left: (_) @left operator: "&" right: (_) @right)
   (assignment_expression left: (_) @left operator: "&=" right: (_) @right)] @finding
let:
  held: mask.symbol.initializer.inner
  complement: "held.operator == '~' && mask.symbol.isLocal && mask.symbol.stores.length == 1 ? held : mask.inner"
  narrow: complement.type
  value: mask.otherOperand
  cleared: complement.operand.value
  isAlignment: (cleared & (cleared + 1)) == 0 && cleared > 1
  isSingleBit: (cleared & (cleared - 1)) == 0
  # Fields and flags of a narrow word that happens to be kept in a `long` or an address-sized type.
  isNarrowWord: >-
    cleared != null && !isAlignment && (cleared > narrow.max / 2
    || value.type.typedefs.first.matches('vma|[Aa]ddr|size|off') || (value.type.typedefs.length == 0 && !isSingleBit))
each:
  mask: "finding.operator == '&' ? [right, left] : [right]"
where:
  - complement.operator == '~' && narrow.isInteger && !narrow.isSigned
  - value.type.isInteger && value.type.bits > narrow.bits && (value.range.max > narrow.max || value.range.min < 0)
  - finding.operator == '&=' || finding.bitsUsed > narrow.bits
unless:
  # `~0u` is a way to write the low half.
  - cleared == 0
  # The width is spelled out.
  - complement.operand.isCast && complement.operand.operand.isConstant && complement.operand.castStyle == 'c' && complement.operand.type.typedefs.length == 0
  - mask.type.isSigned && mask.type.bits <= narrow.bits
message: >-
  `{complement}` has {narrow.bits} bits and is extended with zeroes, so the `{finding.operator}` also clears the top
  {value.type.bits - narrow.bits} bits of `{value.type}`.
advice: widen the operand before the `~`, as in `~({value.type})mask`
checks:
  - unless: [isNarrowWord]
  - profile: strict
help: |
  ## Why it matters

  `~` works in its operand's type. An unsigned result is then extended with zeroes, so `address & ~(page - 1)` clears
  the top half of a 64-bit address along with the low bits. It works until an address passes 4 GB.

  ## What to write instead

  Widen first: `address & ~(uint64_t)(page - 1)`. Signed operands, which are extended with ones, and results that are
  narrowed anyway are not reported. A constant mask that looks like a field of a 32-bit word, because it reaches bit 31
  or is applied to a `long` or an address-sized type, is reported only in the `strict` profile.

  ## When to turn it off

  When the wide variables only ever hold narrow values, such as 32 flags in an `unsigned long`.
examples:
  bad:
    - 'unsigned long long start(unsigned long long address, unsigned page) { return address & ~(page - 1); }'
  good:
    - 'unsigned long long start(unsigned long long address, unsigned page) { return address & ~(page - 1ULL); }'
