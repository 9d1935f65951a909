#define text(...) #__VA_ARGS__
#define expanded(...) text(__VA_ARGS__)
#define join(a, b) a##b
#define join3(a, b, c) [a ## b ## c]
#define nothing
#define spaced(a, b) expanded(a b|a+b| a nothing+b)
#define marks # ## #
text(  a   +  "b\n"  '\'' /* c */ d
e ) text() text(,) text(<: %> @ \n)
expanded(x nothing+y) expanded(x+nothing y) expanded(-join(,)-) expanded(- join(,a)) expanded(marks)
spaced(,) spaced(1,) spaced(,2) spaced( 1 , 2 )
join(1, e) join(1e, +) join(., 5) join(<<, =) join(L, "w") join(u8, "x") join(-, >) join(noth, ing) join(a b, c d)
join3(,,) join3(a,,) join3(,b,) join3(,,c) join3(a,,c) join3(1,2,3)
#define gnu(format, rest...) f(format, ## rest)
#define only(...) f(0, ##__VA_ARGS__)
gnu(a) gnu(a,) gnu(a, b, c) gnu(a, nothing) only() only(1) only(only(2)) expanded(gnu(a,b) gnu(a, b))
#define optional(a, ...) g(a __VA_OPT__(, (__VA_ARGS__)))
#define glued(a, ...) a ## __VA_OPT__(x a ## a) ## z
#define named(...) #__VA_OPT__(<__VA_ARGS__>)
optional(1) optional(1,) optional(1, nothing) optional(1, 2, 3) glued(p) glued(p, 1) glued(, 1) named() named(a  b)
#define shielded(a, ...) y ## __VA_OPT__(a x a) ## z
shielded(, 1) shielded(p, 1)
%:define digraph(a, b) a %:%: b %:a
digraph(x, y)
#define spl\
iced 1\
2 /\
* comment *\
/ "a\
b"
spliced // hidden \
hidden too
$dollar größe
