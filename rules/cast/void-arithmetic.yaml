id: cast/void-arithmetic
level: warning
summary: Arithmetic on a void pointer, or use of what it points to
tags: [cwe-704, cwe-468]
advice: cast to `char *`, or to the real element type, first
checks:
  - query: '%dereference @finding'
    where:
      - finding.objectType.isVoid && finding.access != null
    unless:
      - finding.isDiscarded || takenAs(finding).isVoid
    message: '`{finding}` has type `void`, so it has no value to use.'
  - query: &arithmetic |
      [(binary_expression left: (_) @left operator: ["+" "-"] right: (_) @right)
       (assignment_expression left: (_) @left operator: ["+=" "-="] right: (_) @right)
       (update_expression argument: (_) @left)
       (pointer_expression operator: "&" argument: (subscript_expression argument: (_) @left))] @finding
    where:
      - left.type.pointee.isVoid || (finding.kind == 'binary_expression' && right.type.pointee.isVoid)
      - language != 'c' || !target.hasGnuExtensions
    message: Arithmetic on `void *` is a GNU C extension, which is not available here.
    let: &parts
      pointee: left.type.pointee
      qualifiers: >-
        (pointee.space == null ? '' : '__' + pointee.space + ' ')
        + (pointee.isConst ? 'const ' : '') + (pointee.isVolatile ? 'volatile ' : '')
      bytes: qualifiers + 'char *'
      isPlain: pointee.isVoid && pointee.space != 'far' && left.type.typedefs.length == 0
      # Of `p + a + b`, the innermost sum is mended.
      isBinary: isPlain && finding.kind == 'binary_expression' && left.inner.kind != 'binary_expression'
      isDifference: isBinary && right.type.pointee.isVoid
      whole: lastCarrier(finding)
      isTakenBack: >-
        whole.type.isPointer && (['c', 'reinterpret_cast'].includes(whole.outerCasts.first.castStyle)
        || receiverOf(whole).pointee.isVoid)
      isStep: isPlain && left.kind == 'identifier' && finding.isDiscarded
    fix: &fix
      - when: isDifference || (isBinary && isTakenBack)
        replace: left
        with: '{castStart(bytes, left)}{left}{castEnd(left)}'
        safe: true
      - when: isDifference
        replace: right
        with: '{castStart(bytes, right)}{right}{castEnd(right)}'
        safe: right.type.pointee.isConst == pointee.isConst
      - when: isBinary && !isDifference && !isKnownTrue(isTakenBack)
        replace: finding
        with: >-
          {left.isOnlyCxx ? 'static_cast<' : '('}{qualifiers}void *{left.isOnlyCxx ? '>' : ')'}({castStart(bytes,
          left)}{left}{castEnd(left)} {finding.operator} {right})
        safe: true
      - when: isStep && finding.kind == 'assignment_expression'
        replace: finding
        with: >-
          {left} = {castStart(bytes, left)}{left}{castEnd(left)} {finding.operator == '+=' ? '+' : '-'}
          {isLoose(right) ? '(' : ''}{right}{isLoose(right) ? ')' : ''}
        safe: true
      - when: isStep && finding.kind == 'update_expression'
        replace: finding
        with: "{left} = {castStart(bytes, left)}{left}{castEnd(left)} {finding.operator == '++' ? '+' : '-'} 1"
        safe: true
  - query: *arithmetic
    profile: strict
    where:
      - left.type.pointee.isVoid || (finding.kind == 'binary_expression' && right.type.pointee.isVoid)
    message: Arithmetic on `void *` is a GNU C extension.
    let: *parts
    fix: *fix
help: |
  ## Why it matters

  `void` has no size. GNU C counts it as one byte, but MSVC, IAR, Cosmic, C++ and OpenCL C refuse the arithmetic, and
  no compiler lets you use the value of `*p` or `p[i]`.

  ## What to write instead

  Cast to `char *` for a byte offset, or to the element's type for an index. Plain arithmetic in GNU C is reported only
  in the `strict` profile.

  ## When to turn it off

  When the code is only ever built by GCC, which also accepts it in C++ with a warning.
examples:
  bad:
    - { targets: [x86_64-windows], code: 'void *payload(void *message) { return message + 8; }' }
    - 'int first(void *values) { return values[0]; }'
  good:
    - { targets: [x86_64-windows], code: 'void *payload(void *message) { return (char *)message + 8; }' }
