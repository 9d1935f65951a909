// flags: --target x86_64-linux
#include "not_installed.h"

class Widget {
public:
    WIDGET_API Widget(void *p) : id((unsigned)p) {}  // expect: cast/pointer-truncation on x86_64-linux
    LIB_CONSTEXPR explicit Widget(char *p) LIB_NOEXCEPT : id((unsigned)p) {}  // expect: cast/pointer-truncation on x86_64-linux
    Widget(int *p);
    RESULT key() { return (unsigned)this; }  // expect: cast/pointer-truncation on x86_64-linux
    LIB_CONSTEXPR explicit Widget(long *p) { id = (unsigned)p; }  // expect: cast/pointer-truncation on x86_64-linux
    LIB_NODISCARD LIB_CONSTEXPR operator unsigned() const { return (unsigned)this; }  // expect: cast/pointer-truncation on x86_64-linux
    WIDGET_API Pair<int, int> both() { return { (int)this, 0 }; }  // expect: cast/pointer-truncation on x86_64-linux
    unsigned id;
};
LIB_INLINE Widget::Widget(int *p) : id((unsigned)p) {}  // expect: cast/pointer-truncation on x86_64-linux

void release(int address) { delete[] (char *)address; }  // expect: cast/int-to-pointer on x86_64-linux

unsigned guarded(void *p)
{
    if LIB_CONSTEXPR (sizeof p == 4) return (unsigned)p;
    __try { return (unsigned)p; } __catch(...) { return 0; }  // expect: cast/pointer-truncation on x86_64-linux
}
