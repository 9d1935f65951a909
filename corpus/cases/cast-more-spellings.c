// flags: --target x86_64-linux,i686-linux
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef unsigned int u32;
typedef void (*handler)(int);
enum colour { RED, GREEN };
struct node { struct node *next; int key; char name[8]; unsigned flag : 1; };
union cell { int number; void *pointer; };
#define AS(type, value) ((type)(value))
#define OFFSET(type, member) ((int)&((type *)0)->member)
#define OFFSET_BY_DIFFERENCE(type, member) ((int)((char *)&((type *)0)->member - (char *)0))
#define OFFSET_FROM_16(type, member) ((unsigned)&((type *)16)->member - 16)
int table[4];
void on_signal(int number);
void take_pointer(void *p);
void take_number(int n);
void no_prototype();

u32 of_array(void) { return (u32)table; }  // expect: cast/pointer-truncation on x86_64-linux
u32 of_function(void) { return (u32)on_signal; }  // expect: cast/pointer-truncation on x86_64-linux
u32 of_string(void) { return (u32)"text"; }  // expect: cast/pointer-truncation on x86_64-linux
u32 of_member(struct node *n) { return (u32)&n->key; }  // expect: cast/pointer-truncation on x86_64-linux
u32 of_sum(char *p) { return AS(u32, p + 1); }  // expect: cast/pointer-truncation on x86_64-linux
u32 of_choice(int c, char *p) { return (u32)(c ? p : 0); }  // expect: cast/pointer-truncation on x86_64-linux
u32 of_comma(char *p) { return (u32)(take_number(1), p); }  // expect: cast/pointer-truncation on x86_64-linux
u32 of_step(char *p) { return (u32)++p; }  // expect: cast/pointer-truncation on x86_64-linux
u32 of_block(char *p) { return (u32)({ char *q = p; q; }); }  // expect: cast/pointer-truncation on x86_64-linux
u32 of_typeof(char *p, u32 n) { return (__typeof__(n))p; }  // expect: cast/pointer-truncation on x86_64-linux
u32 of_deduced(char *p) { __auto_type q = p; return (u32)q; }  // expect: cast/pointer-truncation on x86_64-linux
u32 of_label(void) { here: return (u32)&&here; }  // expect: cast/pointer-truncation on x86_64-linux
u32 of_generic(char *p) { return (u32)_Generic(p, char *: p, default: 0); }  // expect: cast/pointer-truncation on x86_64-linux
enum colour as_enum(void *p) { return (enum colour)p; }  // expect: cast/pointer-truncation on x86_64-linux
u32 masked_by_variable(void *p, u32 m) { return (u32)p & m; }  // expect: cast/pointer-truncation on x86_64-linux
u32 shifted(void *p) { return (u32)p >> 4; }  // expect: cast/pointer-truncation on x86_64-linux
uintptr_t widened_again(void *p) { return (uintptr_t)(u32)(uintptr_t)p; }  // expect: cast/pointer-truncation on x86_64-linux
u32 mask_first(void *p) { return 7 & ((u32)(p)); }
u32 mask_of_size(void *p) { return (u32)p & (sizeof(long) - 1); }
int key_offset(void) { return OFFSET(struct node, key) + OFFSET(struct node, name[2]); }
int name_offset(void) { return OFFSET_BY_DIFFERENCE(struct node, name) + OFFSET_FROM_16(struct node, key); }
int indexed_offset(int i) { return OFFSET(struct node, name[i]); }
int array_offset(void) { return (int)((struct node *)NULL)->name; }
int distance(char *a, char *b) { return (int)(a - b); }
int is_set(char *p) { return (int)!p + (int)(p != NULL) + (_Bool)p; }
int hidden_type(int u32, int *p) { return (u32) * *p; }
int hidden_mask(int handler, int p) { return (handler) & p; }

void *from_bit_field(struct node *n) { return (void *)n->flag; }  // allow: cast/int-to-pointer
void *from_char(char c) { return (void *)c; }  // expect: cast/int-to-pointer on x86_64-linux,i686-linux
void *from_wide(uint64_t n) { return (void *)n; }  // expect: cast/int-to-pointer on i686-linux
handler from_int(int n) { return (handler)n; }  // expect: cast/int-to-pointer on x86_64-linux
void *from_negation(int n) { return (void *)-n; }  // expect: cast/int-to-pointer on x86_64-linux
void *from_sum(int n) { return (char *)(n + sizeof(int)); }
void *from_enum(enum colour c, bool b) { return b ? (void *)c : (void *)b; }
void *from_constant(void) { return (void *)(GREEN + 'a'); }

void implicit(struct node *n, int i, char *text, handler h, union cell *cell)
{
    struct node first = { 1, 2 };  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    struct node second = { .key = text };  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    char letters[] = { "a", "b" };  // allow: cast/implicit-conversion
    char nothing = NULL;  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    int *list[2] = { &i, i };  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    take_pointer(i);  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    h(text);  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    (*h)(&i);  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    strcpy(text, 'a');  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    memset(text, NULL, 4);  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    n->name[0] = "x";  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    i = malloc(4);  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    text = 0x4000;  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    *cell = (union cell){ text };  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    if (*text == "a") return;  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    if (text == -1) return;  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    if (i != NULL) return;  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    text = '\0';
    text = 1 - 1;
    text = RED;
    text = false;
    text += i;
    no_prototype(text, i);
    bool present = text;
    struct node zeroed = { 0 }, flat[2] = { 0, 1, "one", 1, n, 2, "two", 0 };
    char braced[] = { "abc" }, grid[2][4] = { "ab", "cd" };
    union cell chosen = { .pointer = text };
    struct { union cell c; char *s; } mixed = { 1, text }, copied = { chosen, text };
    struct { int : 3; char *s; struct { int a; char *b; }; } gaps = { text, .a = 1, text };
    struct node ranged[4] = { [0 ... 2] = { n, 1 }, [3].key = 2, "x" };
}

typedef struct { int low, high; } pair;
typedef int quad[4];
typedef int vector __attribute__((vector_size(8)));
typedef union { int *number; char *text; } either __attribute__((transparent_union));
pair make_pair(void);
void take_either(either e);
long long aggregate(pair p, union cell c, pair *q, long long n)
{
    n += (long long)p;  // expect: cast/aggregate on x86_64-linux,i686-linux
    n += AS(int, make_pair());  // expect: cast/aggregate on x86_64-linux,i686-linux
    take_pointer((void *)*q);  // expect: cast/aggregate on x86_64-linux,i686-linux
    n += (double)c;  // expect: cast/aggregate on x86_64-linux,i686-linux
    p = (pair)0;  // expect: cast/aggregate on x86_64-linux,i686-linux
    p = (pair)q;  // expect: cast/aggregate on x86_64-linux,i686-linux
    take_pointer((quad)q);  // expect: cast/aggregate on x86_64-linux,i686-linux
    take_pointer((char[4])n);  // expect: cast/aggregate on x86_64-linux,i686-linux
    (void)p;
    p = (pair)*q;
    c = (union cell)1;
    take_either("text");
    return (long long)(vector)n + (int)p.low;
}
