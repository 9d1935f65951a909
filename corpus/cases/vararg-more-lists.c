// flags: --target x86_64-linux,avr
#include <inttypes.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <wchar.h>

typedef va_list arguments;
typedef float real;
enum mode { OFF, ON };
struct box { int size; int items[2]; int *link; };
#define NEXT(type) va_arg(ap, type)
void keep(void *p);
void take(va_list *list);
void report(int level, const char *format, ...) __attribute__((__format__(__printf__, 2, 3)));
void vreport(const char *format, va_list ap) __attribute__((format(printf, 1, 0)));

void objects(va_list ap)
{
    keep(&(NEXT(int)));  // expect: vararg/address-taken on x86_64-linux,avr
    keep(&NEXT(struct box).items[1]);  // expect: vararg/address-taken on x86_64-linux,avr
    NEXT(struct box).size += 1;  // expect: vararg/address-taken on x86_64-linux,avr
    --NEXT(char *);  // expect: vararg/address-taken on x86_64-linux,avr
    float f = *(float *)&NEXT(long);  // expect: vararg/address-taken on x86_64-linux,avr
    keep(&NEXT(struct box).link[1]);
    keep(&NEXT(int *)[1]);
    keep(&*NEXT(int *));
    (*NEXT(int *))++;
    int masked = 3 & NEXT(int);
    NEXT(void (*)(int))(1);
}

void promoted(va_list ap)
{
    NEXT(real);  // expect: vararg/promoted-type on x86_64-linux,avr
    NEXT(const unsigned char);  // expect: vararg/promoted-type on x86_64-linux,avr
    NEXT(bool);  // expect: vararg/promoted-type on x86_64-linux,avr
    NEXT(uint16_t);  // expect: vararg/promoted-type on x86_64-linux
    NEXT(enum mode);
    NEXT(float *);
    NEXT(wchar_t);
    NEXT(float _Complex);
}

void by_typedef(arguments list) { take(&(list)); }  // expect: vararg/list-parameter-address on x86_64-linux
void by_cast(va_list ap) { take((va_list *)&ap); }  // expect: vararg/list-parameter-address on x86_64-linux
void by_builtin(__builtin_va_list ap) { keep(&ap); }  // expect: vararg/list-parameter-address on x86_64-linux
void by_pointer(va_list *ap) { keep(&ap); take(&*ap); }
void hidden(va_list ap) { { va_list ap; take(&ap); } }

static void relay(const char *format, va_list ap) { vfprintf(stderr, format, ap); }
void copied_late(const char *format, ...)
{
    va_list ap, copy;
    va_start(ap, format);
    relay(format, (ap));
    va_copy(copy, ap);  // expect: vararg/list-reused on x86_64-linux,avr
    vprintf(format, copy);
    vprintf(format, copy);  // expect: vararg/list-reused on x86_64-linux,avr
    va_end(copy);
    va_end(ap);
}
void retried(char *text, int size, const char *format, va_list ap)
{
again:
    if (vsnprintf(text, size, format, ap) >= size--) goto again;  // expect: vararg/list-reused on x86_64-linux,avr
}
void switched(int to, const char *format, va_list ap)
{
    switch (to) {
    case 0: vprintf(format, ap); break;
    case 1: vfprintf(stderr, format, ap);
    default: relay(format, ap);  // expect: vararg/list-reused on x86_64-linux,avr
    }
}
void once(int to, const char *format, va_list ap) { do { to ? vprintf(format, ap) : vfprintf(stderr, format, ap); } while (0); }
void first_match(int n, const char *format, va_list ap) { while (n--) if (n == 3) { vprintf(format, ap); break; } }
void by_attribute(const char *format, va_list ap) { vreport(format, ap); vreport(format, ap); }  // allow: vararg/list-reused

void formats(char *text, size_t n, long l, uint32_t u, int64_t w, float f, struct box b, signed char c, short s, bool t)
{
    printf("%d\n", n);  // expect: vararg/format-mismatch on x86_64-linux
    printf("%" "lu" "\n", u);  // expect: vararg/format-mismatch on x86_64-linux
    printf("%u\n", u);  // expect: vararg/format-mismatch on avr
    snprintf(text, n, "%*d", l, 1);  // expect: vararg/format-mismatch on x86_64-linux,avr
    report(1, "100%% %s", b);  // expect: vararg/format-mismatch on x86_64-linux,avr
    sprintf(text, "%f", 1);  // expect: vararg/format-mismatch on x86_64-linux,avr
    printf("%x", text);  // expect: vararg/format-mismatch on x86_64-linux,avr
    printf("%2$d %1$s", 1, text);  // expect: vararg/format-mismatch on x86_64-linux,avr
    printf("%02X", c);  // expect: vararg/format-mismatch on x86_64-linux,avr
    printf("%04x", s);  // expect: vararg/format-mismatch on x86_64-linux
    printf("%Lf", f);  // expect: vararg/format-mismatch on x86_64-linux
    printf(t ? "%d" : "%i", w);  // expect: vararg/format-mismatch on x86_64-linux,avr
    static const char named[] = "%d";
    printf(named, w);  // expect: vararg/format-mismatch on x86_64-linux,avr
    wprintf(L"%d", w);  // expect: vararg/format-mismatch on x86_64-linux,avr
    printf("%2$s %1$d", 1, text);
    printf("%zu %td %" PRIu32 " %" PRId64 " %f %c %d %p", n, text - text, u, w, f, c, t, formats);
    printf("%hhx %hx %x %x %m %-+5.*s", c, s, c & 0xFF, (unsigned char)c, 2, text);
    printf("%p %s %lc %ls", NULL, b.items, L'a', L"a");
    if (c >= 0) printf("%x", c);
}
