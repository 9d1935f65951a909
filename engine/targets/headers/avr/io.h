/* AVR: register access, and the commonest registers of the ATmega family. */
#pragma once
#include <inttypes.h>

#define _BV(bit) (1 << (bit))
#define _MMIO_BYTE(address) (*(volatile uint8_t *)(address))
#define _MMIO_WORD(address) (*(volatile uint16_t *)(address))
#define _SFR_MEM8(address) _MMIO_BYTE(address)
#define _SFR_IO8(address) _MMIO_BYTE((address) + 0x20)
#define _SFR_MEM16(address) _MMIO_WORD(address)
#define _SFR_IO16(address) _MMIO_WORD((address) + 0x20)
#define _SFR_BYTE(sfr) _MMIO_BYTE(&(sfr))
#define bit_is_set(sfr, bit) ((sfr) & _BV(bit))
#define bit_is_clear(sfr, bit) (!bit_is_set(sfr, bit))
#define loop_until_bit_is_set(sfr, bit) do {} while (bit_is_clear(sfr, bit))
#define loop_until_bit_is_clear(sfr, bit) do {} while (bit_is_set(sfr, bit))

/* The addresses and bit numbers are the ATmega328P's. Another chip's registers are left unknown. */
#ifdef __AVR_ATmega328P__
#define PINB _SFR_MEM8(0x23)
#define DDRB _SFR_MEM8(0x24)
#define PORTB _SFR_MEM8(0x25)
#define PINC _SFR_MEM8(0x26)
#define DDRC _SFR_MEM8(0x27)
#define PORTC _SFR_MEM8(0x28)
#define PIND _SFR_MEM8(0x29)
#define DDRD _SFR_MEM8(0x2A)
#define PORTD _SFR_MEM8(0x2B)
#define TIFR0 _SFR_MEM8(0x35)
#define TIFR1 _SFR_MEM8(0x36)
#define TIFR2 _SFR_MEM8(0x37)
#define EIFR _SFR_MEM8(0x3C)
#define EIMSK _SFR_MEM8(0x3D)
#define EECR _SFR_MEM8(0x3F)
#define EEDR _SFR_MEM8(0x40)
#define TCCR0A _SFR_MEM8(0x44)
#define TCCR0B _SFR_MEM8(0x45)
#define TCNT0 _SFR_MEM8(0x46)
#define OCR0A _SFR_MEM8(0x47)
#define OCR0B _SFR_MEM8(0x48)
#define SPCR _SFR_MEM8(0x4C)
#define SPSR _SFR_MEM8(0x4D)
#define SPDR _SFR_MEM8(0x4E)
#define MCUSR _SFR_MEM8(0x54)
#define MCUCR _SFR_MEM8(0x55)
#define SREG _SFR_MEM8(0x5F)
#define WDTCSR _SFR_MEM8(0x60)
#define PCICR _SFR_MEM8(0x68)
#define EICRA _SFR_MEM8(0x69)
#define TIMSK0 _SFR_MEM8(0x6E)
#define TIMSK1 _SFR_MEM8(0x6F)
#define TIMSK2 _SFR_MEM8(0x70)
#define ADCL _SFR_MEM8(0x78)
#define ADCH _SFR_MEM8(0x79)
#define ADCSRA _SFR_MEM8(0x7A)
#define ADCSRB _SFR_MEM8(0x7B)
#define ADMUX _SFR_MEM8(0x7C)
#define TCCR1A _SFR_MEM8(0x80)
#define TCCR1B _SFR_MEM8(0x81)
#define TCCR2A _SFR_MEM8(0xB0)
#define TCCR2B _SFR_MEM8(0xB1)
#define TCNT2 _SFR_MEM8(0xB2)
#define OCR2A _SFR_MEM8(0xB3)
#define OCR2B _SFR_MEM8(0xB4)
#define TWBR _SFR_MEM8(0xB8)
#define TWSR _SFR_MEM8(0xB9)
#define TWAR _SFR_MEM8(0xBA)
#define TWDR _SFR_MEM8(0xBB)
#define TWCR _SFR_MEM8(0xBC)
#define UCSR0A _SFR_MEM8(0xC0)
#define UCSR0B _SFR_MEM8(0xC1)
#define UCSR0C _SFR_MEM8(0xC2)
#define UBRR0L _SFR_MEM8(0xC4)
#define UBRR0H _SFR_MEM8(0xC5)
#define UDR0 _SFR_MEM8(0xC6)
#define ADC _SFR_MEM16(0x78)
#define TCNT1 _SFR_MEM16(0x84)
#define ICR1 _SFR_MEM16(0x86)
#define OCR1A _SFR_MEM16(0x88)
#define OCR1B _SFR_MEM16(0x8A)
#define UBRR0 _SFR_MEM16(0xC4)
#define PB0 0
#define PB1 1
#define PB2 2
#define PB3 3
#define PB4 4
#define PB5 5
#define PB6 6
#define PB7 7
#define PD0 0
#define PD1 1
#define PD2 2
#define PD3 3
#define PD4 4
#define PD5 5
#define PD6 6
#define PD7 7
#define PC0 0
#define PC1 1
#define PC2 2
#define PC3 3
#define PC4 4
#define PC5 5
#define PC6 6
#define CS00 0
#define CS10 0
#define CS20 0
#define CS01 1
#define CS11 1
#define CS21 1
#define CS02 2
#define CS12 2
#define CS22 2
#define WGM00 0
#define WGM10 0
#define WGM20 0
#define WGM01 1
#define WGM11 1
#define WGM21 1
#define WGM12 3
#define WGM13 4
#define TOIE0 0
#define TOIE1 0
#define TOIE2 0
#define OCIE0A 1
#define OCIE1A 1
#define OCIE2A 1
#define COM0A1 7
#define COM1A1 7
#define COM2A1 7
#define COM0B1 5
#define COM1B1 5
#define COM2B1 5
#define ADPS0 0
#define ADPS1 1
#define ADPS2 2
#define ADIE 3
#define ADIF 4
#define ADSC 6
#define ADEN 7
#define ADLAR 5
#define REFS0 6
#define REFS1 7
#define U2X0 1
#define UDRE0 5
#define TXC0 6
#define RXC0 7
#define TXEN0 3
#define RXEN0 4
#define UDRIE0 5
#define RXCIE0 7
#define UCSZ00 1
#define UCSZ01 2
#define MSTR 4
#define SPE 6
#define SPIF 7
#define TWEN 2
#define TWSTO 4
#define TWSTA 5
#define TWEA 6
#define TWINT 7
#endif
