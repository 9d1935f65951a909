typedef struct { float3 position; float mass; } body;
kernel void cpp_bindings(global float *result, global const body *bodies) { *result = bodies[0].mass; }
