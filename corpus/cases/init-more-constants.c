// flags: --target x86_64-linux,x86_64-windows
#include <errno.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct point { int x, y; char name[4]; int *link; };
struct point origin, *current, points[3];
int count, grid[2][3], next(void);
extern const int elsewhere;
const volatile int port = 1;
const int limit = 4;
const struct point unit = { 1, 1 };
const int steps[2] = { 1, 2 };
static const char *const title = "title";
const char *label = "label";
_Thread_local int mine;
#define LARGER(a, b) ((a) > (b) ? (a) : (b))

FILE *log_file = stderr;  // expect: init/non-constant on x86_64-linux,x86_64-windows
char *heap = malloc(4);  // expect: init/non-constant on x86_64-linux,x86_64-windows
size_t length = strlen("abc");  // expect: init/non-constant on x86_64-linux,x86_64-windows
int last_error = errno;  // expect: init/non-constant on x86_64-linux,x86_64-windows
int *through = &current->x;  // expect: init/non-constant on x86_64-linux,x86_64-windows
int *indexed = &grid[count][0];  // expect: init/non-constant on x86_64-linux,x86_64-windows
int cell = grid[0][1];  // expect: init/non-constant on x86_64-linux,x86_64-windows
int *link = origin.link;  // expect: init/non-constant on x86_64-linux,x86_64-windows
struct point copy = origin;  // expect: init/non-constant on x86_64-linux,x86_64-windows
int outside = elsewhere;  // expect: init/non-constant on x86_64-linux,x86_64-windows
int live = port;  // expect: init/non-constant on x86_64-linux,x86_64-windows
const char *labels[] = { "a", label };  // expect: init/non-constant on x86_64-linux,x86_64-windows
int *own = &mine;  // expect: init/non-constant on x86_64-linux,x86_64-windows
int larger = LARGER(count, 1);  // expect: init/non-constant on x86_64-linux,x86_64-windows
short cut = (short)next;  // expect: init/non-constant on x86_64-linux,x86_64-windows
long as_long = (long)&count;  // expect: init/non-constant on x86_64-windows
unsigned cut_text = (unsigned)"text";  // expect: init/non-constant on x86_64-linux,x86_64-windows
uintptr_t halved = (uintptr_t)&count >> 1;  // allow: init/non-constant
struct point *made = &(struct point){ next() };  // expect: init/non-constant on x86_64-linux,x86_64-windows
struct point unit_copy = unit;  // expect: init/non-constant on x86_64-windows
int unit_x = unit.x;  // expect: init/non-constant on x86_64-windows
int step = steps[1];  // expect: init/non-constant on x86_64-windows
const char *titles[] = { title };  // expect: init/non-constant on x86_64-windows

int *row = grid[1], *deep = &(*(grid + 1))[2], *arrow = &(&origin)->y, *by_array = &points->y;
char *name = points[1].name, *end = origin.name + sizeof origin.name;
const int *limit_place = &limit;
void *self = &self;
int (*calls[])(void) = { next, &next, *next, NULL };
int skipped = 1 ? 2 : next(), short_circuit = 0 && count;
int picked = _Generic(count, int: 1, default: next());
double limits[] = { HUGE_VAL, INFINITY, NAN, DBL_MAX, -FLT_EPSILON, (double)INT_MAX };
size_t sizes[] = { _Alignof(struct point), sizeof *current, (size_t)&((struct point *)0)->y, sizeof(int[3]) };
int small_offset = (int)offsetof(struct point, name[1]);
int old_offset = (int)&((struct point *)0)->y;
ptrdiff_t span = (char *)&origin.y - (char *)&origin;
int narrow_span = (int)((char *)&origin.y - (char *)&origin);
volatile int *fixed = &((volatile struct point *)0x4000)->y;
_Bool exists = &count;

void inside(int n, int list[])
{
    int local[2];
    const int fixed_local = 3;
    const int computed = n;
    static int from_parameter = n;  // expect: init/non-constant on x86_64-linux,x86_64-windows
    static int *from_array = local;  // expect: init/non-constant on x86_64-linux,x86_64-windows
    static int *from_list = list;  // expect: init/non-constant on x86_64-linux,x86_64-windows
    static int *from_literal = (int[]){ 1 };  // expect: init/non-constant on x86_64-linux,x86_64-windows
    static int from_computed = computed;  // expect: init/non-constant on x86_64-linux,x86_64-windows
    static int from_const = fixed_local;  // expect: init/non-constant on x86_64-windows
    static const char *where = __func__;
    static size_t size = sizeof local;
    extern int count;
    static int *shared = &count;
    static int history[n];  // expect: init/variable-size on x86_64-linux,x86_64-windows
    static int plane[2][fixed_local];  // expect: init/variable-size on x86_64-linux,x86_64-windows
    static int (*rows)[n];
    int automatic[n];
    static char bytes[sizeof automatic];  // expect: init/variable-size on x86_64-linux,x86_64-windows
    static size_t automatic_size = sizeof automatic;  // expect: init/non-constant on x86_64-linux,x86_64-windows
}

int by_call[next()];  // expect: init/variable-size on x86_64-linux,x86_64-windows
char *by_variable[count + 1];  // expect: init/variable-size on x86_64-linux,x86_64-windows
void (*handlers[limit])(void);  // expect: init/variable-size on x86_64-linux,x86_64-windows
struct queue { int size; char items[limit]; };  // expect: init/variable-size on x86_64-linux,x86_64-windows
typedef struct { struct { int v[count]; } inner; } nested;  // expect: init/variable-size on x86_64-linux,x86_64-windows
struct packet { int size; void (*fill)(int n, char bytes[n]); char data[]; };
void prototype(int n, int values[n][count]);
int by_size[sizeof grid / sizeof grid[0]], by_offset[offsetof(struct point, y)], by_cast[(int)2.5];
