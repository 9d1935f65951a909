#ifdef FAULTY
#define CELLS (1 << 28)
#else
#define CELLS (1 << 13)
#endif
kernel void local_memory(global float *result)
{
    volatile local float tile[CELLS];
    tile[CELLS - 1 - get_local_id(0)] = 5;
    *result = tile[CELLS - 1];
}
