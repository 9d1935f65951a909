// Everything that a rule can ask. The facts are general; what is a fault is for the rules to say.
import type { Facts, Kind } from './fact.ts';
import { ACCESS, CONVERSION, DEPENDENCY, FORMAT, GUARD, ORIGIN, RANGE, STEP } from './flow-facts.ts';
import { LAYOUT, ROW } from './layout-facts.ts';
import { KERNEL_KINDS } from './kernel-facts.ts';
import { NODE } from './node-facts.ts';
import { TRANSFER } from './size-facts.ts';
import { SYMBOL } from './symbol-facts.ts';
import { TARGET } from './target-facts.ts';
import { FIELD, TYPE } from './type-facts.ts';

export const KINDS: Record<string, Kind<never>> = {
  node: NODE,
  type: TYPE,
  field: FIELD,
  layout: LAYOUT,
  row: ROW,
  symbol: SYMBOL,
  target: TARGET,
  range: RANGE,
  origin: ORIGIN,
  conversion: CONVERSION,
  access: ACCESS,
  dependency: DEPENDENCY,
  guard: GUARD,
  format: FORMAT,
  transfer: TRANSFER,
  step: STEP,
  ...KERNEL_KINDS,
};

export const GLOBALS: Facts<null> = {
  target: { type: 'target', doc: 'The target being judged.', get: (_, { target }) => target },
  language: { type: 'text', doc: '`c`, `c++`, `opencl` or `cuda`.', get: (_, { dialect }) => dialect.language },
  isCxx: { type: 'bool', doc: 'Whether the language is C++ or CUDA.', get: (_, { isCxx }) => isCxx },
  standard: {
    type: 'int',
    doc: "The year of the language's standard, such as 2017; 120 or 200 for OpenCL C.",
    get: (_, { dialect }) => dialect.version,
  },
  strictAliasing: {
    type: 'bool',
    doc: 'False for a file built with `-fno-strict-aliasing`.',
    get: (_, { flags }) => flags.strictAliasing,
  },
};
