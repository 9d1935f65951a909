id: layout/bitfield-io
level: warning
summary: Struct with bit-fields that is read or written as bytes
tags: [cwe-188, cert-exp11-c]
query: '(call_expression) @finding'
let:
  record: recordBehind(transfer.buffer)
  bitFields: transferredLayout(transfer, record).members.filter(each => each.isBitField && !each.name.endsWith('(unnamed)'))
each:
  transfer: finding.transfers
where:
  - transfer.kind == 'io' && record.isRecord
  - record.parts.some(part => part.fields.some(each => each.isBitField && each.name != null))
unless:
  - isNoFormat(finding, record)
replaces:
  - { rules: [layout/target-dependent] }
advice: transfer whole bytes, and take the fields apart with shifts and masks
checks:
  - where:
      - known(record.layout) && bitFields.length > 0
    layouts: '[record.layout]'
    message: >-
      `{finding.callee}` transfers the bytes of `{record.layout}`, whose bit-fields each compiler and byte order place
      in their own way: {firstRows(bitFields)}{moreRows(bitFields)}.
  # The offsets are not known where the target's way of placing bit-fields is not.
  - where:
      - '!known(record.layout)'
      - transfer.counts.some(count => count.measuredFactors.some(each => each.measuredType.withoutArrays.isSameAs(record)))
    related:
      - { at: "record.definition.child('name') ?? record.definition", message: '`{record}` is declared here' }
    message: >-
      `{finding.callee}` transfers the bytes of `{record}`, whose bit-fields each compiler and byte order place in
      their own way.
help: |
  ## Why it matters

  C leaves it to the compiler which end of a unit a bit-field starts from, whether it may straddle two units, and how
  large a unit is. GCC fills from the low bit on little-endian targets and from the high bit on big-endian ones, and
  MSVC starts a new unit whenever the size of the type changes. A file or packet that is read straight into such a
  struct means something else on the next target.

  ## What to write instead

  Transfer an array of `uint8_t`, and get each field with a shift and a mask: `rate = (bytes[2] >> 4) & 0xF`. A struct
  with an `#if` on the byte order around or inside it is not reported, nor is one from a system header.

  ## When to turn it off

  When the bytes are only ever read back by the same build, as with a cache or a temporary file.
examples:
  bad:
    - |
      #include <stdio.h>
      struct head { unsigned sync : 12, rate : 4; };
      void load(FILE *f, struct head *h) { fread(h, sizeof *h, 1, f); }
  good:
    - |
      #include <stdio.h>
      unsigned rate(FILE *f) {
          unsigned char bytes[2] = {0};
          fread(bytes, sizeof bytes, 1, f);
          return bytes[1] >> 4;
      }
