id: alias/struct-cast
level: warning
summary: Struct accessed as an unrelated struct
tags: [cwe-843, cwe-704, cert-exp39-c, misra-c-11.3]
let:
  origin: conversion.origin
  actual: actualType(conversion)
  viewed: access.through.withoutArrays
  # A struct whose one member is a pointer, such as to a table of methods, that the other struct starts with too.
  sharesInterface: >-
    [actual, viewed].some(each => each.fields.length == 1 && each.fields.first.type.pointee.isRecord)
    && actual.fields.first.type.isTwinOf(viewed.fields.first.type)
  isVectorPair: >-
    [actual, viewed].every(each => each.name.matches('^(u?(char|short|int|long|longlong)|float|double)[1-4]$'))
    && actual.fields.first.type.isTwinOf(viewed.fields.first.type)
each:
  access: 'strictAliasing && conversion.to.isPointer && actual.isRecord ? conversion.accesses + conversion.methodCalls : []'
where:
  - viewed.isRecord
unless:
  - origin.isDisplaced || conversion.node.castStyle == 'dynamic_cast'
  - '!actual.isComplete || actual.beginsWith(viewed) || viewed.beginsWith(actual)'
  # A pointer to a base is cast to what the program has found it to be.
  - conversion.from.pointee.isRecord && viewed.beginsWith(conversion.from.pointee)
  - viewed.isUnion || isInUnion(origin)
  - viewed.mayAlias || actual.mayAlias
  - viewed.isPacked && viewed.fields.length == 1
  - actual.name.startsWith('sockaddr') && viewed.name.startsWith('sockaddr')
  - isVectorPair || isHandle(actual) || isHandle(viewed)
  - holdsView(conversion, access, actual, viewed)
  - actual.unions.some(holder => holder.beginsWith(viewed))
at: placeOfView(conversion, access)
replaces:
  - { rules: [alias/misaligned, alias/packed-member] }
message: '`{actual}` is accessed as the unrelated `{viewed}`.'
flow: origin.steps + access.steps
advice: make the shared part a first member of both, put both in a union, or copy with `memcpy`
checks:
  - query: '%cast @finding'
    let: { conversion: finding.cast }
    unless: [sharesInterface]
  - query: '%converted'
    atUse: true
    let: { conversion: implicitPointerConversion(finding) }
    unless: [sharesInterface]
  - query: '%cast @finding'
    profile: strict
    let: { conversion: finding.cast }
help: |
  ## Why it matters

  The optimiser assumes that pointers to different structs never point to the same object, even when the structs begin
  with the same members. A write through one may then not be seen through the other. The layouts can also drift apart
  on another target.

  ## What to write instead

  Make the shared part a struct of its own and the first member of both, or put both in a union. First members, base
  classes, `container_of`, the `sockaddr` family and `may_alias` types are not reported. Nor is memory that
  evidently holds the other struct: a header before the data, an area after it (`&p[1]`), a handle with a dummy member,
  or the `void *` of a function that is told what it points to.

  A struct whose only member is a pointer, such as to a table of methods, cast to or from a struct that starts with the
  same pointer, is reported only in the `strict` profile.

  ## When to turn it off

  When you build with `-fno-strict-aliasing`; pass that flag to castlint too.
examples:
  bad:
    - |
      struct shape { int layer; void *extra; };
      struct polygon { int layer; int corners; };
      int corners(struct shape *s) { return ((struct polygon *)s)->corners; }
  good:
    - |
      struct shape { int layer; };
      struct polygon { struct shape base; int corners; };
      int corners(struct shape *s) { return ((struct polygon *)s)->corners; }
