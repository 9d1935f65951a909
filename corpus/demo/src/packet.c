#include "packet.h"
#include "radio.h"

void packet_send(const struct reading *reading)
{
    uint8_t bytes[PACKET_BYTES];
    float celsius = reading->celsius;
    uint32_t bits = *(uint32_t *)&celsius;

    bytes[0] = (uint8_t)(reading->node >> 8);
    bytes[1] = (uint8_t)reading->node;
    for (int i = 0; i < 4; i++)
        bytes[2 + i] = (uint8_t)(bits >> (8 * i));
    radio_transmit(bytes, sizeof bytes);
}

uint16_t packet_node(const uint8_t *bytes)
{
    return (uint16_t)((unsigned)bytes[0] << 8 | bytes[1]);
}
