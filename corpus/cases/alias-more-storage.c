// flags: --target x86_64-linux,cortex-m0
// Pointers that look like puns, where the memory really holds what is read; each beside its faulty twin.
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

struct point { float x, y; };
struct extent { int width, height; };
struct header { size_t length, capacity; };
#define HEADER(items) ((struct header *)(items) - 1)

// A header before the data.
size_t count(struct point *items) { return HEADER(items)->length; }
size_t count_names(char **names) { return ((struct header *)names)[-1].length; }
size_t text_length(char *text) { struct header *h = (struct header *)text; h--; return h->length; }
int stored_count(float *items) { return ((int *)(void *)items - 2)[1]; }
uint32_t last_word(const uint8_t *end) { return ((const uint32_t *)end)[-1]; }  // expect: alias/misaligned on cortex-m0
uint32_t high_half(double d) { return *((uint32_t *)&d + 1); }  // expect: alias/type-pun on x86_64-linux,cortex-m0

// An area after the object.
struct table { int rows; struct point *cells[]; };
struct samples { int count; float level[]; };
int after(struct header *h) { return ((struct extent *)&h[1])->width; }
float first_level(struct header *h) { return *(float *)(h + 1); }
int after_cells(struct table *t) { return ((struct extent *)&t->cells[t->rows])->width; }
void *second_table(long *counts, int n, int i) { void **slots = (void **)(counts + n); return slots[i]; }
float second_array(int *keys, int key_count, int i) { float *values = (float *)(keys + key_count); return values[i]; }
int nth(struct point *p, int i) { return ((struct extent *)&p[i])->width; }  // expect: alias/struct-cast on x86_64-linux,cortex-m0
int second(void) { static struct point two[2]; return ((struct extent *)&two[1])->width; }  // expect: alias/struct-cast on x86_64-linux,cortex-m0
uint32_t level_bits(struct samples *s, int i) { return *(uint32_t *)&s->level[i]; }  // expect: alias/type-pun on x86_64-linux,cortex-m0

// A payload at the end of a struct, and a struct that only reserves room.
struct message { int kind; long payload[1]; };
struct context_room { uint64_t opaque[8]; };
float payload_x(struct message *m) { return ((struct point *)m->payload)->x; }
float context_x(struct context_room *c) { return ((struct point *)c)->x; }

// Handles.
typedef struct window_handle { int unused; } *window;
struct methods { int (*close)(void *); };
struct file { const struct methods *methods; };
struct disk_file { const struct methods *methods; int descriptor; };
struct metres { int value; };
struct feet { int value; };
float window_x(window w) { return ((struct point *)w)->x; }
int descriptor(struct file *f) { return ((struct disk_file *)f)->descriptor; }
int as_feet(struct metres *m) { return ((struct feet *)m)->value; }  // expect: alias/struct-cast on x86_64-linux,cortex-m0

// A callee that is told what it is given.
enum option { WIDTH, SCALE };
static void get_option(enum option which, void *out)
{
    switch (which) {
    case WIDTH: *(int *)out = 80; break;
    case SCALE: *(float *)out = 1.5f; break;
    }
}
static float measure(const void *item, int is_point)
{
    if (is_point) { const struct point *p = item; return p->x; }
    return (float)((const struct extent *)item)->width;
}
static uint32_t sum(const void *data, int words)
{
    const uint32_t *p = data;
    uint32_t total = 0;
    if (data == NULL || words == 0) return 0;
    for (int i = 0; i != words; i++) total += p[i];
    return total;
}
float scale(void) { float f; get_option(SCALE, &f); return f; }
float point_size(struct point *p) { return measure(p, 1); }
uint32_t sum_levels(void) { float levels[2] = { 1, 2 }; return sum(levels, 2); }  // expect: alias/type-pun on x86_64-linux,cortex-m0

// Storage that goes back to a pool.
struct slot { struct slot *next; };
static struct slot *spare;
static void give_back(void *block) { struct slot *s = block; s->next = spare; spare = s; }
void drop_point(struct point *p) { give_back(p); }
void drop_text(char *text) { give_back(text); }

// A member that is only ever given the right kind of memory.
struct cursor { char *state; char *block; char *input; struct point *shape; };
void open_cursor(struct cursor *c, struct header *h, struct extent *e, char *input)
{
    c->state = (char *)h;
    c->block = malloc(64);
    c->input = input;
    c->shape = (struct point *)e;
}
size_t cursor_length(struct cursor *c) { return ((struct header *)c->state)->length; }
uint32_t block_word(struct cursor *c) { return *(uint32_t *)c->block; }
uint32_t block_second(struct cursor *c) { return *(uint32_t *)(c->block + 4); }
int cursor_width(struct cursor *c) { return ((struct extent *)c->shape)->width; }
uint32_t block_odd(struct cursor *c) { return *(uint32_t *)(c->block + 1); }  // expect: alias/misaligned on cortex-m0
uint32_t input_word(struct cursor *c) { return *(uint32_t *)c->input; }  // expect: alias/misaligned on cortex-m0

// Byte arithmetic inside typed memory.
struct column { size_t offset; };
int column_of(void *row, const struct column *c) { return *(int *)((char *)row + c->offset); }
float pixel(float *image, size_t pitch, int x, int y) { return ((float *)((char *)image + y * pitch))[x]; }
int after_header(void *block) { return *(int *)((char *)block + sizeof(struct header)); }
int odd_place(void *block) { return *(int *)((char *)block + 1); }  // expect: alias/misaligned on cortex-m0
int any_place(void *block, size_t at) { return *(int *)((char *)block + at); }  // expect: alias/misaligned on cortex-m0
char *key_at(void *items, size_t size, size_t i, size_t key) { return *(char **)((char *)items + size * i + key); }
int byte_count(unsigned char *bytes) { return ((int *)(void *)bytes - 2)[1]; }

// Objects that the program keeps in bytes of its own, and macros that promise alignment.
struct arena { char *base; size_t used; };
#define LOAD_ALIGNED(p) (*(const uint32_t *)(p))
#define load_unaligned(p) (*(const uint32_t *)(p))
struct slot *next_slot(struct arena *a) { return ((struct slot *)(a->base + a->used))->next; }
struct slot *odd_slot(struct arena *a) { return ((struct slot *)(a->base + 1))->next; }  // expect: alias/misaligned on cortex-m0
struct slot *static_slot(void) { static char room[64]; return ((struct slot *)room)->next; }  // expect: alias/misaligned on cortex-m0
uint32_t promised(const char *p) { return LOAD_ALIGNED(p); }
uint32_t not_promised(const char *p) { return load_unaligned(p); }  // expect: alias/misaligned on cortex-m0

// A cursor that walks over records of several kinds.
int after_record(struct header *h, int is_long)
{
    if (is_long) h = (struct header *)((uintptr_t)h + 32);
    else h = (struct header *)((char *)h + 16);
    return ((struct extent *)h)->width;
}

struct holder { struct point *any; };
void hold(struct holder *h) { struct extent *e = malloc(sizeof *e); h->any = (void *)e; }
int held_width(struct holder *h) { return ((struct extent *)h->any)->width; }

struct named { int id; char name[4]; };
int id_of(char *name) { void *start = name - offsetof(struct named, name); struct named *n = start; return n->id; }
int trailer(char *bytes, size_t n) { return ((struct named *)(bytes + n - sizeof(struct named)))->id; }  // expect: alias/misaligned on cortex-m0

#define NDEBUG
#include <assert.h>
uint32_t asserted_in_vain(const char *p) { assert(((uintptr_t)p & 3) == 0); return *(const uint32_t *)p; }
uint32_t asserted_otherwise(const char *p) { assert(p && *p); return *(const uint32_t *)p; }  // expect: alias/misaligned on cortex-m0

uint32_t chained(struct arena *a) { char *block = a->base = malloc(8); return *(uint32_t *)(block + 4); }
struct slot *by_code(int code, const char *any) { return code == -2 ? ((const struct slot *)any)->next : NULL; }
