#ifndef RADIO_H
#define RADIO_H

#include <stddef.h>
#include <stdint.h>

#define RADIO_POWER_BIT 3
#define RADIO_BAND_BIT 20

uint32_t radio_base_frequency(void);
void radio_write_config(uint32_t config);
void radio_transmit(const uint8_t *bytes, size_t length);

void radio_start(int high_band);
uint32_t radio_channel_frequency(uint8_t channel);

#endif
