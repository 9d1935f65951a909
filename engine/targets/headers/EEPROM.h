/* Arduino: the EEPROM. */
#pragma once
#include <Arduino.h>

#ifdef __cplusplus
class EEPROMClass {
public:
  uint8_t read(int);
  void write(int, uint8_t);
  void update(int, uint8_t);
  __castlint_unknown __more;
};
static EEPROMClass EEPROM;
#endif
