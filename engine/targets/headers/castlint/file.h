/* The stream type. */
#pragma once
typedef struct __castlint_file { __castlint_unknown __more; } FILE;
