/* ISO C: functions that do not return. */
#pragma once
#ifndef __cplusplus
#define noreturn _Noreturn
#endif
