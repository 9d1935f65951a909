id: alias/type-pun
level: warning
summary: Object accessed as an incompatible type
tags: [cwe-843, cwe-704, cert-exp39-c, misra-c-11.3]
query: '%cast @finding'
let:
  origin: finding.origin
  actual: origin.type.pointee.withoutArrays
  viewed: to.type.pointee.withoutArrays
  isMild: actual.isCharacter || (actual.isPointer && viewed.isPointer)
where:
  - strictAliasing && finding.isCast && viewed != null && actual != null
  - '!viewed.isCharacter && !viewed.isVoid && !actual.isVoid'
  - finding.accesses.length > 0
unless:
  - origin.isDisplaced
  - actual.isRecord && viewed.isRecord
  - '!actual.isComplete || actual.isFunction || actual.beginsWith(viewed) || viewed.beginsWith(actual)'
  - actual.isUnion || origin.object.holders.some(holder => holder.isUnion)
  - viewed.mayAlias || actual.mayAlias
  - actual.isVector && viewed.isVector && actual.element.isTwinOf(viewed.element)
message: '`{actual}` is accessed as the incompatible `{viewed}`.'
advice: copy the bytes with `memcpy`
checks:
  - unless: [isMild]
  - profile: strict
help: |
  ## Why it matters

  The optimiser assumes that pointers to different types never point to the same object, so it may move the read before
  the write, or drop the write. Where the two types differ in size, the access also reads past the object or depends on
  the byte order.

  ## What to write instead

  Copy the bytes with `memcpy`, which compiles to the same instruction, or use `std::bit_cast`, a union in C, or
  `as_type` in OpenCL C. Access as a character type, signed and unsigned twins, first members and `may_alias` types are
  not reported. Byte buffers and one pointer type as another are reported only in the `strict` profile.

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
