/* Win32: packs the structs that follow to 2 bytes. */
#pragma pack(push, 2)
