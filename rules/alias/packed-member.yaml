id: alias/packed-member
level: warning
summary: Address of a packed member taken as an aligned pointer
tags: [cwe-704, cert-exp36-c]
let:
  pointee: takenAs(finding).pointee.withoutArrays
where:
  - (member.holders.length > 0 || member.wholeObject.symbol.storage == 'member') && target.misalignedAccess != 'tolerated'
  - member.declaredAlignment < member.objectType.alignment
  - pointee != null && !pointee.isVoid && member.declaredAlignment < pointee.alignment && needsAlignment(pointee)
message: >-
  `{member}` is packed, so its address is a multiple of {member.declaredAlignment}, but a pointer to `{pointee}` needs a
  multiple of {pointee.alignment}.
advice: copy the member to a variable and back, or pass its address as `void *` and use `memcpy`
checks:
  - query: '(pointer_expression operator: "&" argument: (_) @member) @finding'
  - query: '%converted'
    let:
      member: "finding.inner.kind == 'field_expression' && finding.objectType.isArray ? finding : null"
help: |
  ## Why it matters

  The compiler reads a packed member byte by byte only while it can see that it is packed. An ordinary pointer to the
  member loses that, and the next access through it faults on a target that needs alignment.

  ## What to write instead

  Copy the member into a variable, use that, and copy it back. Conversions to `void *` and character pointers are not
  reported.

  ## When to turn it off

  When every such struct lies at an aligned address. Declaring it `packed, aligned(4)` says so and silences the rule.
examples:
  bad:
    - targets: [cortex-m0]
      code: |
        struct __attribute__((packed)) report { char kind; int count; };
        int *count_of(struct report *r) { return &r->count; }
  good:
    - targets: [cortex-m0]
      code: |
        struct __attribute__((packed)) report { char kind; int count; };
        void *count_of(struct report *r) { return &r->count; }
