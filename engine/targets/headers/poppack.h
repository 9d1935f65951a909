/* Win32: ends the packing that a <pshpackN.h> began. */
#pragma pack(pop)
