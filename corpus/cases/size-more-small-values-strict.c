// flags: --target x86_64-linux --profile strict
#include <stddef.h>
#include <stdint.h>

typedef uint64_t guest_addr;
struct item { struct item *next; uint32_t bytes; };
int32_t steps_of(void);
void use(uint64_t n);
static uint8_t inbox[32], page[4096];
extern uint8_t outbox[];

void receive(const uint8_t *from, int n) { for (uint8_t i = 0; i < n; i++) inbox[i] = from[i]; }  // expect: size/narrow-counter
void queue(const uint8_t *from, int n) { for (uint8_t i = 0; i < n; i++) outbox[i] = from[i]; }  // expect: size/narrow-counter
void append(int n) { for (uint8_t i = 0; i < n; i++) inbox[1 + i] = 0; }  // expect: size/narrow-counter
void fill_page(const uint8_t *from, int n) { for (uint8_t i = 0; i < n; i++) page[i] = from[i]; }  // expect: size/narrow-counter
void walk(void) { for (int16_t i = 0; i < steps_of(); i++) use(i); }  // expect: size/narrow-counter
void walk_given(int32_t n) { for (int16_t i = 0; i < n; i++) use(i); }  // expect: size/narrow-counter

uint64_t section_size(const struct item *item, uint32_t step)
{
    uint64_t size = 16;
    for (; item; item = item->next) {
        size += 8 + item->bytes;
        size = (size + (step - 1)) & ~(step - 1);  // expect: size/narrow-mask
    }
    return size;
}

uint64_t file_size(uint64_t start, uint32_t bytes, uint32_t step)
{
    uint64_t size = start;
    size += bytes;
    return (size + (step - 1)) & ~(step - 1);  // expect: size/narrow-mask
}

uint64_t area(uint32_t width, uint32_t height, uint32_t step)
{
    uint64_t size = width;
    size *= height;
    return size & ~(step - 1);  // expect: size/narrow-mask
}

guest_addr word_start(guest_addr at) { return at & ~3u; }  // expect: size/narrow-mask
guest_addr page_start(guest_addr at, uint32_t page_size) { return at & ~(page_size - 1); }  // expect: size/narrow-mask
struct port { unsigned long lines; };
unsigned long lines_left(struct port *p, unsigned cleared) { return p->lines & ~cleared; }  // expect: size/narrow-mask
unsigned long round_down(unsigned long n, unsigned step) { return n & ~(step - 1); }  // expect: size/narrow-mask
guest_addr frame(guest_addr at) { return at & ~0xFFFu; }  // expect: size/narrow-mask
unsigned long line_start(unsigned long address, unsigned line) { return address & ~(line - 1); }  // expect: size/narrow-mask
