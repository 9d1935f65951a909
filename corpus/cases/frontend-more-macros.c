// flags: --target x86_64-linux
#include <assert.h>
#include <stdarg.h>
#include <stdio.h>

char pool[64];
long total;
int level;
#define POOL_NUMBER ((unsigned)pool)  // expect: cast/pointer-truncation on x86_64-linux
#define POOL pool
#define POOL_AGAIN ((unsigned)POOL)  // expect: cast/pointer-truncation on x86_64-linux
#define NUMBER(p) ((unsigned)(p))
#define POOL_BY_MACRO NUMBER(pool)  // expect: cast/pointer-truncation on x86_64-linux
#define POOL_AS(type) ((type)pool)
#define NEVER_USED ((unsigned)pool)
#define PASS(x) x
#define BASE 0x4000
#define CONTROL ((int *)BASE)
#define STATUS (*CONTROL)  // expect: cast/hardware-address on x86_64-linux
#define NEXT_PLACE (&va_arg(ap, int))  // expect: vararg/address-taken on x86_64-linux
#define NEXT_PLACE_IN(list) (&va_arg(list, int))
#define NEXT_SHORT va_arg(ap, short)  // expect: vararg/promoted-type on x86_64-linux
#define LOG(...) fprintf(stderr, __VA_ARGS__)
#define TRACE(format, ...) printf("%s:%d " format, __FILE__, __LINE__, ##__VA_ARGS__)
#define PORT 0x80
#define DEFINE_LEVEL(name) int name = level

DEFINE_LEVEL(copy);  // expect: init/non-constant on x86_64-linux
void uses(va_list ap, char *p)
{
    total = POOL_NUMBER + POOL_AGAIN + POOL_BY_MACRO + PASS(POOL_NUMBER);
    total = POOL_AS(int);  // expect: cast/pointer-truncation on x86_64-linux
    total = PASS(
        (unsigned)p);  // expect: cast/pointer-truncation on x86_64-linux
    assert((unsigned)p != 1);  // expect: cast/pointer-truncation on x86_64-linux
    STATUS = 1;
    *CONTROL = 1;  // expect: cast/hardware-address on x86_64-linux
    total = *NEXT_PLACE + NEXT_SHORT;
    total = *NEXT_PLACE_IN(ap);  // expect: vararg/address-taken on x86_64-linux
    LOG("%d", total);  // expect: vararg/format-mismatch on x86_64-linux
    TRACE("%s", level);  // expect: vararg/format-mismatch on x86_64-linux
    TRACE("done");
    p = PORT;  // expect: cast/implicit-conversion on x86_64-linux
}
