/* CMSIS: compiler-neutral keywords and the processor's instructions. */
#pragma once
#include <stdint.h>

#ifndef __ASM
#define __ASM __asm
#endif
#ifndef __INLINE
#define __INLINE inline
#endif
#ifndef __STATIC_INLINE
#define __STATIC_INLINE static inline
#endif
#ifndef __STATIC_FORCEINLINE
#define __STATIC_FORCEINLINE static inline
#endif
#ifndef __NO_RETURN
#define __NO_RETURN __CASTLINT_NORETURN
#endif
#ifndef __USED
#define __USED __attribute__((used))
#endif
#ifndef __WEAK
#define __WEAK __attribute__((weak))
#endif
#ifndef __PACKED
#define __PACKED __attribute__((packed))
#endif
#ifndef __PACKED_STRUCT
#define __PACKED_STRUCT struct __attribute__((packed))
#endif
#ifndef __PACKED_UNION
#define __PACKED_UNION union __attribute__((packed))
#endif
#ifndef __RESTRICT
#define __RESTRICT __restrict
#endif
#ifndef __ALIGNED
#define __ALIGNED(n) __attribute__((aligned(n)))
#endif

uint16_t __UNALIGNED_UINT16_READ(const volatile void *);
void __UNALIGNED_UINT16_WRITE(volatile void *, uint16_t);
uint32_t __UNALIGNED_UINT32_READ(const volatile void *);
void __UNALIGNED_UINT32_WRITE(volatile void *, uint32_t);
void __NOP(void);
void __WFI(void);
void __WFE(void);
void __SEV(void);
void __ISB(void);
void __DSB(void);
void __DMB(void);
void __CLREX(void);
void __COMPILER_BARRIER(void);
void __enable_irq(void);
void __disable_irq(void);
uint32_t __REV(uint32_t);
uint32_t __REV16(uint32_t);
uint32_t __RBIT(uint32_t);
int16_t __REVSH(int16_t);
uint32_t __ROR(uint32_t, uint32_t);
uint8_t __CLZ(uint32_t);
int32_t __SSAT(int32_t, uint32_t);
uint32_t __USAT(int32_t, uint32_t);
uint32_t __LDREXW(volatile uint32_t *);
uint32_t __STREXW(uint32_t, volatile uint32_t *);
uint32_t __get_CONTROL(void);
uint32_t __get_IPSR(void);
uint32_t __get_PSP(void);
uint32_t __get_MSP(void);
uint32_t __get_PRIMASK(void);
uint32_t __get_BASEPRI(void);
void __set_CONTROL(uint32_t);
void __set_PSP(uint32_t);
void __set_MSP(uint32_t);
void __set_PRIMASK(uint32_t);
void __set_BASEPRI(uint32_t);
