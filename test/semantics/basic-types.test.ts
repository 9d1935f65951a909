import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BasicTypes, maxOf, minOf, wrap } from '../../engine/semantics/basic-types.ts';
import { pointerTo, UNKNOWN } from '../../engine/semantics/types.ts';
import { findTarget, TARGETS } from '../../engine/targets/index.ts';

const on = (name, language = 'c') => new BasicTypes(findTarget(name), { language, version: 2017 });
const typeOf = (basic, words) => basic.fromKeywords(words.split(' '));
const enumOf = (underlying, more = {}) => ({
  kind: 'enum',
  definition: { isScoped: false, isFixed: false, underlying: () => underlying, ...more },
});
const linux = on('x86_64-linux');

// An integer's width and sign are getters, which `toEqual` would pass over.
const plain = ({ form, ...fields }) => JSON.stringify([fields, form.bits.value, form.signed.value]);
expect.addEqualityTesters([(a, b) => (a?.form && b?.form ? plain(a) === plain(b) : undefined)]);

describe('type keywords', () => {
  it.each([
    ['long int unsigned long', { rank: 'long long', bits: 64, signed: false }],
    ['__signed__', { rank: 'int', signed: true }],
    ['char', { distinct: 'char', signed: true }],
    ['unsigned __int64', { rank: 'long long', signed: false }],
    ['__uint24', { bits: 24, signed: false }],
    ['double _Complex long', { rank: 'long double', isComplex: true }],
    ['_Complex', { rank: 'double', isComplex: true }],
    ['_Float128', { rank: '__float128' }],
    ['void', { kind: 'void' }],
    ['unsigned float', UNKNOWN],
    ['short long', UNKNOWN],
  ])('%s', (words, expected) => {
    expect(typeOf(linux, words)).toMatchObject(expected);
  });

  it('depend on the language', () => {
    for (const words of ['wchar_t', 'half', 'unsigned size', 'constructor'])
      expect(typeOf(linux, words)).toBeUndefined();
    expect(typeOf(on('x86_64-windows', 'c++'), 'wchar_t')).toMatchObject({
      bits: 16,
      signed: false,
      distinct: 'wchar_t',
    });
    expect(typeOf(on('opencl64', 'opencl'), 'half')).toEqual({ kind: 'float', rank: 'half' });
  });

  it('give exact-width types as the C library does', () => {
    expect(
      [on('avr').integerOfBits(16, true), on('arm64-macos').integerOfBits(64, true)].map(({ rank }) => rank),
    ).toEqual(['int', 'long long']);
    expect(linux.integerOfBits(24, true)).toBeUndefined();
  });
});

describe('promotion', () => {
  it.each([
    ['x86_64-linux', 'unsigned short', undefined, 'int'],
    ['avr', 'unsigned short', undefined, 'unsigned'],
    ['avr', 'char32_t', undefined, 'unsigned long'],
    ['aarch64-linux', 'wchar_t', undefined, 'unsigned'],
    ['x86_64-linux', 'bool', undefined, 'int'],
    ['x86_64-linux', 'unsigned', 31, 'int'],
    ['x86_64-linux', 'unsigned long', 32, 'unsigned'],
    ['x86_64-linux', 'unsigned long', 33, 'unsigned long'],
    ['x86_64-linux', 'float', undefined, 'float'],
  ])('on %s takes %s of width %s to %s', (name, from, width, to) => {
    const basic = on(name, 'c++');
    expect(basic.promote(typeOf(basic, from), width)).toEqual(typeOf(basic, to));
  });

  it('drops qualifiers and keeps typedef names', () => {
    expect(linux.promote({ ...linux.long, isConst: true, aliases: ['off_t'] })).toEqual({
      ...linux.long,
      aliases: ['off_t'],
    });
  });

  it('goes through the underlying type of an unscoped enum', () => {
    const scoped = enumOf(linux.char, { isScoped: true });
    expect(linux.promote(enumOf(linux.unsignedInt))).toBe(linux.unsignedInt);
    expect(linux.promote(scoped)).toBe(scoped);
    expect(linux.promote(enumOf(undefined))).toBe(UNKNOWN);
    expect(on('cortex-m0').promote(enumOf(undefined))).toEqual(linux.int);
  });
});

describe('the usual arithmetic conversions', () => {
  it.each([
    ['x86_64-linux', 'long', 'unsigned', 'long'],
    ['x86_64-windows', 'long', 'unsigned', 'unsigned long'],
    ['x86_64-linux', 'long long', 'unsigned long', 'unsigned long long'],
    ['avr', 'unsigned short', 'char', 'unsigned'],
    ['avr', '__int24', 'unsigned', '__int24'],
    ['x86_64-linux', 'long long', 'float', 'float'],
    ['x86_64-linux', 'float _Complex', 'double', 'double _Complex'],
  ])('on %s take %s and %s to %s', (name, a, b, result) => {
    const basic = on(name);
    expect(basic.common(typeOf(basic, a), typeOf(basic, b))).toEqual(typeOf(basic, result));
  });

  it('widen a scalar to a vector, and know nothing of other types', () => {
    const vector = { kind: 'vector', element: linux.float, length: 4 };
    expect(linux.common(linux.int, vector)).toBe(vector);
    for (const other of [{ ...vector, length: 2 }, UNKNOWN]) expect(linux.common(vector, other)).toBe(UNKNOWN);
    expect(linux.common(linux.double, pointerTo(linux.int))).toBe(UNKNOWN);
  });

  it('are symmetric and never narrow', () => {
    const words = fc.constantFrom(
      '_Bool',
      'char',
      'unsigned short',
      'int',
      'unsigned',
      'long',
      'unsigned long',
      'long long',
    );
    const property = fc.property(fc.constantFrom(...TARGETS), words, words, ({ name }, first, second) => {
      const basic = on(name);
      const [a, b] = [typeOf(basic, first), typeOf(basic, second)];
      expect(basic.common(a, b)).toEqual(basic.common(b, a));
      expect(basic.common(a, b).bits).toBe(Math.max(a.bits, b.bits, basic.int.bits));
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('the type behind an enum', () => {
  it.each([
    ['x86_64-linux', 'c', 0n, 1n, false, 'unsigned'],
    ['x86_64-linux', 'c++', 0n, 1n, false, 'int'],
    ['x86_64-linux', 'c++', 0n, 1n << 31n, false, 'unsigned'],
    ['x86_64-linux', 'c', -1n, 1n << 31n, false, 'long'],
    ['x86_64-linux', 'c', -1n, 128n, true, 'short'],
    ['x86_64-windows', 'c', 0n, 1n, true, 'int'],
    ['avr', 'c', 0n, 70000n, false, 'unsigned long'],
    ['stm8', 'c', -1n, 1n, false, 'signed char'],
    ['cortex-m4', 'c', 0n, 1n, true, 'unsigned char'],
    ['cortex-m4', 'c', -1n, 70000n, false, 'int'],
  ])('on %s in %s, from %s to %s, packed %s, is %s', (name, language, min, max, isPacked, result) => {
    const basic = on(name, language);
    expect(basic.enumUnderlying(min, max, isPacked)).toEqual(typeOf(basic, result));
  });

  it('is unknown where compilers disagree', () => {
    expect(on('cortex-m4').enumUnderlying(0n, 300n, false)).toBeUndefined();
  });
});

describe('wrapping', () => {
  it('tests against zero for bool', () => {
    expect([0n, 2n, -1n].map((value) => wrap(value, linux.bool))).toEqual([0n, 1n, 1n]);
  });

  it('lands in range and keeps the low bits', () => {
    const property = fc.property(fc.bigInt(), fc.constantFrom(8, 16, 32, 64), fc.boolean(), (value, bits, signed) => {
      const type = linux.integerOfBits(bits, signed);
      const wrapped = wrap(value, type);
      expect(minOf(type) <= wrapped && wrapped <= maxOf(type)).toBe(true);
      expect((value - wrapped) % (1n << BigInt(bits))).toBe(0n);
    });
    fc.assert(property, { seed: 1 });
  });
});
