// flags: --target x86_64-linux,x86_64-windows,avr
#include <complex.h>
#include <ctype.h>
#include <math.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

struct entry { const char *name; int (*run)(void); const struct entry *next; int value; };
int run(void), level;
pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
atomic_int users = ATOMIC_VAR_INIT(0);
atomic_flag busy = ATOMIC_FLAG_INIT;
double complex turn = 2.0 * I;
static const struct entry first = { "first", run, &first, 'a' + 1 };
const struct entry *const entries[] = { &first, &(const struct entry){ .name = "second" } };
const int *value_place = &first.value;
int (*converters[])(int) = { toupper, abs };
int ticks = CLOCKS_PER_SEC, limit = RAND_MAX, bytes = BUFSIZ;
uintptr_t end = (uintptr_t)&level + 4, thumb = (uintptr_t)run + 1;

struct entry table[] = {
    { "a", run, NULL, 1 },
    { "b", run, NULL, level },  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
    { .name = getenv("NAME") },  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
    { first.name },  // expect: init/non-constant on x86_64-windows
};
double power = pow(2, 10);  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
int magnitude = abs(-3);  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
time_t started = time(NULL);  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
FILE *streams[] = { stdin, stdout };  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
int port = *(volatile int *)0x40;  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
int assigned = (level = 2);  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
int through = *&level;  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
int indirect = first.run();  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
uint8_t low = (uint8_t)((uintptr_t)&level + 1);  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
uint32_t implicit = (uintptr_t)&level;  // expect: init/non-constant on x86_64-linux,x86_64-windows
uint32_t summed = (uint32_t)&level + 4;  // expect: init/non-constant on x86_64-linux,x86_64-windows
void *back = (void *)(uint8_t)&level;  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
static const double half = 0.5;
double quarter = half / 2;  // expect: init/non-constant on x86_64-windows
extern const int later;
int early = later;  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
const int later = 1;
const int tentative;
int from_tentative = tentative;  // allow: init/non-constant
static inline int twice(int n) { return 2 * n; }
int inlined = twice(2);  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
__declspec(thread) int per_thread = level;  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
void inside(void)
{
    static int *block = ({ &level; });  // allow: init/non-constant
    static int sequence = (run(), 1);  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
    static int a = 1, b = a;  // expect: init/non-constant on x86_64-linux,x86_64-windows,avr
}
const int depth = 4;
typedef int samples[depth];  // expect: init/variable-size on x86_64-linux,x86_64-windows,avr
extern int declared[depth];  // expect: init/variable-size on x86_64-linux,x86_64-windows,avr
union overlay { char bytes[depth * 2]; int n; };  // expect: init/variable-size on x86_64-linux,x86_64-windows,avr
