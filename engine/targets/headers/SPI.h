/* Arduino: the SPI bus. */
#pragma once
#include <Arduino.h>

#ifdef __cplusplus
class SPISettings {
public:
  template <class... A> SPISettings(A...);
  __castlint_unknown __more;
};

class SPIClass {
public:
  uint8_t transfer(uint8_t);
  void transfer(void *, size_t);
  uint16_t transfer16(uint16_t);
  __castlint_unknown __more;
};
extern SPIClass SPI;
#endif
