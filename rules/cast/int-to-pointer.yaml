id: cast/int-to-pointer
level: warning
summary: Integer of another width cast to a pointer
tags: [cwe-704, cert-int36-c, misra-c-11.4]
query: '%cast @finding'
where:
  - finding.isCast && to.type.isPointer && from.type.isInteger
unless:
  - from.type.isBool || from.type.isEnum
  - isPointerSized(from.type, to.type)
  - from.isConstant
message: >-
  `{from.type}` ({from.type.bits} bits) is cast to `{to.type}` ({to.type.bits} bits), so
  {from.type.bits < to.type.bits ? 'it cannot hold every address' : 'its high bits are dropped'}.
advice: keep addresses in a `uintptr_t`, or cast through `intptr_t` if this is a plain number
fix:
  # `intptr_t` is too narrow for a far pointer.
  when: finding.castStyle != 'bit_cast' && to.type.bits == target.pointerBits && !finding.annotations.includes('far')
  replace: from
  with: '{castStart(pointerSizedTwin(from.type), from)}{from}{castEnd(from)}'
  include: <stdint.h>
  safe: true
help: |
  ## Why it matters

  An integer that is narrower than a pointer cannot have held a whole address, and one that is wider loses its high
  bits. Either is the usual sign of code written for one pointer size.

  ## What to write instead

  If the integer is an address, declare it as `uintptr_t` all the way from where it was made. If it is a plain number
  that travels in a pointer, write `(void *)(intptr_t)n`. Constants, `bool` and enums are not reported.

  ## When to turn it off

  When the code deliberately keeps low addresses in short integers, as some DMA descriptors do.
examples:
  bad:
    - 'int peek(int where) { return *(volatile int *)where; }'
  good:
    - |
      #include <stdint.h>
      int peek(uintptr_t where) { return *(volatile int *)where; }
