id: alias/misaligned
level: warning
summary: Bytes accessed as a type that needs more alignment
tags: [cwe-704, cert-exp36-c, misra-c-11.3]
let:
  origin: conversion.origin
  isBytes: >-
    origin.type.pointee.withoutArrays.isCharacter || conversion.from.pointee.isCharacter
    || origin.conversions.some(each => each.from.pointee.isCharacter)
  isCandidate: >-
    conversion.to.isPointer && (isBytes || (origin.type.isInteger && origin.node.value > 0))
    && target.misalignedAccess != 'tolerated'
  alignment: conversion.node.alignment
  needed: min(access.type.alignment, access.node.declaredAlignment)
  # Bytes are only the unit in which an offset into other memory is counted, and the offset is likely to be right.
  isLayoutArithmetic: >-
    !origin.type.pointee.withoutArrays.isCharacter && origin.offsets.length > 0
    && conversion.node.remainder(needed) == null && !origin.steps.some(step => step.node.symbol.type.pointee.isCharacter)
    && (origin.offsets.some(offset => isScaledAtRunTime(offset.origin.node))
    || origin.offsets.every(offset => offset.value == null ? isRecordedOffset(offset) : offset.value % needed == 0))
  # Data with pointers in it was put there by the program itself, in storage that it keeps or has allocated.
  isOwnStorage: >-
    holdsPointers(access.through) && conversion.node.remainder(needed) == null && origin.object == null
    && origin.offsets.every(offset => offset.value == null || offset.value % needed == 0)
    && (origin.node.symbol.storage == 'member' || origin.node.alignment >= needed
    || finding.guards.some(guard => selects(guard)))
  # A lasting view of a buffer that an object owns, from its start or from an offset that a header gives.
  isViewOfOwnBuffer: >-
    access.variables.length > 0 && origin.object == null && origin.node.symbol.storage == 'member'
    && origin.type.pointee.isCharacter && !origin.type.pointee.isConst
    && origin.offsets.every(offset => offset.inner.kind == 'field_expression'
    && !offset.inner.holders.first.isSameAs(origin.node.holders.first))
    && origin.node.sources.every(each => each.object == null && (each.offsets.length == 0 || origin.offsets.length > 0))
  # An untyped pointer that was only kept in a byte pointer, and is handed on as it came.
  isHandedBack: origin.type.pointee.isVoid && origin.offsets.length == 0 && conversion.to.pointee.isVoid
  subtracted: origin.offsets.filter(offset => ['-', '-='].includes(offset.user.operator))
  stepsToHolder: >-
    subtracted.length > 0
    && (subtracted.length == origin.offsets.length || subtracted.some(offset => offset.text.matches('offsetof|0 ?\) ?->')))
  isAlignedAtSource: >-
    origin.offsets.every(offset => offset.value % needed == 0)
    && conversion.operand.sources.every(each => each.node != origin.node && each.node.alignment >= needed
    && each.offsets.length == origin.offsets.length)
each:
  access: 'isCandidate ? conversion.accesses : []'
where:
  - needsAlignment(access.type) && alignment < needed
unless:
  - access.isDisplaced || isCalleesChoice(origin, access)
  # `container_of`, or a header that lies before the data.
  - access.isBehind && conversion.from.pointee.isVoid
  - access.through.isRecord && (access.isBehind || stepsToHolder)
  - access.node.guards.some(guard => testsAlignment(guard.node)) || finding.guards.some(guard => testsAlignment(guard.node))
  # A macro whose name is the promise, such as `load_aligned`.
  - finding.macros.some(name => name.matches('(?<![Uu]n|[Mm]is|[Nn]on)[Aa]ligned|(?<!UN|MIS|NON)ALIGNED'))
  # An assertion that `NDEBUG` has turned into `(void)0`.
  - alignmentAssertionsIn(finding.enclosing('function_definition')).some(each => each.precedes(finding))
  # A loop that takes single bytes until the pointer is aligned.
  - addressTestsInLoopsOf(finding.enclosing('function_definition')).some(each => each.precedes(finding) && masksAddress(each))
  - wasStoredAs(conversion, access.through) || isKnownTrue(isAlignedAtSource)
at: placeOfView(conversion, access)
replaces:
  - { rules: [alias/packed-member] }
message: >-
  `{access.type}` needs an address that is a multiple of {needed}, and this one
  {conversion.node.remainder(needed) == null ? 'is not known to be' : 'is not'}.
flow: origin.steps + access.steps
advice: copy the bytes with `memcpy`, or put the value together from single bytes
checks:
  - query: '%cast @finding'
    let: { conversion: finding.cast }
    unless: [isLayoutArithmetic, isOwnStorage, isViewOfOwnBuffer]
  - query: '%converted'
    atUse: true
    let: { conversion: implicitPointerConversion(finding) }
    unless: [isLayoutArithmetic, isOwnStorage, isHandedBack]
  - query: '%cast @finding'
    profile: strict
    let: { conversion: finding.cast }
help: |
  ## Why it matters

  x86 tolerates a misaligned access. A Cortex-M0, MIPS, RISC-V, Xtensa or GPU faults on it, and other Arm cores fault on
  64-bit and floating ones. A `char` pointer or array can start at any address, so the code works until a buffer moves.

  ## What to write instead

  Copy the value with `memcpy`, which compiles to one instruction where that is safe, or read it through a packed
  struct. For a buffer of your own, declare it `_Alignas`. Allocator results, a cast straight from `void *`, and code
  after a test or assertion of the pointer's alignment are not reported.

  Where another pointer is cast to `char *` only to add a stored offset, an index times a size, or a multiple of the alignment, as in
  `(float *)((char *)image + y * pitch)`, the access is reported only in the `strict` profile. So is a struct
  that holds pointers, where it lies in allocated memory or behind a `char *` member, and a pointer variable that
  views the writable buffer of a member from its start, or from an offset that another struct records.

  ## When to turn it off

  When callers promise aligned buffers. An `assert((uintptr_t)p % 4 == 0)` says so and silences the rule.
examples:
  bad:
    - { targets: [cortex-m0], code: 'unsigned key(const char *frame) { return *(const unsigned *)(frame + 2); }' }
  good:
    - {
        targets: [cortex-m0],
        code: '_Alignas(4) char pool[16]; unsigned key(void) { return *(unsigned *)(pool + 8); }',
      }
