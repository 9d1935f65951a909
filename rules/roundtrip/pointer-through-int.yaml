id: roundtrip/pointer-through-int
level: error
summary: Pointer that passes through a narrower integer and back
tags: [cwe-197, cert-int36-c, misra-c-11.6]
query: '%cast @finding'
let:
  narrowing: source.conversions.find(each => each.to.isInteger && each.to.bits < source.type.bits)
each:
  source: 'finding.isCast && to.type.isPointer && from.type.isInteger ? finding.sources : []'
where:
  - finding.sources.every(each => each.type.isPointer)
unless:
  - source.conversions.some(each => each.to.isBool)
replaces:
  - { rules: [cast/pointer-truncation, cast/int-to-pointer], at: source.conversions.map(each => each.node) }
  - { rules: [roundtrip/int-through-pointer] }
checks:
  - where: [narrowing != null]
    unless:
      - narrowing.node.macros.some(name => name.startsWith('GPOINTER_TO_'))
      # A number that arrived in a `void *`, was used as a number, and is handed on.
      - >-
        source.type.pointee.isVoid && narrowing.from.isInteger && narrowing.to.isSigned
        && from.withoutCasts.symbol.uses.length > 1
    message: >-
      `{source.type}` ({source.type.bits} bits) passes through `{narrowing.to}` ({narrowing.to.bits} bits), so the pointer
      that comes back has lost its high bits.
    flow: source.steps
    advice: carry the pointer in a `uintptr_t` all the way, or carry an offset from a base
  - silent: true
help: |
  ## Why it matters

  The pointer that comes back is the original only while addresses happen to be low. It crashes once the heap, a
  library or the stack lies above 4 GB. Casts through `uintptr_t` quiet the compiler and change nothing.

  ## What to write instead

  Keep the pointer as a pointer or in a `uintptr_t`, in every variable and member on its way. To save space, store an
  offset from a base.

  ## When to turn it off

  When all the addresses concerned are known to be low, as with a 32-bit heap on a 64-bit target.
examples:
  bad:
    - |
      #include <stdint.h>
      int *again(int *p) { uint32_t saved = (uint32_t)(uintptr_t)p; return (int *)(uintptr_t)saved; }
  good:
    - |
      #include <stdint.h>
      int *again(int *p) { uintptr_t saved = (uintptr_t)p; return (int *)saved; }
