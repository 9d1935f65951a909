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
