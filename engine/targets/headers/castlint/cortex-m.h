/* CMSIS: the register qualifiers and core peripherals that Cortex-M processors share. */
#pragma once
#include <cmsis_compiler.h>

#ifdef __cplusplus
#define __I volatile
#else
#define __I volatile const
#endif
#define __IM volatile const
#define __O volatile
#define __OM volatile
#define __IO volatile
#define __IOM volatile

#define _VAL2FLD(field, value) (((uint32_t)(value) << field##_Pos) & field##_Msk)
#define _FLD2VAL(field, value) (((uint32_t)(value) & field##_Msk) >> field##_Pos)

typedef struct { __IOM uint32_t CTRL, LOAD, VAL; __IM uint32_t CALIB; } SysTick_Type;
typedef struct { __IM uint32_t CPUID; __IOM uint32_t ICSR, VTOR, AIRCR, SCR, CCR; __castlint_unknown __more; } SCB_Type;
typedef struct { __IOM uint32_t ISER[__castlint_unknown_int], ICER[__castlint_unknown_int]; __castlint_unknown __more; } NVIC_Type;
#define SysTick ((SysTick_Type *)0xE000E010UL)
#define NVIC ((NVIC_Type *)0xE000E100UL)
#define SCB ((SCB_Type *)0xE000ED00UL)

/* The device's header defines the type of an interrupt's number. */
void NVIC_EnableIRQ(__castlint_unknown);
void NVIC_DisableIRQ(__castlint_unknown);
void NVIC_SetPendingIRQ(__castlint_unknown);
void NVIC_ClearPendingIRQ(__castlint_unknown);
void NVIC_SetPriority(__castlint_unknown, uint32_t);
uint32_t NVIC_GetPriority(__castlint_unknown);
void NVIC_SystemReset(void) __CASTLINT_NORETURN;
uint32_t SysTick_Config(uint32_t);
