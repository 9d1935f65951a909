id: cast/address-too-wide
level: error
summary: Constant address that does not fit the pointer
tags: [cwe-704, cert-int36-c, misra-c-11.4]
query: '%cast @finding'
let:
  address: from.value
  isInNearWindow: to.type.pointee.space != 'far' && address >= target.nearWindowFirst && address <= target.nearWindowLast
where:
  - finding.isCast && to.type.isPointer && from.type.isInteger
  - address >= 2 ** to.type.bits
unless:
  - isSentinel(address, from.type.bits)
  - address == 0xFFFFFFFF
replaces:
  - { rules: [cast/hardware-address], at: '[finding.user] + finding.cast.accesses.map(each => each.dereference)' }
checks:
  - unless: [isInNearWindow]
    message: >-
      Address {hex(address)} does not fit `{to.type}` ({to.type.bits} bits), which points to
      {hex(address % 2 ** to.type.bits)} instead.
    advice: use a far pointer, or check the address against the part's memory map
  - profile: strict
    message: >-
      Address {hex(address)} is cut to {to.type.bits} bits, and only works because near pointers reach the window at
      {hex(target.nearWindowFirst)}.
    advice: use a far pointer, or write the address within the window
help: |
  ## Why it matters

  The cast keeps only the low bits of the address, so the program reads or writes another place. On a part with
  16-bit pointers, `0x27FF0` becomes `0x7FF0`.

  ## What to write instead

  Use the compiler's far pointer, as in `(volatile uint32_t __far *)0x27FF0`, or its routines for extended memory.

  Negative sentinels such as `(void *)-1` and all-ones constants are not reported. Addresses in the window that the
  RL78's near pointers reach are reported only in the `strict` profile.

  ## When to turn it off

  When you build with a memory model that makes every pointer far, or the constant is a poison value that is meant to
  be cut.
examples:
  bad:
    - { targets: [stm8], code: 'char read_seal(void) { return *(volatile char *)0x27FF0; }' }
  good:
    - { targets: [stm8], code: 'char read_seal(void) { return *(volatile char __far *)0x27FF0; }' }
    - { targets: [stm8], code: 'void *failed(void) { return (void *)-1L; }' }
