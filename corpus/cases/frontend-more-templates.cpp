// flags: --target x86_64-linux,i686-linux --std c++17
#include <array>
#include <cstdarg>
#include <cstdint>
#include <cstdio>
#include <map>
#include <string>
#include <type_traits>
#include <vector>

constexpr bool is_narrow = sizeof(void *) == 4;
unsigned by_constexpr(void *p) { if constexpr (is_narrow) return (unsigned)p; else return 0; }
unsigned by_trait(void *p) { if constexpr (std::is_same_v<std::uintptr_t, unsigned>) return (unsigned)p; return 0; }
template <class T> unsigned by_dependent(void *p) { if constexpr (sizeof(T) == 4) return (unsigned)p; return 0; }
auto by_decltype(void *p) -> decltype((unsigned)p) { return noexcept((unsigned)p); }
using Word = std::conditional_t<sizeof(void *) == 8, std::uint64_t, std::uint32_t>;
Word by_alias(void *p) { return (Word)p; }
struct Item { char *name; long count; };
unsigned by_range(std::array<char *, 2> &all) { for (const auto &p : all) return (unsigned)p; return 0; }  // expect: cast/pointer-truncation on x86_64-linux
unsigned by_member(const std::vector<Item> &all) { for (auto &item : all) return (unsigned)item.name; return 0; }  // expect: cast/pointer-truncation on x86_64-linux
unsigned by_map(std::map<int, Item *> &m) { return (unsigned)m[1]; }  // expect: cast/pointer-truncation on x86_64-linux
auto deduced_result(Item *item) { return item; }
unsigned by_result(Item *item) { return (unsigned)deduced_result(item); }  // expect: cast/pointer-truncation on x86_64-linux
unsigned by_try(void *p) try { return (unsigned)p; } catch (...) { return 0; }  // expect: cast/pointer-truncation on x86_64-linux
struct Holder {
    Holder(void *p) : id((unsigned)p) {}  // expect: cast/pointer-truncation on x86_64-linux
    Holder(char *p) : id(p) {}  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    friend unsigned key(Holder *h) { return (unsigned)h; }  // expect: cast/pointer-truncation on x86_64-linux
    operator unsigned() const { return (unsigned)this; }  // expect: cast/pointer-truncation on x86_64-linux
    void log(const char *format, ...) __attribute__((format(printf, 2, 3)));
    unsigned id;
};
class Window : public QWidget {
    Q_OBJECT
public slots:
    unsigned key() { emit changed(1); return (unsigned)this; }  // expect: cast/pointer-truncation on x86_64-linux
signals:
    void changed(int);
};
enum class Kind : char { a };
enum Plain { b };
void lists(va_list ap, Holder &h, std::string s, std::vector<int> v, Kind k)
{
    va_arg(ap, bool);  // expect: vararg/promoted-type on x86_64-linux,i686-linux
    va_arg(ap, char16_t);  // expect: vararg/promoted-type on x86_64-linux,i686-linux
    va_arg(ap, Kind);
    va_arg(ap, Plain);
    h.log("%d", v.size());  // expect: vararg/format-mismatch on x86_64-linux
    std::printf("%s", s);  // expect: vararg/format-mismatch on x86_64-linux,i686-linux
    std::printf("%d %p %p %s %d", k, nullptr, NULL, s.c_str(), true);
}
void by_reference(va_list &ap) { va_list *p = &ap; }

#include <algorithm>
#include <cwchar>
#include <windows.h>
unsigned smaller(void *p, unsigned n) { return std::min(n, (unsigned)p); }  // expect: cast/pointer-truncation on x86_64-linux
unsigned by_comma(void *p, unsigned n) { return (n = 1, n + (unsigned)p); }  // expect: cast/pointer-truncation on x86_64-linux
void parenthesized_names(int k) { int (a), (*b)[2], (&c) = k; }
