id: alias/const-write
level: error
summary: Write to a const object through a cast
tags: [cwe-704, cert-exp40-c, misra-c-11.8]
let:
  origin: conversion.origin
  # `&p->member` lies in what `p` points to.
  whole: (origin.object.wholeObject.pointer.origin.object ?? origin.object).wholeObject.symbol
  object: 'whole.type.isConst ? whole : origin.object.symbol'
  isConstObject: >-
    conversion.to.isPointer && whole.kind == 'variable' && whole.storage != 'member' && !whole.type.isReference
    && !object.type.isReference && object.type.isConst
where:
  - isConstObject && origin.conversions.some(each => each.isExplicit)
unless:
  - origin.object.symbol.isDeclaredWith('mutable')
replaces:
  - { rules: [alias/*] }
message: '`{object}` is defined `const`, and is written through a cast.'
related:
  - { at: object.declaration, message: '`{object}` is declared here' }
advice: drop `const` from the definition, or write to a copy
checks:
  - query: '%cast @finding'
    let: { conversion: finding.cast }
    each: &writes
      access: 'isConstObject ? conversion.accesses.filter(each => each.isWrite) : []'
    unless: [access.node.symbol.isDeclaredWith('mutable')]
    at: access.argument ?? access.node
    flow: origin.steps + access.steps
  - query: '%converted'
    atUse: true
    let: { conversion: implicitPointerConversion(finding) }
    each: *writes
    unless: [access.node.symbol.isDeclaredWith('mutable')]
    at: access.argument ?? access.node
    flow: origin.steps + access.steps
  - query: '%cast @finding'
    let: { conversion: finding.cast }
    where:
      - finding.user.callee.matches('^(__builtin_)?(mem(cpy|move|set)|strn?(cpy|cat)|sn?printf|fread|fgets|bzero)$')
      - finding.user.arguments.first.inner == finding
    flow: origin.steps
help: |
  ## Why it matters

  The write is undefined. A static `const` object lies in read-only memory, where the write faults, or in flash, where
  it is lost. For any `const` object the compiler goes on using the first value.

  ## What to write instead

  Drop `const` from the definition, or change a copy. Casting `const` away from a pointer to an object that is not
  itself `const` is allowed, and is not reported.

  ## When to turn it off

  For a flash or EEPROM driver that writes to such an address on purpose, after unlocking it.
examples:
  bad:
    - 'static const int limit = 4; void raise(void) { *(int *)&limit = 5; }'
  good:
    - 'static int limit = 4; void raise(void) { const int *view = &limit; *(int *)view = 5; }'
