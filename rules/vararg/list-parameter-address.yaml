id: vararg/list-parameter-address
level: error
summary: Address of a va_list parameter
tags: [cwe-758, cwe-686, cert-msc39-c]
query: '(pointer_expression operator: "&" argument: (_) @list) @finding'
where:
  - list.symbol.storage == 'parameter' && target.vaListForm == 'array'
  - list.symbol.type.isOpaque && list.symbol.type.name == 'va_list'
unless:
  - takenAs(finding).isVoid
replaces:
  - { rules: [alias/*], at: '[finding] + finding.outerCasts' }
message: '`va_list` is an array here, so the parameter `{list.symbol}` is a pointer, and its address is no `va_list *`.'
advice: '`va_copy` it into a local `va_list`, and take the address of that'
help: |
  ## Why it matters

  On x86-64 Linux `va_list` is an array, and a parameter of that type is really a pointer. `&ap` is then a pointer to
  that pointer, and a function that expects a `va_list *` reads garbage. The same line works on Arm and Windows.

  ## What to write instead

  `va_copy` the parameter into a local `va_list`, pass that one's address, and `va_end` it. Or take a `va_list *` in the
  first place.

  ## When to turn it off

  When the code never runs on such a target; then leave that target out instead.
examples:
  bad:
    - |
      #include <stdarg.h>
      int take(va_list *list);
      int forward(va_list ap) { return take(&ap); }
  good:
    - |
      #include <stdarg.h>
      int take(va_list *list);
      int forward(va_list ap) { va_list own; va_copy(own, ap); int n = take(&own); va_end(own); return n; }
