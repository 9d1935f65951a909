id: layout/target-dependent
level: warning
summary: Struct that is read or written as bytes, and whose layout differs between the targets
tags: [cwe-188, cert-exp11-c]
query: '(call_expression) @finding'
let:
  record: recordBehind(transfer.buffer)
  sent: transferredLayout(transfer, record)
each:
  transfer: finding.transfers
where:
  - transfer.kind == 'io' && record.isRecord
unless:
  - hasAddresses(record) || isNoFormat(finding, record)
  # The first member alone is no struct.
  - sent.size < record.size && sent.members.length < 2
differs: sent.shape
layouts: '[record.layout]'
message: >-
  `{finding.callee}` transfers `{sent}`, whose layout differs between the targets: here {sent.size} bytes, with
  {firstRows(sent.members)}{moreRows(sent.members)}.
advice: use fixed-width members and spell out the padding, or transfer the members one by one
help: |
  ## Why it matters

  `long`, `size_t` and `time_t` change their size from target to target, and so does the padding before a `double` or
  a 64-bit integer. A file or message that one target writes as a struct is then read by another at the wrong offsets.
  The rule compares the selected targets, so it needs at least two.

  ## What to write instead

  Give each member a fixed width, place it at a multiple of its size, and fill the gaps and the tail with named members.
  Or write each member by itself, which also settles the byte order. `castlint layout FILE TYPE` shows the result.

  Structs that hold pointers never leave the process and are not reported. Nor are those from system headers, and those
  with an `#if` on the byte order.

  ## When to turn it off

  When the bytes never pass between machines, as with a cache, a temporary file or a pipe to a child process.
examples:
  bad:
    - |
      #include <stdio.h>
      struct score { long points; char player[8]; };
      void save(FILE *f, const struct score *s) { fwrite(s, sizeof *s, 1, f); }
  good:
    - |
      #include <stdint.h>
      #include <stdio.h>
      struct score { int64_t points; char player[8]; };
      void save(FILE *f, const struct score *s) { fwrite(s, sizeof *s, 1, f); }
