/* The name that other Arduino cores give <avr/pgmspace.h>. */
#pragma once
#include <avr/pgmspace.h>
