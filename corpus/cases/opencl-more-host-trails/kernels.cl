__kernel void fill(__global int *out, int value) { out[0] = value; }
__kernel void widen(__global long *out, long value) { out[0] = value; }
__kernel void blend(__global int *out, int value, float weight) { out[0] = value * weight; }
