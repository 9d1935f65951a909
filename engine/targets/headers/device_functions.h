/* CUDA: the device's intrinsic functions. */
#pragma once
#ifdef __CUDACC__
void __syncthreads();
void __threadfence();
void __threadfence_block();
void __threadfence_system();
void __syncwarp(unsigned = 0xFFFFFFFF);
int __syncthreads_count(int);
int __syncthreads_and(int);
int __syncthreads_or(int);
int __clz(int);
int __ffs(int);
void __trap() __CASTLINT_NORETURN;
long long clock64();

int __popc(unsigned);
int __popcll(unsigned long long);
int __clzll(long long);
int __ffsll(long long);
unsigned __brev(unsigned);
unsigned long long __brevll(unsigned long long);
unsigned __byte_perm(unsigned, unsigned, unsigned);
unsigned __funnelshift_l(unsigned, unsigned, unsigned);
unsigned __funnelshift_r(unsigned, unsigned, unsigned);
int __mul24(int, int);
int __mulhi(int, int);
unsigned __umul24(unsigned, unsigned);
unsigned __umulhi(unsigned, unsigned);
unsigned long long __umul64hi(unsigned long long, unsigned long long);

int __float_as_int(float);
unsigned __float_as_uint(float);
float __int_as_float(int);
float __uint_as_float(unsigned);
long long __double_as_longlong(double);
double __longlong_as_double(long long);
int __double2hiint(double);
int __double2loint(double);
int __float2int_rn(float);
int __float2int_rz(float);
float __int2float_rn(int);
double __hiloint2double(int, int);
float __expf(float);
float __logf(float);
float __log2f(float);
float __sinf(float);
float __cosf(float);
float __saturatef(float);
float rsqrtf(float);
float __powf(float, float);
float __fdividef(float, float);
float __fadd_rn(float, float);
float __fmul_rn(float, float);
float __fdiv_rn(float, float);

unsigned __activemask();
unsigned __ballot_sync(unsigned, int);
int __all_sync(unsigned, int);
int __any_sync(unsigned, int);

/* Overloaded for many types, which the result follows. */
template <class T> T __shfl_sync(unsigned, T, int, int = 32);
template <class T> T __shfl_up_sync(unsigned, T, int, int = 32);
template <class T> T __shfl_down_sync(unsigned, T, int, int = 32);
template <class T> T __shfl_xor_sync(unsigned, T, int, int = 32);
template <class T> T __ldg(const T *);
template <class T, class U> T atomicAdd(T *, U);
template <class T, class U> T atomicSub(T *, U);
template <class T, class U> T atomicExch(T *, U);
template <class T, class U> T atomicMin(T *, U);
template <class T, class U> T atomicMax(T *, U);
template <class T, class U> T atomicInc(T *, U);
template <class T, class U> T atomicDec(T *, U);
template <class T, class U> T atomicAnd(T *, U);
template <class T, class U> T atomicOr(T *, U);
template <class T, class U> T atomicXor(T *, U);
template <class T, class U, class V> T atomicCAS(T *, U, V);
#endif
