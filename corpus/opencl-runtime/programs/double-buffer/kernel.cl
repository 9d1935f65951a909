kernel void double_buffer(global float *result, global const float *samples) { *result = samples[0] + samples[1]; }
