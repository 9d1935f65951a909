kernel void index_past_signature(global float *result, int width) { *result = width; }
