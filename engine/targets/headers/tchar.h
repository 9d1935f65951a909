/* Microsoft: text that is narrow or wide, as the build chooses. */
#pragma once
#include <string.h>
#include <wchar.h>

#ifdef _UNICODE
typedef wchar_t TCHAR, _TCHAR;
#define __T(text) L##text
#define _tmain wmain
#define _tprintf wprintf
#define _ftprintf fwprintf
#define _tcslen wcslen
#define _tcscpy wcscpy
#define _tcscat wcscat
#define _tcscmp wcscmp
#define _tcschr wcschr
#else
typedef char TCHAR, _TCHAR;
#define __T(text) text
#define _tmain main
#define _tprintf printf
#define _ftprintf fprintf
#define _tcslen strlen
#define _tcscpy strcpy
#define _tcscat strcat
#define _tcscmp strcmp
#define _tcschr strchr
#endif
#define _T(text) __T(text)
#define _TEXT(text) __T(text)
