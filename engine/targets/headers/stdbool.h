/* ISO C: the Boolean type, before its names were keywords. */
#pragma once
#if !defined __cplusplus && !defined __OPENCL_VERSION__ && __STDC_VERSION__ <= 201710L
#define bool _Bool
#define true 1
#define false 0
#endif
#define __bool_true_false_are_defined 1
