#ifndef PACKET_H
#define PACKET_H

#include <stdint.h>

#define PACKET_BYTES 6

struct reading {
    uint16_t node;
    float celsius;
};

void packet_send(const struct reading *reading);
uint16_t packet_node(const uint8_t *bytes);

#endif
