import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BasicTypes } from '../../engine/semantics/basic-types.ts';
import { alignOf, bitsOf, layoutOf, preferredAlignOf, sizeOf } from '../../engine/semantics/layout.ts';
import { pointerTo, UNKNOWN, VOID } from '../../engine/semantics/types.ts';
import { findTarget, TARGETS } from '../../engine/targets/index.ts';

const linux = findTarget('x86_64-linux');
const basicOn = (target) => new BasicTypes(target, { language: 'c', version: 2017 });
const { char, int, double } = basicOn(linux);
const arrayOf = (element, length) => ({ kind: 'array', element, length });
const field = (type, more = {}) => ({ name: 'm', type, ...more });
const base = (type) => ({ type, isVirtual: false });

function record(fields, { keyword = 'struct', isCxx = false, ...more } = {}) {
  const body = {
    fields,
    bases: [],
    hasVirtualFunctions: false,
    isPlainData: true,
    isPacked: false,
    mayAlias: false,
    isPartial: false,
    ...more,
  };
  return { kind: 'record', definition: { keyword, isCxx, body: () => body } };
}

const cxxClass = (fields, more = {}) => record(fields, { isCxx: true, ...more });

/** As `size/align: bit offsets`. */
function summary(type, name = 'x86_64-linux') {
  const layout = layoutOf(type.definition, findTarget(name));
  return layout && `${layout.size}/${layout.align}: ${layout.fields.map(({ bitOffset }) => bitOffset).join(' ')}`;
}

describe('sizes and alignments', () => {
  it.each([
    ['i686-linux', double, [8, 4, 8]],
    ['i686-linux', arrayOf(double, 2), [16, 4, 8]],
    ['i686-linux', { ...double, isAtomic: true }, [8, 8, 8]],
    ['x86_64-linux', { ...double, isComplex: true }, [16, 8, 8]],
    ['x86_64-linux', { ...int, alignment: 1 }, [4, 1, 1]],
    ['x86_64-linux', arrayOf(int, 'unspecified'), [undefined, 4, 4]],
    ['x86_64-linux', { kind: 'reference', referent: char }, [1, 1, 1]],
    ['x86_64-linux', { kind: 'opaque', name: 'va_list' }, [24, 8, 8]],
    ['opencl64', { kind: 'vector', element: int, length: 3 }, [16, 16, 16]],
    ['avr', { kind: 'integer', rank: '_BitInt', bits: 24, signed: true }, [3, 1, 1]],
    ['stm8', pointerTo({ ...char, space: 'far' }), [3, 1, 1]],
  ])('on %s (%#)', (name, type, expected) => {
    expect([sizeOf, alignOf, preferredAlignOf].map((measure) => measure(type, findTarget(name)))).toEqual(expected);
  });

  it('gives far pointers 24 bits only where the target has them', () => {
    const far = pointerTo(arrayOf({ ...char, space: 'far' }, 2));
    expect(['rl78', 'stm8', 'avr'].map((name) => bitsOf(far, findTarget(name)))).toEqual([24, 24, 16]);
    expect(bitsOf(pointerTo(char), findTarget('rl78'))).toBe(16);
  });

  it.each([
    ['void', VOID],
    ['a disputed enum', { kind: 'enum', definition: { underlying: () => undefined } }],
    ['an unknown alignment', { ...int, alignment: null }],
    ['a huge array', arrayOf(int, 2 ** 60)],
    ['an unknown member', record([field(UNKNOWN)])],
    ['an unknown width', record([field(int, { bitWidth: null })])],
    ['a partial record', record([field(int)], { isPartial: true })],
    ['a virtual base', cxxClass([], { bases: [{ type: cxxClass([]), isVirtual: true }] })],
  ])('has no size for %s', (_, type) => {
    expect(sizeOf(type, linux)).toBeUndefined();
  });
});

describe('records', () => {
  it.each([
    ['x86_64-linux', '4/4: 0 3 8'],
    ['x86_64-windows', '12/4: 0 32 64'],
    ['stm8', undefined],
  ])('with bit-fields of mixed types on %s', (name, expected) => {
    expect(
      summary(record([field(char, { bitWidth: 3 }), field(int, { bitWidth: 4 }), field(char, { bitWidth: 2 })]), name),
    ).toBe(expected);
  });

  it.each([
    ['x86_64-linux', '5/1: 0 32 32'],
    ['armv7-linux', '8/4: 0 32 32'],
    ['x86_64-windows', '2/1: 0 8 8'],
    ['avr', '2/1: 0 8 8'],
  ])('with a zero-width field on %s', (name, expected) => {
    const zero = field(basicOn(findTarget(name)).int, { name: undefined, bitWidth: 0 });
    expect(summary(record([field(char), zero, field(char)]), name)).toBe(expected);
  });

  it('let the pragma override an aligned member, except under MSVC', () => {
    const type = record([field(char), field(int, { alignment: 8 })], { pack: 2 });
    expect([summary(type), summary(type, 'x86_64-windows')]).toEqual(['6/2: 0 16', '16/8: 0 64']);
  });

  it('lower or drop the alignment of a bit-field under the pragma', () => {
    const type = record([field(char), field(char, { bitWidth: 3, alignment: 8 })], { pack: 2 });
    expect([summary(type, 'avr'), summary(type)]).toEqual(['4/2: 0 16', '2/2: 0 8']);
  });

  it('give the alignment of a field as placed', () => {
    const { definition } = record([field(int, { isPacked: true }), field(int), field(arrayOf(double, 'unspecified'))]);
    expect(layoutOf(definition, linux)).toMatchObject({ size: 8, fields: [{ align: 1 }, { align: 4 }, { align: 8 }] });
  });

  it('that are empty depend on the language and ABI', () => {
    expect([summary(record([])), summary(record([]), 'x86_64-windows'), summary(cxxClass([]))]).toEqual([
      '0/1: ',
      '4/1: ',
      '1/1: ',
    ]);
  });

  it('that contain themselves have no layout', () => {
    const fields = [];
    const type = record(fields);
    fields.push(field(arrayOf(type, 2)));
    expect(summary(type)).toBeUndefined();
  });

  it('get a layout once they are complete', () => {
    const type = { kind: 'record', definition: { keyword: 'struct', isCxx: false, body: () => undefined } };
    expect(summary(type)).toBeUndefined();
    type.definition.body = record([field(int)]).definition.body;
    expect(summary(type)).toBe('4/4: 0');
  });

  it('keep members aligned, in order and inside', () => {
    const words = fc.array(fc.constantFrom('char', 'short', 'int', 'long', 'double', 'long double'), { minLength: 1 });
    const property = fc.property(
      fc.constantFrom(...TARGETS),
      words,
      fc.constantFrom(undefined, 1, 2, 4),
      (target, spellings, pack) => {
        const fields = spellings.map((spelling) => field(basicOn(target).fromKeywords(spelling.split(' '))));
        const layout = layoutOf(record(fields, { pack }).definition, target);
        let end = 0;
        for (const placed of layout.fields) {
          expect(placed.bitOffset / 8).toBe(Math.ceil(end / placed.align) * placed.align);
          end = placed.bitOffset / 8 + sizeOf(placed.field.type, target);
        }
        expect(layout.size).toBe(Math.ceil(end / layout.align) * layout.align);
      },
    );
    fc.assert(property, { seed: 1 });
  });
});

describe('classes', () => {
  const derivedFrom = (isPlainData) =>
    cxxClass([field(char)], { bases: [base(cxxClass([field(int), field(char)], { isPlainData }))] });

  it('reuse the tail padding of a base that is not plain data', () => {
    expect([summary(derivedFrom(false)), summary(derivedFrom(true))]).toEqual(['8/4: 40', '12/4: 64']);
    expect(summary(derivedFrom(false), 'x86_64-windows')).toBe('12/4: 64');
    expect(summary(derivedFrom(false), 'arm64-macos')).toBeUndefined();
  });

  it('follow the C++11 meaning of plain data on macOS', () => {
    const plainInCxx11 = cxxClass([field(int), field(char)], { bases: [base(cxxClass([]))] });
    const derived = cxxClass([field(char)], { bases: [base(plainInCxx11)] });
    expect([summary(derived), summary(derived, 'arm64-macos')]).toEqual(['8/4: 40', '12/4: 64']);
  });

  it('put the base with a virtual table first', () => {
    const { definition } = cxxClass([], {
      bases: [base(cxxClass([field(int)])), base(cxxClass([], { hasVirtualFunctions: true }))],
    });
    expect(layoutOf(definition, linux).bases.map(({ offset }) => offset)).toEqual([8, 0]);
  });

  it('keep two objects of one empty class apart', () => {
    const empty = cxxClass([]);
    const instance = { ...empty, templateArguments: [int] };
    expect(summary(cxxClass([field(int)], { bases: [base(empty)] }))).toBe('4/4: 0');
    expect(summary(cxxClass([field(empty)], { bases: [base(empty)] }))).toBe('2/1: 8');
    expect(summary(cxxClass([field(instance)], { bases: [base(instance)] }))).toBeUndefined();
  });

  it('store a reference as a pointer', () => {
    expect(summary(cxxClass([field(char), field({ kind: 'reference', referent: char })]))).toBe('16/8: 0 64');
  });
});
