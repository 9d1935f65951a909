// flags: --target x86_64-linux,x86_64-windows
#include <stdlib.h>
#include <string.h>

typedef void *handle;
struct buffer { const void *data; void *slots[2]; };
#define AT(base, offset) ((base) + (offset))

void walk(handle h, struct buffer *b, void **list, int n)
{
    h++;  // expect: cast/void-arithmetic on x86_64-windows
    --(h);  // expect: cast/void-arithmetic on x86_64-windows
    b->data -= n;  // expect: cast/void-arithmetic on x86_64-windows
    h = n + h;  // expect: cast/void-arithmetic on x86_64-windows
    n = b->slots[1] - b->slots[0];  // expect: cast/void-arithmetic on x86_64-windows
    h = AT(malloc(8), 4);  // expect: cast/void-arithmetic on x86_64-windows
    h = (char *)(*list + 1);  // expect: cast/void-arithmetic on x86_64-windows
    h = &h[n];  // expect: cast/void-arithmetic on x86_64-windows
    n = (int)*h;  // expect: cast/void-arithmetic on x86_64-linux,x86_64-windows
    n = (char)b->data[2];  // expect: cast/void-arithmetic on x86_64-linux,x86_64-windows
    *h = 1;  // expect: cast/void-arithmetic on x86_64-linux,x86_64-windows
    if (h[0] == 1) return;  // expect: cast/void-arithmetic on x86_64-linux,x86_64-windows
    h = (char *)h + n;
    h = *(list + 1);
    h = *list++;
    h = list[n];
    h = &*h;
    n = h > b->data;
}
