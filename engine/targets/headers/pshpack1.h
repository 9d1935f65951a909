/* Win32: packs the structs that follow to 1 byte. */
#pragma pack(push, 1)
