id: size/narrow-counter
level: warning
summary: Loop counter that is too narrow to reach its bound
tags: [cwe-190, cwe-835, cert-int31-c]
query: |
  (binary_expression left: (_) @left operator: ["<" "<=" ">" ">=" "!="] right: (_) @right) @finding
let:
  isReversed: finding.operator.startsWith('>')
  side: 'isReversed ? right : left'
  counter: "(side.inner.kind == 'update_expression' ? side.operand : side).symbol"
  bound: 'isReversed ? left : right'
  needed: "bound.range.max + (['<=', '>='].includes(finding.operator) ? 1 : 0)"
  # The loop's condition, or a part that `&&` joins to it.
  test: "finding.user.operator == '&&' ? (finding.user.user.operator == '&&' ? finding.user.user : finding.user) : finding"
  loop: test.user
  steps: >-
    counter.stores.filter(each => loop.contains(each) && !loop.child('initializer').contains(each))
  isFixed: isKnownTrue(bound.isConstant)
  # A bound that the counter cannot reach would run off this array first, so the program must keep it smaller.
  indexesShortArray: >-
    !bound.isConstant && counter.uses.some(use => loop.contains(use) && isShortTable(indexedBy(use.user.operator == '+' ? use.user : use), side.type))
  # Code that counts in `short` widens what its getters return to `int`, though the values stay as small.
  isWidenedShort: >-
    side.type.bits == 16 && side.type.isSigned && !bound.isConstant && bound.type.isSigned
    && bound.origin.node.kind == 'call_expression' && bound.origin.node.arguments.length == 0
where:
  - "['for_statement', 'while_statement', 'do_statement'].includes(loop.kind)"
  - side.type.isInteger && !side.type.isBool && !side.type.isEnum && side.type.bits <= 16
  - bound.type.isInteger && (bound.isConstant || bound.type.bits > side.type.bits)
  - needed > side.type.max
  - steps.length > 0 && steps.every(each => ['++', '+='].includes(each.user.operator))
  # Nothing else stops it in time.
  - >-
    steps.some(each => each.range.max + (each.user.operator == '++' ? 1 : each.otherOperand.range.max) > side.type.max)
message: >-
  `{counter}` is `{side.type}` and stops at {side.type.max}, so it
  {isFixed ? 'never reaches' : 'may never reach'} `{bound}`{isFixed ? '' : ', which is wider'}.
advice: give the counter the type of its bound
checks:
  - unless: [indexesShortArray, isWidenedShort]
  - profile: strict
help: |
  ## Why it matters

  The counter wraps to zero before it reaches the bound, and the loop never ends. With a bound such as a length, the
  code works until the first input of 256 or 65,536 items.

  ## What to write instead

  Give the counter the bound's type, usually `size_t`. Bounds that are known to fit are not reported. Only the `strict`
  profile reports a counter that indexes an array of fewer elements than it can count, and a `short` that runs up to
  what a getter returns as `int`.

  ## When to turn it off

  On 8-bit parts, where narrow counters are a habit and the bounds are known to be small.
examples:
  bad:
    - 'void clear(char *p) { for (unsigned char i = 0; i < 256; i++) p[i] = 0; }'
  good:
    - 'void clear(char *p) { for (unsigned i = 0; i < 256; i++) p[i] = 0; }'
