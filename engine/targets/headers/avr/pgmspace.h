/* AVR: data in program memory. */
#pragma once
#include <avr/io.h>
#include <stddef.h>

#ifdef __AVR__
#define PROGMEM __attribute__((progmem))
#else
#define PROGMEM
#endif
#define PGM_P const char *
#define PGM_VOID_P const void *
#define PSTR(text) ((const char *)(text))

/* The address may be a pointer or an integer. */
uint8_t pgm_read_byte(__castlint_unknown);
#define pgm_read_byte_near(address) pgm_read_byte(address)
uint8_t pgm_read_byte_far(__castlint_unknown);
uint16_t pgm_read_word(__castlint_unknown);
#define pgm_read_word_near(address) pgm_read_word(address)
uint16_t pgm_read_word_far(__castlint_unknown);
uint32_t pgm_read_dword(__castlint_unknown);
#define pgm_read_dword_near(address) pgm_read_dword(address)
uint32_t pgm_read_dword_far(__castlint_unknown);
float pgm_read_float(__castlint_unknown);
#define pgm_read_float_near(address) pgm_read_float(address)
float pgm_read_float_far(__castlint_unknown);
void *pgm_read_ptr(__castlint_unknown);

void *memcpy_P(void *, const void *, size_t);
int memcmp_P(const void *, const void *, size_t);
size_t strlen_P(const char *);
char *strcpy_P(char *, const char *);
char *strcat_P(char *, const char *);
char *strncpy_P(char *, const char *, size_t);
int strcmp_P(const char *, const char *);
int strcasecmp_P(const char *, const char *);
int strncmp_P(const char *, const char *, size_t);
