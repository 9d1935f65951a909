#define loop loop + 1
#define ping(x) pong(x) ping
#define pong(x) ping(x) pong
#define same(x) x
#define open same(
#define call(f) f(2)
#define nothing
#define later(f) f nothing
#define twice(n) n * again
#define again(n) twice(n)
#define self_call same(self_call
loop; same(loop); same(same(loop));
ping(1)(2)(3);
open 4); call(same); call(call); same(same)(5);
later(same)(6); same(later(same)(7));
twice(2)(9)(3);
self_call);
same
(8) same
#define between
(9)
same(1
#ifdef between
     + 2
#else
     , 3
#endif
)
#define line() __LINE__
line(
) same(
__LINE__
) __COUNTER__ same(__COUNTER__) __INCLUDE_LEVEL__ __FILE_NAME__
#define unexpanded(a, ...) a, ##__VA_ARGS__
unexpanded(__LINE__, __LINE__, line(),
           same(__LINE__)
)
#line 500 "other\\name.c"
__LINE__ __FILE__
#pragma push_macro("loop")
#undef loop
loop
_Pragma("pop_macro(\"loop\")")
loop
