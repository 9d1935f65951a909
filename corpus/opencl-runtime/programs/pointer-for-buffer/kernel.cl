kernel void pointer_for_buffer(global float *result, global const float *values) { *result = values[0]; }
