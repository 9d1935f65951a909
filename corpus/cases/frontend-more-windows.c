// flags: --target x86_64-windows
#include <windows.h>
#include <stdio.h>

__declspec(dllimport) int imported_table[4];
__declspec(dllimport) int imported_function(void);
int *entry = &imported_table[1];  // expect: init/non-constant on x86_64-windows
int *whole = imported_table;  // expect: init/non-constant on x86_64-windows
int (*function)(void) = imported_function;
HANDLE file = INVALID_HANDLE_VALUE;
HANDLE heap = GetProcessHeap();  // expect: init/non-constant on x86_64-windows

LRESULT CALLBACK on_message(HWND window, UINT message, WPARAM w, LPARAM l)
{
    char *text = (char *)l;
    DWORD number = (DWORD)window;  // expect: cast/pointer-truncation on x86_64-windows
    SetWindowLong(window, -21, (LONG)text);  // expect: cast/pointer-truncation on x86_64-windows
    text = (char *)GetWindowLong(window, -21);  // expect: cast/int-to-pointer on x86_64-windows
    SetWindowLongPtr(window, GWLP_USERDATA, (LONG_PTR)text);
    text = (char *)GetWindowLongPtr(window, GWLP_USERDATA);
    SendMessage(window, message, 0, text);  // expect: cast/implicit-conversion on x86_64-windows
    number = PtrToUlong(text) + HandleToLong(window) + LOWORD(l) + LOWORD(text);
    text = MAKEINTRESOURCE(number);
    text = ULongToPtr(number);
    window = (HWND)number;  // expect: cast/int-to-pointer on x86_64-windows
    if (file == -1) return 0;  // expect: cast/implicit-conversion on x86_64-windows
    printf("%lx\n", w);  // expect: vararg/format-mismatch on x86_64-windows
    printf("%I64x %Iu %lu %d %S\n", w, sizeof w, number, number, L"wide");
    LPVOID base = VirtualAlloc(NULL, 8, MEM_COMMIT, PAGE_READWRITE);
    base = base + 4;  // expect: cast/void-arithmetic on x86_64-windows
    LARGE_INTEGER ticks;
    QueryPerformanceCounter(&ticks);
    printf("%lld", ticks);  // expect: vararg/format-mismatch on x86_64-windows
    __try { return (LRESULT)ticks; } __except (1) { return 0; }  // expect: cast/aggregate on x86_64-windows
}
