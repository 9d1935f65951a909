// flags: --target cortex-m0
#include <stdint.h>

struct header { uint32_t table_offset; };
struct image { unsigned char *bytes; uint32_t position; };
struct slice { unsigned char *start; };
struct reader { const unsigned char *next; };
void *any_key(void);

uint32_t from_the_start(struct image *image) { uint32_t *words = (uint32_t *)image->bytes; return words[1]; }
uint32_t from_a_header(struct image *image, const struct header *header)
{
    uint32_t *table = (uint32_t *)(image->bytes + header->table_offset);
    return table[0];
}
uint32_t at_a_cursor(struct image *image)
{
    uint32_t *word = (uint32_t *)(image->bytes + image->position);  // expect: alias/misaligned
    return *word;
}
uint32_t borrowed(struct reader *reader)
{
    const uint32_t *word = (const uint32_t *)reader->next;  // expect: alias/misaligned
    return *word;
}
void cut(struct slice *slice, unsigned char *bytes) { slice->start = bytes + 1; }
uint32_t of_a_slice(struct slice *slice)
{
    uint32_t *word = (uint32_t *)slice->start;  // expect: alias/misaligned
    return *word;
}

static uint32_t first_word(const void *key) { return *(const uint32_t *)key; }
uint32_t handed_back(void) { const char *key = any_key(); return first_word(key); }
uint32_t moved_first(void) { const char *key = any_key(); return first_word(key + 1); }  // expect: alias/misaligned
