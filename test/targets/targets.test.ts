import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { cudaTargetFor, DEFAULT_TARGETS, findTarget, TARGETS } from '../../engine/targets/index.ts';
import { parseSpelling } from '../../engine/targets/integer-spelling.ts';
import { targetSchema } from '../../engine/targets/schema.ts';

const DATA = new URL('../../engine/targets/data/', import.meta.url);
const named = (...names) => names.map(findTarget);

describe('the built-in targets', () => {
  it.each(readdirSync(DATA))('%s fits the schema and is listed under its name', (file) => {
    const target = targetSchema.parse(JSON.parse(readFileSync(new URL(file, DATA), 'utf8')));
    expect(findTarget(file.replace('.json', ''))).toEqual(target);
  });

  it('have the documented widths, signedness and faults, in order', () => {
    const rows = TARGETS.map(({ name, scalars, charIsSigned, misalignedAccess }) => {
      const bits = [scalars.int, scalars.long, scalars.pointer].map(({ size }) => size * 8).join('/');
      return `${name} ${bits} ${charIsSigned ? 'signed' : 'unsigned'} ${misalignedAccess}`;
    });
    expect(rows).toEqual([
      'x86_64-linux 32/64/64 signed tolerated',
      'aarch64-linux 32/64/64 unsigned tolerated',
      'arm64-macos 32/64/64 signed tolerated',
      'x86_64-windows 32/32/64 signed tolerated',
      'i686-linux 32/32/32 signed tolerated',
      'armv7-linux 32/32/32 unsigned faults-wide',
      'mips-linux 32/32/32 signed faults',
      'wasm32 32/32/32 signed tolerated',
      'cortex-m0 32/32/32 unsigned faults',
      'cortex-m4 32/32/32 unsigned faults-wide',
      'riscv32 32/32/32 unsigned faults',
      'xtensa 32/32/32 unsigned faults',
      'avr 16/32/16 signed tolerated',
      'msp430 16/32/16 signed faults',
      'rl78 16/32/16 unsigned faults',
      'stm8 16/32/16 unsigned tolerated',
      'opencl32 32/64/32 signed faults',
      'opencl64 32/64/64 signed faults',
      'cuda 32/64/64 signed faults',
    ]);
  });

  it.each(TARGETS)('$name has typedefs of the right sizes', ({ scalars, typedefs }) => {
    const sizes = ['int16_t', 'int32_t', 'int64_t', 'intptr_t'].map(
      (name) => scalars[parseSpelling(typedefs[name]).rank].size,
    );
    expect(sizes).toEqual([2, 4, 8, scalars.pointer.size]);
  });

  it('default to one 64-bit and one 32-bit Linux', () => {
    expect(DEFAULT_TARGETS).toEqual(named('x86_64-linux', 'armv7-linux'));
    expect(findTarget('x86-64')).toBeUndefined();
  });
});

describe('the CUDA target', () => {
  it('follows the first 64-bit host', () => {
    const cuda = cudaTargetFor(named('avr', 'opencl64', 'x86_64-windows', 'aarch64-linux'));
    expect(cuda).toMatchObject({ name: 'cuda', kind: 'cuda', gnuExtensions: true, scalars: { long: { size: 4 } } });
    expect(cuda.macros).toMatchObject({ _WIN64: '1', __CUDA_ARCH__: '750' });
    expect(cudaTargetFor(named('x86_64-windows'))).toBe(cuda);
  });

  it('follows x86_64-linux where there is none', () => {
    expect(cudaTargetFor(named('avr'))).toBe(findTarget('cuda'));
  });
});

describe('the schema', () => {
  const avr = findTarget('avr');

  it.each([
    ['scalars.int.align', { scalars: { ...avr.scalars, int: { size: 3, align: 3 } } }],
    ['scalars.long', { scalars: { ...avr.scalars, long: undefined } }],
    ['typedefs.size_t', { typedefs: { ...avr.typedefs, size_t: 'uint' } }],
    ['macros.A', { macros: { A: '1\n#define B 2' } }],
  ])('names a bad %s', (path, change) => {
    expect(targetSchema.safeParse({ ...avr, ...change }).error.issues.map((issue) => issue.path.join('.'))).toEqual([
      path,
    ]);
  });
});
