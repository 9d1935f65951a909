/* Win32: the basics. */
#pragma once
#include <winbase.h>
#include <winuser.h>
#include <ctype.h>
#ifndef WIN32_LEAN_AND_MEAN
#include <stdlib.h>
#endif

#if defined _WIN32 && !defined WIN32
#define WIN32
#endif
