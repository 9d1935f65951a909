// flags: --target x86_64-linux,cortex-m0 --profile strict
#include <stddef.h>

struct methods { int (*close)(void *); };
struct file { const struct methods *methods; };
struct disk_file { const struct methods *methods; int descriptor; };
struct header { size_t length; };

int descriptor(struct file *f) { return ((struct disk_file *)f)->descriptor; }  // expect: alias/struct-cast on x86_64-linux,cortex-m0
float pixel(float *image, size_t pitch, int y) { return *(float *)((char *)image + y * pitch); }  // expect: alias/misaligned on cortex-m0
size_t count(struct file *files) { return ((struct header *)files - 1)->length; }
