/* Microsoft: assertions for debug builds. */
#pragma once
#ifdef _DEBUG
#define _ASSERT(condition) __castlint_assert(!!(condition))
#define _ASSERTE(condition) __castlint_assert(!!(condition))
#else
#define _ASSERT(condition) ((void)0)
#define _ASSERTE(condition) ((void)0)
#endif
