// The targets that a compiler can vouch for, and the programs that each is asked about.
import { findTarget } from '../../engine/targets/index.ts';
import type { Target } from '../../engine/targets/target.ts';
import { classProgram } from './classes.ts';
import { deviceRecordProgram } from './device-records.ts';
import { expressionProgram } from './expressions.ts';
import type { Program } from './program.ts';
import { Random } from './random.ts';
import { recordProgram } from './records.ts';

export interface Subject {
  readonly target: Target;
  /** For clang. Undefined where avr-gcc is the judge. */
  readonly triple: string | undefined;
}

const TRIPLES: Readonly<Record<string, string | undefined>> = {
  'x86_64-linux': 'x86_64-linux-gnu',
  'aarch64-linux': 'aarch64-linux-gnu',
  'arm64-macos': 'arm64-apple-macos',
  'x86_64-windows': 'x86_64-pc-windows-msvc',
  'i686-linux': 'i686-linux-gnu',
  'armv7-linux': 'armv7-linux-gnueabihf',
  'mips-linux': 'mips-linux-gnu',
  wasm32: 'wasm32',
  'cortex-m0': 'thumbv6m-none-eabi',
  'cortex-m4': 'thumbv7em-none-eabi',
  riscv32: 'riscv32-unknown-elf',
  avr: undefined,
  msp430: 'msp430',
  opencl32: 'spir',
  opencl64: 'spir64',
  cuda: 'nvptx64',
};

export const SUBJECTS: readonly Subject[] = Object.entries(TRIPLES).map(([name, triple]) => {
  const target = findTarget(name);
  if (target === undefined) throw new Error(`there is no target named ${name}`);
  return { target, triple };
});

export const RECORDED_SEED = '1';

/** Each target gets programs of its own, so that together they cover more. */
export function programsFor(target: Target, seed: string): Program[] {
  const generators: ((random: Random, target: Target) => Program)[] =
    target.kind === 'opencl'
      ? [deviceRecordProgram, expressionProgram]
      : [recordProgram, expressionProgram, classProgram];
  return generators.map((generate, index) => generate(new Random(`${seed}:${target.name}:${index}`), target));
}
