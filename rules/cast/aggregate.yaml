id: cast/aggregate
level: error
summary: Cast between a struct, union or array and a scalar
tags: [cwe-704]
languages: [c, opencl]
query: '%cast @finding'
checks:
  - where:
      - from.type.isRecord && to.type.isScalar
    message: '`{from.type}` cannot be cast to `{to.type}`.'
    advice: read a member, or copy the bytes with `memcpy`
  - where:
      - (to.type.isArray || (to.type.isRecord && !to.type.isUnion)) && from.type.isScalar
    message: '`{from.type}` cannot be cast to `{to.type}`.'
    advice: build it with a compound literal, or copy the bytes with `memcpy`
help: |
  ## Why it matters

  C casts only between scalar types, so the line does not compile. It tends to hide in a macro or behind a typedef that
  is an integer in one configuration and a struct in another.

  ## What to write instead

  Read or set a member. To reinterpret the bytes, use `memcpy` or a union. Casts to `void`, compound literals and GNU
  casts to a union are not reported.

  ## When to turn it off

  When your compiler accepts such casts as an extension and the code needs no other.
examples:
  bad:
    - 'struct word { unsigned bits; }; unsigned raw(struct word w) { return (unsigned)w; }'
  good:
    - 'struct word { unsigned bits; }; unsigned raw(struct word w) { return w.bits; }'
