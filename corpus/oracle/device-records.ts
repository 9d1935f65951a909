// Random OpenCL C structs and unions: scalars, vectors, pointers into each address space, and earlier records.
import type { Program } from './program.ts';
import type { Random } from './random.ts';

const RECORD_COUNT = 120;
/** Only the first records are nested in others, which keeps sizes small. */
const NESTED_COUNT = 30;
const ELEMENTS = ['char', 'uchar', 'short', 'ushort', 'int', 'uint', 'long', 'ulong', 'half', 'float', 'double'];
const VECTOR_LENGTHS = [2, 3, 4, 8, 16];
const OTHER_SCALARS = ['bool', 'size_t', 'ptrdiff_t', 'intptr_t', 'uintptr_t', 'long long', 'long double', 'enum mode'];
const SPACES = ['', '__global ', '__local ', '__constant ', '__private '];
const ALIGNMENTS = [1, 2, 4, 8, 16, 32, 64, 128];

function memberType(random: Random, earlier: readonly string[]): string {
  const element = (): string => random.pick(ELEMENTS);
  const vector = (): string => `${element()}${random.pick(VECTOR_LENGTHS)}`;
  return random.oneOf(
    element,
    element,
    vector,
    vector,
    () => random.pick(OTHER_SCALARS),
    () => `${random.pick(SPACES)}${random.oneOf(element, vector)} *`,
    () => (earlier.length > 0 ? random.pick(earlier) : element()),
  );
}

function attributes(random: Random, percent: number): string {
  const packed = random.chance(percent) ? ' __attribute__((packed))' : '';
  return packed + (random.chance(percent) ? ` __attribute__((aligned(${random.pick(ALIGNMENTS)})))` : '');
}

export function deviceRecordProgram(random: Random): Program {
  const declarations = ['#pragma OPENCL EXTENSION cl_khr_fp16 : enable', 'enum mode { FAST, EXACT };'];
  const questions: string[] = [];
  const records: string[] = [];
  for (let index = 0; index < RECORD_COUNT; index++) {
    const record = `${random.chance(15) ? 'union' : 'struct'} r${index}`;
    const types = random.several(1, 6, () => memberType(random, records.slice(0, NESTED_COUNT)));
    const members = types.map((type, position) => {
      const bounds = random.chance(25) ? random.several(1, 2, () => `[${random.between(1, 3)}]`) : [];
      return `${type} m${position}${bounds.join('')}${attributes(random, 8)};`;
    });
    declarations.push(`${record} { ${members.join(' ')} }${attributes(random, 15)};`);
    questions.push(
      `sizeof(${record})`,
      `__alignof__(${record})`,
      ...types.map((_, position) => `__builtin_offsetof(${record}, m${position})`),
    );
    records.push(record);
  }
  return { fileName: 'records.cl', declarations, questions, bitFields: [] };
}
