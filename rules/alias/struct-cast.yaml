id: alias/struct-cast
level: warning
summary: Struct accessed as an unrelated struct
tags: [cwe-843, cwe-704, cert-exp39-c, misra-c-11.3]
query: '%cast @finding'
let:
  origin: finding.origin
  actual: origin.type.pointee.withoutArrays
  viewed: to.type.pointee.withoutArrays
  access: finding.accesses.first
where:
  - strictAliasing && finding.isCast && viewed.isRecord && actual.isRecord
  - access != null
unless:
  - origin.isDisplaced
  - '!actual.isComplete || actual.beginsWith(viewed) || viewed.beginsWith(actual)'
  - actual.isUnion || viewed.isUnion || origin.object.holders.some(holder => holder.isUnion)
  - viewed.mayAlias || actual.mayAlias
  - viewed.isPacked && viewed.fields.length == 1
  - actual.name.startsWith('sockaddr') && viewed.name.startsWith('sockaddr')
  - actual.unions.some(holder => holder.beginsWith(viewed))
message: '`{actual}` is accessed as the unrelated `{viewed}`.'
advice: make the shared part a first member of both, put both in a union, or copy with `memcpy`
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
