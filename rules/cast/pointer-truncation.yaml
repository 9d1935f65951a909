id: cast/pointer-truncation
level: error
summary: Pointer cast to a narrower integer
tags: [cwe-704, cert-int36-c, misra-c-11.4]
query: '%cast @finding'
let:
  # What `&((struct s *)0)->member[i]` starts from.
  base: "pointer.withoutCasts.operator == '&' ? pointer.withoutCasts.operand.wholeObject.pointer.value : null"
  pointer: 'from.type.isPointer ? from : from.operand'
  isReduced: >-
    !isCxx && finding.user.kind == 'binary_expression' && finding.otherOperand.isConstant
    && (finding.user.operator == '&' || (finding.user.operator == '%' && finding.role == 'left'))
  isTwoSteps: from.isCast && from.operand.type.isPointer && from.type.isInteger && from.type.bits >= pointer.type.bits
where:
  - finding.isCast && to.type.isInteger && !to.type.isBool
unless:
  - isReduced
  # A hand-written `offsetof`, or a sentinel.
  - >-
    known(pointer.value) && pointer.value != null
    && (pointer.value < 2 ** to.type.bits || isSentinel(pointer.value, pointer.type.bits))
  - known(base) && base == 0
message: >-
  Casting `{pointer.type}` ({pointer.type.bits} bits) to `{to.type}` ({to.type.bits} bits) drops part of the address.
advice: keep the address in a `uintptr_t`
checks:
  - where:
      - from.type.isPointer && to.type.bits < from.type.bits
    fix:
      # In C++, braces refuse a wider value, and a template may be deduced from it.
      when: >-
        from.type.bits == target.pointerBits && !to.type.isEnum && !isPassedBySize(finding)
        && !(isCxx && (lastCarrier(finding).user.kind == 'initializer_list'
        || (lastCarrier(finding).user.kind == 'call_expression' && lastCarrier(finding).user.mayBeOverloaded)))
      replace: to
      with: uintptr_t
      include: <stdint.h>
      safe: false
      description: Cast to `uintptr_t`, and widen by hand whatever holds the result
  - where:
      - isTwoSteps && to.type.bits < pointer.type.bits
      - takenAs(finding).isInteger && takenAs(finding).bits >= pointer.type.bits
  - profile: strict
    where:
      - isTwoSteps && to.type.bits < pointer.type.bits
help: |
  ## Why it matters

  The integer holds only the low bits of the address. Two pointers can give the same number, and the number cannot be
  turned back into the pointer. `long` is such an integer on 64-bit Windows, and `int` on every 64-bit target.

  ## What to write instead

  Keep the address in a `uintptr_t` or `intptr_t`. Where the low bits are all that you want, as for a hash, say so in
  two steps: `(uint32_t)(uintptr_t)p`. That is reported only in the `strict` profile, or when the result is at once
  widened again. In C, a result that is at once reduced by `&` or `%` with a constant is not reported.

  ## When to turn it off

  When all the addresses concerned are known to be low, as with a 32-bit heap on a 64-bit target.
examples:
  bad:
    - { targets: [x86_64-windows], code: 'long handle(void *p) { return (long)p; }' }
    - { language: c++, code: 'int key(char *p) { return int(p); }' }
  good:
    - |
      #include <stdint.h>
      uintptr_t handle(void *p) { return (uintptr_t)p; }
    - 'unsigned misalignment(void *p) { return (unsigned)p & 3; }'
