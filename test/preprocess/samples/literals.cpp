#define text(x) #x
#define PRIx "x"
auto raw = R"end(a "quote" )" /* no comment
#define NO_DIRECTIVE \
)end";
long n = 1'000'000 + 0xAB'CD; /* it's
#error in a comment
*/
auto s = "abc"_tag "%"PRIx u8"y" 12_km;
text(R"(a\b)") a<::b> p->*q x.*y (l <=> r)
#if true and not false and (1 bitor 2) == 3 and 1'0 == 10
words
#endif
