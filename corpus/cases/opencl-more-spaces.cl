// flags: --target opencl64 --std cl2.0
#include "missing_qualifiers.h"
typedef struct { float4 position; int cell[2]; } body;
int counter;
void to_global(__global int *p);
void to_local(__local int *p);
void anywhere(int *p);
void to_unknown(SPACE int *p);
__attribute__((overloadable)) void pick(__global int *p);
__attribute__((overloadable)) void pick(__local int *p);
__local int misplaced;  // expect: opencl/program-scope

__kernel void spaces(__global body *bodies, __local int *scratch)
{
    int own = 0;
    int *generic_pointer = &own;
    to_global(&own);  // expect: opencl/address-space
    to_local(&bodies[1].cell[0]);  // expect: opencl/address-space
    to_local(&counter);  // expect: opencl/address-space
    const char *text = "constant";  // expect: opencl/address-space
    to_global(&counter);
    to_global(bodies->cell);
    to_local((__local int *)generic_pointer);
    to_local(0);
    anywhere(scratch);
    to_unknown(scratch);
    pick(scratch);
    atomic_add(scratch, 1);
    do { own++; } while (bodies->position.xy);  // expect: opencl/vector-misuse
    bodies->position = (float4)(bodies->position.xy, 0.0f, 1.0f).wzyx;
    bodies->position = (float4)(own);
}
