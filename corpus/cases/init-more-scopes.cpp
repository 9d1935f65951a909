// flags: --target x86_64-linux --std c++20
#include <algorithm>
#include <functional>
#include <memory>
#include <string>

struct Size { int w; Size operator*(int) const; static Size make(); };
Size operator+(const Size &, const Size &);
struct Pair { Size a; const Size &b; };
struct Link { Link *next; };
extern Size base;
extern int count, other;
extern const int table[4];
extern Link tail;
extern thread_local int per_thread;
extern constexpr int fixed = 1;
inline int inlined = 2;
extern int defined_early;
int defined_early = other;  // expect: init/order-dependency on x86_64-linux
namespace a::b { extern std::string name; }
using a::b::name;
namespace alias = a::b;

Size sum = base + base;  // expect: init/order-dependency on x86_64-linux
int negated = -count;  // expect: init/order-dependency on x86_64-linux
int bumped = ++count;  // expect: init/order-dependency on x86_64-linux
int chosen = fixed ? count : 0;  // expect: init/order-dependency on x86_64-linux
int larger = std::max(count, 1);  // expect: init/order-dependency on x86_64-linux
int element = *table;  // expect: init/order-dependency on x86_64-linux
int list[] = { 1, table[1] };  // expect: init/order-dependency on x86_64-linux
Size designated = { .w = count };  // expect: init/order-dependency on x86_64-linux
Size temporary = Size{ count };  // expect: init/order-dependency on x86_64-linux
auto used = name;  // expect: init/order-dependency on x86_64-linux
auto aliased = alias::name.size();  // expect: init/order-dependency on x86_64-linux
auto text = std::string(name) + "x";  // expect: init/order-dependency on x86_64-linux
auto owned = std::make_unique<int>(count);  // expect: init/order-dependency on x86_64-linux
auto captured = [n = count] { return n; };  // expect: init/order-dependency on x86_64-linux
int at_once = [] { return count; }();  // allow: init/order-dependency
int direct(count);  // expect: init/order-dependency on x86_64-linux
int first = 1, second = count;  // expect: init/order-dependency on x86_64-linux
struct Holder { static inline int copy = count; };  // allow: init/order-dependency
bool has_tail = tail.next != nullptr;  // expect: init/order-dependency on x86_64-linux

int never = fixed ? 0 : count;
int from_defined = defined_early + inlined + fixed;
Link head = { &tail };
auto wrapped = std::ref(base);
auto place = std::addressof(base);
const int *table_end = table + 4;
const int &element_alias = table[1];
int &either = fixed ? count : other;
Size made = base.make();  // allow: init/order-dependency
void local() { static Size copy = base; int n = count; }
auto by_reference = [&n = count] { return n; };
