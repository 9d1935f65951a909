#include <stdio.h>
#include <stdlib.h>

#include "packet.h"

struct session {
    uint16_t node;
    unsigned long packets;
};

/* Scripts refer to a session by number. */
uint32_t session_handle(struct session *session)
{
    return (uint32_t)session;
}

struct session *session_open(const uint8_t *first_packet)
{
    struct session *session = calloc(1, sizeof *session);
    if (session == NULL)
        return NULL;
    session->node = packet_node(first_packet);
    printf("node %u is session %lu\n", (unsigned)session->node, (unsigned long)session_handle(session));
    return session;
}
