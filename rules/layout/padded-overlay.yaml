id: layout/padded-overlay
level: warning
summary: Byte array laid over a struct that has padding between its members
tags: [cwe-188, cert-exp11-c]
query: '(union_specifier "union" @keyword body: (_)) @finding'
let:
  # An array that is named as filling only gives the union its size.
  views: >-
    finding.definedType.fields.filter(each => each.type.isArray && each.type.withoutArrays.isCharacter
    && !each.name.matches('(^|_)([Pp]ad(ding)?|[Rr]eserved?|[Rr]svd|[Dd]ummy|[Uu]nused|[Ff]ill(er)?|[Ss]pare|[Aa]lign|size)(_|[A-Z0-9]|$)'))
  holes: member.type.layout.holes.filter(each => each.size > 0)
  view: views.find(each => (each.type.length ?? 0) == 0 || each.type.size > holes.first.offset)
each:
  member: 'views.length > 0 ? finding.definedType.fields : []'
where:
  - member.type.withoutArrays.isRecord && !member.type.withoutArrays.isUnion
  - holes.length > 0 && view != null
unless:
  - member.type.withoutArrays.isPacked || hasAddresses(member.type)
at: keyword
layouts: '[member.type.layout]'
message: >-
  The bytes of `{view}` include padding that lies between the members of
  {member.name == null ? 'the unnamed struct' : '`' + member.name + '`'}: {firstRows(holes)}{moreRows(holes)}.
advice: order the members so that they leave no gaps, or copy each to its place in the array
help: |
  ## Why it matters

  Such a union is written to see a message both as fields and as bytes. The compiler aligns each member, so the fields
  lie further on than their sizes add up to, and the bytes between them have no defined value. Code that works on an
  8-bit target, where nothing is aligned, reads the wrong bytes on a 32-bit one.

  ## What to write instead

  Put the widest members first, or name the gaps as members. If the format is fixed, declare the struct `packed`, or
  copy each field to its offset with `memcpy`. Padding at the end alone is not reported, nor is an array with a name
  such as `pad` or `reserved`.

  ## When to turn it off

  When the array only reserves room, or copies the struct as a whole within one program.
examples:
  bad:
    - |
      #include <stdint.h>
      union reply { struct { uint8_t code; uint32_t value; } fields; uint8_t raw[5]; };
  good:
    - |
      #include <stdint.h>
      union reply { struct { uint32_t value; uint8_t code; } fields; uint8_t raw[5]; };
