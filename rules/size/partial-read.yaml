id: size/partial-read
level: warning
summary: Too few bytes read into an uninitialized integer or pointer
tags: [cwe-457, cwe-131, cert-exp33-c]
query: '(call_expression) @finding'
let:
  object: transfer.buffer.origin.object
  variable: object.symbol
  others: variable.uses.filter(use => use != object && use.enclosing('sizeof_expression') == null)
each:
  transfer: finding.transfers
where:
  - transfer.isWritten && ['copy', 'io'].includes(transfer.kind)
  - object.kind == 'identifier' && variable.storage == 'automatic' && (variable.type.isInteger || variable.type.isPointer)
  - transfer.bytes > 0 && transfer.bytes < variable.type.size
  - variable.initializer == null
  # Nothing can have set it before, and nothing fills in the rest through its address.
  - object.previousUses.every(use => use == variable.declaration || use == object || !use.precedes(finding))
  - others.every(use => !use.user.outerCasts.some(cast => cast.user.operator == '+' || cast.user.kind == 'subscript_expression'))
unless:
  - transfer.buffer.origin.offsets.length > 0
message: >-
  `{finding.callee}` sets {transfer.bytes} of the {variable.type.size} bytes of `{variable}`, and the rest are not
  initialized.
advice: 'read into a type of that size, such as `uint{transfer.bytes == 1 ? 8 : transfer.bytes == 2 ? 16 : 32}_t`'
help: |
  ## Why it matters

  The other bytes keep whatever was on the stack, so the value is garbage. `fread(&size, 4, 1, f)` into a `long` works
  on Windows and 32-bit targets, and fails on 64-bit Linux.

  ## What to write instead

  Read into a fixed-width type of the right size. Setting the variable to zero first is not reported, though it works
  only on little-endian targets.

  ## When to turn it off

  When the unset bytes are always masked off.
examples:
  bad:
    - |
      #include <stdio.h>
      long size_of(FILE *f) { long size; fread(&size, 4, 1, f); return size; }
  good:
    - |
      #include <stdint.h>
      #include <stdio.h>
      long size_of(FILE *f) { int32_t size; fread(&size, 4, 1, f); return size; }
