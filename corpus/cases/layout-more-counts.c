// flags: --target x86_64-linux,i686-linux --rule layout
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

struct entry { char magic[4]; uint32_t kind; long size; uint32_t crc; };
struct stamp { uint64_t when; uint32_t source; };
struct flagged { uint32_t id; unsigned on : 1; };
struct timed { uint32_t id; ldiv_t at; };
struct dated { uint32_t id; time_t at; };
struct pair { struct { char tag; double value; } items[2]; };
union block { char bytes[64]; long align; };
struct narrow { long count; int64_t total __attribute__((aligned(8))); };
struct fixed { int32_t a, b; };

void many(FILE *f, struct entry *e, size_t n) { fwrite(e, sizeof *e, n, f); }  // expect: layout/target-dependent on x86_64-linux,i686-linux
void one_of(FILE *f, struct entry *e, int i) { fwrite(&e[i], sizeof e[i], 1, f); }  // expect: layout/target-dependent on x86_64-linux,i686-linux
void given(int fd, struct entry *e, size_t bytes) { write(fd, e, bytes); }  // expect: layout/target-dependent on x86_64-linux,i686-linux
void by_local(int fd, struct entry *e) { const char *p = (const char *)e; write(fd, p, sizeof *e); }  // expect: layout/target-dependent on x86_64-linux,i686-linux
void resumed(int fd, struct entry *e, size_t done) { read(fd, (char *)e + done, sizeof *e - done); }  // expect: layout/target-dependent on x86_64-linux,i686-linux
void fresh(int fd) { struct entry *e = malloc(sizeof *e); read(fd, e, sizeof *e); }  // expect: layout/target-dependent on x86_64-linux,i686-linux
void but_crc(int fd, struct entry *e) { write(fd, e, offsetof(struct entry, crc)); }  // expect: layout/target-dependent on x86_64-linux,i686-linux
void nested(int fd, struct pair *p) { write(fd, p, sizeof *p); }  // expect: layout/target-dependent on x86_64-linux,i686-linux
void own_format(int fd, struct timed *t) { write(fd, t, sizeof *t); }  // expect: layout/target-dependent on x86_64-linux,i686-linux
void same_offsets(int fd, struct narrow *n) { write(fd, n, sizeof *n); }  // expect: layout/target-dependent on x86_64-linux,i686-linux

void magic_only(FILE *f, struct entry *e) { fread(e, 1, 4, f); }
void common_start(FILE *f, struct entry *e) { fread(e, offsetof(struct entry, size), 1, f); }
void without_tail(FILE *f, struct stamp *s) { fwrite(s, 12, 1, f); }
void before_the_bits(FILE *f, struct flagged *s) { fwrite(s, sizeof s->id, 1, f); }
void payload(int fd, struct entry *e, size_t n) { read(fd, e + 1, n); }
void rest(int fd, struct entry *e, size_t n) { read(fd, (char *)e + sizeof *e, n - sizeof *e); }
void other_count(int fd, struct entry *e, size_t n) { read(fd, e, n * sizeof(struct fixed)); }
void systems(int fd, ldiv_t *t) { write(fd, t, sizeof *t); }
void chosen_by_the_build(int fd, struct dated *d) { write(fd, d, sizeof *d); }
void aligned_bytes(int fd, union block *b) { write(fd, b, sizeof *b); }
void to_child(struct entry *e) { int ends[2]; pipe(ends); write(ends[1], e, sizeof *e); }

#define SAVE_BOTH(f, a, b) (fwrite(a, sizeof *(a), 1, f), fwrite(b, sizeof *(b), 1, f))
void both_fixed(FILE *f, struct fixed *a, union block *b) { SAVE_BOTH(f, a, b); }
void second_differs(FILE *f, struct fixed *a, struct entry *b) { SAVE_BOTH(f, a, b); }  // expect: layout/target-dependent on x86_64-linux,i686-linux

#ifdef __x86_64__
void one_target_only(FILE *f, struct entry *e) { fwrite(e, sizeof *e, 1, f); }
#endif
