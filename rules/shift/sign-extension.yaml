id: shift/sign-extension
level: warning
summary: Signed byte whose sign spoils the integer that it is put into
tags: [cwe-194, cert-str34-c]
let:
  type: byte.withoutCasts.type
message: >-
  `{type}` is signed here, so a byte of 0x80 or more sets all the higher bits of the integer that it is put into.
advice: read the byte as `unsigned char`, or mask it with `& 0xFF`
fix: { replace: byte.withoutCasts, with: '({byte.withoutCasts} & 0xFFu)', safe: false }
checks:
  - query: '%shift @finding'
    let:
      byte: shifted
      whole: finding.outerCasts.last ?? finding
      isJoined: "['|', '|=', '+', '+=', '^'].includes(whole.user.operator)"
      # Scaling a `signed char` sample is meant to keep its sign.
      isPlacedAlone: count.value % 8 == 0 && type.isSameAs(target.char)
    where:
      - finding.operator == '<<' && isSignExtendedByte(byte)
      - isJoined || isPlacedAlone
      - count.range.min + 8 < finding.bitsUsed && count.range.min + 8 < finding.type.bits
    replaces:
      - { rules: [shift/signed-overflow, shift/widened-late, shift/result-unused] }
  - query: |
      [(binary_expression left: (_) @left operator: "|" right: (_) @right)
       (assignment_expression left: (_) @left operator: "|=" right: (_) @right)] @finding
    let:
      other: byte.otherOperand
      isAssembled: >-
        other.descendants('binary_expression').some(each => isLeftShift(each))
        || other.symbol.uses.some(use => isLeftShift(use.user) || isLeftShift(use.otherOperand))
        || isLeftShift(other.symbol.initializer) || (finding.user.operator == '|' && isLeftShift(finding.otherOperand))
    each:
      byte: "finding.operator == '|' ? [left, right] : [right]"
    where:
      - isSignExtendedByte(byte) && isAssembled && byte.bitsUsed > 8
    at: byte
help: |
  ## Why it matters

  A byte is promoted to `int` before it is shifted or OR-ed, and a signed byte of 0x80 or more becomes negative. Its
  ones then overwrite the bytes above it. Plain `char` is signed on x86 and unsigned on Arm and RISC-V, so the same
  parser works on one and fails on the other, and only for some data.

  ## What to write instead

  Read the bytes through an `unsigned char` or `uint8_t` pointer, or mask each with `& 0xFF`.

  ## When to turn it off

  When the bytes are known to be ASCII, or you build with `-funsigned-char`.
examples:
  bad:
    - 'int pair(const char *p) { return (p[0] << 8) | p[1]; }'
  good:
    - 'int pair(const unsigned char *p) { return (p[0] << 8) | p[1]; }'
