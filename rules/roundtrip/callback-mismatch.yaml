id: roundtrip/callback-mismatch
level: error
summary: Callback that takes its argument for the wrong kind of thing
tags: [cwe-843, cwe-197, cert-int36-c, misra-c-11.6]
let:
  parameter: conversion.origin.node.symbol
  isFromParameter: conversion.from.pointee.isVoid && parameter.storage == 'parameter'
  # A callback that treats its argument both ways tells the two apart, or wants the address as a number.
  isTakenBothWays: >-
    parameter.uses.some(use => takenAs(use).isInteger && !takenAs(use).isBool)
    && parameter.uses.some(use => takenAs(use).isPointer && !takenAs(use).pointee.isVoid)
  # Such an integer may well hold an address.
  mayBeAddress: >-
    source.node.value >= 4096 || source.node.symbol.name.matches('[Aa]ddr|[Pp]tr|[Pp]ointer|[Hh]andle')
    || (source.type.typedefs.some(name => name.matches('(?:ptr_t|_PTR|addr_t|PARAM)$')) && !isCounter)
    || (source.node.operator == '+' && source.node.children.some(term => term.origin.type.isPointer))
  isCounter: >-
    source.node.isConstant || source.node.symbol.stores.some(each => each.user.kind == 'update_expression')
  # An allocator's `void *` gets its type from the variable that it is stored in.
  address: >-
    ([source.type] + source.conversions.map(each => each.to)).find(each => each.isPointer && !each.pointee.isVoid)
  isNumberDereferenced: >-
    conversion.to.isPointer && source.type.isInteger && conversion.accesses.length > 0 && !mayBeAddress
each:
  source: 'isFromParameter ? finding.sources : []'
where:
  - source.isCallbackArgument
unless:
  - isTakenBothWays
replaces:
  - { rules: [cast/pointer-truncation, roundtrip/*], at: '[finding] + finding.outerCasts' }
  - { rules: [cast/pointer-truncation, cast/int-to-pointer], at: source.conversions.map(each => each.node) }
message: 'The callback dereferences its argument, but it is given the integer `{source}`.'
flow: source.steps + conversion.accesses.first.steps
advice: pass an address, or read the argument as a number with `(intptr_t)`
checks:
  - query: '%cast @finding'
    let: { conversion: finding.cast }
    where: [isNumberDereferenced]
  - query: '%converted'
    languages: [c]
    atUse: true
    let: { conversion: finding.implicitConversion }
    where: [isNumberDereferenced]
  - query: '%cast @finding'
    let: { conversion: finding.cast }
    where:
      - conversion.to.isInteger && !conversion.to.isBool
      - source.type.isPointer && address != null
    unless:
      # The address is meant: it is kept whole, or turned into a pointer again.
      - >-
        finding.enclosing('function_definition').descendants('cast_expression').some(each => each.type.isPointer
        && each.operand.type.isInteger && each.origin.node.symbol == parameter)
      - finding.outerCasts.some(each => each.type.isPointer)
      - conversion.to.typedefs.includes('uintptr_t') && finding.bitsUsed >= conversion.to.bits && !address.pointee.isInteger
    message: 'The callback takes its argument as a number, but it is given a pointer to `{address.pointee}`.'
    flow: source.steps
    advice: dereference the argument, or pass the number itself with `(void *)(intptr_t)`
help: |
  ## Why it matters

  A `void *` hides from the compiler whether it carries an address or a number. A callback that dereferences a number
  crashes, and one that reads an address as a number computes with garbage.

  ## What to write instead

  Make both sides agree: pass `&value` and read `*(int *)argument`, or pass `(void *)(intptr_t)value` and read
  `(int)(intptr_t)argument`. Any call that passes a function and a `void *` together counts as handing one to the other.

  ## When to turn it off

  When such a call's `void *` is not meant for the function that goes with it.
examples:
  bad:
    - |
      #include <pthread.h>
      static void *work(void *rank) { return *(int *)rank ? rank : 0; }
      void start(pthread_t *thread, long rank) { pthread_create(thread, 0, work, (void *)rank); }
  good:
    - |
      #include <pthread.h>
      static void *work(void *rank) { return *(int *)rank ? rank : 0; }
      void start(pthread_t *thread, int *rank) { pthread_create(thread, 0, work, rank); }
