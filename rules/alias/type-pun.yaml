id: alias/type-pun
level: warning
summary: Object accessed as an incompatible type
tags: [cwe-843, cwe-704, cert-exp39-c, misra-c-11.3]
let:
  origin: conversion.origin
  actual: actualType(conversion)
  isCandidate: strictAliasing && conversion.to.isPointer && actual != null && !actual.isVoid && !origin.isDisplaced
  isByteBuffer: actual.isCharacter && !origin.object.objectType.isScalar
  isMild: actual.isPointer && viewed.isPointer
where:
  - '!viewed.isCharacter && !viewed.isVoid'
unless:
  - actual.isRecord && viewed.isRecord
  - '!actual.isComplete || actual.isFunction || actual.beginsWith(viewed) || viewed.beginsWith(actual)'
  - isInUnion(origin) || viewed.mayAlias || actual.mayAlias
  - actual.isVector && viewed.isVector && actual.element.isTwinOf(viewed.element)
  - isHandle(actual)
replaces:
  - { rules: [alias/misaligned, alias/packed-member] }
message: '`{actual}` is accessed as the incompatible `{viewed}`.'
advice: copy the bytes with `memcpy`
checks:
  - query: '%cast @finding'
    let: { conversion: finding.cast, viewed: access.through.withoutArrays }
    each: &accesses
      access: 'isCandidate && !isByteBuffer ? conversion.accesses : []'
    unless: [isMild, 'holdsView(conversion, access, actual, viewed)']
    at: placeOfView(conversion, access)
    flow: origin.steps + access.steps
  - query: '%converted'
    atUse: true
    let: { conversion: implicitPointerConversion(finding), viewed: access.through.withoutArrays }
    each: *accesses
    unless: [isMild, 'holdsView(conversion, access, actual, viewed)']
    at: placeOfView(conversion, access)
    flow: origin.steps + access.steps
  - query: '%cast @finding'
    let: { conversion: finding.cast, viewed: to.type.pointee }
    where:
      - isCandidate && origin.object.objectType.isScalar && viewed.isScalar && viewed.size > actual.size
      - finding.user.kind == 'call_expression' && !finding.user.isCast
    unless:
      - isKnownTrue(finding.convertedTo.pointee.isVoid)
    message: >-
      A pointer to `{actual}` ({actual.bits} bits) is passed as one to `{viewed}` ({viewed.bits} bits), so the callee
      reaches past the object.
    advice: pass the address of a variable of type `{viewed}`, and convert its value
  - query: '%cast @finding'
    profile: strict
    let: { conversion: finding.cast, viewed: access.through.withoutArrays }
    each:
      access: 'isCandidate ? conversion.accesses : []'
    unless: ['holdsView(conversion, access, actual, viewed)']
    at: placeOfView(conversion, access)
    flow: origin.steps + access.steps
help: |
  ## Why it matters

  The optimiser assumes that pointers to different types never point to the same object, so it may move the read before
  the write, or drop the write. Where the two types differ in size, the access also reads past the object or depends on
  the byte order.

  ## What to write instead

  Copy the bytes with `memcpy`, which compiles to the same instruction, or use `std::bit_cast`, a union in C, or
  `as_type` in OpenCL C. Access as a character type, signed and unsigned twins, first members and `may_alias` types are
  not reported, nor is a header before the data, an area after it, or the `void *` of a function that is told what it
  points to. Byte buffers and one pointer type as another are reported only in the `strict` profile.

  ## When to turn it off

  When you build with `-fno-strict-aliasing`; pass that flag to castlint too.
examples:
  bad:
    - 'unsigned bits(float f) { return *(unsigned *)&f; }'
    - { language: c++, code: 'int bits(float f) { return reinterpret_cast<int &>(f); }' }
  good:
    - |
      #include <string.h>
      unsigned bits(float f) { unsigned u; memcpy(&u, &f, sizeof u); return u; }
