/* FreeRTOS, under the name that ESP-IDF gives it. */
#pragma once
#include <FreeRTOS.h>
