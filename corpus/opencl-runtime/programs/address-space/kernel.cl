kernel void address_space(global float *result)
{
#ifdef FAULTY
    float *cursor = result;
#else
    global float *cursor = result;
#endif
    *cursor = 1;
}
