id: shift/result-unused
level: warning
summary: Shift whose result is not used
tags: [cwe-1164, cert-msc12-c]
query: '%shift @finding'
atUse: true
where:
  - finding.kind == 'binary_expression' && finding.isDiscarded && finding.type.isInteger
  - "['expression_statement', 'for_statement'].includes(finding.user.kind)"
unless:
  # A macro may be used for its side effect alone.
  - finding.macros.length > 0 && finding.dependencies.some(each => ['call', 'side-effect'].includes(each.kind))
message: '`{finding.operator}` does not change its operand, and its result is dropped.'
advice: write `{finding.operator}=`, or cast the result to `void` if that is meant
fix:
  when: >-
    !shifted.objectType.isConst && !shifted.type.isEnum && (shifted.symbol.kind == 'variable' || shifted.inner.pointer != null)
  replace: finding.child('operator')
  with: '{finding.operator}='
  safe: false
help: |
  ## Why it matters

  `n << 1;` computes a value and drops it. Nearly always `n <<= 1;` was meant.

  ## What to write instead

  Assign the result, or cast it to `void`. Streams and other overloaded operators are not reported.

  ## When to turn it off

  When such statements only serve to read a `volatile` register.
examples:
  bad:
    - 'unsigned twice(unsigned n) { n << 1; return n; }'
  good:
    - 'unsigned twice(unsigned n) { n <<= 1; return n; }'
