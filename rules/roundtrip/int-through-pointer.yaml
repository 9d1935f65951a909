id: roundtrip/int-through-pointer
level: warning
summary: Integer carried in a pointer and read back unsafely
tags: [cwe-197, cert-int36-c, misra-c-11.6]
query: '%cast @finding'
let:
  isReadBack: finding.isCast && to.type.isInteger && !to.type.isBool && from.type.pointee.isVoid
  entry: entryOf(source)
  carried: 'entry.operand.isCast && isPointerSized(entry.from, entry.to) ? entry.operand.operand : entry.operand'
  result: 'takenAs(finding).isInteger && !takenAs(finding).isBool && takenAs(finding).bits < to.type.bits ? takenAs(finding) : to.type'
  narrowest: min(result.bits, from.type.bits)
  skipsOnTheWayIn: '!isPointerSized(entry.from, entry.to)'
each:
  source: 'isReadBack ? finding.sources : []'
where:
  - finding.sources.every(each => each.type.isInteger && !each.isDisplaced)
replaces:
  - { rules: [cast/pointer-truncation], at: finding.outerCasts }
  - { rules: [cast/pointer-truncation, cast/int-to-pointer], at: source.conversions.map(each => each.node) }
flow: source.steps
checks:
  - where:
      - finding.macros.some(name => name.startsWith('GPOINTER_TO_')) && carried.type.bits <= narrowest
    silent: true
  - where:
      - carried.range.min < -(2 ** (narrowest - 1)) || carried.range.max >= 2 ** narrowest
    message: >-
      `{carried.type}` ({carried.type.bits} bits) travels in `{from.type}` ({from.type.bits} bits) and is read as
      `{result}` ({result.bits} bits), so it may not survive.
    advice: pass the address of the value, or carry a type that fits
  - where:
      - '!carried.isConstant && (skipsOnTheWayIn || !isPointerSized(to.type, from.type))'
    message: >-
      An integer travels in `{from.type}` ({from.type.bits} bits), and is cast straight
      {skipsOnTheWayIn ? 'from' : 'to'} `{skipsOnTheWayIn ? entry.from : to.type}`
      ({skipsOnTheWayIn ? entry.from.bits : to.type.bits} bits).
    advice: 'go through `intptr_t` both ways: `(void *)(intptr_t)n` and `(int)(intptr_t)p`'
    let:
      twin: pointerSizedTwin(carried.type)
      isFixable: from.type.bits == target.pointerBits && entry.isExplicit && finding.castStyle != 'bit_cast'
      mendsWayOut: isFixable && !isAlwaysPointerSized(to.type)
    fix:
      - when: isFixable && !isAlwaysPointerSized(entry.from)
        replace: entry.operand
        with: '{castStart(twin, entry.operand)}{entry.operand}{castEnd(entry.operand)}'
        include: <stdint.h>
        safe: true
      - when: mendsWayOut && finding.castStyle == 'reinterpret_cast'
        replace: finding
        with: static_cast<{to}>(reinterpret_cast<{twin}>({from}))
        include: <stdint.h>
        safe: true
      - when: mendsWayOut && finding.castStyle != 'reinterpret_cast'
        replace: from
        with: >-
          {from.isOnlyCxx ? 'reinterpret_cast<' + twin + '>' : '(' + twin + ')'}{castEnd(from) == '' ? '' : '('}{from}{castEnd(from)}
        include: <stdint.h>
        safe: true
  - silent: true
help: |
  ## Why it matters

  A number in a `void *` only comes back if it fits both the pointer and the type that it is read as. A cast straight
  between a pointer and an integer of another size draws a warning from C compilers and, on the way back, an error
  from C++ ones.

  ## What to write instead

  `(void *)(intptr_t)n` going in and `(int)(intptr_t)p` coming out. For a value that is wider than a pointer, pass its
  address. GLib's `GINT_TO_POINTER` family and constants that fit are not reported.

  ## When to turn it off

  When the values are known to be small and you accept the compilers' warnings.
examples:
  bad:
    - 'int same(int n) { return (int)(void *)n; }'
  good:
    - |
      #include <stdint.h>
      int same(int n) { return (int)(intptr_t)(void *)(intptr_t)n; }
