/* FreeRTOS: the types that every port defines. */
#pragma once
#include <stddef.h>
#include <stdint.h>

/* Their widths are the port's and the configuration's to choose. */
typedef __castlint_unknown BaseType_t;
typedef __castlint_unknown UBaseType_t;
typedef __castlint_unknown TickType_t;
typedef __castlint_unknown StackType_t;

#define pdFALSE ((BaseType_t)0)
#define pdFAIL ((BaseType_t)0)
#define pdTRUE ((BaseType_t)1)
#define pdPASS ((BaseType_t)1)
#define portMAX_DELAY ((TickType_t)-1)
#define pdMS_TO_TICKS(milliseconds) ((TickType_t)(milliseconds))

typedef void (*TaskFunction_t)(void *);
typedef struct tskTaskControlBlock *TaskHandle_t;

void *pvPortMalloc(size_t) __CASTLINT_ALLOCATOR(1);
void vPortFree(void *);

/* <task.h> is too common a name to build in, so its functions are here. */
BaseType_t xTaskCreate(TaskFunction_t, const char *, __castlint_unknown, void *, UBaseType_t, TaskHandle_t *);
BaseType_t xTaskCreatePinnedToCore(TaskFunction_t, const char *, uint32_t, void *, UBaseType_t, TaskHandle_t *, BaseType_t);
void vTaskDelete(TaskHandle_t);
void vTaskSuspend(TaskHandle_t);
void vTaskResume(TaskHandle_t);
void vTaskDelay(TickType_t);
TickType_t xTaskGetTickCount(void);
void vTaskStartScheduler(void);
