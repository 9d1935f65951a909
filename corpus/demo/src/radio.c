#include "radio.h"

#define CHANNEL_SPACING 200000UL

static uint32_t config;

void radio_start(int high_band)
{
    config = 1u << RADIO_POWER_BIT;
    if (high_band)
        config |= 1 << RADIO_BAND_BIT;
    radio_write_config(config);
}

uint32_t radio_channel_frequency(uint8_t channel)
{
    static const uint32_t base = radio_base_frequency();
    return base + channel * CHANNEL_SPACING;
}
