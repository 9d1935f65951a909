typedef struct { int id; float8 weights; } neuron;
kernel void struct_in_buffer(global float *result, global const neuron *neurons) { *result = neurons[0].weights.s0; }
