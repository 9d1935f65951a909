kernel void low_bytes(global float *result, int count) { *result = count; }
