/* Win32: packs the structs that follow to 8 bytes. */
#pragma pack(push, 8)
