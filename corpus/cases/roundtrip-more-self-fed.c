// flags: --target x86_64-linux
#include <stdint.h>

void use(void *p);

// The only store that reaches `next` is the one that reads it.
void walk(void)
{
    uintptr_t next;
    for (;;) {
        next = next + 4;
        use((void *)next);
        use((void *)(uint32_t)next);  // expect: cast/int-to-pointer
    }
}
