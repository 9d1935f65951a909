kernel void local_argument(global float *result, local float *scratch)
{
    scratch[3] = 8;
    *result = scratch[3];
}
