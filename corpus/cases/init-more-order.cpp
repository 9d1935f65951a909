// flags: --target x86_64-linux --std c++17
#include <iostream>
#include <string>
#include <vector>

struct Logger { Logger(); Logger(const Logger &); int level() const; int depth; static int shared(); };
struct Client { Client(int level); Client(Logger *logger); };
struct Keeper { Keeper(Logger &logger); };
struct Settings { static int retries; static const int fixed = 3; static std::string name; };
extern Logger logger;
extern Logger *active;
extern const std::string prefix;
extern const int limit;
extern const char banner[];
extern "C" int c_level;
extern "C" { extern int block_level; }
extern int (*hook)();
extern std::vector<int> numbers;
namespace net { extern int port; }
int twice(int n);

std::string path = prefix + "/etc";  // expect: init/order-dependency on x86_64-linux
std::string same(prefix);  // expect: init/order-dependency on x86_64-linux
std::string braced{prefix};  // expect: init/order-dependency on x86_64-linux
const auto size = numbers.size();  // expect: init/order-dependency on x86_64-linux
int front = numbers[0];  // expect: init/order-dependency on x86_64-linux
Client client(logger.level());  // expect: init/order-dependency on x86_64-linux
Client direct(limit);  // expect: init/order-dependency on x86_64-linux
int depth = active->depth;  // expect: init/order-dependency on x86_64-linux
int *depth_place = &active->depth;  // expect: init/order-dependency on x86_64-linux
int hooked = hook();  // expect: init/order-dependency on x86_64-linux
int from_c = c_level;  // expect: init/order-dependency on x86_64-linux
int from_block = block_level;  // expect: init/order-dependency on x86_64-linux
namespace { int next_port = net::port + 1; }  // expect: init/order-dependency on x86_64-linux
int Settings::retries = twice(limit);  // expect: init/order-dependency on x86_64-linux
std::string Settings::name = prefix;  // expect: init/order-dependency on x86_64-linux
Logger *heap = new Logger(logger);  // expect: init/order-dependency on x86_64-linux
double ratio = static_cast<double>(limit) / 2;  // expect: init/order-dependency on x86_64-linux
const int &temporary = limit + 1;  // expect: init/order-dependency on x86_64-linux
int *buffer = new int[limit];  // expect: init/order-dependency on x86_64-linux
auto deduced = logger;  // expect: init/order-dependency on x86_64-linux
std::vector<std::string> names = { prefix, "b" };  // expect: init/order-dependency on x86_64-linux

Client by_address(&logger);
Logger &alias{logger};
Logger &direct_alias(logger);
auto &deduced_alias = logger;
int &member_alias = logger.depth;
const Logger &cast_alias = static_cast<const Logger &>(logger);
const char *text = banner;
int from_fixed = Settings::fixed;
decltype(limit) like = sizeof(logger);
std::ostream *out = &std::cout;
bool shown = static_cast<bool>(std::cout << "start");
extern const int own = 4;
int from_own = own;
struct Holder { int value = limit; };
int with_default(int n = limit);

void sized(int n)
{
    const int fixed = 4;
    const int computed = n;
    static int good[fixed + Settings::fixed];
    static int bad[computed];  // expect: init/variable-size on x86_64-linux
}
constexpr int cube(int n) { return n * n * n; }
int by_constexpr[cube(2)];
int by_call[twice(2)];  // expect: init/variable-size on x86_64-linux
int by_extern[limit];  // expect: init/variable-size on x86_64-linux
template <int N> struct Ring { int items[N]; static const int M = N * 2; int more[M]; };
template <class T> struct Sized { char bytes[T::size]; char more[T::count()]; };
struct Table { int rows; int cells[rows]; };  // expect: init/variable-size on x86_64-linux
