/* `abs`, which C++ overloads for every signed arithmetic type. */
#pragma once
int abs(int);
#ifdef __cplusplus
long abs(long);
long long abs(long long);
float abs(float);
double abs(double);
long double abs(long double);
#endif
