id: opencl/address-space
level: error
summary: Pointer converted between disjoint address spaces
tags: [cwe-704]
languages: [opencl]
let:
  object: value.origin.object
  # The address of a variable has the variable's space, where a pointer to the same type would be generic.
  isOfVariable: >-
    value.type.pointee.space == null && value.origin.conversions.length == 0
    && value.origin.steps.length == 0 && object.wholeObject.symbol.kind == 'variable' && object.wholeObject.pointer == null
  source: >-
    !isOfVariable || standard < 200 ? spaceOf(value.type)
    : object.wholeObject.symbol.storage == 'static' ? 'global' : 'private'
  destination: spaceOf(wanted)
  isDisjoint: >-
    source != destination && (![source, destination].includes('generic') || [source, destination].includes('constant'))
where:
  - wanted.isPointer && value.type.isPointer
unless:
  - value.isNullPointer || value.type.pointee.isFunction
message: 'A pointer to `__{source}` memory cannot become a pointer to `__{destination}` memory.'
advice: give both the same address space, or copy the data across
checks:
  - query: '%cast @finding'
    let: { value: from, wanted: to.type }
    where:
      - isDisjoint
  - query: '%converted'
    atUse: true
    let:
      value: finding
      wanted: finding.convertedTo
      # One level down a cast is allowed, and an implicit conversion is not.
      inner: '[spaceOf(value.type.pointee), spaceOf(wanted.pointee)]'
      differsInside: >-
        wanted.pointee.isPointer && value.type.pointee.isPointer && inner.first != inner.last && !inner.includes('generic')
    where:
      - isDisjoint || isKnownTrue(differsInside)
    unless:
      - finding.user.child('function').symbol.isDeclaredWith('overloadable')
    message: >-
      A pointer to {isDisjoint ? '' : 'a pointer to '}`__{isDisjoint ? source : inner.first}` memory cannot become a pointer to
      {isDisjoint ? '' : 'a pointer to '}`__{isDisjoint ? destination : inner.last}` memory.
help: |
  ## Why it matters

  The address spaces are separate memories on a GPU. A conforming compiler refuses the conversion when the kernel is
  built, at run time, and a lenient one reads from the wrong memory. In OpenCL C 1.2 a pointer with no qualifier points
  to `__private` memory.

  ## What to write instead

  Give the pointer or parameter the same address space, or copy the data. From OpenCL C 2.0 an unqualified pointer is
  generic and takes all but `__constant`; pass `--std cl2.0` if your host does not say so with `-cl-std`.

  ## When to turn it off

  For a driver that accepts such conversions, when the code needs no other.
examples:
  bad:
    - 'kernel void f(global float *out) { float *cursor = out; *cursor = 0; }'
  good:
    - 'kernel void f(global float *out) { global float *cursor = out; *cursor = 0; }'
    - { std: cl2.0, code: 'kernel void f(global float *out) { float *cursor = out; *cursor = 0; }' }
