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
  # A project's own type for addresses is as wide as the widest machine that it serves, and this code may serve another.
  # A page's mask is no such sign, so this is for the alignment of a word.
  isForeignAddress: cleared < 16 && value.type.typedefs.first.matches('vma|[Aa]ddr')
  # Portable code keeps no more than 32 bits in a `long` member, unless it is an address.
  isPortableWord: >-
    !complement.isConstant && ['long', 'unsigned long'].includes(value.nameOf(value.type))
    && value.holders.length > 0 && !value.origin.type.isPointer && !value.text.matches('[Aa]ddr|[Pp]tr|[Pp]ointer|[Bb]ase')
  total: value.descendants('identifier').find(each => each.type.bits > narrow.bits).symbol
  # A local that only ever adds up values of the mask's width.
  isNarrowTotal: >-
    total.storage == 'automatic' && addsNarrowValues(value, total, narrow)
    && total.stores.every(each => addsNarrowValues(each.parent, total, narrow))
    && total.uses.every(each => each.user.kind != 'pointer_expression')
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
  - unless: [isNarrowWord, isForeignAddress, isPortableWord, isNarrowTotal]
  - profile: strict
help: |
  ## Why it matters

  `~` works in its operand's type. An unsigned result is then extended with zeroes, so `address & ~(page - 1)` clears
  the top half of a 64-bit address along with the low bits. It works until an address passes 4 GB.

  ## What to write instead

  Widen first: `address & ~(uint64_t)(page - 1)`. Signed operands, which are extended with ones, and results that are
  narrowed anyway are not reported.

  Only the `strict` profile reports a value that may well be narrow: one under a constant mask that looks like a field
  of a 32-bit word, a project's own address type that is aligned to a word, a plain `long` member that is not seen to
  be an address under any other mask, and a local that only adds up narrow values.

  ## When to turn it off

  When the wide variables only ever hold narrow values, such as 32 flags in an `unsigned long`.
examples:
  bad:
    - 'unsigned long long start(unsigned long long address, unsigned page) { return address & ~(page - 1); }'
  good:
    - 'unsigned long long start(unsigned long long address, unsigned page) { return address & ~(page - 1ULL); }'
