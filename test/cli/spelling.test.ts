import { expect, test } from 'vitest';
import { nearest } from '../../cli/spelling.ts';

test.each([
  ['arm', 'avr armv7-linux', 'armv7-linux'],
  ['c++', 'c89 c++17', 'c++17'],
  ['shift/count', 'shift shift/count-out-of-range', 'shift/count-out-of-range'],
  ['cast', 'case cast_expression', 'cast_expression'],
  ['chek', 'check checkstyle', 'check'],
  ['windows', 'avr x86_64-windows', 'x86_64-windows'],
  ['zz', 'avr msp430', undefined],
])('%s among %s', (word, choices, meant) => expect(nearest(word, choices.split(' '))).toBe(meant));
