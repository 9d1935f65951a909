/* Win32: windows, messages and resources. */
#pragma once
#include <windef.h>

#define WM_CREATE 0x1
#define WM_DESTROY 0x2
#define WM_SIZE 0x5
#define WM_PAINT 0xF
#define WM_CLOSE 0x10
#define WM_QUIT 0x12
#define WM_NOTIFY 0x4E
#define WM_KEYDOWN 0x100
#define WM_INITDIALOG 0x110
#define WM_COMMAND 0x111
#define WM_TIMER 0x113
#define WM_USER 0x400
#define WM_APP 0x8000
#define GWL_USERDATA (-21)
#define GWLP_USERDATA (-21)
#define GWL_WNDPROC (-4)
#define GWLP_WNDPROC (-4)
#define GWL_STYLE (-16)
#define GWL_EXSTYLE (-20)
#define MB_OK 0L

#define MAKEINTRESOURCEA(id) ((LPSTR)(ULONG_PTR)(WORD)(id))
#define MAKEINTRESOURCEW(id) ((LPWSTR)(ULONG_PTR)(WORD)(id))
#define IS_INTRESOURCE(name) ((ULONG_PTR)(name) <= 0xFFFF)
#define MAKEWPARAM(low, high) ((WPARAM)(DWORD)MAKELONG(low, high))
#define MAKELPARAM(low, high) ((LPARAM)(DWORD)MAKELONG(low, high))

typedef LRESULT (*WNDPROC)(HWND, UINT, WPARAM, LPARAM);
typedef INT_PTR (*DLGPROC)(HWND, UINT, WPARAM, LPARAM);
typedef BOOL (*WNDENUMPROC)(HWND, LPARAM);
typedef struct tagMSG { HWND hwnd; UINT message; WPARAM wParam; LPARAM lParam; DWORD time; POINT pt; } MSG, *LPMSG;

HWND GetDlgItem(HWND, int);
HWND GetParent(HWND);
HDC GetDC(HWND);
BOOL DestroyWindow(HWND);
BOOL EnumWindows(WNDENUMPROC, LPARAM);
BOOL GetClientRect(HWND, LPRECT);
BOOL GetWindowRect(HWND, LPRECT);
void PostQuitMessage(int);

LRESULT SendMessageA(HWND, UINT, WPARAM, LPARAM);
LRESULT SendMessageW(HWND, UINT, WPARAM, LPARAM);
LRESULT DefWindowProcA(HWND, UINT, WPARAM, LPARAM);
LRESULT DefWindowProcW(HWND, UINT, WPARAM, LPARAM);
BOOL PostMessageA(HWND, UINT, WPARAM, LPARAM);
BOOL PostMessageW(HWND, UINT, WPARAM, LPARAM);
LONG GetWindowLongA(HWND, int);
LONG GetWindowLongW(HWND, int);
LONG SetWindowLongA(HWND, int, LONG);
LONG SetWindowLongW(HWND, int, LONG);
LONG_PTR GetWindowLongPtrA(HWND, int);
LONG_PTR GetWindowLongPtrW(HWND, int);
LONG_PTR SetWindowLongPtrA(HWND, int, LONG_PTR);
LONG_PTR SetWindowLongPtrW(HWND, int, LONG_PTR);
int MessageBoxA(HWND, LPCSTR, LPCSTR, UINT);
int MessageBoxW(HWND, LPCWSTR, LPCWSTR, UINT);
#define MAKEINTRESOURCE __CASTLINT_BY_CHARSET(MAKEINTRESOURCE)
#define SendMessage __CASTLINT_BY_CHARSET(SendMessage)
#define PostMessage __CASTLINT_BY_CHARSET(PostMessage)
#define DefWindowProc __CASTLINT_BY_CHARSET(DefWindowProc)
#define GetWindowLong __CASTLINT_BY_CHARSET(GetWindowLong)
#define GetWindowLongPtr __CASTLINT_BY_CHARSET(GetWindowLongPtr)
#define SetWindowLong __CASTLINT_BY_CHARSET(SetWindowLong)
#define SetWindowLongPtr __CASTLINT_BY_CHARSET(SetWindowLongPtr)
#define MessageBox __CASTLINT_BY_CHARSET(MessageBox)
