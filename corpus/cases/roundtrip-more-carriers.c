// flags: --target x86_64-linux,x86_64-windows,i686-linux
#include <pthread.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

struct job { int id; };
void use(long value);

static uint32_t saved_global;
void save(struct job *j) { saved_global = (uint32_t)(uintptr_t)j; }
struct job *restore(void) { return (struct job *)(uintptr_t)saved_global; }  // expect: roundtrip/pointer-through-int on x86_64-linux,x86_64-windows
void *implicitly_narrowed(void *p) { unsigned n = (uintptr_t)p; return (void *)(uintptr_t)n; }  // expect: roundtrip/pointer-through-int on x86_64-linux,x86_64-windows
void *widened_again(int *p) { int n = (int)(intptr_t)p; int64_t w = n; return (void *)(intptr_t)w; }  // expect: roundtrip/pointer-through-int on x86_64-linux,x86_64-windows
void *rounded(char *p) { return (void *)(((unsigned long)p + 7) & ~7ul); }  // expect: roundtrip/pointer-through-int on x86_64-windows
void *stepped(char *p) { uint32_t a = (uint32_t)(uintptr_t)p; return (void *)(uintptr_t)(a + 4); }  // expect: roundtrip/pointer-through-int on x86_64-linux,x86_64-windows
void call_back(void) { uint32_t a = (uint32_t)(uintptr_t)use; ((void (*)(long))(uintptr_t)a)(1); }  // expect: roundtrip/pointer-through-int on x86_64-linux,x86_64-windows
void *either(int c, int *p, int *q) { uint32_t a; if (c) a = (uintptr_t)p; else a = (uintptr_t)q; return (void *)(uintptr_t)a; }  // expect: roundtrip/pointer-through-int on x86_64-linux,x86_64-windows
void *or_null(int *p) { uint32_t a = p ? (uint32_t)(uintptr_t)p : 0; return (void *)(uintptr_t)a; }  // expect: roundtrip/pointer-through-int on x86_64-linux,x86_64-windows
void *in_halves(void *p) { uint32_t low = (uint32_t)(uintptr_t)p, high = (uint32_t)((uint64_t)(uintptr_t)p >> 32); return (void *)(uintptr_t)((uint64_t)high << 32 | low); }
void *replaced(void *p, uintptr_t other) { uintptr_t a = (uint32_t)(uintptr_t)p; use((long)a); a = other; return (void *)a; }  // allow: cast/pointer-truncation
void *padded(char *p) { unsigned low = (unsigned)(uintptr_t)p & 7; return (void *)((uintptr_t)p + 8 - low); }
void *only_the_tag(char *p) { unsigned tag = (unsigned)(uintptr_t)p & 3; return (void *)(uintptr_t)tag; }
void *where_it_fits(void *p) { if (sizeof p == 4) return (void *)(uintptr_t)(uint32_t)(uintptr_t)p; return p; }

struct event { uint32_t data; uint32_t spare; uint64_t wide; unsigned tag : 24; };
void post(struct event *e, struct job *j) { memset(e, 0, sizeof *e); e->data = (uint32_t)(uintptr_t)j; e->wide = (uintptr_t)j; }
void clear(struct event *e) { e->data = 0; }
struct event made(struct job *j) { struct event e = { .spare = (uint32_t)(uintptr_t)j }; return e; }
int handle(struct event *e) { return ((struct job *)(uintptr_t)e->data)->id; }  // expect: roundtrip/pointer-through-int on x86_64-linux,x86_64-windows
int handle_spare(struct event e) { return ((struct job *)(uintptr_t)e.spare)->id; }  // expect: roundtrip/pointer-through-int on x86_64-linux,x86_64-windows
int handle_wide(struct event *e) { return ((struct job *)(uintptr_t)e->wide)->id; }

static void *narrowed_argument(void *arg) { int a = (int)(intptr_t)arg; use(((struct job *)(intptr_t)a)->id); return 0; }  // expect: roundtrip/pointer-through-int|roundtrip/callback-mismatch
static void *by_index(void *arg) { use(((int *)arg)[0]); return 0; }  // expect: roundtrip/callback-mismatch on x86_64-linux,x86_64-windows,i686-linux
static void *by_local(void *arg) { use(*(int *)arg); return 0; }  // expect: roundtrip/callback-mismatch on x86_64-linux,x86_64-windows,i686-linux
static void *from_the_heap(void *arg) { use((int)(intptr_t)arg); return 0; }  // expect: roundtrip/callback-mismatch on x86_64-linux,x86_64-windows,i686-linux
static void *from_an_array(void *arg) { use((intptr_t)arg); return 0; }  // expect: roundtrip/callback-mismatch on x86_64-linux,x86_64-windows,i686-linux
static void *pointer_wide(void *arg) { use(*(int *)arg); return 0; }  // expect: roundtrip/callback-mismatch on x86_64-linux,x86_64-windows,i686-linux
static void *given_zero(void *arg) { use((int)(intptr_t)arg + 1); return 0; }
static void *address_as_number(void *arg) { use(((struct job *)arg)->id); return 0; }
static void *only_tested(void *arg) { use((uintptr_t)arg % 16 == 0); return 0; }
static void *counted(void *arg) { use((short)(intptr_t)arg); return 0; }
static void *too_wide(void *arg) { use((int)(intptr_t)arg); return 0; }  // expect: roundtrip/int-through-pointer on x86_64-linux,x86_64-windows,i686-linux
void *declared_first(void *arg);

void start(pthread_t *t, struct job *j, int n, int64_t big, intptr_t rank)
{
    static int ids[4];
    void *boxed = (void *)(intptr_t)n;
    int *fresh = malloc(sizeof *fresh);
    uintptr_t address = (uintptr_t)j;
    pthread_create(t, NULL, narrowed_argument, j);
    pthread_create(t, NULL, &by_index, (void *)(intptr_t)n);
    pthread_create(t, NULL, (void *(*)(void *))by_local, boxed);
    pthread_create(t, NULL, from_the_heap, fresh);
    pthread_create(t, NULL, from_an_array, (void *)&ids[n]);
    for (intptr_t i = 0; i < 4; i++) pthread_create(t, NULL, pointer_wide, (void *)i);
    pthread_create(t, NULL, given_zero, NULL);
    pthread_create(t, NULL, address_as_number, (void *)address);
    pthread_create(t, NULL, only_tested, j);
    for (long i = 0; i < 8; i++) pthread_create(t, NULL, counted, (void *)(intptr_t)i);
    pthread_create(t, NULL, too_wide, (void *)(intptr_t)big);
    pthread_create(t, NULL, declared_first, (void *)(intptr_t)(n + 1));
}
void *declared_first(void *arg) { struct job *j = (struct job *)arg; use(j->id); return 0; }  // expect: roundtrip/callback-mismatch on x86_64-linux,x86_64-windows,i686-linux

// The user's argument is the last `void *`, and a comparison function gets none of the call's.
void for_each(void *list, void (*visit)(void *item, void *user), void *user);
static void add_to(void *item, void *user) { ((struct job *)item)->id += (int)(intptr_t)user; }
static int by_address(const void *a, const void *b) { return (intptr_t)a < (intptr_t)b; }
void visit_all(struct job *jobs, int n) { for_each(jobs, add_to, (void *)(intptr_t)n); qsort(jobs, 2, sizeof *jobs, by_address); }

int at_once(short n) { return (int)(intptr_t)(void *)n; }  // expect: roundtrip/int-through-pointer on x86_64-linux,x86_64-windows,i686-linux
int by_long(int n) { void *p = (void *)(long)n; return (int)(long)p; }  // expect: roundtrip/int-through-pointer on x86_64-windows
char small_again(char c) { void *p = (void *)(intptr_t)c; return (char)(intptr_t)p; }
unsigned by_size(unsigned n) { void *p = (void *)(size_t)n; return (unsigned)(size_t)p; }
uint8_t masked(int n) { void *p = (void *)(intptr_t)(n & 0xFF); return (uint8_t)(uintptr_t)p; }
uint8_t unpacked(int n) { void *p = (void *)(intptr_t)n; return (uint8_t)((uintptr_t)p & 0xFF); }
uint8_t large_constant(void) { void *p = (void *)300; return (uint8_t)(uintptr_t)p; }  // expect: roundtrip/int-through-pointer on x86_64-linux,x86_64-windows,i686-linux
int from_a_size(size_t n) { void *p = (void *)n; return (int)(intptr_t)p; }  // expect: roundtrip/int-through-pointer on x86_64-linux,x86_64-windows
int widened_first(int n) { intptr_t w = n; void *p = (void *)w; return (int)(intptr_t)p; }

void spawn(void (*entry)(void *), void *argument);
static void unsigned_rank(void *arg) { uintptr_t rank = (uintptr_t)arg; use((long)rank); }  // expect: roundtrip/callback-mismatch on x86_64-linux,x86_64-windows,i686-linux
static void kept_as_a_key(void *arg) { uintptr_t key = (uintptr_t)arg; use((long)key); }
static void turned_back(void *arg) { intptr_t a = (intptr_t)arg; use(*(int *)a); }
void spawn_all(struct job *j) { static int rank; spawn(unsigned_rank, &rank); spawn(kept_as_a_key, j); spawn(turned_back, &rank); }
