/* Arduino: the core functions, and the classes that every sketch sees. */
#pragma once
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <avr/pgmspace.h>
#ifdef __AVR__
#include <avr/interrupt.h>
#endif

typedef uint8_t byte;
typedef bool boolean;
typedef unsigned word;

#define LOW 0
#define HIGH 1
#define LSBFIRST 0
#define MSBFIRST 1
#define DEC 10
#define HEX 16
#define OCT 8
#define BIN 2
#define INPUT __castlint_unknown_int
#define OUTPUT __castlint_unknown_int
#define INPUT_PULLUP __castlint_unknown_int
#define CHANGE __castlint_unknown_int
#define FALLING __castlint_unknown_int
#define RISING __castlint_unknown_int
#define LED_BUILTIN __castlint_unknown_int
#define PI 3.141592653589793
#define HALF_PI 1.5707963267948966
#define TWO_PI 6.283185307179586
#define DEG_TO_RAD 0.017453292519943295
#define RAD_TO_DEG 57.29577951308232

#ifdef __xtensa__
#define IRAM_ATTR
#define DRAM_ATTR
#define RTC_DATA_ATTR
#define ICACHE_RAM_ATTR
#define ICACHE_FLASH_ATTR
#endif

/* Other cores make these templates. */
#ifdef __AVR__
#define min(a, b) ((a) < (b) ? (a) : (b))
#define max(a, b) ((a) > (b) ? (a) : (b))
#define abs(x) ((x) < 0 ? -(x) : (x))
#define round(x) lround(x)
#endif
#define constrain(x, low, high) ((x) < (low) ? (low) : (x) > (high) ? (high) : (x))
#define sq(x) ((x) * (x))
#define radians(angle) ((angle) * DEG_TO_RAD)
#define degrees(angle) ((angle) * RAD_TO_DEG)
#define lowByte(n) ((uint8_t)((n) & 0xFF))
#define highByte(n) ((uint8_t)((n) >> 8))
#define bit(index) (1UL << (index))
#define bitRead(n, index) ((n) >> (index) & 1)
#define bitSet(n, index) ((n) |= 1UL << (index))
#define bitClear(n, index) ((n) &= ~(1UL << (index)))
#define bitToggle(n, index) ((n) ^= 1UL << (index))
#define bitWrite(n, index, on) ((on) ? bitSet(n, index) : bitClear(n, index))

void pinMode(uint8_t, uint8_t);
void digitalWrite(uint8_t, uint8_t);
int digitalRead(uint8_t);
int analogRead(uint8_t);
int digitalPinToInterrupt(uint8_t);
void analogWrite(uint8_t, int);
unsigned long millis(void);
unsigned long micros(void);
void delay(unsigned long);
void delayMicroseconds(unsigned);
void shiftOut(uint8_t, uint8_t, uint8_t, uint8_t);
uint8_t shiftIn(uint8_t, uint8_t, uint8_t);
void attachInterrupt(uint8_t, void (*)(void), int);
void detachInterrupt(uint8_t);
void noTone(uint8_t);
void interrupts(void);
void noInterrupts(void);
void yield(void);

#ifdef __cplusplus
unsigned long pulseIn(uint8_t, uint8_t, unsigned long = 1000000);
void tone(uint8_t, unsigned, unsigned long = 0);
long map(long, long, long, long, long);
long random(long);
long random(long, long);
void randomSeed(unsigned long);
uint16_t makeWord(uint16_t);
uint16_t makeWord(byte, byte);
#define word(...) makeWord(__VA_ARGS__)

class __FlashStringHelper;
#define F(text) ((const __FlashStringHelper *)(const void *)(text))

class String {
public:
  template <class... A> String(A...);
  unsigned length() const;
  const char *c_str() const;
  char charAt(unsigned) const;
  char &operator[](unsigned);
  long toInt() const;
  float toFloat() const;
  template <class... A> int indexOf(A...) const;
  template <class... A> int lastIndexOf(A...) const;
  template <class... A> String substring(A...) const;
  __castlint_unknown __more;
};

class Print {
public:
  template <class... A> size_t print(A...);
  template <class... A> size_t println(A...);
  template <class... A> size_t write(A...);
  __castlint_unknown __more;
};

class Stream : public Print {
public:
  int available();
  int read();
  int peek();
  long parseInt();
  String readString();
  template <class T> size_t readBytes(T *, size_t);
  __castlint_unknown __more;
};

class HardwareSerial : public Stream {
public:
  template <class... A> void begin(unsigned long, A...);
  __castlint_unknown __more;
};
extern HardwareSerial Serial;
#endif
