// flags: --target x86_64-linux,x86_64-windows --rule layout
#include <cstdint>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

namespace disk {
struct Base { std::uint32_t kind; };
struct Record : Base { long size; void save(std::ostream &out) const; };
struct Flags { unsigned dirty : 1, kind : 3; };
struct Fixed { std::int64_t size; };
struct Shape { virtual ~Shape(); long sides; };
struct Named { std::string name; long size; };
}
using disk::Record;

void Record::save(std::ostream &out) const { out.write(reinterpret_cast<const char *>(this), sizeof *this); }  // expect: layout/target-dependent on x86_64-linux,x86_64-windows
void load(std::ifstream &in, Record &r) { in.read(reinterpret_cast<char *>(&r), sizeof r); }  // expect: layout/target-dependent on x86_64-linux,x86_64-windows
void table(std::fstream *io) { Record all[4]; io->read((char *)all, sizeof all); }  // expect: layout/target-dependent on x86_64-linux,x86_64-windows
void list(std::ofstream &out, const std::vector<Record> &v) { out.write(reinterpret_cast<const char *>(v.data()), v.size() * sizeof(Record)); }  // expect: layout/target-dependent on x86_64-linux,x86_64-windows
void first(std::FILE *f, std::vector<Record> &v) { std::fread(&v[0], sizeof(Record), v.size(), f); }  // expect: layout/target-dependent on x86_64-linux,x86_64-windows
void twice(std::ostream &out, Record &r) { out.write(static_cast<char *>(static_cast<void *>(&r)), static_cast<std::streamsize>(sizeof r)); }  // expect: layout/target-dependent on x86_64-linux,x86_64-windows
void flags(std::ostream &out, disk::Flags f) { out.write(reinterpret_cast<char *>(&f), sizeof f); }  // expect: layout/bitfield-io on x86_64-linux,x86_64-windows

void fixed(std::ostream &out, disk::Fixed &f) { out.write(reinterpret_cast<char *>(&f), sizeof f); }
void shape(std::ostream &out, disk::Shape &s) { out.write(reinterpret_cast<char *>(&s), sizeof s); }
void named(std::ostream &out, disk::Named &n) { out.write(reinterpret_cast<char *>(&n), sizeof n); }
struct Queue { void write(const void *, unsigned long); };
void queued(Queue &q, Record &r) { q.write(&r, sizeof r); }

struct Packet {
    union {  // expect: layout/padded-overlay on x86_64-linux,x86_64-windows
        struct { std::uint8_t code; std::uint32_t value; };
        std::uint8_t raw[8];
    };
};
struct Gap { char code; int value; };
union Several { Gap gaps[2]; unsigned char raw[16]; };  // expect: layout/padded-overlay on x86_64-linux,x86_64-windows
union Sized { Gap gap; char padding[64]; };
union TagOnly { Gap gap; char tag[1]; };
union SpareBits { struct { std::uint8_t low : 3; std::uint8_t next; } bits; char raw[2]; };
