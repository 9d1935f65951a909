id: alias/struct-cast
level: warning
summary: Struct accessed as an unrelated struct
tags: [cwe-843, cwe-704, cert-exp39-c, misra-c-11.3]
let:
  origin: conversion.origin
  actual: origin.type.pointee.withoutArrays
  viewed: access.through.withoutArrays
each:
  access: 'strictAliasing && conversion.to.isPointer && actual.isRecord ? conversion.accesses : []'
where:
  - viewed.isRecord
unless:
  - origin.isDisplaced || access.isDisplaced
  - '!actual.isComplete || actual.beginsWith(viewed) || viewed.beginsWith(actual)'
  # A pointer to a base is cast to what the program has found it to be.
  - conversion.from.pointee.isRecord && viewed.beginsWith(conversion.from.pointee)
  - viewed.isUnion || isInUnion(origin)
  - viewed.mayAlias || actual.mayAlias
  - viewed.isPacked && viewed.fields.length == 1
  - actual.name.startsWith('sockaddr') && viewed.name.startsWith('sockaddr')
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
  - query: '%converted'
    atUse: true
    let: { conversion: implicitPointerConversion(finding) }
help: |
  ## Why it matters

  The optimiser assumes that pointers to different structs never point to the same object, even when the structs begin
  with the same members. A write through one may then not be seen through the other. The layouts can also drift apart
  on another target.

  ## What to write instead

  Make the shared part a struct of its own and the first member of both, or put both in a union. First members, base
  classes, `container_of`, the `sockaddr` family and `may_alias` types are not reported.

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
