id: alias/const-write
level: error
summary: Write to a const object through a cast
tags: [cwe-704, cert-exp40-c, misra-c-11.8]
let:
  origin: conversion.origin
  object: origin.object.wholeObject.symbol
  isConstObject: >-
    object.kind == 'variable' && object.storage != 'member' && !object.type.isReference && object.type.isConst
each:
  access: 'conversion.to.isPointer && isConstObject ? conversion.accesses : []'
where:
  - access.isWrite && origin.conversions.some(each => each.isExplicit)
unless:
  - access.node.symbol.isDeclaredWith('mutable') || origin.object.symbol.isDeclaredWith('mutable')
at: access.argument ?? access.node
replaces:
  - { rules: [alias/*] }
message: '`{object}` is defined `const`, and is written through a cast.'
related:
  - { at: object.declaration, message: '`{object}` is declared here' }
flow: origin.steps + access.steps
advice: drop `const` from the definition, or write to a copy
checks:
  - query: '%cast @finding'
    let: { conversion: finding.cast }
  - query: '%converted'
    atUse: true
    let: { conversion: implicitPointerConversion(finding) }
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
