// flags: --target x86_64-linux,i686-linux --std c++17
#include <cstdint>
#include <pthread.h>

void use(long value);
struct Job { int id; };

Job *named_casts(Job *j)
{
    auto low = static_cast<std::uint32_t>(reinterpret_cast<std::uintptr_t>(j));
    return reinterpret_cast<Job *>(static_cast<std::uintptr_t>(low));  // expect: roundtrip/pointer-through-int on x86_64-linux
}

class Widget {
    unsigned cookie;
    void *tag;
    std::uintptr_t owner;
public:
    Widget(Job *j, std::int64_t stamp)
        : cookie(unsigned(std::uintptr_t(j))), tag(reinterpret_cast<void *>(std::intptr_t(stamp))), owner(std::uintptr_t(j)) {}
    Job *job() const { return reinterpret_cast<Job *>(std::uintptr_t(cookie)); }  // expect: roundtrip/pointer-through-int on x86_64-linux
    std::int64_t stamp() const { return reinterpret_cast<std::intptr_t>(tag); }  // expect: roundtrip/int-through-pointer on i686-linux
    Job *whole() const { return reinterpret_cast<Job *>(this->owner); }

    static void *run(void *self) { use(static_cast<Widget *>(self)->cookie); return nullptr; }
    static void *count(void *n) { use(*static_cast<int *>(n)); return nullptr; }  // expect: roundtrip/callback-mismatch on x86_64-linux,i686-linux
    static void *later(void *self);
    void start(pthread_t *t, int n)
    {
        pthread_create(t, nullptr, run, this);
        pthread_create(t, nullptr, &Widget::count, reinterpret_cast<void *>(static_cast<std::intptr_t>(n)));
        pthread_create(t, nullptr, later, this);
    }
};
void *Widget::later(void *self) { use(static_cast<int>(reinterpret_cast<std::intptr_t>(self))); return nullptr; }  // expect: roundtrip/callback-mismatch on x86_64-linux,i686-linux

void with_lambdas(pthread_t *t, int n, Job *j)
{
    pthread_create(t, nullptr, [](void *arg) -> void * { use(*static_cast<int *>(arg)); return nullptr; }, (void *)(std::intptr_t)n);  // expect: roundtrip/callback-mismatch on x86_64-linux,i686-linux
    pthread_create(t, nullptr, [](void *arg) -> void * { use(static_cast<Job *>(arg)->id); return nullptr; }, j);
}

enum class Mode : int { Off, On };
Mode carried(Mode m) { void *p = reinterpret_cast<void *>(static_cast<std::intptr_t>(m)); return static_cast<Mode>(reinterpret_cast<std::intptr_t>(p)); }
