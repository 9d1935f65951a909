#ifdef FAULTY
const float gain = 2;
#else
constant float gain = 2;
#endif
kernel void program_scope(global float *result) { *result = gain; }
