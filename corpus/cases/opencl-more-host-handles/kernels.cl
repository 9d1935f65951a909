typedef struct { int steps; float2 wind; } weather;
typedef struct { float x, y; } pair;
typedef struct { int count; long total; } tally;

__kernel void fill(__global int *out, int value) { out[0] = value; }
__kernel void widen(__global long *out, long value) { out[0] = value; }
__kernel void shift(__global float3 *points) { points[0] += 1.0f; }
__kernel void triple(__global float *values) { vstore3(vload3(0, values), 1, values); }
__kernel void pairs(__global pair *values) { values[0].x = values[0].y; }
__kernel void blow(weather w, __local float *scratch, float4 tint) { scratch[0] = w.wind.x + tint.x; }
__kernel void count(__global tally *all) { all->total = all->count; }
__kernel void sample(__read_only image2d_t image, sampler_t sampler) {}
