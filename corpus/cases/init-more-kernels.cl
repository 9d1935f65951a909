// flags: --target opencl32,opencl64
typedef struct { float4 colour; int id; } light;
__constant float gain = 2.0f;
__constant float doubled = gain * 2;
__constant float4 white = (float4)(1.0f, 1.0f, 1.0f, 1.0f);
__constant float4 grey = (float4)(0.5f);
__constant light sun = { (float4)((float2)(1.0f), 0.0f, M_PI_F), 1 };
__constant sampler_t nearest = CLK_NORMALIZED_COORDS_FALSE | CLK_FILTER_NEAREST;
__constant float largest[] = { MAXFLOAT, INFINITY, FLT_MAX, NAN };
__constant float root = sqrt(2.0f);  // expect: init/non-constant on opencl32,opencl64
__constant float4 roots = (float4)(1.0f, native_sqrt(2.0f), 0.0f, 0.0f);  // expect: init/non-constant on opencl32,opencl64

__kernel void run(__global float *out, __global void *raw, int n, uint address)
{
    __constant int id = get_global_id(0);  // expect: init/non-constant on opencl32,opencl64
    const int mine = get_global_id(0);
    __local float scratch[n];  // expect: init/variable-size on opencl32,opencl64
    out[0] = (uint)out;  // expect: cast/pointer-truncation on opencl64
    out[1] = *(__global float *)address;  // expect: cast/int-to-pointer on opencl64
    out[2] = *(__global float *)(raw + 4);  // expect: cast/void-arithmetic on opencl32,opencl64
    light l = sun;
    out[3] = (float)l;  // expect: cast/aggregate on opencl32,opencl64
    printf("%v4hlf %d %f\n", white, mine, gain);
    printf("%d\n", get_global_id(0));  // expect: vararg/format-mismatch on opencl64
    printf("%ld %lu %s %p\n", (long)n, (ulong)n, "text", out);
}
