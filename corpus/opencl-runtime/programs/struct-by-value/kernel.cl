typedef struct { float gain; float4 tint; } grade;
kernel void struct_by_value(global float *result, grade settings) { *result = settings.gain * settings.tint.x; }
