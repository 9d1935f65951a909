id: cast/hardware-address
level: warning
summary: Access to a constant address that is not volatile
tags: [cwe-704, cwe-733, misra-c-11.4]
let:
  place: hex(address.value)
where:
  - address.value > 0 && access != null
unless:
  - access.type.isConst || access.type.hasVolatilePart || access.type.isVoid
  - address.value == 2 ** address.type.bits - 1
at: access.dereference
message: >-
  `{access.type}` at address {place} is {access.isWrite ? 'written' : 'read'} without `volatile`, so the compiler may
  drop, merge or reorder the access.
advice: make the accessed type `volatile`
checks:
  - query: '%dereference @finding'
    let:
      address: 'pointer.objectType.isPointer ? pointer : null'
      access: finding.access
      written: pointer.inner.child('type') ?? pointer.inner.child('function').child('arguments').children.first
    fix:
      when: pointer.isCast && written.text.endsWith('*') && access.type.isScalar && !pointer.type.pointee.isPointer
      replace: written
      with: volatile {written}
      safe: false
  - query: '%cast @finding'
    let:
      address: 'finding.isCast && to.type.isPointer && from.type.isInteger ? from.origin.node : null'
    each:
      access: 'address.value > 0 ? finding.cast.accesses : []'
    where:
      - access.argument == null && access.variables.every(variable => variable.stores.length == 1)
    flow: finding.origin.steps + access.steps
  # A local that starts at a member's address, is cast again, or is itself `volatile` in place of what it points to.
  - query: '%dereference @finding'
    let:
      local: pointer.withoutCasts.symbol
      address: >-
        local.storage == 'automatic' && local.type.isPointer && local.stores.length == 1 ? local.initializer : null
      access: finding.access
    where:
      - local.uses.every(use => use.user.operator != '&')
help: |
  ## Why it matters

  A constant address is nearly always a register, or memory that hardware or another program changes. Without
  `volatile` the optimiser may read it once for a whole polling loop, or drop a write that looks redundant. The code
  then works in a debug build and hangs in a release build.

  ## What to write instead

  `*(volatile uint32_t *)0x40021000`, or a register struct with `volatile` members. Use `const` for data in ROM, which
  is not reported. Neither is taking an address.

  ## When to turn it off

  When the address is ordinary memory that only this program uses, such as external RAM.
examples:
  bad:
    - 'void wait(void) { while (!(*(unsigned *)0x40021000 & 1)) { } }'
  good:
    - 'void wait(void) { while (!(*(volatile unsigned *)0x40021000 & 1)) { } }'
    - 'unsigned chip_id(void) { return *(const unsigned *)0x1FFF7A10; }'
