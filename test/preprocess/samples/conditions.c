#define HAS defined(ONE) && defined ONE
#define ONE 1
#if HAS && -1 > 0u && 0xffffffffffffffff == -1 && -9223372036854775807 - 1 < 0 && (1 ? -1 : 0u) > 0
unsigned_arithmetic
#endif
#if -7 / 2 == -3 && -7 % 2 == -1 && -8 >> 1 == -4 && (1 << 62) > 0 && 010 == 8 && 0b11 == 3 && ~0 == -1
signed_arithmetic
#endif
#if (0 && 1 / 0) || (1 ? 2 : 1 / 0) == 2
short_circuit
#endif
#if 'a' == 97 && '\377' < 0 && '\x41' == 'A' && 'ab' == 0x6162 && L'\xff' == 255 && '\n' == 10
characters
#endif
#if 0
don't stop
#bogus "open
#if 1 /*
#else
*/
#endif
#elifdef NONE
no
#elifndef NONE
elifndef
#elif 1 / 0
#else
no
#endif
#define HEADER <stddef.h>
#if defined(__has_include) && __has_include(HEADER) && !__has_include("no/such.h") && !true
has_include
#endif
/* comment */ # /* comment */ if 1
indented
#
#endif
