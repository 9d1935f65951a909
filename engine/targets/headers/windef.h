/* Win32: basic types and macros. */
#pragma once
#include <basetsd.h>
#include <stddef.h>
#include <stdarg.h>
#include <sal.h>
#include <winapifamily.h>

#define WINAPI
#define WINAPIV
#define APIENTRY
#define CALLBACK
#define NTAPI
#define PASCAL
#define STDMETHODCALLTYPE
#define CONST const
#define VOID void
#define MAX_PATH 260
#define DECLSPEC_ALIGN(n) __attribute__((aligned(n)))
#define DECLSPEC_NORETURN __CASTLINT_NORETURN
#define FORCEINLINE __inline
#ifndef FALSE
#define FALSE 0
#endif
#ifndef TRUE
#define TRUE 1
#endif

/* These are `long` and have 32 bits. Where both cannot hold, they are unknown. */
#if __SIZEOF_LONG__ == 4
typedef long LONG;
typedef unsigned long ULONG;
#else
typedef __castlint_unknown LONG;
typedef __castlint_unknown ULONG;
#endif
typedef LONG *PLONG, *LPLONG;
typedef ULONG *PULONG;
typedef ULONG DWORD, *PDWORD, *LPDWORD;
typedef unsigned char BYTE, *PBYTE, *LPBYTE;
typedef unsigned short WORD, *PWORD, *LPWORD;
typedef int BOOL, *PBOOL, *LPBOOL;
typedef int INT, *PINT, *LPINT;
typedef char CHAR, *PCHAR;
typedef unsigned char UCHAR, *PUCHAR;
typedef unsigned char BOOLEAN, *PBOOLEAN;
typedef short SHORT, *PSHORT;
typedef unsigned short USHORT, *PUSHORT;
typedef unsigned UINT, *PUINT;
typedef float FLOAT, *PFLOAT;
typedef long long LONGLONG, *PLONGLONG;
typedef unsigned long long ULONGLONG, *PULONGLONG;
typedef unsigned long long DWORDLONG, *PDWORDLONG;
typedef wchar_t WCHAR, *PWCHAR;
typedef LONG HRESULT;
typedef LONG NTSTATUS;
typedef LONG LSTATUS;
typedef DWORD COLORREF;
typedef WORD ATOM;
typedef UINT_PTR WPARAM;
typedef LONG_PTR LPARAM;
typedef LONG_PTR LRESULT;
typedef void *PVOID, *LPVOID;
typedef const void *LPCVOID;

#ifdef UNICODE
typedef wchar_t TCHAR;
#define __TEXT(text) L##text
#define __CASTLINT_BY_CHARSET(name) name##W
#else
typedef char TCHAR;
#define __TEXT(text) text
#define __CASTLINT_BY_CHARSET(name) name##A
#endif
#define TEXT(text) __TEXT(text)
typedef char *PSTR, *LPSTR;
typedef const char *PCSTR, *LPCSTR;
typedef wchar_t *PWSTR, *LPWSTR;
typedef const wchar_t *PCWSTR, *LPCWSTR;
typedef TCHAR *PTSTR, *LPTSTR;
typedef const TCHAR *PCTSTR, *LPCTSTR;

typedef void *HANDLE, **PHANDLE, **LPHANDLE;
typedef HANDLE HGLOBAL;
typedef HANDLE HLOCAL;
typedef HANDLE HGDIOBJ;
#define DECLARE_HANDLE(name) typedef struct name##__ *name
typedef struct HINSTANCE__ *HINSTANCE;
typedef struct HWND__ *HWND;
typedef struct HDC__ *HDC;
typedef struct HKEY__ *HKEY;
typedef struct HMENU__ *HMENU;
typedef struct HICON__ *HICON;
typedef struct HBRUSH__ *HBRUSH;
typedef struct HBITMAP__ *HBITMAP;
typedef struct HFONT__ *HFONT;
typedef struct HPEN__ *HPEN;
typedef struct HRGN__ *HRGN;
typedef struct HMONITOR__ *HMONITOR;
typedef struct HHOOK__ *HHOOK;
typedef struct HGLRC__ *HGLRC;
typedef HINSTANCE HMODULE;
typedef HICON HCURSOR;
typedef INT_PTR (*FARPROC)();

typedef union _LARGE_INTEGER {
  struct { DWORD LowPart; LONG HighPart; };
  struct { DWORD LowPart; LONG HighPart; } u;
  LONGLONG QuadPart;
} LARGE_INTEGER, *PLARGE_INTEGER;
typedef union _ULARGE_INTEGER {
  struct { DWORD LowPart, HighPart; };
  struct { DWORD LowPart, HighPart; } u;
  ULONGLONG QuadPart;
} ULARGE_INTEGER, *PULARGE_INTEGER;
typedef struct _FILETIME { DWORD dwLowDateTime, dwHighDateTime; } FILETIME, *PFILETIME, *LPFILETIME;
typedef struct _GUID { ULONG Data1; WORD Data2, Data3; BYTE Data4[8]; } GUID;
typedef struct tagPOINT { LONG x, y; } POINT, *LPPOINT;
typedef struct tagSIZE { LONG cx, cy; } SIZE, *LPSIZE;
typedef struct tagRECT { LONG left, top, right, bottom; } RECT, *LPRECT;

#define LOBYTE(n) ((BYTE)((DWORD_PTR)(n) & 0xFF))
#define HIBYTE(n) LOBYTE((DWORD_PTR)(n) >> 8)
#define LOWORD(n) ((WORD)((DWORD_PTR)(n) & 0xFFFF))
#define HIWORD(n) LOWORD((DWORD_PTR)(n) >> 16)
#define MAKEWORD(low, high) ((WORD)((unsigned)LOBYTE(high) << 8 | LOBYTE(low)))
#define MAKELONG(low, high) ((LONG)((DWORD)LOWORD(high) << 16 | LOWORD(low)))
#define FIELD_OFFSET(type, member) ((LONG)offsetof(type, member))
#define CONTAINING_RECORD(address, type, member) ((type *)((char *)(address) - offsetof(type, member)))
#define ARRAYSIZE(array) (sizeof(array) / sizeof((array)[0]))
#define UNREFERENCED_PARAMETER(name) ((void)(name))
/* C++ projects nearly always define NOMINMAX in their build, so that `std::min` works. */
#if !defined NOMINMAX && !defined __cplusplus
#ifndef min
#define min(a, b) ((a) < (b) ? (a) : (b))
#endif
#ifndef max
#define max(a, b) ((a) > (b) ? (a) : (b))
#endif
#endif
