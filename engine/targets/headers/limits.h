/* ISO C and POSIX: the ranges of the integer types, and system limits. */
#pragma once
#include <features.h>

#define CHAR_BIT 8
#define SCHAR_MIN (-128)
#define SCHAR_MAX 127
#define UCHAR_MAX 255
#ifdef __CHAR_UNSIGNED__
#define CHAR_MIN 0
#define CHAR_MAX 255
#else
#define CHAR_MIN (-128)
#define CHAR_MAX 127
#endif
#define SHRT_MIN (-32767 - 1)
#define SHRT_MAX 32767
#if __SIZEOF_INT__ == 2
#define USHRT_MAX 65535U
#else
#define USHRT_MAX 65535
#endif
#define INT_MIN (-__INT_MAX__ - 1)
#define INT_MAX __INT_MAX__
#define UINT_MAX (__INT_MAX__ * 2U + 1U)
#define LONG_MIN (-__LONG_MAX__ - 1)
#define LONG_MAX __LONG_MAX__
#define ULONG_MAX (__LONG_MAX__ * 2UL + 1UL)
#define LLONG_MIN (-__LONG_LONG_MAX__ - 1)
#define LLONG_MAX __LONG_LONG_MAX__
#define ULLONG_MAX (__LONG_LONG_MAX__ * 2ULL + 1ULL)
#define MB_LEN_MAX __CASTLINT_LINUX(16)

#if __STDC_VERSION__ > 201710L
#define BOOL_WIDTH 1
#define CHAR_WIDTH 8
#define SCHAR_WIDTH 8
#define UCHAR_WIDTH 8
#define SHRT_WIDTH 16
#define USHRT_WIDTH 16
#define INT_WIDTH (__SIZEOF_INT__ * 8)
#define UINT_WIDTH (__SIZEOF_INT__ * 8)
#define LONG_WIDTH (__SIZEOF_LONG__ * 8)
#define ULONG_WIDTH (__SIZEOF_LONG__ * 8)
#define LLONG_WIDTH 64
#define ULLONG_WIDTH 64
#endif

#if defined __linux__ || defined __APPLE__
#define SSIZE_MAX __PTRDIFF_MAX__
#define NAME_MAX 255
#define IOV_MAX 1024
#define LINE_MAX 2048
#define _POSIX_PATH_MAX 256
#endif
#ifdef __linux__
#define PATH_MAX 4096
#define PIPE_BUF 4096
#define HOST_NAME_MAX 64
#elif defined __APPLE__
#define PATH_MAX 1024
#define PIPE_BUF 512
#elif defined _WIN32
#define _I32_MIN INT_MIN
#define _I32_MAX INT_MAX
#define _UI32_MAX UINT_MAX
#define _I64_MIN LLONG_MIN
#define _I64_MAX LLONG_MAX
#define _UI64_MAX ULLONG_MAX
#endif
