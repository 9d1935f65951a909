/* POSIX and BSD: system data types. */
#pragma once
#include <castlint/system-types.h>

/* Unix systems give the fixed-width types here too, and much code counts on it. */
#if defined __linux__ || defined __APPLE__
typedef __INT8_TYPE__ int8_t;
typedef __INT16_TYPE__ int16_t;
typedef __INT32_TYPE__ int32_t;
typedef __INT64_TYPE__ int64_t;
#include <endian.h>
#include <sys/select.h>
#endif
typedef __UINT8_TYPE__ u_int8_t;
typedef __UINT16_TYPE__ u_int16_t;
typedef __UINT32_TYPE__ u_int32_t;
typedef __UINT64_TYPE__ u_int64_t;
typedef unsigned char u_char;
typedef unsigned short u_short;
typedef unsigned int u_int;
typedef unsigned long u_long;
typedef char *caddr_t;

#ifdef __linux__
typedef unsigned short ushort;
typedef unsigned int uint;
typedef unsigned long ulong;
typedef unsigned mode_t;
typedef unsigned id_t;
typedef unsigned useconds_t;
typedef __UINT64_TYPE__ dev_t;
typedef __UINT64_TYPE__ ino64_t;
typedef __INT64_TYPE__ off64_t;
typedef __INT64_TYPE__ loff_t;
typedef int key_t;
#elif defined __APPLE__
typedef unsigned short mode_t;
typedef unsigned id_t;
typedef unsigned useconds_t;
typedef int dev_t;
typedef int key_t;
#else
typedef __castlint_unknown mode_t;
typedef __castlint_unknown id_t;
typedef __castlint_unknown useconds_t;
typedef __castlint_unknown dev_t;
typedef __castlint_unknown key_t;
#endif

#if (defined __linux__ || defined __APPLE__) && __SIZEOF_LONG__ == 8
typedef __UINT64_TYPE__ ino_t;
typedef __INT64_TYPE__ blkcnt_t;
#else
typedef __castlint_unknown ino_t;
typedef __castlint_unknown blkcnt_t;
#endif
#if defined __linux__ && defined __x86_64__
typedef unsigned long nlink_t;
typedef long blksize_t;
#else
typedef __castlint_unknown nlink_t;
typedef __castlint_unknown blksize_t;
#endif
typedef __castlint_unknown fsblkcnt_t;
typedef __castlint_unknown fsfilcnt_t;
