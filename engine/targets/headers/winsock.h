/* Win32: the older name for sockets. */
#pragma once
#include <winsock2.h>
