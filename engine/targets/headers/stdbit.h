/* ISO C: counting and finding bits. */
#pragma once
#include <stddef.h>
#include <stdint.h>

#define __STDC_ENDIAN_LITTLE__ __ORDER_LITTLE_ENDIAN__
#define __STDC_ENDIAN_BIG__ __ORDER_BIG_ENDIAN__
#define __STDC_ENDIAN_NATIVE__ __BYTE_ORDER__

/* The forms that take any unsigned type. */
unsigned stdc_leading_zeros(unsigned long long);
unsigned stdc_leading_ones(unsigned long long);
unsigned stdc_trailing_zeros(unsigned long long);
unsigned stdc_trailing_ones(unsigned long long);
unsigned stdc_count_zeros(unsigned long long);
unsigned stdc_count_ones(unsigned long long);
unsigned stdc_first_leading_zero(unsigned long long);
unsigned stdc_first_leading_one(unsigned long long);
unsigned stdc_first_trailing_zero(unsigned long long);
unsigned stdc_first_trailing_one(unsigned long long);
unsigned stdc_bit_width(unsigned long long);
__CASTLINT_BOOL stdc_has_single_bit(unsigned long long);
__castlint_unknown stdc_bit_floor(unsigned long long);
__castlint_unknown stdc_bit_ceil(unsigned long long);

unsigned stdc_leading_zeros_uc(unsigned char);
unsigned stdc_trailing_zeros_uc(unsigned char);
unsigned stdc_count_ones_uc(unsigned char);
unsigned stdc_bit_width_uc(unsigned char);
unsigned char stdc_bit_floor_uc(unsigned char);
unsigned char stdc_bit_ceil_uc(unsigned char);
unsigned stdc_leading_zeros_us(unsigned short);
unsigned stdc_trailing_zeros_us(unsigned short);
unsigned stdc_count_ones_us(unsigned short);
unsigned stdc_bit_width_us(unsigned short);
unsigned short stdc_bit_floor_us(unsigned short);
unsigned short stdc_bit_ceil_us(unsigned short);
unsigned stdc_leading_zeros_ui(unsigned);
unsigned stdc_trailing_zeros_ui(unsigned);
unsigned stdc_count_ones_ui(unsigned);
unsigned stdc_bit_width_ui(unsigned);
unsigned stdc_bit_floor_ui(unsigned);
unsigned stdc_bit_ceil_ui(unsigned);
unsigned stdc_leading_zeros_ul(unsigned long);
unsigned stdc_trailing_zeros_ul(unsigned long);
unsigned stdc_count_ones_ul(unsigned long);
unsigned stdc_bit_width_ul(unsigned long);
unsigned long stdc_bit_floor_ul(unsigned long);
unsigned long stdc_bit_ceil_ul(unsigned long);
unsigned stdc_leading_zeros_ull(unsigned long long);
unsigned stdc_trailing_zeros_ull(unsigned long long);
unsigned stdc_count_ones_ull(unsigned long long);
unsigned stdc_bit_width_ull(unsigned long long);
unsigned long long stdc_bit_floor_ull(unsigned long long);
unsigned long long stdc_bit_ceil_ull(unsigned long long);
