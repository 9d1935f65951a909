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

  # Captures @finding at the calls that may set an argument of an OpenCL kernel, and at the types of a kernel functor.
  kernel-argument:
    c: '%kernel-argument-call'
    cpp: |
      %kernel-argument-call
      (template_type name: (_) @name arguments: (template_argument_list (_) @finding)
        (#match? @name "^(KernelFunctor|make_kernel)$"))
      (template_function name: (_) @name arguments: (template_argument_list (_) @finding)
        (#match? @name "^(KernelFunctor|make_kernel)$"))
  kernel-argument-call: |
    (call_expression
      function: [(identifier) @name (field_expression field: (_) @name) %global-name
        (parenthesized_expression (field_expression field: (_) @name))]
      (#match? @name "[Ss]et[A-Za-z0-9_]*(_a|A)rg")) @finding
  global-name: { c: '', cpp: '(qualified_identifier name: (identifier) @name)' }

  # Captures @finding at the calls and constructions that may fill an OpenCL buffer.
  buffer-call:
    c: '(call_expression function: (identifier) @name (#match? @name "^cl(Create|EnqueueWrite)Buffer")) @finding'
    cpp: |
      (call_expression
        function: [(identifier) @name (field_expression field: (_) @name) (qualified_identifier name: (_) @name)]
        (#match? @name "^(clCreateBuffer|(clE|e)nqueueWriteBuffer$|Buffer$|copy$|make_.*Buffer)")) @finding
      (declaration type: (_) @name declarator: (init_declarator) @finding (#match? @name "Buffer$"))
      (new_expression type: (_) @name (#match? @name "Buffer$")) @finding
      (field_initializer (argument_list . (_) . (_) . (_) . (_))) @finding

definitions:
  # Scalars of one type with no gaps, which any struct or vector of that type can be read as.
  'isPlainRow(row: shape, scalar: run)': >-
    row.runs.every(each => each.size == scalar.size && each.isFloating == scalar.isFloating)
    && row.runs.map(each => each.size * each.count).sum == row.size

  # The first member that the device reads where the host has none of its size, or that the host has elsewhere.
  'misplacedRun(host: shape, device: shape)': >-
    device.runs.find(each => !each.isInUnion && !each.name.matches('(^|[._])([Pp]ad|[Uu]nused|[Rr]eserved|[Dd]ummy)')
    && (!host.hasRoomFor(each) || (each.name != '' && host.runs.some(own => own.name == each.name)
    && !host.runs.some(own => own.name == each.name && own.offset == each.offset))))

  'differsInLayout(host: shape, device: shape)': >-
    host.size != device.size || (device.kind == 'record' && misplacedRun(host, device) != null)

  'elementsDiffer(host: shape, device: shape)': >-
    host.size > 1 && device.size > 1 && !['pointer', 'handle'].includes(host.kind) && differsInLayout(host, device)
    && !(host.kind == 'array' && (host.runs.first.size == 1 || host.runs.first.size == device.size))
    && !(['scalar', 'array'].includes(host.kind) && isPlainRow(host, host.runs.first) && isPlainRow(device, host.runs.first))
    && !(device.kind == 'scalar' && isPlainRow(host, device.runs.first))
    && !(device.kind == 'scalar' && host.kind == 'vector' && host.runs.first.size == device.size)

  'feedsWrongly(argument: kernelArgument, parameter: kernelParameter, contents: bufferData[])': >-
    parameter.kind == 'value'
    ? argument.shape.kind == 'record' && ['record', 'vector'].includes(parameter.shape.kind)
    && (argument.size == argument.shape.size || argument.object.kind == 'identifier' && argument.shape.size < parameter.shape.size)
    && differsInLayout(argument.shape, parameter.shape)
    : parameter.kind == 'buffer' && contents.length > 0 && contents.every(each => elementsDiffer(each.shape, parameter.shape))

  'isHostMemory(pointer: node)': >-
    pointer.sources.every(each => isDeclaredObject(each) || each.node.kind == 'new_expression'
    || ['malloc', 'calloc', 'data'].includes(each.node.callee))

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

  # What a converted pointer points to. Untyped memory has the type that it was first used as on the way.
  'actualType(conversion: conversion)': >-
    (conversion.origin.type.pointee.isVoid
    ? conversion.origin.conversions.find(each => each.node != conversion.node && each.to.isPointer
    && !each.to.pointee.isVoid && !each.to.pointee.isCharacter && each.accesses.length > 0).to
    ?? conversion.origin.type : conversion.origin.type).pointee.withoutArrays

  # Whether it is the address of a variable or of a part of one, whose type is therefore certain.
  'isDeclaredObject(origin: origin)': >-
    origin.object != null && origin.object.wholeObject.pointer == null && !origin.object.wholeObject.symbol.type.isReference
    && !(origin.object.objectType.isArray && origin.object.objectType.length == null)

  # An array that may run on past its declared end.
  'isOpenEnded(array: node)': >-
    array.objectType.isArray && (array.objectType.length == null
    || (array.objectType.length <= 1 && array.holders.first.fields.last.name == array.symbol.name))

  # A struct that stands for another: all that it holds is a dummy, or room.
  'isHandle(record: type)': >-
    record.fields.length > 0 && record.fields.every(each =>
    each.name.matches('^_*([Uu]nused|[Dd]ummy|[Oo]paque|[Rr]eserved|[Pp]rivate|[Pp]laceholder|[Ss]torage|$)'))

  # One block that is cut into areas of different types: a header before the data, or an area after it.
  'isNeighbouringArea(origin: origin, access: access, actual: type, viewed: type)': >-
    !isDeclaredObject(origin) && (access.isBehind
    || (origin.offsets.last.value == 1 && (actual.isRecord || viewed.isRecord) && origin.object == null)
    || (isOpenEnded(origin.object) && (actual.isRecord || viewed.isRecord || access.variables.length > 0))
    || (origin.offsets.length > 0 && (origin.object == null || isOpenEnded(origin.object))
    && (actual.isPointer || viewed.isPointer || (access.variables.length > 0 && isCount(origin.offsets.last)))))

  'isCount(offset: node)': offset.text.matches('\bn\b|\bn[A-Z_]|[Cc]ount|[Cc]nt|[Nn]um|[Ll]en|[Ss]ize')

  # A test that picks one of several meanings: a `switch`, a comparison with a code, or where an address lies.
  'selects(guard: guard)': >-
    guard.holds == null
    || (['==', '!='].includes(guard.node.operator)
    && (guard.node.child('right').symbol.kind == 'enumerator'
    || guard.node.child('right').value > 0 || guard.node.child('right').value < 0))
    || (['<', '>', '<=', '>='].includes(guard.node.operator) && guard.node.child('left').isCast
    && guard.node.child('left').withoutCasts.type.isPointer)

  'viewsOf(parameter: symbol)': >-
    parameter.uses.map(use => takenAs(use).pointee).filter(each => each != null && !each.isVoid && !each.isCharacter)

  # A function that takes `void *` and is told what lies there, or that takes the memory back for another use.
  'isCalleesChoice(origin: origin, access: access)': >-
    access.isRecast && (access.node.guards.some(guard => selects(guard))
    || viewsOf(access.argument.parameter).some(each => !each.isTwinOf(access.through) && !each.beginsWith(access.through))
    || (!isDeclaredObject(origin) && (access.argument.user.callee.matches('[Ff]ree|[Rr]elease|[Dd]ealloc|[Rr]ecycle')
    || (access.isWrite && access.type.isPointer))))

  'isKnownTrue(answer: bool)': known(answer) && answer

  # A member or variable that is seen to be given an object of the type that it is read as.
  'wasStoredAs(conversion: conversion, viewed: type)': >-
    conversion.operand.sources.some(each => each.offsets.length == 0
    && isKnownTrue(each.type.pointee.withoutArrays.beginsWith(viewed)
    || (each.node != conversion.origin.node && each.conversions.some(step => step.from.pointee.isTwinOf(viewed)))))

  # Whether there is evidence that the memory holds the type that it is viewed as, whatever the pointer's type says.
  'holdsView(conversion: conversion, access: access, actual: type, viewed: type)': >-
    access.isDisplaced || isNeighbouringArea(conversion.origin, access, actual, viewed)
    || isCalleesChoice(conversion.origin, access) || wasStoredAs(conversion, viewed)
    || conversion.operand.sources.some(each => each.isDisplaced)

  # The first conversion to a pointer on an integer's way.
  'entryOf(source: origin)': source.conversions.find(each => each.to.isPointer)

  # An offset that the program has worked out from a layout: one kept in a member, table or global, or a row's pitch.
  'isRecordedOffset(offset: node)': >-
    [offset, offset.symbol.initializer ?? offset.origin.node].some(each => each.text.matches('[Pp]itch|[Ss]tride')
    || each.descendants('field_expression').length > 0 || each.descendants('subscript_expression').length > 0
    || each.descendants('identifier').some(name => ['static', 'member'].includes(name.symbol.storage)))

  'isScaledAtRunTime(offset: node)': >-
    offset.descendants('binary_expression').some(each => each.operator == '*'
    && !each.child('left').isConstant && !each.child('right').isConstant)

  'holdsPointers(viewed: type)': >-
    viewed.isPointer || viewed.fields.some(each => each.type.withoutArrays.isPointer
    || each.type.fields.some(inner => inner.type.isPointer))

  # `(uintptr_t)p & 3` or `(uintptr_t)p % 4`.
  'masksAddress(operation: node)': >-
    ['&', '%'].includes(operation.operator)
    && (operation.child('left').origin.type.isPointer
    || operation.descendants('identifier').some(name => name.origin.type.isPointer && takenAs(name).isInteger))

  'testsAlignment(test: node)': >-
    test.descendants('binary_expression').some(each => masksAddress(each))
    || test.descendants('identifier').some(name => name.text.matches('[Aa]lign|ALIGN') || masksAddress(name.origin.node))

  'alignmentAssertionsIn(definition: node)': >-
    definition.descendants('cast_expression').filter(each =>
    each.macroUse.matches('^\w*([Aa]ssert|ASSERT).*([Aa]lign|ALIGN|ptr_t.*(%|[^&]&[^&]))'))

  # Also the operations that are not known to be anything else.
  'addressTestsInLoopsOf(definition: node)': >-
    definition.descendants('binary_expression').filter(each => !isKnownTrue(!masksAddress(each))
    && (each.enclosing('while_statement') ?? each.enclosing('for_statement') ?? each.enclosing('do_statement')) != null)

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

  # For fixes. `{castStart(T, x)}{x}{castEnd(x)}` writes a cast as the file's language does.
  'castStart(type: text, value: node)': >-
    (value.isOnlyCxx ? 'static_cast<' + type + '>' : '(' + type + ')') + (castEnd(value) == '' ? '' : '(')
  'castEnd(value: node)': >-
    (value.isOnlyCxx ? value.kind != 'parenthesized_expression' || value.macros.length > 0 : isLoose(value)) ? ')' : ''
  'isLoose(value: node)': >-
    ['binary_expression', 'conditional_expression', 'assignment_expression', 'comma_expression'].includes(value.kind)

  'unsignedOfWidth(bits: int)': >-
    language == 'opencl' ? (bits > 32 ? 'ulong' : 'uint') : bits > 32 ? 'uint64_t' : 'uint32_t'
  'pointerSizedTwin(integer: type)': "integer.isSigned || integer.isSameAs(target.char) ? 'intptr_t' : 'uintptr_t'"
  'isAlwaysPointerSized(integer: type)': >-
    integer.typedefs.some(name => name.matches('^(u?intptr_t|s?size_t|ptrdiff_t|U?(INT|LONG)_PTR|DWORD_PTR)$'))

  # A literal that is written beside its operator, and so can be given a suffix.
  'isBareLiteral(operand: node)': >-
    operand.digits != null && operand.macros.length == operand.parent.child('operator').macros.length

  # A type that is no wider on other targets, but for `int` itself.
  'keepsItsWidth(integer: type)': >-
    integer.typedefs.some(name => name.matches('^(u?int(8|16|32|64)_t|_*[us](8|16|32|64))$'))
    || (integer.typedefs.length == 0 && (integer.bits < 32 || integer.isTwinOf(target.int)))

  # The integer type that takes a value in, where the value's own type chooses nothing: no `auto`, overload or `...`.
  'receiverOf(value: node)': >-
    value.outerCasts.length > 0 ? (value.outerCasts.first.castStyle == 'bit_cast' ? null : value.outerCasts.first.type)
    : value.role == 'right' && ['|=', '&=', '^=', '+=', '-='].includes(value.user.operator) ? value.user.type
    : !['initializer', 'assignment', 'argument', 'return'].includes(value.context) ? null
    : value.context == 'argument' && value.user.mayBeOverloaded ? null
    : value.enclosing('declaration').child('type').text.matches('\\bauto\\b|__auto_type')
    && value.context == 'initializer' ? null
    : isCxx && value.user.kind.startsWith('initializer_')
    && (value.convertedTo.isSigned || !value.isConstant || value.value < 0) ? null
    : value.convertedTo

  'isOnlyTested(value: node)': >-
    ['!', '&&', '||'].includes(value.user.operator)
    || (value.role == 'condition' && value.user.kind != 'switch_statement')
    || (value.user.kind == 'condition_clause' && value.user.parent.kind != 'switch_statement')
    || (['==', '!='].includes(value.user.operator) && isBitPattern(value.otherOperand))

  'isPlacedBits(value: node)': >-
    value.type.isInteger && (!value.type.isSigned || value.range.min >= 0
    || (value.inner.operator == '<<' && value.inner.child('left').range.min >= 0))
  'isBitPattern(value: node)': >-
    isPlacedBits(value) || (value.inner.operator == '|' && value.descendants('binary_expression').every(each =>
    each.operator != '|' || each.children.every(part => part.inner.operator == '|' || isPlacedBits(part))))

  'lastCarrier(value: node)': value.carriers.last ?? value

  # Whether nothing around a shift can tell that it has become unsigned, with at least `bits` bits. Either only that
  # many low bits are kept, or its value is only masked, joined with other bits, and then stored or tested.
  'mayBecomeUnsigned(shift: node, bits: int)': >-
    isCutTo(receiverOf(lastCarrier(shift)), bits)
    || (shift.child('left').range.min >= 0
    && shift.carriers.every(each => each.operator == '&' || (['|', '^'].includes(each.operator)
    && each.children.every(part => shift.carriers.includes(part.inner) || isBitPattern(part))))
    && (receiverOf(lastCarrier(shift)).isInteger || isOnlyTested(lastCarrier(shift))))
  'isCutTo(receiver: type, bits: int)': >-
    receiver.isInteger && !receiver.isBool && receiver.bits <= bits && keepsItsWidth(receiver)

  # `printf` and its kin read an argument by its size.
  'isPassedBySize(value: node)': isKnownTrue(lastCarrier(value).context == 'variadic-argument')

  'overflowsAsConstant(product: node)': >-
    product.operator == '*' && product.kind == 'binary_expression' && product.type.isSigned
    && (product.child('left').value * product.child('right').value > product.type.max
    || product.child('left').value * product.child('right').value < product.type.min)

  # Whether nothing in an expression is wider than `narrow` but `total`, and sums and masks of it.
  'addsNarrowValues(whole: node, total: symbol, narrow: type)': >-
    (whole.descendants('identifier').filter(each => each.symbol != total) + whole.descendants('number_literal')
    + whole.descendants('field_expression') + whole.descendants('subscript_expression')
    + whole.descendants('pointer_expression') + whole.descendants('call_expression') + whole.descendants('cast_expression')
    + (whole.descendants('binary_expression') + whole.descendants('assignment_expression')).filter(each => each.operator.matches('^(\*|<<|-)')))
    .every(each => !each.type.isInteger || each.type.bits <= narrow.bits || (each.value >= 0 && each.value <= 0xFFFF))

  # The array that an expression is the index into.
  'indexedBy(index: node)': >-
    (index.user.kind == 'subscript_argument_list' ? index.user.parent : index.user.kind == 'subscript_expression' ? index.user : null).pointer
  # A static array whose length is given elsewhere may be short too.
  'isShortTable(array: node, counter: type)': >-
    array.objectType.isArray && (array.objectType.length == null ? array.symbol.storage == 'static'
    : array.objectType.length <= counter.max && !isOpenEnded(array))

  # A struct that may run on past its declared end.
  'endsOpen(record: type)': >-
    record.fields.last.type.isArray && (record.fields.last.type.length == null || record.fields.last.type.length <= 1)

  # A size that counts something other than bytes: the characters of a string, or bits.
  'isElementCount(measure: node)': >-
    measure.measuredType.withoutArrays.isCharacter
    || (measure.measuredType.isInteger && measure.carriers.some(each => each.operator == '*'
    && each.children.some(factor => factor.inner.kind == 'number_literal' && factor.value == 8)))

  # The OpenCL address space that a pointer points into.
  'spaceOf(pointer: type)': "pointer.pointee.space ?? (standard >= 200 ? 'generic' : 'private')"

  # What a buffer holds: the last struct that its pointer was seen to point to, if there is one.
  'recordBehind(buffer: node)': >-
    buffer.withoutCasts.type.pointee.withoutArrays.isRecord ? buffer.withoutCasts.type.pointee.withoutArrays
    : (buffer.origin.conversions.filter(each => each.to.pointee.withoutArrays.isRecord).last.to
    ?? buffer.origin.type).pointee.withoutArrays

  # A `sizeof` of the struct that adds to a count.
  'countsRecords(transfer: transfer, record: type)': >-
    transfer.counts.some(count => count.measures.some(each => each.measuredType.withoutArrays.isSameAs(record)
    && !(each.user.operator == '-' && each.role == 'right')))

  # The part of a struct that a call transfers; null where the count or an offset shows that other bytes are meant.
  'transferredLayout(transfer: transfer, record: type)': >-
    transfer.buffer.origin.offsets.some(each => each.measures.length > 0)
    || transfer.counts.some(count => count.measures.some(each => each.measuredType.isPointer)) ? null
    : transfer.bytes < record.size ? (transfer.buffer.origin.isDisplaced ? null : record.layout.upTo(transfer.bytes))
    : countsRecords(transfer, record) || transfer.bytes == record.size ? record.layout
    : transfer.buffer.origin.offsets.length > 0 || transfer.counts.some(count => count.measures.length > 0) ? null
    : transfer.bytes == null || (transfer.bytes % record.size == 0 && !(transfer.bytes > transfer.buffer.room))
    ? record.layout : null

  'hasAddresses(whole: type)': whole.parts.some(each => each.isPointer || each.isReference || each.hasVirtualFunctions)

  'testsByteOrder(condition: text)': >-
    condition.matches('ENDIAN|[Ee]ndian|(BYTE|BIT|BITFIELD)S?_?(ORDER|SEX)|([Bb]yte|[Bb]it)_?[Oo]rder|_(LTOH|HTOL)|[LM]SB_?FIRST')
    || condition.matches('(ARM|THUMB|AARCH64|MIPS|XTENSA_|MICROBLAZE)E[BL]|(\\b|_)(BE|LE)_*\\b|\\b__(BIG|LIT)\\b')

  'isSystemsOwn(record: type)': >-
    record.definition.isInSystemHeader || record.definition.path.matches('/usr/include/|/uapi/|/include/(linux|asm)/')

  # The struct is the system's own or starts with its message header, as a netlink request does; or its author has seen
  # to the byte order; or it goes through the program's own pipe.
  'isNoFormat(call: node, record: type)': >-
    isSystemsOwn(record)
    || isKnownTrue(record.fields.first.type.name.matches('(msg_?hdr|_header)$') && isSystemsOwn(record.fields.first.type))
    || record.parts.some(part => part.definition.ifConditions.some(each => testsByteOrder(each)))
    || isKnownTrue(call.arguments.first.inner.pointer.symbol.uses.some(use => ['pipe', 'pipe2', 'socketpair'].includes(use.user.callee)))

  # For messages: `{firstRows(rows)}{moreRows(rows)}`.
  'firstRows(rows: row[])': 'rows.filter(row => [0, 1, 2, 3, 4, 5].some(at => rows[at] == row))'
  'moreRows(rows: row[])': "rows.length > 6 ? ' and more' : ''"
