id: init/order-dependency
level: warning
summary: Initializer that reads an object which may not be initialized yet
tags: [cwe-665, autosar-a3-3-2]
languages: [c++, cuda]
query: '(init_declarator value: (_) @finding) @declarator'
atUse: true
let:
  object: declarator.symbol
  other: part.symbol
each:
  part: "object.storage == 'static' && !object.isLocal ? finding.dependencies : []"
where:
  - part.kind == 'read' && other.isDeclaredWith('extern')
unless:
  - other.definition.precedes(finding)
  # Constant initialization comes before all other.
  - other.isDeclaredWith('constinit') || other.initializer.isConstant
  - other.definition != null && other.initializer == null && other.type.withoutArrays.isScalar
  - other.namespace == 'std'
at: part.element
message: '`{object}` is initialized from `{other}`, which may not be initialized yet.'
related:
  - { at: other.declaration, message: '`{other}` is declared here' }
advice: get `{other}` from a function that holds it in a local static, or make it `constexpr` or `constinit`
help: |
  ## Why it matters

  C++ initializes the objects of different translation units in no set order. The initializer may read zeroes, or call
  a member of an object that is not constructed, and whether it does changes with the order of the linker's inputs.

  ## What to write instead

  Return the other object from a function that holds it in a local static, or declare it `constexpr` or `constinit`.
  Taking its address, binding a reference to it and using the standard streams are not reported.

  ## When to turn it off

  When you fix the order yourself, with `init_priority` or `#pragma init_seg`, or all such objects have constant
  initializers.
examples:
  bad:
    - 'extern int width; int centre = width / 2;'
  good:
    - 'int &width(); int centre = width() / 2;'
    - 'extern int width; int *place = &width;'
