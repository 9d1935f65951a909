// flags: --target x86_64-linux,mips-linux --profile strict
#include <stdint.h>
#include <stdio.h>
#include <unistd.h>

struct reply { long value; int32_t status; };
struct control { uint64_t enabled : 1, mode : 3, reserved : 60; };

void answer(const struct reply *r) { fwrite(r, sizeof *r, 1, stdout); }  // expect: layout/target-dependent
void ask(struct reply *r) { read(STDIN_FILENO, r, sizeof *r); }  // expect: layout/target-dependent
void save(FILE *f, const struct reply *r) { fwrite(r, sizeof *r, 1, f); }  // expect: layout/target-dependent
void registers(FILE *f, struct control *c) { fread(c, sizeof *c, 1, f); }  // expect: layout/bitfield-io on x86_64-linux,mips-linux
