/* OpenCL host API for C++. Each wrapper holds one handle. */
#pragma once
#include <CL/cl.h>
#include <array>
#include <cstring>
#include <memory>
#include <string>
#include <vector>

namespace cl {
using size_type = size_t;
using string = std::string;
template <class T> using vector = std::vector<T>;
class Event;
class Error;
class EnqueueArgs;
template <class...> class KernelFunctor {
public:
  template <class... A> KernelFunctor(A &&...);
  __castlint_unknown __more;
};
template <class...> class make_kernel;

class Platform {
public:
  template <class... A> Platform(A &&...);
  cl_platform_id &operator()();
  cl_platform_id get() const;
  cl_platform_id object_;
};

class Device {
public:
  template <class... A> Device(A &&...);
  cl_device_id &operator()();
  cl_device_id get() const;
  cl_device_id object_;
};

class Context {
public:
  template <class... A> Context(A &&...);
  cl_context &operator()();
  cl_context get() const;
  cl_context object_;
};

class Sampler {
public:
  template <class... A> Sampler(A &&...);
  cl_sampler &operator()();
  cl_sampler get() const;
  cl_sampler object_;
};

class Memory {
public:
  template <class... A> Memory(A &&...);
  cl_mem &operator()();
  cl_mem get() const;
  cl_mem object_;
};

class Buffer : public Memory {
public:
  Buffer(const Context &, cl_mem_flags, size_type, void *host = nullptr, cl_int *error = nullptr);
  template <class... A> Buffer(A &&...);
};

class Image2D : public Memory {
public:
  template <class... A> Image2D(A &&...);
};

class Image3D : public Memory {
public:
  template <class... A> Image3D(A &&...);
};

struct LocalSpaceArg { size_type size_; };
LocalSpaceArg Local(size_type);

class NDRange {
public:
  template <class... A> NDRange(A...);
  __castlint_unknown __more;
};
static const NDRange NullRange;

class Program {
public:
  typedef __castlint_unknown Sources;
  typedef __castlint_unknown Binaries;
  template <class... A> Program(A &&...);
  template <class... A> cl_int build(A &&...) const;
  cl_program &operator()();
  cl_program get() const;
  cl_program object_;
};

class Kernel {
public:
  Kernel(const Program &, const char *, cl_int *error = nullptr);
  template <class... A> Kernel(A &&...);
  template <class T> cl_int setArg(cl_uint, const T &);
  cl_int setArg(cl_uint, size_type, const void *);
  cl_kernel &operator()();
  cl_kernel get() const;
  cl_kernel object_;
};

class CommandQueue {
public:
  template <class... A> CommandQueue(A &&...);
  cl_int enqueueReadBuffer(const Buffer &, cl_bool, size_type, size_type, void *, const vector<Event> *after = nullptr, Event *event = nullptr) const;
  cl_int enqueueWriteBuffer(const Buffer &, cl_bool, size_type, size_type, const void *, const vector<Event> *after = nullptr, Event *event = nullptr) const;
  template <class... A> void *enqueueMapBuffer(A &&...) const;
  template <class... A> cl_int enqueueNDRangeKernel(const Kernel &, A &&...) const;
  cl_int flush() const;
  cl_int finish() const;
  cl_command_queue &operator()();
  cl_command_queue get() const;
  cl_command_queue object_;
};
}
