id: size/copy-overflow
level: error
summary: Constant byte count that is larger than its buffer
tags: [cwe-131, cwe-787, cwe-125, cert-arr38-c]
query: '(call_expression) @finding'
let:
  object: transfer.buffer.origin.object
  room: transfer.buffer.room
  isMember: object.holders.length > 0 || object.symbol.storage == 'member'
  # The count is worked out from the struct around the member, so several members are meant.
  spansMembers: >-
    isMember && transfer.counts.some(count => count.descendants('binary_expression').some(each => each.child('right').type.isPointer)
    || count.measures.some(each => each.measuredType == null || object.holders.some(holder => holder.isSameAs(each.measuredType))))
each:
  transfer: finding.transfers
where:
  - transfer.bytes != null && transfer.bytes > room
unless:
  - isOpenEnded(object) || (isMember && object.objectType.length == 0)
  - (isMember || object.symbol.type.isReference) && object.objectType.isRecord && endsOpen(object.objectType)
  - object.holders.some(holder => holder.isUnion && transfer.bytes <= holder.size)
  # A run of like members, counted out.
  - >-
    isMember && object.objectType.isRecord && transfer.bytes <= object.holders.first.size
    && transfer.counts.some(count => count.measures.some(each => each.measuredType.isSameAs(object.objectType)))
  - spansMembers
  # A reference may name the first element of an array.
  - object.symbol.type.isReference && !object.objectType.isArray || object.kind == 'call_expression'
  - object.kind == 'subscript_expression' || object.kind == 'pointer_expression'
replaces:
  - { rules: [size/partial-read] }
message: >-
  `{finding.callee}` {transfer.kind == 'text' ? 'may write' : transfer.isWritten ? 'writes' : 'reads'} {transfer.bytes}
  bytes, but `{object}` has {room}{room < object.objectType.size ? ' left' : ''}.
related:
  - { at: object.symbol.declaration, message: '`{object.symbol}` is declared here as `{object.objectType}`' }
advice: take the count from the buffer with `sizeof`, or make the buffer larger
help: |
  ## Why it matters

  The call runs past the end of the array, member or variable, and overwrites or leaks what lies behind it. With a count
  such as `sizeof(long)` it does so on some targets only.

  ## What to write instead

  Take the count from the buffer itself: `sizeof buffer`. Flexible and trailing one-element arrays are not reported, nor
  is a count that `offsetof` or the enclosing struct's size shows to cover several members.

  ## When to turn it off

  When the code copies runs of neighbouring members on purpose. Grouping them in a struct says so instead.
examples:
  bad:
    - |
      #include <string.h>
      unsigned counter;
      void reset(void) { memset(&counter, 0, sizeof(long)); }
  good:
    - |
      #include <string.h>
      unsigned counter;
      void reset(void) { memset(&counter, 0, sizeof counter); }
