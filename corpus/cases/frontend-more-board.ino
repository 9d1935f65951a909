// flags: --target avr,xtensa
#include <EEPROM.h>

struct Config { int rate; long total; };
extern Config config;
const char greeting[] PROGMEM = "hello";
const int pins[] = { 2, 3 };
const int count = sizeof pins / sizeof pins[0];
int size = 4;
int readings[count];
int samples[size];  // expect: init/variable-size on avr,xtensa
unsigned long started = millis();
int rate = config.rate;  // expect: init/order-dependency on avr,xtensa
String name = "board";

void setup()
{
    char text[16];
    Serial.begin(9600);
    Serial.println((int)&config, HEX);
    Serial.println(F("ready"));
    Serial.write(text);
    Serial.write(0x41);
    sprintf(text, "%d", millis());  // expect: vararg/format-mismatch on avr
    sprintf(text, "%s", name);  // expect: vararg/format-mismatch on avr,xtensa
    sprintf(text, "%s %d %lu", name.c_str(), analogRead(A0), micros());
    byte low = (byte)&config;  // expect: cast/pointer-truncation on avr,xtensa
    digitalWrite("13", HIGH);  // expect: cast/implicit-conversion on avr,xtensa
    char letter = "a";  // expect: cast/implicit-conversion on avr,xtensa
    if (Serial.read() == "a") later(text);  // expect: cast/implicit-conversion on avr,xtensa
    if (name == "a" || name == 0) name += 1;
    *(uint8_t *)0x25 |= 1;  // expect: cast/hardware-address on avr,xtensa
    char *from_long = (char *)config.total;  // expect: cast/int-to-pointer on avr
    char *from_flash = (char *)pgm_read_word(&pins[0]);  // allow: cast/int-to-pointer
    attachInterrupt(digitalPinToInterrupt(2), loop, RISING);
    EEPROM.put(0, config);
}
void loop() {}
void later(char *text) {}
