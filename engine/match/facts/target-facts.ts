import type { Target } from '../../targets/target.ts';
import type { Kind } from './fact.ts';

export const TARGET: Kind<Target> = {
  doc: 'A machine and its compiler.',
  show: ({ name }) => name,
  facts: {
    name: { type: 'text', doc: 'Such as `cortex-m0`.', get: ({ name }) => name },
    kind: { type: 'text', doc: '`host`, `opencl` or `cuda`.', get: ({ kind }) => kind },
    int: { type: 'type', doc: 'The type `int`.', get: (_, { basic }) => basic.int },
    char: { type: 'type', doc: 'Plain `char`.', get: (_, { basic }) => basic.char },
    float: { type: 'type', doc: 'The type `float`.', get: (_, { basic }) => basic.float },
    pointerBits: { type: 'int', doc: 'The width of `void *`.', get: ({ scalars }) => scalars.pointer.size * 8 },
    charIsSigned: { type: 'bool', doc: 'Whether plain `char` is signed.', get: ({ charIsSigned }) => charIsSigned },
    isBigEndian: { type: 'bool', doc: 'Whether the high byte comes first.', get: ({ bigEndian }) => bigEndian },
    hasGnuExtensions: {
      type: 'bool',
      doc: 'Whether its compiler takes GNU C.',
      get: ({ gnuExtensions }) => gnuExtensions,
    },
    hasImportTables: {
      type: 'bool',
      doc: 'Whether the address of a `dllimport` object is only known at run time.',
      get: ({ importTables }) => importTables,
    },
    misalignedAccess: {
      type: 'text',
      doc: '`tolerated`, `faults`, or `faults-wide` where only 64-bit and floating accesses fault.',
      get: ({ misalignedAccess }) => misalignedAccess,
    },
    vaListForm: {
      type: 'text',
      doc: 'What `va_list` is: `array`, `struct` or `pointer`.',
      get: ({ vaList }) => vaList.form,
    },
    nearWindowFirst: {
      type: 'int',
      doc: 'The first address that near pointers reach, where that is not 0; else null.',
      get: ({ nearWindow }) => nearWindow?.first ?? null,
    },
    nearWindowLast: {
      type: 'int',
      doc: 'The last address of that window; else null.',
      get: ({ nearWindow }) => nearWindow?.last ?? null,
    },
  },
};
