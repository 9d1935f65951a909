import { describe, expect, test } from 'vitest';
import { joinProbes } from '../../engine/preprocess/unit.ts';
import { BUILTIN_HEADERS } from '../support/memory-file-system.ts';
import { problemsOf, scanOf, textOf, tokensOf } from './harness.ts';

/** Which of `headers`, each of which spells its own path, the directive in /p/src/main.c reads. */
function found(operand, headers, flags = {}) {
  const files = Object.fromEntries(headers.map((path) => [path, JSON.stringify(path)]));
  const unit = scanOf({ ...files, '/p/src/main.c': `#include ${operand}` })('/p/src/main.c', flags);
  return unit.problems[0]?.kind ?? JSON.parse(textOf(unit));
}

describe('search order', () => {
  test('beside, -I, -isystem, then the project', () => {
    const order = ['/p/src/a.h', '/i/a.h', '/s/a.h', '/p/lib/a.h'];
    const flags = { includePaths: ['/i'], systemIncludePaths: ['/s'] };
    expect(order.map((_, index) => found('"a.h"', order.slice(index), flags))).toEqual(order);
    expect(found('<a.h>', order, flags)).toBe('/i/a.h');
  });

  test.each([
    ['<string.h>', ['/builtin/string.h', '/p/foo/string.h', '/p/include/string.h']],
    ['"stdint.h"', ['/builtin/stdint.h', '/p/compat/stdint.h']],
    ['"time.h"', ['/p/include/time.h', '/builtin/time.h']],
    ['"core_cm4.h"', ['/p/cmsis/core/core_cm4.h', '/builtin/core_cm4.h']],
    ['<Arduino.h>', ['/p/cores/Arduino.h', '/builtin/Arduino.h']],
    ['<Wire.h>', ['/p/libraries/Wire/src/Wire.h', '/builtin/Wire.h']],
    ['<Windows.h>', ['/builtin/windows.h']],
    ['<arduino.h>', ['/builtin/Arduino.h']],
    ['"..\\Inc\\Board.H"', ['/p/inc/board.h', '/p/src/x/inc/board.h']],
    ['"BOARD.h"', ['/p/drivers/board.h']],
    ['"a.h"', ['/p/src/deep/er/a.h', '/p/a.h']],
    ['<net/a.h>', ['/p/lib/net/a.h', '/p/src/subnet/a.h']],
    ['<x/a.h>', ['/p/include/x/a.h', '/p/tools/x/a.h']],
  ])('%s is the first of %j', (operand, headers) => expect(found(operand, headers)).toBe(headers[0]));

  test('a doubtful match is a missing header', () => {
    expect(found('<asm/io.h>', ['/p/arch/arm/asm/io.h', '/p/arch/x86/asm/io.h'])).toBe('missing-header');
    expect(found('<error.h>', ['/p/lib/json/error.h'])).toBe('missing-header');
  });

  test('equal copies are no doubt, and the main file breaks a tie', () => {
    const run = scanOf({
      '/p/a/copy.h': 'copy',
      '/p/b/copy.h': 'copy',
      '/p/a/config.h': 'a',
      '/p/b/config.h': 'b',
      '/p/shared/all.h': '#include "config.h"',
      '/p/a/m.c': '#include "all.h"',
      '/p/b/m.c': '#include "all.h"',
      '/p/c/m.c': '#include "copy.h"',
    });
    expect(['a', 'b', 'c'].map((folder) => textOf(run(`/p/${folder}/m.c`)))).toEqual(['a', 'b', 'copy']);
  });

  test("a stand-in that includes another gets the project's real one", () => {
    const files = { '/builtin/SPI.h': '#include <Arduino.h>', '/builtin/Arduino.h': 'ours', '/p/c/Arduino.h': 'real' };
    expect(textOf(scanOf({ ...files, '/p/m.c': '#include <SPI.h>' })('/p/m.c'))).toBe('real');
  });

  test('#include_next goes on from where its file was found', () => {
    const run = scanOf({
      '/i/a.h': 'one\n#include_next <a.h>',
      '/j/a.h': 'two\n#if __has_include_next(<a.h>)\n#include_next <a.h>\n#endif',
      '/builtin/a.h': 'three __has_include_next(<a.h>)',
      '/p/m.c': '#include <a.h>',
    });
    expect(textOf(run('/p/m.c', { includePaths: ['/i', '/j'] }))).toBe('one two three 0');
  });
});

test('computed includes, and a name that is not expanded', () => {
  const main = '#define H(n) <d/n.h>\n#define S "d/b.h"\n#include H(a)\n#include S\n#include <linux/S.h>';
  const run = scanOf({ '/p/m.c': main, '/p/d/a.h': 'a', '/p/d/b.h': 'b', '/p/linux/S.h': 'c' });
  expect(textOf(run('/p/m.c'))).toBe('a b c');
});

test('guards, #pragma once and #import read a file once', () => {
  const twice = (directive) => `#${directive}\n#${directive}\n`;
  const run = scanOf({
    '/p/guard.h': '#ifndef G\n#define G\nguard\n#endif',
    '/p/once.h': '#pragma once\nonce',
    '/p/import.h': 'import',
    '/p/m.c': `${twice('include "guard.h"')}${twice('include "once.h"')}${twice('import "import.h"')}#undef G\n#include "guard.h"`,
  });
  expect(textOf(run('/p/m.c'))).toBe('guard once import guard');
});

test('a line is inactive only if it is left out every time', () => {
  const header = '#ifdef A\na\n#else\nb\n#endif\n#if 0\nc\n#endif\n';
  const unit = scanOf({ '/p/x.h': header, '/p/m.c': '#include "x.h"\n#define A\n#include "x.h"' })('/p/m.c');
  expect([...unit.files].find(([file]) => file.path === '/p/x.h')[1]).toEqual([{ first: 7, last: 7 }]);
});

test('the prelude, Arduino.h and forced includes come first', () => {
  const run = scanOf({
    '/builtin/castlint/prelude.h': 'prelude FLAG',
    '/builtin/Arduino.h': 'arduino',
    '/p/forced.h': 'forced',
    '/p/s.INO': 'sketch',
  });
  const unit = run('/p/s.INO', { forcedIncludes: ['/p/forced.h'], macros: [{ name: 'FLAG', value: '1' }] });
  expect(textOf(unit)).toBe('prelude 1 arduino forced sketch');
});

test('system headers and their macros are marked', () => {
  const main = '#include <stddef.h>\n#include <s.h>\n#include "p.h"\nS P __INT_MAX__';
  const run = scanOf(
    { '/s/s.h': '#define S 1', '/p/p.h': '#define P 2', '/p/m.c': main },
    { builtinHeaders: BUILTIN_HEADERS },
  );
  const unit = run('/p/m.c', { systemIncludePaths: ['/s'] });
  const own = [...unit.files.keys()].filter((file) => !unit.systemFiles.has(file));
  expect(own.map(({ path }) => path).sort()).toEqual(['/p/m.c', '/p/p.h']);
  expect(
    tokensOf(unit)
      .slice(-3)
      .map(({ expansion }) => expansion.macro.inProject),
  ).toEqual([false, true, false]);
});

test('missing and binary headers are named, with the places that were tried', () => {
  const unit = scanOf({ '/p/bin.h': Uint8Array.of(1, 2, 3, 4), '/p/m.c': '#include "no.h"\n#include "bin.h"\nx' })(
    '/p/m.c',
  );
  expect(textOf(unit)).toBe('x');
  expect(problemsOf(unit)).toEqual([
    '1 missing-header: no.h',
    '2 malformed: cannot include /p/bin.h: a binary file, not source text',
  ]);
  expect(joinProbes(unit.probes).absent).toEqual(['/p/no.h', '/builtin/no.h']);
});

test('a path that the disk refuses is a missing header', () => {
  const run = scanOf({ '/p/m.c': '#include <stddef.h/x.h>' }, { builtinHeaders: BUILTIN_HEADERS });
  expect(problemsOf(run('/p/m.c'))).toEqual(['1 missing-header: stddef.h/x.h']);
});
