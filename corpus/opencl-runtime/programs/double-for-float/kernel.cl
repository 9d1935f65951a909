kernel void double_for_float(global float *result, float gain) { *result = gain; }
