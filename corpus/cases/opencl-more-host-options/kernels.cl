#ifdef USE_DOUBLE
typedef double real;
#else
typedef float real;
#endif

__kernel void tiles(COUNT count, real weight)  // expect: opencl/local-memory on opencl64
{
    __local float tile[TILE][TILE];
    tile[0][0] = count * weight;
}
