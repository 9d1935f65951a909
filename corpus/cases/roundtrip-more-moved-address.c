// flags: --target x86_64-linux
struct timer { int ticks; };
void on_interrupt(void (*handler)(void *), void *data);

static void tick(void *data) { ((struct timer *)data)->ticks++; }
static void tock(void *data) { ((struct timer *)data)->ticks++; }  // expect: roundtrip/callback-mismatch

void start(struct timer *first, unsigned long shift, unsigned long line)
{
    unsigned long base = (unsigned long)first;
    on_interrupt(tick, (void *)(base + shift));
    on_interrupt(tock, (void *)(line + shift));
}
