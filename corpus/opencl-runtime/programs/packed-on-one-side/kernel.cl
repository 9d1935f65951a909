typedef struct { uchar channel; float level; } reading;
kernel void packed_on_one_side(global float *result, global const reading *readings) { *result = readings[0].level; }
