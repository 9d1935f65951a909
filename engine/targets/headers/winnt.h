/* Win32: basic types, which <windef.h> holds here. */
#pragma once
#include <windef.h>
