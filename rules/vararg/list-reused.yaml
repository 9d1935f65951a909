id: vararg/list-reused
level: warning
summary: va_list used again after a function consumed it
tags: [cwe-758, cert-msc39-c]
query: '%converted'
let:
  callee: finding.user.callee
  isRestart: "callee.matches('^__builtin_(c23_)?va_(start|copy)$') && finding.user.arguments.first == finding"
  # `va_end` does not make the list usable again.
  earlier: >-
    finding.inner.previousUses + finding.inner.previousUses.find(use => use.user.callee == '__builtin_va_end').previousUses
  consumer: earlier.find(use => consumesList(use) && !use.excludes(finding))
where:
  - finding.type.isOpaque && finding.type.name == 'va_list'
  - callee != null && finding.inner.kind == 'identifier' && finding.symbol.stores.length == 0
  - callee != '__builtin_va_end' && !isRestart && consumer != null
message: '`{finding.symbol}` is used again after `{consumer.user.callee}` consumed it.'
related:
  - { at: consumer.user, message: 'it is consumed here' }
advice: give each consumer a `va_copy`, or call `va_end` and `va_start` in between
help: |
  ## Why it matters

  After a function has called `va_arg` on a `va_list`, the caller's list is indeterminate. Where `va_list` is a pointer,
  as on Windows and 32-bit x86, the second use starts from the beginning and works. On x86-64 Linux it goes on past the
  last argument, and prints garbage or crashes.

  ## What to write instead

  Give each consumer its own `va_copy`, or call `va_end` and `va_start` again.

  ## When to turn it off

  When the two uses exclude each other in a way that castlint cannot see.
examples:
  bad:
    - |
      #include <stdarg.h>
      #include <stdio.h>
      void both(FILE *log, const char *format, va_list ap) { vprintf(format, ap); vfprintf(log, format, ap); }
  good:
    - |
      #include <stdarg.h>
      #include <stdio.h>
      void both(FILE *log, const char *format, va_list ap) {
        va_list own;
        va_copy(own, ap);
        vprintf(format, own);
        va_end(own);
        vfprintf(log, format, ap);
      }
