// flags: --target x86_64-linux,cortex-m0 --std c++17
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <memory>
#include <new>

struct Point { float x, y; float sum() const { return x + y; } };
struct Extent { int width, height; int area() const { return width * height; } static int unit(); };
struct Base { virtual ~Base(); int id; };
struct Left : Base { int left; };
struct Right : Base { int right; };

int by_method(Point *p) { return reinterpret_cast<Extent *>(p)->area(); }  // expect: alias/struct-cast on x86_64-linux,cortex-m0
int by_reference(Point &p) { return reinterpret_cast<Extent &>(p).width; }  // expect: alias/struct-cast on x86_64-linux,cortex-m0
int by_named_reference(Point &p) { auto &e = reinterpret_cast<Extent &>(p); return e.height; }  // expect: alias/struct-cast on x86_64-linux,cortex-m0
Extent by_copy(const Point &p) { return *reinterpret_cast<const Extent *>(&p); }  // expect: alias/struct-cast on x86_64-linux,cortex-m0
int sibling(Left *l) { return reinterpret_cast<Right *>(l)->right; }  // expect: alias/struct-cast on x86_64-linux,cortex-m0
static int width_of(const Extent &e) { return e.width; }
int by_callee(Point &p) { return width_of(reinterpret_cast<Extent &>(p)); }  // expect: alias/struct-cast on x86_64-linux,cortex-m0
int by_callee_dereferenced(Point *p) { return width_of(*(Extent *)p); }  // expect: alias/struct-cast on x86_64-linux,cortex-m0
int checked_sibling(Left *l) { return dynamic_cast<Right *>(l)->right; }
int static_member(Point *p) { return reinterpret_cast<Extent *>(p)->unit(); }
int through_the_base(Left *l) { Base *b = l; return static_cast<Left *>(b)->left; }
template <class Derived> struct Counted { int count() { return static_cast<Derived *>(this)->total; } };
template <class To, class From> To pun(From from) { return *reinterpret_cast<To *>(&from); }

class Colour {
    std::uint8_t r, g, b, a;
    float level;
    unsigned char raw[9];
    alignas(8) unsigned char room[16];
public:
    std::uint32_t packed() const { return *reinterpret_cast<const std::uint32_t *>(this); }  // expect: alias/type-pun on x86_64-linux,cortex-m0
    std::uint32_t bits() const { return *reinterpret_cast<const std::uint32_t *>(&level); }  // expect: alias/type-pun on x86_64-linux,cortex-m0
    std::uint32_t odd() const { return *reinterpret_cast<const std::uint32_t *>(raw + 1); }  // expect: alias/misaligned on cortex-m0
    std::uint32_t even() const { return *reinterpret_cast<const std::uint32_t *>(raw + 4); }
    double held() const { return *reinterpret_cast<const double *>(room); }
};

using Word = std::uint32_t;
using WordPointer = Word *;
Word functional(float f) { return *WordPointer(&f); }  // expect: alias/type-pun on x86_64-linux,cortex-m0
Word c_style_reference(float f) { return (Word &)f; }  // expect: alias/type-pun on x86_64-linux,cortex-m0
Word two_static_casts(float f) { return *static_cast<Word *>(static_cast<void *>(&f)); }  // expect: alias/type-pun on x86_64-linux,cortex-m0
Word in_a_lambda(float f) { return [](float g) { return *(Word *)&g; }(f); }  // expect: alias/type-pun on x86_64-linux,cortex-m0
Word by_addressof(float f) { return *reinterpret_cast<Word *>(std::addressof(f)); }  // expect: alias/type-pun on x86_64-linux,cortex-m0
void read_wide(std::uint64_t &out);
void wider_reference() { Word w; read_wide(reinterpret_cast<std::uint64_t &>(w)); }  // expect: alias/type-pun on x86_64-linux,cortex-m0
std::byte as_byte(float f) { return *reinterpret_cast<std::byte *>(&f); }
Word from_bytes(const std::byte *p) { return *reinterpret_cast<const Word *>(p + 1); }  // expect: alias/misaligned on cortex-m0
Word from_a_byte(const char *p) { return reinterpret_cast<const Word &>(p[1]); }  // expect: alias/misaligned on cortex-m0
Word from_new() { char *p = new char[8]; return *reinterpret_cast<Word *>(p); }
int placed() { alignas(Extent) char room[sizeof(Extent)]; new (room) Extent(); return reinterpret_cast<Extent *>(room)->width; }

struct Tally { mutable int hits; int total; static const int limit; void add() { ++total; } };
const Tally tally = { 0, 0 };
const int Tally::limit = 3;
namespace config { const int depth = 2; }
static void bump(int &n) { ++n; }
void qualified(int n) { const_cast<int &>(config::depth) = n; }  // expect: alias/const-write on x86_64-linux,cortex-m0
void static_const() { const_cast<int &>(Tally::limit) += 4; }  // expect: alias/const-write on x86_64-linux,cortex-m0
void in_callee() { bump(const_cast<int &>(tally.total)); }  // expect: alias/const-write on x86_64-linux,cortex-m0
void by_const_reference() { const int &view = config::depth; const_cast<int &>(view)++; }  // expect: alias/const-write on x86_64-linux,cortex-m0
void mutable_member() { const_cast<Tally &>(tally).hits++; }
void copy_only() { int n = const_cast<int &>(config::depth); n++; }
void copy_by_auto() { auto t = const_cast<Tally &>(tally); t.total = 1; }

struct __attribute__((packed)) Wire { char kind; Word count; Word *place() { return &count; } };  // expect: alias/packed-member on cortex-m0
Word by_auto(Wire &w) { auto *p = &w.count; return *p; }  // expect: alias/packed-member on cortex-m0
char *as_characters(Wire &w) { return reinterpret_cast<char *>(&w.count); }
