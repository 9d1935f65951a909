// flags: --target x86_64-linux,i686-linux --rule layout
#include <unistd.h>
#include "uapi/acme.h"

struct request { struct acme_msghdr head; long cookie; };
struct log_entry { struct acme_time at; int level; };

void next_event(int fd, struct acme_event *e) { read(fd, e, sizeof *e); }
void ask(int fd, struct request *r) { write(fd, r, r->head.length); }
void append(int fd, struct log_entry *e) { write(fd, e, sizeof *e); }  // expect: layout/target-dependent on x86_64-linux,i686-linux
