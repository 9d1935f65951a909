// flags: --target x86_64-linux
#define EXPORT(name) extern __typeof__(name) name

struct driver { int (*probe)(void); int level; };

int probe(void) { return 0; }
EXPORT(probe);
int level = 3;
EXPORT(level);

struct driver sound = { probe, 3 };
struct driver faulty = { probe, level };  // expect: init/non-constant
