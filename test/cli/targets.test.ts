import { describe, expect, test } from 'vitest';
import { discover } from '../../cli/discovery/discover.ts';
import { inferTargets, targetsNamed } from '../../cli/targets/choose.ts';
import { platformioTargets } from '../../cli/targets/platformio.ts';
import { scratchTree, type Tree } from './scratch.ts';

const DEFAULTS = 'x86_64-linux,armv7-linux';
const UNO = '[env:uno]\nplatform = atmelavr\n';

function choice(tree: Tree, path = '.') {
  const cwd = scratchTree(tree);
  const { targets, reason } = inferTargets(
    discover([path], () => false, cwd),
    cwd,
  );
  return { names: targets.map(({ name }) => name).join(), reason };
}

const plain = (count: number) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`src/${n}.c`, 'int x;']));
const include = (name: string) => `#include <${name}>\n`;
const onWindows = `#ifdef _WIN32\n${include('windows.h')}#else\n${include('pthread.h')}#endif\n`;

test.each<[string, Tree, string]>([
  ['nothing', plain(2), DEFAULTS],
  ['AVR includes', { 'a.c': include('avr/io.h'), ...plain(1) }, 'avr'],
  ['an AVR include in UTF-16', { 'a.c': Buffer.from(`\ufeff${include('avr/io.h')}`, 'utf16le') }, 'avr'],
  ['an AVR include after a BOM, with CR', { 'a.c': '\ufeff#include <avr/io.h>\rint x;\r' }, 'avr'],
  ['one AVR port in a large project', { 'port/avr.c': include('avr/io.h'), ...plain(20) }, DEFAULTS],
  ['an optional AVR include', { 'a.c': `#ifdef __AVR__\n${include('avr/io.h')}#endif\n` }, DEFAULTS],
  ['a commented include', { 'a.c': `/*\n${include('avr/io.h')}*/\n// ${include('windows.h')}` }, DEFAULTS],
  [
    'a device header behind a guarded board header',
    { 'a.c': '#include "hw/board.h"', 'hw/board.h': `#ifndef B\n#define B\n${include('stm32f0xx.h')}#endif` },
    'cortex-m0',
  ],
  ['a CMSIS core', { 'a.c': '#include "core_cm4.h"' }, 'cortex-m4'],
  [
    'firmware beside a POSIX tool',
    { 'fw.c': include('msp430.h'), 'tool.c': include('termios.h') },
    `${DEFAULTS},msp430`,
  ],
  ['a Windows program', { 'a.c': include('Windows.h'), ...plain(1) }, 'x86_64-windows'],
  ['portable code', { 'a.c': onWindows, ...plain(2) }, `${DEFAULTS},x86_64-windows`],
  [
    'a port for each system',
    { 'w.c': include('windows.h'), 'u.c': include('sys/mman.h') },
    `${DEFAULTS},x86_64-windows`,
  ],
  ['one Windows file in a large project', { 'w.c': include('windows.h'), ...plain(20) }, DEFAULTS],
  ['a sketch', { 'Blink.INO': '', ...plain(9) }, 'avr'],
  ['a sketch for the ESP8266', { 'a.ino': include('Arduino.h') + include('ESP8266WiFi.h') }, 'xtensa'],
  ['one example sketch in a large library', { 'examples/a/a.ino': '', ...plain(9) }, DEFAULTS],
  ['an Arduino library', { 'a.cpp': include('Arduino.h') }, 'avr'],
  [
    'a manifest, over the includes',
    { 'platformio.ini': '[env:a]\nplatform=ststm8', 'a.c': include('avr/io.h') },
    'stm8',
  ],
  ["one example's manifest", { 'examples/a/platformio.ini': UNO, 'examples/a/a.c': '', ...plain(9) }, DEFAULTS],
  ['a manifest with no known platform', { 'platformio.ini': '[env:a]\nplatform=intel_mcs51', ...plain(1) }, DEFAULTS],
])('targets from %s', (_, tree, expected) => {
  expect(choice(tree).names).toBe(expected);
});

test('the reason names the evidence', () => {
  expect(choice({ 'platformio.ini': UNO, ...plain(1) }, 'src/0.c')).toEqual({
    names: 'avr',
    reason: 'from platformio.ini',
  });
  expect(choice({ 'a.c': onWindows }).reason).toBe('the defaults, and x86_64-windows from includes of <windows.h>');
  expect(choice(plain(1)).reason).toBe('the defaults; choose with --target');
});

test('a target that is named twice counts once', () => {
  expect(targetsNamed(['stm8', 'wasm32', 'stm8']).map(({ name }) => name)).toEqual(['stm8', 'wasm32']);
});

describe('platformio.ini', () => {
  test.each([
    ['atmelavr', 'uno', 'avr'],
    ['ststm32@17.0', 'nucleo_l053r8', 'cortex-m0'],
    ['ststm32', 'genericSTM32F401CC', 'cortex-m4'],
    ['espressif32', 'esp32dev', 'xtensa'],
    ['espressif32', 'esp32-c3-devkitm-1', 'riscv32'],
    ['espressif32', 'seeed_xiao_esp32s3', 'xtensa'],
    ['atmelsam', 'mkrzero', 'cortex-m0'],
    ['atmelsam', 'due', 'cortex-m4'],
    ['teensy', 'teensy2pp', 'avr'],
    ['raspberrypi', 'pico', 'cortex-m0'],
    ['timsp430', 'lpmsp430g2553', 'msp430'],
    ['native', '', 'x86_64-linux'],
  ])('%s with %s is %s', (platform, board, target) => {
    const targets = platformioTargets(`[env:x]\r\nplatform = ${platform} ; a stm8\r\nboard = ${board}\r\n`);
    expect(targetsNamed(targets).map(({ name }) => name)).toEqual([target]);
  });

  test('environments inherit, extend and refer to other sections, even in circles', () => {
    const text = `
      [env]\nplatform = atmelavr
      [common]\nchip = ststm8
      [st]\nplatform = \${common.chip}
      [env:a]\nboard = uno
      [env:b]\nextends = st
      [env:c]\nextends = env:c
      ; [env:d]`;
    expect(platformioTargets(text)).toEqual(['avr', 'stm8']);
  });
});
