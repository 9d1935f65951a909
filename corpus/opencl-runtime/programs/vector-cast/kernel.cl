kernel void vector_cast(global float *result)
{
    int4 counts = (int4)(1, 2, 3, 4);
#ifdef FAULTY
    float4 levels = (float4)counts;
#else
    float4 levels = convert_float4(counts);
#endif
    *result = levels.w;
}
