version: 1
id: team/wide-shift
level: note
summary: Shift by more than the team allows
tags: [cwe-190]
help: Multiply instead.
options: { limit: 15 }
let: { bits: left.promotedType.bits }
checks:
  - query: '%team-shift @finding'
    languages: [c, c++]
    profile: recommended
    each: { part: '[count]' }
    where: ['isPast(part, options.limit)', left.type.isInteger]
    unless: [left.isConstant]
    at: count
    message: This shifts {bits} bits by {count.value}.
    advice: keep to {options.limit}
    related: [{ at: left, message: '`{left}` is shifted' }]
    fix: { replace: finding, with: '{left} * {1 << count.value}', safe: false }
    replaces: [{ rules: [shift/*] }]
examples:
  bad: [{ code: 'long f(long x) { return x << 16; }', targets: [avr], std: c99 }]
  good: ['long f(long x) { return x << 15; }']
