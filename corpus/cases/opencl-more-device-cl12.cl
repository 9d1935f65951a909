// flags: --target opencl64
#define GLOBAL_FLOATS(p) ((__global float *)(p))
typedef __global float *buffer;
typedef __constant int fixed_int;
typedef struct { __global float *data; float own[4]; } view;
typedef float4 colour;

fixed_int sizes[2] = { 1, 2 };
fixed_int unset;  // expect: opencl/program-scope
__constant int first = 1, second;  // expect: opencl/program-scope
__constant char *names[] = { "a", "b" };  // expect: opencl/program-scope
__constant char *__constant titles[] = { "a", "b" };
static const int shifts[2] = { 1, 2 };  // expect: opencl/program-scope
__global int total;  // expect: opencl/program-scope
struct { int n; } state;  // expect: opencl/program-scope
const sampler_t nearest = CLK_FILTER_NEAREST | CLK_ADDRESS_CLAMP;
extern __constant float table[];
enum { ROWS = 64 };
__global float *prototype(__local float *tile, __constant float *weights);

float sum(const float *values);
float sum_rows(float rows[][4]);
float sum_global(__global const float values[]);
void say(const char *text);
void say_constant(__constant char *text);
float *leak(__global float *p) { return p; }  // expect: opencl/address-space
__global float *next(buffer p) { return p + 1; }

__kernel void spaces(buffer out, __global view *views, __local float *scratch, __constant float *weights, int n)
{
    __local float tile[4][4];
    __local float *cursor = scratch;
    __local float *__local shared_cursor;
    __constant float *weight;
    __constant float factors[2] = { 1, 2 };
    __local int count = 0;  // expect: opencl/program-scope
    float own[4];
    view v = { out };
    view w = { scratch };  // expect: opencl/address-space
    view x = { .data = own };  // expect: opencl/address-space
    float *several[2] = { own, out };  // expect: opencl/address-space
    sum(own);
    sum(v.own);
    sum(views->own);  // expect: opencl/address-space
    sum(views[1].data);  // expect: opencl/address-space
    sum(tile[1]);  // expect: opencl/address-space
    sum(&tile[1][2]);  // expect: opencl/address-space
    sum(factors);  // expect: opencl/address-space
    sum(n ? out : out + 1);  // expect: opencl/address-space
    sum(next(out));  // expect: opencl/address-space
    sum_rows(tile);  // expect: opencl/address-space
    sum_global(out);
    sum_global(views->own);
    sum_global(&*out++);
    sum_global(weights);  // expect: opencl/address-space
    sum_global(GLOBAL_FLOATS(views));
    sum_global(GLOBAL_FLOATS(scratch));  // expect: opencl/address-space
    say("text");  // expect: opencl/address-space
    say_constant("text");
    say_constant(__func__);
    cursor = (__local float *)(void *)own;  // expect: opencl/address-space
    cursor = (__local float *)(size_t)out;
    cursor = NULL;
    weight = n ? weights : 0;
    *(float4 *)out = 0;  // expect: opencl/address-space
    *(__global float4 *)out = vload4(0, weights);
    __private float *mine = &own[1];
    __global float **indirect = &out;
    float **wrong = &out;  // expect: opencl/address-space
    if (out == NULL || cursor != 0) return;
    printf("%v4hlf %v2hd %s %ld %f\n", (float4)(1), (short2)(1), "text", 1L, 1.0f);
}

void vectors(float4 a, colour b, int4 i, uint4 u, float8 wide, uchar4 bytes, image2d_t image, __global float4 *p)
{
    if (a.x > b.x && a.s3 < wide.lo.hi.y) return;
    if (a.xy == b.xy) return;  // expect: opencl/vector-misuse
    if (!i) return;  // expect: opencl/vector-misuse
    if (i && u.x > 0) return;  // expect: opencl/vector-misuse
    if (1 & i) return;  // expect: opencl/vector-misuse
    if (i >> 1) return;  // expect: opencl/vector-misuse
    if (isnan(a)) return;  // expect: opencl/vector-misuse
    if (isnan(a.x) || any(isnan(a)) || length(a) > dot(a, b) || a[1] > 0) return;
    while (fabs(a - b) > 0.1f) a = b;  // expect: opencl/vector-misuse
    for (; p[0] < 1.0f;) break;  // expect: opencl/vector-misuse
    if ((int2)(1, 2)) return;  // expect: opencl/vector-misuse
    if ((int2)(1, 2).x) return;
    if ((int2)(i.xy).x) return;
    if (ilogb(a)) return;  // expect: opencl/vector-misuse
    if (get_image_dim(image) > 4) return;  // expect: opencl/vector-misuse
    if (vec_step(a) == 4) a = b;
    a = (float4)b;
    a = (colour)(a);
    a = (float4)(i);  // expect: opencl/vector-misuse
    u = (uint4)i;  // expect: opencl/vector-misuse
    a = (float4)(bytes);  // expect: opencl/vector-misuse
    a = (float4)wide;  // expect: opencl/vector-misuse
    a = (float4)wide.even;
    a = (float4)(a.xyz, 1.0f);
    a = (float4)(a.xy, b.zw) * (float4)(i.x);
    a = (float4)(1.0f).xxxx;
    a.xy = (float4)(b).xy;
    a.xy = (float4)(1, 2, 3, 4).lo.yx;
    a.x = (float4)(1, 2, 3, 4)[2];
    i = (int4)(a > b);
    i = (int4)(u > 1u);
    i = (int4)(!a);
    i = (int4)(a && b);
    u = (uint4)(a > b);  // expect: opencl/vector-misuse
    u = (uint4)abs(i);
    u = (uint4)(u << i);
    bytes = (uchar4)(bytes + bytes);
    bytes = (uchar4)(-bytes);
    bytes = (uchar4)(bytes << 1);
    a = (float4)(i ? a : b);
    a = (float4)(i ? 1.0f : 0.0f);
    a = (float4)step(0.5f, a);
    a = (float4)select(a, b, i);
    a = (float4)ldexp(a, i);
    a = (float4)nan(u);
    a = (float4)shuffle(wide, u);
    i = (int4)shuffle2(a, b, u);  // expect: opencl/vector-misuse
    a = (float4)upsample(bytes, bytes);  // expect: opencl/vector-misuse
    a = (float4)read_imageui(image, nearest, (int2)(0, 0));  // expect: opencl/vector-misuse
    i = (int4)convert_int4_sat_rte(a);
    a = (float4)as_float4(i);
}

typedef struct { float3 position; char kind; } particle;
__kernel void exact(void) { __local float tile[ROWS][128]; tile[0][0] = 0; }
__kernel void padded(void) { __local float3 points[2049]; points[0] = 0; }  // expect: opencl/local-memory
__kernel void two(void) { __local particle a[512], b[513]; a[0] = b[0]; }  // expect: opencl/local-memory
__kernel void own_memory(__local float *given) { float big[16384]; __local float *p[8192]; big[0] = *given; }
__kernel __attribute__((reqd_work_group_size(64, 1, 1))) void sized(void) { local int n[8193]; }  // expect: opencl/local-memory
typedef __local float tile_row[128];
kernel void named(void) { tile_row rows[65]; rows[0][0] = 0; }  // expect: opencl/local-memory

#define SPLAT(x) ((float4)(x))
#define WHEN(condition) if (condition)
typedef struct { float4 rgba; int2 cell; __local float *tile; } sample;
typedef union { int4 whole; float4 real; } bits;
float4 shade(sample s);
void fill(__local float tile[static 4]);
__constant sampler_t linear = CLK_FILTER_LINEAR;
__constant float4 white = (float4)(1.0f), corners[2] = { (float4)(0, 0, 0, 1), (float4)(1, 1, 1, 1) };
__constant float half_turn = M_PI_F / 2, largest = MAXFLOAT, endless = -INFINITY;
__constant int lanes = vec_step(float4), fence = CLK_LOCAL_MEM_FENCE;
__constant float2 edge = (float2)(M_SQRT2_F, FLT_EPSILON);
__constant size_t stride = sizeof(sample);

__attribute__((vec_type_hint(float4))) __kernel void mixed(
    __global const float *restrict in, volatile __global int *counts, __global sample *samples, __global half *small,
    __read_only image2d_t from, __write_only image2d_t to, __local float *scratch, uint n)
{
    const sampler_t own_sampler = CLK_FILTER_NEAREST;
    __local int hits;
    __local event_t *unused;
    sample s = { SPLAT(in[0]), (int2)(0), scratch };
    bits b;
    float whole;
    s.rgba = SPLAT(s.rgba);
    s.rgba = SPLAT(b.whole);  // expect: opencl/vector-misuse
    s.rgba = (float4)shade(s).wzyx;
    s.cell = (int2)(get_global_id(0), get_global_id(1));
    s.cell = (int2){ 1, 2 };
    s.rgba = (float4)vload_half4(0, small);
    s.rgba = (float4)(vload3(0, in), 1.0f);
    s.rgba = (float4)fract(s.rgba, &b.real) + (float4)(modf(in[0], &whole));
    s.rgba = (float4)(s.cell.x ? s.rgba : 0.0f);
    WHEN(s.cell == 0) return;  // expect: opencl/vector-misuse
    if (shade(s) != white) return;  // expect: opencl/vector-misuse
    if (s.cell += 1) return;  // expect: opencl/vector-misuse
    if (n++, s.cell) return;  // expect: opencl/vector-misuse
    if (s.cell, n) return;
    if (read_imagef(from, own_sampler, s.cell).w > 0 && (s.cell == 0).x) return;
    event_t copied = async_work_group_copy(scratch, in, n, 0);
    wait_group_events(1, &copied);
    atomic_inc(&hits);
    atomic_cmpxchg((volatile __global uint *)counts, 0u, 1u);
    atomic_inc((volatile __local int *)counts);  // expect: opencl/address-space
    vstore4(s.rgba, 0, (float *)scratch);  // expect: opencl/address-space
    fill(samples->tile);
    fill(&whole);  // expect: opencl/address-space
    s = (sample){ white, (int2)(0), &whole };  // expect: opencl/address-space
    scratch = (__local float *)0;
    ulong top = 1ULL << 63, mask = ~0ULL, all = -1LL;
    write_imagef(to, s.cell, (float4)(top & mask & all));
}
