kernel void float3_stride(global float *result, global const float3 *points) { *result = points[1].x; }
