/* CMSIS: the part for GCC, which <cmsis_compiler.h> holds here. */
#pragma once
#include <cmsis_compiler.h>
