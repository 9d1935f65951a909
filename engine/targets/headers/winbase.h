/* Win32: files, memory, threads and time. */
#pragma once
#include <windef.h>
#include <winerror.h>
#include <string.h>

#define INVALID_HANDLE_VALUE ((HANDLE)(LONG_PTR)-1)
#define INVALID_FILE_ATTRIBUTES ((DWORD)-1)
#define INVALID_FILE_SIZE ((DWORD)-1)
#define INFINITE 0xFFFFFFFF
#define WAIT_OBJECT_0 ((DWORD)0)
#define WAIT_FAILED ((DWORD)-1)
#define STD_INPUT_HANDLE ((DWORD)-10)
#define STD_OUTPUT_HANDLE ((DWORD)-11)
#define STD_ERROR_HANDLE ((DWORD)-12)
#define GENERIC_READ 0x80000000L
#define GENERIC_WRITE 0x40000000L
#define FILE_SHARE_READ 1
#define FILE_SHARE_WRITE 2
#define FILE_SHARE_DELETE 4
#define CREATE_NEW 1
#define CREATE_ALWAYS 2
#define OPEN_EXISTING 3
#define OPEN_ALWAYS 4
#define FILE_ATTRIBUTE_READONLY 0x1
#define FILE_ATTRIBUTE_DIRECTORY 0x10
#define FILE_ATTRIBUTE_NORMAL 0x80
#define FILE_FLAG_OVERLAPPED 0x40000000
#define FILE_BEGIN 0
#define FILE_CURRENT 1
#define FILE_END 2
#define MEM_COMMIT 0x1000
#define MEM_RESERVE 0x2000
#define MEM_RELEASE 0x8000
#define PAGE_NOACCESS 0x1
#define PAGE_READONLY 0x2
#define PAGE_READWRITE 0x4
#define PAGE_EXECUTE_READ 0x20
#define PAGE_EXECUTE_READWRITE 0x40
#define HEAP_ZERO_MEMORY 0x8
#define CP_ACP 0
#define CP_UTF8 65001

#define CopyMemory(to, from, size) memcpy(to, from, size)
#define MoveMemory(to, from, size) memmove(to, from, size)
#define FillMemory(to, size, byte) memset(to, byte, size)
#define ZeroMemory(to, size) memset(to, 0, size)
#define SecureZeroMemory(to, size) memset(to, 0, size)
#define RtlZeroMemory(to, size) memset(to, 0, size)

typedef struct _SECURITY_ATTRIBUTES {
  DWORD nLength;
  LPVOID lpSecurityDescriptor;
  BOOL bInheritHandle;
} SECURITY_ATTRIBUTES, *LPSECURITY_ATTRIBUTES;
typedef struct _OVERLAPPED {
  ULONG_PTR Internal, InternalHigh;
  union { struct { DWORD Offset, OffsetHigh; }; PVOID Pointer; };
  HANDLE hEvent;
} OVERLAPPED, *LPOVERLAPPED;
typedef struct _SYSTEMTIME {
  WORD wYear, wMonth, wDayOfWeek, wDay, wHour, wMinute, wSecond, wMilliseconds;
} SYSTEMTIME, *LPSYSTEMTIME;
typedef struct _SYSTEM_INFO { DWORD dwPageSize, dwNumberOfProcessors, dwAllocationGranularity; __castlint_unknown __more; } SYSTEM_INFO, *LPSYSTEM_INFO;
typedef struct _RTL_CRITICAL_SECTION { __castlint_unknown __more; } CRITICAL_SECTION, *LPCRITICAL_SECTION;
typedef struct _RTL_SRWLOCK { __castlint_unknown __more; } SRWLOCK, *PSRWLOCK;
typedef struct _RTL_CONDITION_VARIABLE { __castlint_unknown __more; } CONDITION_VARIABLE, *PCONDITION_VARIABLE;
typedef DWORD (*LPTHREAD_START_ROUTINE)(LPVOID);

DWORD GetLastError(void);
DWORD GetTickCount(void);
DWORD GetCurrentProcessId(void);
DWORD GetCurrentThreadId(void);
DWORD TlsAlloc(void);
void SetLastError(DWORD);
void Sleep(DWORD);
ULONGLONG GetTickCount64(void);
BOOL QueryPerformanceCounter(LARGE_INTEGER *);
BOOL QueryPerformanceFrequency(LARGE_INTEGER *);
void GetSystemTime(LPSYSTEMTIME);
void GetLocalTime(LPSYSTEMTIME);
void GetSystemTimeAsFileTime(LPFILETIME);
void GetSystemInfo(LPSYSTEM_INFO);

HANDLE CreateThread(LPSECURITY_ATTRIBUTES, SIZE_T, LPTHREAD_START_ROUTINE, LPVOID, DWORD, LPDWORD);
BOOL QueueUserWorkItem(LPTHREAD_START_ROUTINE, PVOID, ULONG);
HANDLE GetCurrentProcess(void);
HANDLE GetCurrentThread(void);
HANDLE GetProcessHeap(void);
void ExitThread(DWORD) __CASTLINT_NORETURN;
void ExitProcess(UINT) __CASTLINT_NORETURN;
BOOL GetExitCodeThread(HANDLE, LPDWORD);
BOOL GetExitCodeProcess(HANDLE, LPDWORD);
BOOL CloseHandle(HANDLE);
BOOL SetEvent(HANDLE);
BOOL ResetEvent(HANDLE);
BOOL ReleaseMutex(HANDLE);
BOOL FlushFileBuffers(HANDLE);
DWORD WaitForSingleObject(HANDLE, DWORD);
DWORD WaitForMultipleObjects(DWORD, const HANDLE *, BOOL, DWORD);
void InitializeCriticalSection(LPCRITICAL_SECTION);
void DeleteCriticalSection(LPCRITICAL_SECTION);
void EnterCriticalSection(LPCRITICAL_SECTION);
void LeaveCriticalSection(LPCRITICAL_SECTION);
LONG InterlockedIncrement(volatile LONG *);
LONG InterlockedDecrement(volatile LONG *);
LONG InterlockedExchange(volatile LONG *, LONG);
LONG InterlockedExchangeAdd(volatile LONG *, LONG);
LONG InterlockedCompareExchange(volatile LONG *, LONG, LONG);
PVOID InterlockedExchangePointer(PVOID volatile *, PVOID);
PVOID InterlockedCompareExchangePointer(PVOID volatile *, PVOID, PVOID);
LPVOID TlsGetValue(DWORD);
BOOL TlsSetValue(DWORD, LPVOID);

LPVOID HeapAlloc(HANDLE, DWORD, SIZE_T) __CASTLINT_ALLOCATOR(3);
LPVOID HeapReAlloc(HANDLE, DWORD, LPVOID, SIZE_T) __CASTLINT_ALLOCATOR(4);
BOOL HeapFree(HANDLE, DWORD, LPVOID);
LPVOID VirtualAlloc(LPVOID, SIZE_T, DWORD, DWORD) __CASTLINT_ALLOCATOR(2);
BOOL VirtualFree(LPVOID, SIZE_T, DWORD);
BOOL VirtualProtect(LPVOID, SIZE_T, DWORD, PDWORD);
HANDLE LocalAlloc(UINT, SIZE_T) __CASTLINT_ALLOCATOR(2);
HANDLE GlobalAlloc(UINT, SIZE_T) __CASTLINT_ALLOCATOR(2);
HANDLE LocalFree(HANDLE);
HANDLE GlobalFree(HANDLE);
LPVOID MapViewOfFile(HANDLE, DWORD, DWORD, DWORD, SIZE_T);
BOOL UnmapViewOfFile(LPCVOID);

HANDLE GetStdHandle(DWORD);
BOOL ReadFile(HANDLE, LPVOID, DWORD, LPDWORD, LPOVERLAPPED);
BOOL WriteFile(HANDLE, LPCVOID, DWORD, LPDWORD, LPOVERLAPPED);
DWORD GetFileSize(HANDLE, LPDWORD);
BOOL GetFileSizeEx(HANDLE, PLARGE_INTEGER);
DWORD SetFilePointer(HANDLE, LONG, PLONG, DWORD);
FARPROC GetProcAddress(HMODULE, LPCSTR);
BOOL FreeLibrary(HMODULE);
int MultiByteToWideChar(UINT, DWORD, LPCSTR, int, LPWSTR, int);
int WideCharToMultiByte(UINT, DWORD, LPCWSTR, int, LPSTR, int, LPCSTR, LPBOOL);

HANDLE CreateFileA(LPCSTR, DWORD, DWORD, LPSECURITY_ATTRIBUTES, DWORD, DWORD, HANDLE);
HANDLE CreateEventA(LPSECURITY_ATTRIBUTES, BOOL, BOOL, LPCSTR);
HANDLE CreateMutexA(LPSECURITY_ATTRIBUTES, BOOL, LPCSTR);
HMODULE LoadLibraryA(LPCSTR);
HMODULE GetModuleHandleA(LPCSTR);
DWORD GetModuleFileNameA(HMODULE, LPSTR, DWORD);
DWORD GetFileAttributesA(LPCSTR);
void OutputDebugStringA(LPCSTR);
HANDLE CreateFileW(LPCWSTR, DWORD, DWORD, LPSECURITY_ATTRIBUTES, DWORD, DWORD, HANDLE);
HANDLE CreateEventW(LPSECURITY_ATTRIBUTES, BOOL, BOOL, LPCWSTR);
HANDLE CreateMutexW(LPSECURITY_ATTRIBUTES, BOOL, LPCWSTR);
HMODULE LoadLibraryW(LPCWSTR);
HMODULE GetModuleHandleW(LPCWSTR);
DWORD GetModuleFileNameW(HMODULE, LPWSTR, DWORD);
DWORD GetFileAttributesW(LPCWSTR);
void OutputDebugStringW(LPCWSTR);
#define CreateFile __CASTLINT_BY_CHARSET(CreateFile)
#define CreateEvent __CASTLINT_BY_CHARSET(CreateEvent)
#define CreateMutex __CASTLINT_BY_CHARSET(CreateMutex)
#define LoadLibrary __CASTLINT_BY_CHARSET(LoadLibrary)
#define GetModuleHandle __CASTLINT_BY_CHARSET(GetModuleHandle)
#define GetModuleFileName __CASTLINT_BY_CHARSET(GetModuleFileName)
#define GetFileAttributes __CASTLINT_BY_CHARSET(GetFileAttributes)
#define OutputDebugString __CASTLINT_BY_CHARSET(OutputDebugString)
