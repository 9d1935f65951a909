kernel void size_t_for_int(global float *result, int count) { *result = count; }
