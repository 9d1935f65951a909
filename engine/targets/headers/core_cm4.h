/* CMSIS: the core of a Cortex-M processor. */
#pragma once
#include <castlint/cortex-m.h>
