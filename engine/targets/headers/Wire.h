/* Arduino: the I2C bus. */
#pragma once
#include <Arduino.h>

#ifdef __cplusplus
class TwoWire : public Stream {
public:
  template <class... A> uint8_t endTransmission(A...);
  __castlint_unknown __more;
};
extern TwoWire Wire;
#endif
