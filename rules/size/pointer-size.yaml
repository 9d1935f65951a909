id: size/pointer-size
level: warning
summary: Size of a pointer used for what it points to
tags: [cwe-467, cwe-131, cert-mem35-c]
query: '(call_expression) @finding'
where:
  - measure.measuredType.isPointer && measure.measuredType.isTwinOf(pointer) && !pointer.pointee.isPointer
at: measure
atUse: true
replaces:
  - { rules: [size/copy-overflow, size/partial-read] }
message: >-
  `{measure}` is the size of the pointer `{pointer}` ({pointer.size} bytes), not of what it points to.
advice: use `sizeof *pointer`, or the length of the buffer
checks:
  - each:
      count: finding.allocationCounts
      measure: count.measuredFactors
    let:
      pointer: takenAs(finding)
    unless:
      - pointer.pointee.isVoid
  - each:
      transfer: finding.transfers
      count: transfer.counts
      measure: count.measuredFactors
    let:
      buffer: transfer.buffer.withoutCasts
      pointer: buffer.objectType
      isUntyped: pointer.pointee.isVoid || pointer.pointee.isCharacter
    unless:
      # Untyped memory may hold a pointer, unless it is its own size that is taken.
      - isUntyped && measure.child('value').inner.text != buffer.text
      # The pointer itself is copied.
      - finding.transfers.some(each => each.buffer.withoutCasts.type.pointee.isPointer)
help: |
  ## Why it matters

  `sizeof p` is 4 or 8 however large `*p` is. The allocation is then too small, or only the first bytes are cleared or
  copied. Where the two sizes happen to agree, the code works until it meets another target.

  ## What to write instead

  `malloc(sizeof *p)` and `memset(p, 0, sizeof *p)`, or the buffer's length. Arrays of pointers, and copying the pointer
  itself, are not reported.

  ## When to turn it off

  When such memory really does hold pointers, as in a free list.
examples:
  bad:
    - |
      #include <string.h>
      struct account { long number, balance; };
      void clear(struct account *a) { memset(a, 0, sizeof a); }
  good:
    - |
      #include <string.h>
      struct account { long number, balance; };
      void clear(struct account *a) { memset(a, 0, sizeof *a); }
