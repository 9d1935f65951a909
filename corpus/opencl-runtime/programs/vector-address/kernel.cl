kernel void vector_address(global float *result, global const float *values) { *result = values[0] + values[1]; }
