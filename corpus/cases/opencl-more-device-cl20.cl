// flags: --target opencl64 --std cl2.0
typedef struct { float own[4]; } view;
__global int total;
int table[4] = { 1, 2, 3, 4 };
static const float gain = 2.0f;
__global int *head;
__private int mine;  // expect: opencl/program-scope
__constant int unset;  // expect: opencl/program-scope

void anywhere(const float *p);
void in_global(__global float *p);
void in_local(__local float *p);
void in_private(__private float *p);
void in_constant(__constant float *p);
void ints_in_global(__global int *p);
void ints_in_local(__local int *p);
float *widen(__local float *p) { return p; }
__global float *narrow(float *p) { return p; }  // allow: opencl/address-space

__kernel void spaces(__global float *out, __local float *scratch, __constant float *weights, float value)
{
    static int calls;
    static __global int launches = 0;
    float own[4];
    view v;
    float *p = out;
    view *through = &v;
    __generic float *q = scratch;
    anywhere(own);
    anywhere(out);
    anywhere(weights);  // expect: opencl/address-space
    in_constant((__constant float *)p);  // expect: opencl/address-space
    in_global((__global float *)p);
    in_global(p);  // allow: opencl/address-space
    in_global(to_global(p));
    in_local(to_local(q));
    in_local(to_global(p));  // expect: opencl/address-space
    in_private(own);
    in_private(own + 1);
    in_private(v.own);
    in_private(&value);
    in_private((__private float *)through->own);
    in_global((__global float *)through->own);
    in_global((__global float *)(float *)scratch);
    in_global((__global float *)own);  // expect: opencl/address-space
    in_global(&value);  // expect: opencl/address-space
    in_local((__local float *)out);  // expect: opencl/address-space
    ints_in_global(table);
    ints_in_global(&table[1]);
    ints_in_global(&calls);
    ints_in_local(table);  // expect: opencl/address-space
}
