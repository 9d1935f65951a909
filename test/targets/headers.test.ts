import { readdirSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Preprocessor } from '../../engine/preprocess/preprocessor.ts';
import { NO_FLAGS } from '../../engine/preprocess/unit.ts';
import { SourceStore } from '../../engine/source/source-store.ts';
import { findTarget, TARGETS } from '../../engine/targets/index.ts';
import { BUILTIN_HEADERS, memoryFileSystem } from '../support/memory-file-system.ts';
import { open } from '../syntax/open.ts';

const C = { language: 'c', version: 2017 } as const;
const CXX = { language: 'c++', version: 2017 } as const;
const OPENCL = { language: 'opencl', version: 120 } as const;
const CUDA = { language: 'cuda', version: 2017 } as const;

const HEADERS = readdirSync(BUILTIN_HEADERS, { recursive: true, encoding: 'utf8' })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((name) => statSync(`${BUILTIN_HEADERS}/${name}`).isFile());
const PUBLIC_HEADERS = HEADERS.filter((name) => !name.startsWith('castlint/'));

const textOf = (name) => readFileSync(`${BUILTIN_HEADERS}/${name}`, 'utf8');
const including = (names) => names.map((name) => `#include <${name}>\n`).join('');

function preprocessorOf(text) {
  const fileSystem = memoryFileSystem({ '/main.c': text });
  const sources = new SourceStore(fileSystem);
  const preprocessor = new Preprocessor({ fileSystem, sources, builtinHeaders: BUILTIN_HEADERS, projectFiles: [] });
  return (target, dialect) => preprocessor.run('/main.c', { target: findTarget(target), dialect, flags: NO_FLAGS });
}

/** The whole unit, with one space between tokens. */
function preprocess(text, target, dialect = C) {
  const unit = preprocessorOf(text)(target, dialect);
  expect(unit.problems).toEqual([]);
  return unit.runs.flatMap(({ tokens }) => tokens.map((token) => token.text)).join(' ');
}

function expand(header, text, target, dialect = C) {
  return preprocess(`#include <${header}>\nSTART ${text}\n`, target, dialect).split('START ')[1];
}

function typedefOf(name, text) {
  return new RegExp(`typedef ([\\w *]+) ${name} [;,]`).exec(text)?.[1];
}

describe('every built-in header', () => {
  const run = preprocessorOf(including(PUBLIC_HEADERS));
  const dialects = { host: [C, CXX], opencl: [OPENCL], cuda: [CUDA] };

  it.each(TARGETS.flatMap(({ name, kind }) => dialects[kind].map((dialect) => [name, dialect.language, dialect])))(
    'preprocesses with no problem on %s as %s',
    (target, _language, dialect) => {
      const unit = run(target, dialect);
      expect(unit.problems.map(({ detail }) => detail)).toEqual([]);
      expect(unit.systemFiles.size).toBeGreaterThan(PUBLIC_HEADERS.length);
      const words = unit.runs.flatMap(({ tokens }) => tokens.map(({ text }) => text));
      expect(words.filter((word) => /^__(CASTLINT_|SIZEOF_|\w+_(TYPE|MAX)__$)/.test(word))).toEqual([]);
    },
  );

  it('opens with a one-line comment, and is read once unless each inclusion has an effect', () => {
    expect(HEADERS.filter((name) => !/^\/\* .+ \*\/\n/.test(textOf(name)))).toEqual([]);
    expect(HEADERS.filter((name) => !textOf(name).includes('#pragma once')).sort()).toEqual(
      'assert.h cassert castlint/hide-min-max.h castlint/restore-min-max.h poppack.h pshpack1.h pshpack2.h pshpack4.h pshpack8.h'.split(
        ' ',
      ),
    );
  });

  it('has a name that is unique on a file system that ignores case', () => {
    expect(new Set(HEADERS.map((name) => name.toLowerCase())).size).toBe(HEADERS.length);
  });

  it('marks each function of the printf and scanf families with its format and first argument', () => {
    const declarations = HEADERS.filter((name) => name !== 'castlint/opencl-c.h').flatMap((name) => [
      ...textOf(name).matchAll(/^\w[\w *]*(printf|scanf)\w*\((.*?)\)(.*);$/gm),
    ]);
    const narrow = declarations.filter(([line]) => !line.includes('wchar_t'));
    expect(narrow.length).toBeGreaterThan(30);
    for (const [line, family, list, attributes] of narrow) {
      const parameters = list.split(', ');
      const first = parameters.at(-1) === '...' ? parameters.length : 0;
      expect(attributes, line).toBe(` __CASTLINT_${family.toUpperCase()}(${parameters.length - 1}, ${first})`);
    }
  });
});

describe('types follow the target', () => {
  it.each([
    ['stdint.h', 'int64_t', 'x86_64-linux', 'long'],
    ['stdint.h', 'int64_t', 'arm64-macos', 'long long'],
    ['stdint.h', 'uint32_t', 'avr', 'unsigned long'],
    ['stddef.h', 'size_t', 'x86_64-windows', 'unsigned long long'],
    ['time.h', 'time_t', 'x86_64-linux', 'long'],
    ['time.h', 'time_t', 'x86_64-windows', 'long long'],
    ['time.h', 'time_t', 'armv7-linux', '__castlint_unknown'],
    ['sys/types.h', 'off_t', 'x86_64-windows', 'long'],
    ['sys/types.h', 'off_t', 'i686-linux', '__castlint_unknown'],
    ['sys/socket.h', 'sa_family_t', 'arm64-macos', 'unsigned char'],
    ['pthread.h', 'pthread_t', 'mips-linux', 'unsigned long'],
    ['pthread.h', 'pthread_t', 'arm64-macos', 'struct __castlint_thread *'],
    ['pthread.h', 'pthread_t', 'xtensa', '__castlint_unknown'],
    ['windows.h', 'ULONG', 'x86_64-windows', 'unsigned long'],
    ['windows.h', 'ULONG', 'x86_64-linux', '__castlint_unknown'],
  ])('<%s> makes %s on %s `%s`', (header, name, target, type) => {
    expect(typedefOf(name, preprocess(including([header]), target))).toBe(type);
  });

  it('knows the width of off_t on 32-bit Linux once the build chooses it', () => {
    const text = preprocess('#define _FILE_OFFSET_BITS 64\n#include <stdio.h>\n', 'i686-linux');
    expect(typedefOf('off_t', text)).toBe('long long');
  });
});

describe('macros follow the target and the language', () => {
  it.each([
    ['limits.h', 'INT_MAX USHRT_MAX', 'avr', '32767 65535U'],
    ['limits.h', 'INT_MAX USHRT_MAX', 'cortex-m0', '2147483647 65535'],
    ['limits.h', 'CHAR_MAX LONG_MAX', 'aarch64-linux', '255 9223372036854775807L'],
    ['limits.h', 'CHAR_MAX LONG_MAX', 'x86_64-windows', '127 2147483647L'],
    ['stdint.h', 'UINT32_C(1) UINT64_C(1)', 'x86_64-linux', '1U 1UL'],
    ['stdint.h', 'UINT32_C(1) UINT64_C(1)', 'msp430', '1UL 1ULL'],
    ['inttypes.h', 'PRIu64 PRIx8 SCNx8', 'x86_64-linux', '"l" "u" "" "x" "hh" "x"'],
    ['inttypes.h', 'PRIu64 PRIx8 SCNx8', 'arm64-macos', '"ll" "u" "hh" "x" "hh" "x"'],
    ['fcntl.h', 'O_CREAT', 'armv7-linux', '0x40'],
    ['fcntl.h', 'O_CREAT', 'x86_64-windows', '0x100'],
    ['fcntl.h', 'O_CREAT', 'mips-linux', '__castlint_unknown_int'],
    ['endian.h', 'htole32(x)', 'mips-linux', '__builtin_bswap32 ( x )'],
    ['endian.h', 'htole32(x)', 'i686-linux', '( ( unsigned int ) ( x ) )'],
    ['stdarg.h', 'va_arg(ap, int *)', 'rl78', '__builtin_va_arg ( ap , int * )'],
  ])('<%s> expands %s on %s', (header, text, target, expansion) => {
    expect(expand(header, text, target)).toBe(expansion);
  });

  it('spells NULL as each language does', () => {
    expect(expand('stddef.h', 'NULL', 'x86_64-linux')).toBe('( ( void * ) 0 )');
    expect(expand('cstddef', 'NULL', 'x86_64-linux', CXX)).toBe('__null');
  });

  it('looks at NDEBUG on each inclusion of <assert.h>', () => {
    const text = 'assert(a)\n#define NDEBUG\n#include <assert.h>\nassert(b)';
    expect(expand('assert.h', text, 'avr')).toBe('__castlint_assert ( a ) ( ( void ) 0 )');
  });

  it('leaves the min and max macros of <windows.h> out of C++', () => {
    const text = preprocess(`${including(['windows.h', 'limits', 'algorithm'])}max(1, 2)\n`, 'x86_64-windows', CXX);
    expect(text).toContain('static constexpr T max ( ) ;');
    expect(text.endsWith('max ( 1 , 2 )')).toBe(true);
  });
});

describe('the parser', () => {
  // These define macros that the other headers' declarations would trip over, as the real ones do.
  const apart = /^(Arduino|EEPROM|SPI|Wire|tgmath|complex)\.h$/;
  const together = PUBLIC_HEADERS.filter((name) => !apart.test(name));

  it.each([
    ['C', C, [...together.filter((name) => /^(?!bits).*\.h$/.test(name)), 'complex.h']],
    ['CUDA', CUDA, together],
    ['Arduino', CXX, ['EEPROM.h', 'SPI.h', 'Wire.h']],
    ['OpenCL', OPENCL, []],
  ])(
    'reads every declaration for %s',
    (_name, dialect, headers) => {
      const { unit } = open(including(headers), dialect);
      const unparsed = unit.declarations.filter((declaration) => unit.treeOf(declaration).unparsed.length > 0);
      expect(unit.declarations.length).toBeGreaterThan(100);
      expect(unparsed.map(({ tokens }) => tokens.map(({ text }) => text).join(' '))).toEqual([]);
    },
    60_000,
  );
});

describe('the prelude', () => {
  it('brings the OpenCL and CUDA declarations to those languages alone', () => {
    expect(preprocess('', 'opencl32', OPENCL)).toContain('size_t get_global_id ( uint ) ;');
    expect(preprocess('', 'cuda', CUDA)).toContain('extern const uint3 threadIdx ;');
    expect(preprocess('', 'x86_64-linux', CXX)).not.toMatch(/get_global_id|threadIdx/);
  });

  it('declares no name that a C program could use for itself', () => {
    const keywords = 'void char short int long unsigned float double const enum typedef'.split(' ');
    const attributeWords = ['malloc', 'alloc_size', 'format', 'printf'];
    const words = new Set(preprocess('', 'x86_64-linux').match(/\b[a-z]\w*/gi));
    expect([...words].filter((word) => !keywords.includes(word)).sort()).toEqual(attributeWords.sort());
  });
});
