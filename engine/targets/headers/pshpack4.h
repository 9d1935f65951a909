/* Win32: packs the structs that follow to 4 bytes. */
#pragma pack(push, 4)
