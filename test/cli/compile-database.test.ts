import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadCompileDatabase } from '../../cli/compile-database/index.ts';
import { splitCommand } from '../../cli/compile-database/words.ts';
import { UsageError } from '../../cli/errors.ts';
import { findTarget } from '../../engine/targets/index.ts';
import { scratchTree, type Tree } from './scratch.ts';

const NAME = 'compile_commands.json';
const entry = (file: string, command: string, directory = '.') => ({ directory, file, command });
const json = (...entries: unknown[]) => JSON.stringify(entries);

async function open(tree: Tree, { given = undefined as string | undefined, cwd = '', paths = [] as string[] } = {}) {
  const root = scratchTree(tree);
  const database = await loadCompileDatabase({ given, cwd: root + cwd, root, paths });
  const of = (file: string) => database?.entryFor(`${root}/${file}`);
  const flags = (file: string) => JSON.parse(JSON.stringify(of(file)?.flags ?? null).replaceAll(root, '~'));
  const macros = (file: string) =>
    of(file)
      ?.flags.macros.map(({ name }) => name)
      .join(' ');
  const targets = (file: string) =>
    of(file)
      ?.targets.map(({ name }) => name)
      .join(' ');
  return { root, database, of, flags, macros, targets };
}

const built = (command: string, tree: Tree = {}) => open({ 'a.c': '', [NAME]: json(entry('a.c', command)), ...tree });

describe('the language', () => {
  test.each([
    ['cc -x c++ -c a.c', 'c++'],
    ['cc -xc++-header -c ./a.c', 'c++'],
    ['clang -x cl a.c', 'opencl'],
    ['nvcc -c a.c -x cu', 'cuda'],
    ['cl /c a.c /TP', 'c++'],
    ['cl /Tpa.c', 'c++'],
    ['cl /TC a.c', 'c'],
    ['arm-none-eabi-g++ -c a.c', 'c++'],
    ['g++ -x c -c a.c', 'c'],
    ['icx -x c++ -xHost a.c', 'c++'],
    ['cc -x c++ a.c -x none b.o', 'c++'],
    ['cc -x c++ b.c -x none a.c', undefined],
    ['cc -c a.c -x c++', undefined],
    ['cc -x assembler-with-cpp a.c', undefined],
  ])('of %s is %s', async (command, language) => {
    expect((await built(command)).flags('a.c').language).toBe(language);
  });

  test('is not lent with the other flags', async () => {
    const { flags } = await built('nvcc -x cu -DA a.c');
    expect([flags('b.c').language, flags('b.c').macros.length]).toEqual([undefined, 1]);
  });

  test('in compile_flags.txt is that of the files whose names do not tell', async () => {
    const { flags } = await open({ 'compile_flags.txt': '-xc++\n' });
    expect(['a.h', 'a.c', 'k.cl'].map((file) => flags(file).language)).toEqual(['c++', undefined, undefined]);
  });
});

describe('finding', () => {
  test.each(['', 'build/', 'build/debug/', 'out/build/x64/', 'cmake-build-debug/', '.pio/build/uno/'])(
    'in ./%s from a subfolder, before compile_flags.txt',
    async (folder) => {
      const tree = { 'src/a.c': '', 'src/compile_flags.txt': '-DB', [folder + NAME]: json(entry('src/a.c', 'cc -DA')) };
      expect((await open(tree, { cwd: '/src' })).macros('src/a.c')).toBe('A');
    },
  );

  test('above the scanned folder, lending nothing to other projects', async () => {
    const tree = { 'p/src/a.c': '', [`p/${NAME}`]: json(entry('src/a.c', 'cc -DA')) };
    const { macros } = await open(tree, { paths: ['p/src'] });
    expect([macros('p/src/a.c'), macros('q/b.c')]).toEqual(['A', undefined]);
    expect((await open(tree)).database).toBeUndefined();
  });

  test('compile_flags.txt has one word a line, with paths from its folder', async () => {
    const { flags, targets } = await open({ 'x/compile_flags.txt': '-I\r\nmy inc\r\n\r\n-m32\r\n' }, { given: 'x' });
    expect([flags('a.c').includePaths, targets('a.c')]).toEqual([['~/x/my inc'], 'i686-linux']);
  });

  test.each([
    ['[\n{,', /not valid JSON \(.*\)$/],
    ['{}', /not a JSON array of commands$/],
    ['[null]', /entry 1 is not an object$/],
    [json({ file: 'a.c', command: '' }), /entry 1 has no "directory" string$/],
    [json({ directory: '.', file: 'a.c' }), /entry 1 has neither/],
    [json({ directory: '.', file: 'a.c', arguments: [1] }), /not a list of strings$/],
  ])('%j is an error when named and a notice when found', async (text, cause) => {
    const error = await open({ [NAME]: text }, { given: NAME }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch(cause);
    const { database, macros } = await open({ [NAME]: text, 'compile_flags.txt': '-DA' });
    expect([database?.notices, macros('a.c')]).toEqual([[expect.stringMatching(cause)], 'A']);
  });

  test('a named database must exist', async () => {
    await expect(open({}, { given: 'nowhere' })).rejects.toThrow("compile database 'nowhere' does not exist");
    await expect(open({ 'b/x': '' }, { given: 'b' })).rejects.toThrow("the folder 'b' has no compile_commands.json");
  });

  test("another project's database is not used", async () => {
    const { database, of } = await open({ 'a.c': '', [NAME]: json(entry('z.c', 'cc -DZ', '/gone')) });
    expect([database?.notices, of('a.c')]).toEqual([
      [`${NAME}: not used: it lists no file of this project`],
      undefined,
    ]);
  });

  test.each(['utf8', 'utf16le'] as const)('%s with a byte-order mark', async (encoding) => {
    const { macros } = await open({
      'a.c': '',
      [NAME]: Buffer.from(`\ufeff${json(entry('a.c', 'cc -DÄ'))}`, encoding),
    });
    expect(macros('a.c')).toBe('Ä');
  });
});

describe('flags', () => {
  test('GCC and clang', async () => {
    const command = String.raw`ccache gcc -Ia -I "b c" -iquote q -iquote shadow -idirafter z -isystem s -I/usr/include
      -DS=\"x\" '-DF(a)=a + 1' -D1 -UU -Wp,-MD,x.d,-DW -Xclang -include -Xclang p.h -imacros m.h -include-pch x.pch
      -Xlinker -Ino -MT -Dno -std=gnu11 -std=c77 -fno-strict-aliasing -c a.c`;
    expect((await built(command, { 'p.h': '', 'shadow/time.h': '' })).flags('a.c')).toEqual({
      standards: ['gnu11'],
      includePaths: ['~/q', '~/a', '~/b c'],
      systemIncludePaths: ['~/s', '~/z'],
      macros: [{ name: 'S', value: '"x"' }, { name: 'F(a)', value: 'a + 1' }, { name: 'U' }, { name: 'W', value: '1' }],
      forcedIncludes: ['m.h', '~/p.h'],
      strictAliasing: false,
    });
  });

  test('MSVC, from a Windows checkout', async () => {
    const command = String.raw`"C:\Program Files\VC\bin\Hostx64\x64\cl.exe" /nologo -MT /DA#2 /I..\inc /I "c:\W\p\b c"
      /external:I C:\w\p\ext /FIC:\w\p\inc\p.h /UB /std:c++20 @flags.rsp /c C:\w\p\src\a.cpp /link /DEBUG`;
    const { flags, targets } = await open({
      'src/a.cpp': '',
      'inc/p.h': '',
      'build/flags.rsp': Buffer.from('\ufeff/I..\\r', 'utf16le'),
      [`build/${NAME}`]: json(entry('C:\\w\\p\\src\\a.cpp', command, 'C:/w/p/build')),
    });
    expect(targets('src/a.cpp')).toBe('x86_64-windows');
    expect(flags('src/a.cpp')).toEqual({
      standards: ['c++20'],
      includePaths: ['~/inc', '~/b c', '~/r'],
      systemIncludePaths: ['~/ext'],
      macros: [{ name: 'A', value: '2' }, { name: 'B' }],
      forcedIncludes: ['~/inc/p.h'],
      strictAliasing: true,
    });
  });

  test.each([
    ['nvcc -DA,B -Xcompiler=-fPIC,-DC --options-file r -arch sm_70', 'A B C R'],
    ['iccarm -D A -f r', 'A R'],
    ['armcc --via=r -DA', 'R A'],
    ['gcc /DA -f r', ''],
    ['ccache -DA', 'A'],
    ['clang --driver-mode=cl /DA /clang:-DB /Users/me/a.c', 'A B'],
    ['gcc @loop -DA', 'L R A'],
  ])('%s', async (command, expected) => {
    expect((await built(command, { r: '-DR', loop: '-DL @loop\n@r' })).macros('a.c')).toBe(expected);
  });

  test('arguments win over command', async () => {
    const { macros } = await open({ 'a.c': '', [NAME]: json({ ...entry('a.c', 'cc -DB'), arguments: ['cc', '-DA'] }) });
    expect(macros('a.c')).toBe('A');
  });

  test('a command is read only when asked for, and its faults are notices', async () => {
    const { database, macros } = await open({
      'a.c': '',
      [NAME]: json(entry('a.c', 'cc @gone -DA'), entry('b.c', 'cc "')),
    });
    expect(database?.notices).toEqual([]);
    expect([macros('a.c'), macros('b.c')]).toEqual(['A', undefined]);
    expect(database?.notices).toEqual([
      `${NAME}: ignored the response file gone: no such file or directory`,
      `${NAME}: ignored the command for b.c: a quote or an escape is left open`,
    ]);
  });

  test('Windows splitting undoes Windows quoting', () => {
    const quote = (word: string) => `"${word.replace(/(\\*)"/g, '$1$1\\"').replace(/(\\+)$/, '$1$1')}"`;
    const word = fc.string({ unit: fc.constantFrom('a', ' ', '"', '\\', "'") });
    fc.assert(
      fc.property(fc.array(word), (words) => {
        expect(splitCommand(words.map(quote).join(' '), true)).toEqual(words);
      }),
      { seed: 1 },
    );
  });
});

describe('targets', () => {
  test.each([
    ['cc -O2 -march=native', ''],
    ['/usr/bin/clang++-19', ''],
    ['gcc -m32', 'i686-linux'],
    ['gcc -m32 -m64', 'x86_64-linux'],
    ['x86_64-linux-gnu-gcc-12 -m32', 'i686-linux'],
    ['x86_64-w64-mingw32-g++', 'x86_64-windows'],
    ['gcc.exe -m64', 'x86_64-windows'],
    ['clang-cl', 'x86_64-windows'],
    ['clang -arch arm64', 'arm64-macos'],
    ['clang --target=aarch64-linux-android21', 'aarch64-linux'],
    ['clang -target thumbv6m-none-eabi', 'cortex-m0'],
    ['clang --target=thumbv8m.main-none-eabi', 'cortex-m4'],
    ['sccache arm-none-eabi-gcc -mthumb -mcpu=cortex-m0plus', 'cortex-m0'],
    ['arm-none-eabi-gcc -mcpu=cortex-m33', 'cortex-m4'],
    ['arm-linux-gnueabihf-gcc -march=armv8-a', 'armv7-linux'],
    ['gcc -march=armv7-a -mthumb', 'armv7-linux'],
    ['gcc -march=armv8-a', 'aarch64-linux'],
    ['iccarm.exe --cpu=Cortex-M0+', 'cortex-m0'],
    ['armcc --cpu Cortex-M4.fp', 'cortex-m4'],
    ['iccrl78', 'rl78'],
    ['sdcc -mstm8', 'stm8'],
    ['gcc -mmcu=atmega328p', 'avr'],
    ['msp430-elf-gcc', 'msp430'],
    ['riscv64-unknown-elf-gcc -march=rv32imac', 'riscv32'],
    ['xtensa-esp32-elf-gcc', 'xtensa'],
    ['mips-linux-gnu-gcc', 'mips-linux'],
    ['emcc', 'wasm32'],
  ])('%s: %s', async (command, expected) => {
    const { targets, database } = await built(command);
    expect([targets('a.c'), database?.notices]).toEqual([expected, []]);
  });

  test.each([
    ['C:\\VC\\Hostx64\\x86\\cl.exe', 'i686-linux', 'x86 windows; using the nearest, i686-linux'],
    ['riscv64-linux-gnu-gcc', 'aarch64-linux', 'riscv64 linux; using the nearest, aarch64-linux'],
    ['clang --target=bpf', '', 'bpf; choose one with --target'],
  ])('%s has no target of its own', async (command, expected, notice) => {
    const { targets, database } = await built(command);
    expect([targets('a.c'), database?.notices]).toEqual([expected, [`${NAME}: no built-in target for ${notice}`]]);
  });

  test('type flags give one variant, and equal flags one object', async () => {
    const command = 'avr-gcc -DA -funsigned-char -fshort-enums';
    const entries = [entry('a.c', command), entry('b.c', `${command} -O2`), entry('c.c', 'avr-gcc -fsigned-char')];
    const { of } = await open({ 'a.c': '', [NAME]: json(...entries) });
    expect(of('a.c')?.targets).toMatchObject([{ name: 'avr', charIsSigned: false, enums: 'smallest' }]);
    expect(of('b.c')?.targets[0]).toBe(of('a.c')?.targets[0]);
    expect(of('b.c')?.flags).toBe(of('a.c')?.flags);
    expect(of('c.c')?.targets[0]).toBe(findTarget('avr'));
  });

  test('a file listed several times has every target', async () => {
    const entries = ['cc -DHOST', 'avr-gcc -DAVR', 'gcc -m32', 'avr-gcc'].map((command) => entry('a.c', command));
    const { targets, macros } = await open({ 'a.c': '', [NAME]: json(...entries) });
    expect([targets('a.c'), macros('a.c')]).toEqual(['avr i686-linux', 'AVR']);
  });
});

describe('files', () => {
  test('an unlisted file borrows from the likest of its family', async () => {
    const listed = { 'boot.S': 'ASM', 'main.c': 'MAIN', 'lib/x.c': 'X', 'lib/uart.c': 'UART', 'ui/w.cpp': 'W' };
    const entries = Object.entries(listed).map(([file, macro]) => entry(file, `cc -D${macro}`));
    const { macros } = await open({ 'main.c': '', [NAME]: json(...entries) });
    const asked = ['include/uart.h', 'lib/deep/y.c', 'lib/y.cpp', 'ui/y.c', 'ui/y.h', 'y.h', 'k.cl'];
    expect(asked.map(macros)).toEqual(['UART', 'X', 'W', 'MAIN', 'W', 'MAIN', undefined]);
  });

  test('links to folders and to files are followed', async () => {
    const { macros, flags } = await open({
      'real/a.c': '',
      'real/b.c': '',
      alias: { link: 'real' },
      'c.c': { link: 'real/b.c' },
      [NAME]: json(entry('alias/a.c', 'cc -Ialias'), entry('c.c', 'cc -DC')),
    });
    expect([flags('real/a.c').includePaths, macros('real/b.c')]).toEqual([['~/real'], 'C']);
  });

  test('a database from another checkout is moved, even if that checkout is still there', async () => {
    const sources = { 'a/u.c': '', 'b/u.c': '', 'inc/h.h': '' };
    for (const old of ['/ci/gone', scratchTree(sources)]) {
      const entries = ['a', 'b'].map((name) =>
        entry(`${old}/${name}/u.c`, `cc -D${name} -I${old}/inc -I/sdk`, `${old}/build`),
      );
      const { macros, flags } = await open({ ...sources, [`build/${NAME}`]: json(...entries) });
      expect([macros('a/u.c'), macros('b/u.c'), flags('b/u.c').includePaths]).toEqual(['a', 'b', ['~/inc', '/sdk']]);
    }
  });
});
