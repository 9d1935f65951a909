/* AVR: the EEPROM. */
#pragma once
#include <avr/io.h>
#include <stddef.h>

#define EEMEM __attribute__((section(".eeprom")))

uint8_t eeprom_read_byte(const uint8_t *);
void eeprom_write_byte(uint8_t *, uint8_t);
void eeprom_update_byte(uint8_t *, uint8_t);
uint16_t eeprom_read_word(const uint16_t *);
void eeprom_write_word(uint16_t *, uint16_t);
void eeprom_update_word(uint16_t *, uint16_t);
uint32_t eeprom_read_dword(const uint32_t *);
void eeprom_write_dword(uint32_t *, uint32_t);
void eeprom_update_dword(uint32_t *, uint32_t);
float eeprom_read_float(const float *);
void eeprom_write_float(float *, float);
void eeprom_update_float(float *, float);
void eeprom_read_block(void *, const void *, size_t);
void eeprom_write_block(const void *, void *, size_t);
void eeprom_update_block(const void *, void *, size_t);
