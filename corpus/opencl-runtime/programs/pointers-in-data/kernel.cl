#ifdef FAULTY
typedef struct { global const float *samples; } track;
#else
typedef struct { float samples[2]; } track;
#endif
kernel void pointers_in_data(global float *result, global const track *tracks) { *result = tracks[0].samples[1]; }
