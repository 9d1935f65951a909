version: 1

patterns:
  # Captures @to and @from. In C++ it matches every call of a name with one argument, so test `finding.isCast`.
  cast:
    c: '(cast_expression type: (_) @to value: (_) @from)'
    cpp: |
      [(cast_expression type: (_) @to value: (_) @from)
       (call_expression
         function: (template_function arguments: (template_argument_list . (_) @to .))
         arguments: (argument_list . (_) @from .))
       (call_expression
         function: (qualified_identifier name: (template_function arguments: (template_argument_list . (_) @to .)))
         arguments: (argument_list . (_) @from .))
       (call_expression
         function: [(primitive_type) (identifier) (qualified_identifier name: [(identifier) (qualified_identifier)])] @to
         arguments: (argument_list . (_) @from .))]

  # Captures @finding at each value that initializes, is assigned, is passed or is returned.
  converted:
    c: '%converted-in-c'
    cpp: |
      %converted-in-c
      (field_declaration default_value: (_) @finding)
      (optional_parameter_declaration default_value: (_) @finding)
  converted-in-c: |
    (init_declarator value: (expression) @finding)
    (initializer_list (expression) @finding)
    (initializer_pair value: (expression) @finding)
    (assignment_expression operator: "=" right: (_) @finding)
    (argument_list (expression) @finding)
    (return_statement (expression) @finding)

  # Captures @pointer.
  dereference: |
    [(pointer_expression operator: "*" argument: (_) @pointer)
     (subscript_expression argument: (_) @pointer)
     (field_expression argument: (_) @pointer operator: "->")]

  # Captures @shifted and @count.
  shift: |
    [(binary_expression left: (_) @shifted operator: ["<<" ">>"] right: (_) @count)
     (assignment_expression left: (_) @shifted operator: ["<<=" ">>="] right: (_) @count)]

definitions:
  # A far pointer has 24 bits, and no integer type does.
  'isPointerSized(integer: type, pointer: type)': >-
    integer.bits == pointer.bits || (pointer.pointee.space == 'far' && integer.bits == 32)

  # The type that a value is stored, passed, returned or cast as.
  'takenAs(value: node)': >-
    value.outerCasts.first.type ?? (value.context == 'operand' ? null : value.convertedTo)

  # `(void *)-1` and its kin, however they are spelled.
  'isSentinel(value: int, bits: int)': value < 0 || (value < 2 ** bits && value >= 2 ** bits - 4096)

  # Whether a misaligned access of this type faults on the target.
  'needsAlignment(accessed: type)': >-
    target.misalignedAccess == 'faults'
    || (target.misalignedAccess == 'faults-wide' && (accessed.isFloating || (accessed.isInteger && accessed.bits >= 64)))

  # C++ converts a pointer without a cast only to a base class or `void *`, which matters only in a function at hand.
  'implicitPointerConversion(value: node)': '!isCxx || value.parameter != null ? value.implicitConversion : null'

  # A `void *` says nothing of the access, so the call that makes it is the place to report.
  'placeOfView(conversion: conversion, access: access)': 'conversion.to.pointee.isVoid ? access.argument : conversion.node'

  'isInUnion(origin: origin)': origin.type.pointee.withoutArrays.isUnion || origin.object.holders.some(each => each.isUnion)

  # The first conversion to a pointer on an integer's way.
  'entryOf(source: origin)': source.conversions.find(each => each.to.isPointer)

  # `(uintptr_t)p & 3` or `(uintptr_t)p % 4`.
  'masksAddress(operation: node)': >-
    ['&', '%'].includes(operation.operator)
    && (operation.child('left').origin.type.isPointer
    || operation.descendants('identifier').some(name => name.origin.type.isPointer && takenAs(name).isInteger))

  'testsAlignment(test: node)': >-
    test.descendants('binary_expression').some(each => masksAddress(each))
    || test.descendants('identifier').some(name => name.text.matches('[Aa]lign|ALIGN') || masksAddress(name.origin.node))

  # The standard functions that read a `va_list` to its end.
  'isReadByLibrary(use: node)': >-
    use.user.callee.matches('^(__builtin_|_|g_)?v(f|s|sn|as|d|sc)?w?(printf|scanf)(_s|_P)?$|^v(syslog|errx?|warnx?)$')

  'consumesList(use: node)': >-
    use.user.kind == 'call_expression' && (isReadByLibrary(use)
    || use.parameter.type.isOpaque && use.parameter.uses.some(each => each.user.callee == '__builtin_va_arg' || isReadByLibrary(each)))

  # A byte read from an array or through a pointer, whose sign survives the casts around it.
  'isSignExtendedByte(operand: node)': >-
    operand.withoutCasts.type.isCharacter && operand.withoutCasts.type.isSigned
    && ['subscript_expression', 'pointer_expression'].includes(operand.withoutCasts.kind)
    && operand.withoutCasts.outerCasts.every(each => each.type.isInteger && (each.type.isSigned || each.type.bits > 8))
    && operand.withoutCasts.range.min < 0

  'isLeftShift(value: node)': value.withoutCasts.operator.startsWith('<<')
