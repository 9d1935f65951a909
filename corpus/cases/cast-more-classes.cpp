// flags: --target x86_64-linux,i686-linux --std c++20
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <string>
#include <vector>

enum class Slot : std::uint16_t { none };
struct Base { int id; Base *parent() const; static Base *root; };
struct Widget : Base {
    Widget(int id);
    Widget(const char *name);
    void set(int value);
    void set(const char *value);
    unsigned key() { return (unsigned)parent(); }  // expect: cast/pointer-truncation on x86_64-linux
    unsigned later() { return (unsigned)data_; }  // expect: cast/pointer-truncation on x86_64-linux
    unsigned outside();
    char *operator[](int i);
    char *data_;
    int rows[2][3];
};
unsigned Widget::outside() { return unsigned(data_); }  // expect: cast/pointer-truncation on x86_64-linux

int of_static() { return (int)Base::root; }  // expect: cast/pointer-truncation on x86_64-linux
int of_new() { return (int)new Widget(1); }  // expect: cast/pointer-truncation on x86_64-linux
int of_string(const std::string &s) { return (int)s.c_str(); }  // expect: cast/pointer-truncation on x86_64-linux
int of_vector(std::vector<int> &v) { return (int)&v[0]; }  // expect: cast/pointer-truncation on x86_64-linux
int of_owner(std::unique_ptr<Widget> &w) { return (int)w.get(); }  // expect: cast/pointer-truncation on x86_64-linux
int of_owned(std::shared_ptr<Widget> w) { return (int)w->data_; }  // expect: cast/pointer-truncation on x86_64-linux
int of_operator(Widget &w) { return (int)w[1]; }  // expect: cast/pointer-truncation on x86_64-linux
int of_each(std::vector<Widget *> &all) { for (auto w : all) return (int)w; return 0; }  // expect: cast/pointer-truncation on x86_64-linux
int of_capture(char *p) { return [p] { return (int)p; }(); }  // expect: cast/pointer-truncation on x86_64-linux
int of_condition(Base &b) { if (auto *p = b.parent()) return (int)p; return 0; }  // expect: cast/pointer-truncation on x86_64-linux
int qualified(char *p) { return std::uint32_t(p); }  // expect: cast/pointer-truncation on x86_64-linux
int global(char *p) { return ::uint32_t(p); }  // expect: cast/pointer-truncation on x86_64-linux
int sized(char *p) { return short(p); }  // expect: cast/pointer-truncation on x86_64-linux,i686-linux
int by_decltype(char *p, int n) { return reinterpret_cast<decltype(n)>(p); }  // expect: cast/pointer-truncation on x86_64-linux
Slot as_slot(char *p) { return (Slot)p; }  // expect: cast/pointer-truncation on x86_64-linux,i686-linux
template <class T> int of_any(T *p) { return (int)p; }  // expect: cast/pointer-truncation on x86_64-linux
template <class T> int of_dependent(T p) { return (int)p; }
template <class T> T to_dependent(void *p) { return (T)p; }
int of_null() { return (int)NULL; }

void *from_int(int n) { return reinterpret_cast<void *>(n); }  // expect: cast/int-to-pointer on x86_64-linux
template <int N> void *from_parameter() { return reinterpret_cast<void *>(N); }
void *from_slot(Slot s) { return reinterpret_cast<void *>(s); }
void *advanced(void *p) { return p + 1; }  // expect: cast/void-arithmetic on x86_64-linux,i686-linux

int declarations(Widget &w, char *text, int **list)
{
    int (&row)[3] = w.rows[1];
    int (&all)[2][3] = w.rows;
    int (*first)[3] = w.rows;
    int (*pick)(char *) = qualified;
    Widget named("name"), numbered{1};
    w.set(text);
    w.set(1);
    w = text;
    std::string s = text;
    std::vector<int> sized(3, 0);
    bool present = text;
    char *none = nullptr, *empty{}, *zero = NULL;
    int wrong = text;  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    char *direct(wrong);  // expect: cast/implicit-conversion on x86_64-linux,i686-linux
    auto inner = [&]() -> char * { return text; };
    auto deduced = [&] { return text; };
    return row[0] + (text == nullptr) + (wrong == NULL);
}

constexpr std::uintptr_t port = 0x40000000;
void set_port() { *reinterpret_cast<std::uint32_t *>(port) = 1; }  // expect: cast/hardware-address on x86_64-linux,i686-linux
void set_deduced() { auto *reg = reinterpret_cast<std::uint32_t *>(port + 4); *reg = 1; }  // expect: cast/hardware-address on x86_64-linux,i686-linux
void set_live() { *reinterpret_cast<volatile std::uint32_t *>(port) = 1; }
std::uint32_t &port_reference() { return *reinterpret_cast<std::uint32_t *>(port); }
