import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BasicTypes } from '../../engine/semantics/basic-types.ts';
import { characterLiteral, numberLiteral, stringLiteral } from '../../engine/semantics/literals.ts';
import { findTarget } from '../../engine/targets/index.ts';

const on = (name, language = 'c', version = 2017) => new BasicTypes(findTarget(name), { language, version });
const linux = on('x86_64-linux');
const cxx = on('x86_64-linux', 'c++');
const arm = on('armv7-linux');
const avr = on('avr');

describe('numbers', () => {
  it.each([
    ['0', linux, 'int', 0n],
    ['017', linux, 'int', 15n],
    ["0b1010'1010", linux, 'int', 170n],
    ['32768', avr, 'long', 32768n],
    ['0x8000', avr, 'unsigned', 32768n],
    ['2147483648', arm, 'long long', 2147483648n],
    ['2147483648', on('armv7-linux', 'c', 1989), 'unsigned long', 2147483648n],
    ['18446744073709551615', linux, 'unsigned long long', (1n << 64n) - 1n],
    ['1LU', linux, 'unsigned long', 1n],
    ['1ui64', on('x86_64-windows'), 'unsigned long long', 1n],
    ['0xffffffffffffffffLL', on('x86_64-windows'), 'long long', -1n],
    ['0xffi8', linux, 'char', -1n],
    ['1uz', arm, 'unsigned', 1n],
    ['0x1e', linux, 'int', 30n],
    ['0x1f', linux, 'int', 31n],
    ['09.5', linux, 'double', 9.5],
    ['1e3L', linux, 'long double', 1000],
    ['.1f', linux, 'float', Math.fround(0.1)],
    ['0.1', avr, 'double', Math.fround(0.1)],
    ['0x1.8p-1F', linux, 'float', 0.75],
    ['0x1.0p-1074', linux, 'double', Number.MIN_VALUE],
    ['1.5h', on('opencl64', 'opencl', 120), 'half', 1.5],
  ])('%s (%#)', (text, basic, words, value) => {
    expect(numberLiteral(text, basic)).toEqual({ type: basic.fromKeywords(words.split(' ')), value });
  });

  it('gives wb the least width', () => {
    expect(['3wb', '3uwb', '0wb'].map((text) => numberLiteral(text, linux).type.bits)).toEqual([3, 2, 2]);
  });

  it.each(['10_km', '10ms', '1.5h', '1.0i', '08', '0x', '1uu', '1f', '0x1.8', '0x.p1', '1.2.3', '0x10000000000000000'])(
    'knows nothing of %s',
    (text) => {
      expect(numberLiteral(text, cxx)).toBeUndefined();
    },
  );

  it('reads every base alike', () => {
    const bases = fc.constantFrom(['', 10], ['0', 8], ['0x', 16], ['0B', 2]);
    const property = fc.property(fc.bigInt(0n, (1n << 64n) - 1n), bases, (value, [prefix, radix]) => {
      expect(numberLiteral(prefix + value.toString(radix), avr).value).toBe(value);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('characters', () => {
  it.each([
    ["'a'", linux, linux.int, 97n],
    ["'a'", cxx, cxx.char, 97n],
    ["'\\xff'", linux, linux.int, -1n],
    ["'\\377'", arm, arm.int, 255n],
    ["'\\''", linux, linux.int, 39n],
    ["'RIFF'", cxx, cxx.int, 0x52494646n],
    ["'RIFF'", avr, avr.int, 0x4646n],
    ["L'é'", cxx, cxx.wchar, 0xe9n],
    ["U'😀'", cxx, cxx.char32, 0x1f600n],
    ["u'\\u{20ac}'", cxx, cxx.char16, 0x20acn],
  ])('%s (%#)', (text, basic, type, value) => {
    expect(characterLiteral(text, basic)).toEqual({ type, value });
  });

  it.each(["''", "'é'", "u'😀'", "L'ab'", "'a'_x", "'\\x'", "'\\'", "U'\\UFFFFFFFF'"])(
    'knows nothing of %s',
    (text) => {
      expect(characterLiteral(text, cxx)).toBeUndefined();
    },
  );
});

describe('strings', () => {
  it.each([
    [['""'], 1, ''],
    [['"a\\n\\0\\1011"'], 6, 'a\n\0A1'],
    [['"\\x4"', '"1"'], 3, '\x041'],
    [['"é\\u20ac"'], 6, 'é€'],
    [['R"x(a\\n)"\r\n)x"'], 7, 'a\\n)"\n'],
    [['"😀"', 'u""'], 3, '😀'],
    [['U"😀"'], 2, '😀'],
  ])('%j', (pieces, length, text) => {
    expect(stringLiteral(pieces, cxx)).toMatchObject({ length, text });
  });

  it('takes the element from the prefix, the target and the standard', () => {
    expect(stringLiteral(['L"😀"'], on('x86_64-windows'))).toMatchObject({ element: { bits: 16 }, length: 3 });
    expect(stringLiteral(['u8"a"'], cxx).element.distinct).toBe('char');
    expect(stringLiteral(['u8"a"'], on('x86_64-linux', 'c++', 2020)).element.distinct).toBe('char8_t');
  });

  it.each([[['"a"s']], [['L"a"', 'u"b"']], [['"\\N{DIGIT ONE}"']], [['"open']], [[]]])(
    'knows nothing of %j',
    (pieces) => {
      expect(stringLiteral(pieces, cxx)).toBeUndefined();
    },
  );

  it('counts the bytes of any text', () => {
    const property = fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      expect(stringLiteral([JSON.stringify(text)], linux)).toMatchObject({ text, length: Buffer.byteLength(text) + 1 });
    });
    fc.assert(property, { seed: 1 });
  });
});
