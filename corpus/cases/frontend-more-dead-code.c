// flags: --target x86_64-linux,i686-linux
#include <limits.h>
#include <stdint.h>
#include "not_installed.h"

enum { IS_WIDE = sizeof(void *) > 4 };
static const int is_narrow = sizeof(void *) == 4;
#define FITS(type) (sizeof(type) >= sizeof(void *))

unsigned by_if(void *p) { if (FITS(unsigned)) return (unsigned)p; return 0; }
unsigned by_else(void *p) { if (IS_WIDE) return 0; else return (unsigned)p; }
unsigned by_const(void *p) { if (is_narrow) { return (unsigned)p; } return 0; }
unsigned by_choice(void *p) { return UINTPTR_MAX > UINT_MAX ? 0 : (unsigned)p; }
unsigned by_and(void *p, int c) { if (c && !IS_WIDE) return (unsigned)p; return IS_WIDE || (unsigned)p; }
unsigned by_return(void *p) { if (IS_WIDE) return 0; return (unsigned)p; }
unsigned by_switch(void *p) { switch (sizeof p) { case 4: return (unsigned)p; default: return 0; } }
unsigned by_loop(void *p) { while (0) return (unsigned)p; for (; 0;) return (unsigned)p; return 0; }
unsigned by_generic(void *p) { return _Generic(p, int: (unsigned)p, default: 0); }
unsigned by_builtin(void *p) { return __builtin_choose_expr(IS_WIDE, 0, (unsigned)p); }
unsigned by_hint(void *p) { if (__builtin_expect(!!(sizeof p == 4), 1)) return (unsigned)p; return 0; }
unsigned unevaluated(void *p) { __typeof__((unsigned)p) n = sizeof((unsigned)p); return n; }
unsigned once(void *p) { do { return (unsigned)p; } while (0); }  // expect: cast/pointer-truncation on x86_64-linux
unsigned labelled(void *p) { goto in; if (0) { in: return (unsigned)p; } return 0; }  // expect: cast/pointer-truncation on x86_64-linux
unsigned by_unknown_variable(void *p) { if (verbose) return (unsigned)p; return 0; }  // expect: cast/pointer-truncation on x86_64-linux
unsigned by_unknown_register(void *p) { if (PORT->input & READY) return (unsigned)p; return 0; }  // expect: cast/pointer-truncation on x86_64-linux
unsigned by_unknown_option(void *p) { if (configUSE_TAGS || kIsNarrow) return (unsigned)p; return 0; }
unsigned by_unknown_macro(void *p) { if (HAS_SHORT_POINTERS) return (unsigned)p; return 0; }

API_EXPORT unsigned WINAPI_LIKE decorated(IN void *p) { return (unsigned)p; }  // expect: cast/pointer-truncation on x86_64-linux
static int __init start(void __user *p) { return (int)p; }  // expect: cast/pointer-truncation on x86_64-linux
unsigned unknown_pointee(widget_t *w) { return (unsigned)w; }  // expect: cast/pointer-truncation on x86_64-linux
unsigned unknown_local(void) { widget_t *w = find(); return (unsigned)w; }  // expect: cast/pointer-truncation on x86_64-linux
unsigned unknown_loop(void *p) { for_each_item(item, list) { return (unsigned)p; } return 0; }  // expect: cast/pointer-truncation on x86_64-linux
unsigned with_assembly(void *p) { __asm__ volatile("" : "+r"(p) :: "memory"); return (unsigned)p; }  // expect: cast/pointer-truncation on x86_64-linux
static struct entry entries[] = { ENTRY(1, start), { .size = ARRAY_SIZE(entries), .mask = BIT(3) | other_flag } };
static char name[NAME_LENGTH + round_up(3, 4)];
