#ifdef FAULTY
typedef float3 pixel;
#else
typedef float4 pixel;
#endif
kernel void scalars_for_vectors(global float *result, global const pixel *pixels) { *result = pixels[1].x; }
