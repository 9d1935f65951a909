// flags: --target x86_64-linux
// Assignments to calls and named casts, which look like declarations.
const int v = 1;
void f() { const_cast<int &>(v) = 3; }  // expect: alias/const-write
void g() { const_cast<int &>(v) = 0; }  // expect: alias/const-write
float x;
void h() { reinterpret_cast<int &>(x) = 0; }  // expect: alias/type-pun
int &at(int); void k(int i) { at(i) = 0; at(i << 40) = 1; }  // expect: shift/count-out-of-range
template <class T> T &get(int); void m(int i) { get<int>(i) = 1 << 40; get<int>(i) = 0; }  // expect: shift/count-out-of-range
