kernel void vector_condition(global float *result)
{
    float2 position = (float2)(1, 2);
#ifdef FAULTY
    if (position > 0) *result = 3;
#else
    if (all(position > 0)) *result = 3;
#endif
}
