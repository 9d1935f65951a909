import aarch64Linux from './data/aarch64-linux.json' with { type: 'json' };
import arm64Macos from './data/arm64-macos.json' with { type: 'json' };
import armv7Linux from './data/armv7-linux.json' with { type: 'json' };
import avr from './data/avr.json' with { type: 'json' };
import cortexM0 from './data/cortex-m0.json' with { type: 'json' };
import cortexM4 from './data/cortex-m4.json' with { type: 'json' };
import i686Linux from './data/i686-linux.json' with { type: 'json' };
import mipsLinux from './data/mips-linux.json' with { type: 'json' };
import msp430 from './data/msp430.json' with { type: 'json' };
import opencl32 from './data/opencl32.json' with { type: 'json' };
import opencl64 from './data/opencl64.json' with { type: 'json' };
import riscv32 from './data/riscv32.json' with { type: 'json' };
import rl78 from './data/rl78.json' with { type: 'json' };
import stm8 from './data/stm8.json' with { type: 'json' };
import wasm32 from './data/wasm32.json' with { type: 'json' };
import x64Linux from './data/x86_64-linux.json' with { type: 'json' };
import x64Windows from './data/x86_64-windows.json' with { type: 'json' };
import xtensa from './data/xtensa.json' with { type: 'json' };
import type { Target } from './target.ts';

// JSON imports widen string literals. A test checks every file against the schema instead.
const DESCRIBED = [
  x64Linux,
  aarch64Linux,
  arm64Macos,
  x64Windows,
  i686Linux,
  armv7Linux,
  mipsLinux,
  wasm32,
  cortexM0,
  cortexM4,
  riscv32,
  xtensa,
  avr,
  msp430,
  rl78,
  stm8,
  opencl32,
  opencl64,
] as readonly Target[];
const DEFAULT_HOST = x64Linux as Target;

const cudaByHost = new WeakMap<Target, Target>();

/** Device code shares its types with the host, so the CUDA target is the first 64-bit host with a few changes. */
export function cudaTargetFor(selected: readonly Target[]): Target {
  const host = selected.find(({ kind, scalars }) => kind === 'host' && scalars.pointer.size === 8) ?? DEFAULT_HOST;
  let cuda = cudaByHost.get(host);
  if (cuda === undefined) {
    cuda = {
      ...host,
      name: 'cuda',
      description: 'A CUDA device, with the types of its 64-bit host',
      kind: 'cuda',
      gnuExtensions: true,
      misalignedAccess: 'faults',
      macros: { ...host.macros, __CUDA_ARCH__: '750' },
    };
    cudaByHost.set(host, cuda);
  }
  return cuda;
}

/** The built-in targets. `cuda` is listed with its default host. */
export const TARGETS: readonly Target[] = [...DESCRIBED, cudaTargetFor([])];

export const DEFAULT_TARGETS: readonly Target[] = [DEFAULT_HOST, armv7Linux as Target];

export function findTarget(name: string): Target | undefined {
  return TARGETS.find((target) => target.name === name);
}
