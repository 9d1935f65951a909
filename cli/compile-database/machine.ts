/**
 * The targets that a command builds for. Its architecture comes from the first of `-arch`, the triple, the compiler's
 * name and the `-m` flags, and is then narrowed by `-m32` and the CPU. With the system it makes a description such as
 * `x86_64 windows`, which tables turn into a target.
 */
import { findTarget } from '../../engine/targets/index.ts';
import type { Target } from '../../engine/targets/target.ts';
import { lastValue, type Option, valuesOf } from './options.ts';
import type { CompilerCall } from './words.ts';

type Table = readonly (readonly [RegExp, string])[];

/** Tried on a triple, on a compiler's name and on the value of `-arch`. */
const ARCHITECTURES: Table = [
  [/^(x86_64|amd64).*x32/, 'x32'],
  [/^(x86_64|amd64)/, 'x86_64'],
  [/^(i[3-6]86|mingw32)/, 'x86'],
  [/^(aarch64_be|powerpc64(?!le)|ppc64(?!le)|s390x|sparc(64|v9)|mips64(?!el))/, 'big-endian 64-bit'],
  [/^(armeb|thumbeb|powerpc(?!64)|ppc(?!64)|sparc|m68k)/, 'big-endian 32-bit'],
  [/^(aarch64|arm64)/, 'aarch64'],
  [/^(arm|thumb|iccarm|tiarm)/, 'arm'],
  [/^(avr(?!32)|iccavr$)/, 'avr'],
  [/^(msp430|icc430|cl430)/, 'msp430'],
  [/^(rl78|iccrl78|ccrl$)/, 'rl78'],
  [/^(stm8|iccstm8|cxstm8)/, 'stm8'],
  [/^xtensa|^xt-(xcc|clang)/, 'xtensa'],
  [/^riscv64/, 'riscv64'],
  [/^(riscv|iccriscv)/, 'riscv32'],
  [/^(mips64el|powerpc64le|ppc64le|loongarch64|wasm64)/, 'little-endian 64-bit'],
  [/^(mipsel|xc32)/, 'mipsel'],
  [/^mips/, 'mips'],
  [/^(wasm32|emcc$|em\+\+$)/, 'wasm32'],
  [/^(sdcc|xc8|xc16|c51$|icc8051|cl2000)/, 'another small chip'],
];

/** Tried on the values of `-mcpu`, `-march` and `-mmcu`. */
const PROCESSORS: Table = [
  [/^(cortex-?m(0|1(?!\d)|23)|(armv|thumbv)?6s?-?m\b|(armv|thumbv)?8-?m\.base)/, 'cortex-m0'],
  [/^(cortex-?m|(armv|thumbv)?(7e?|8|8\.1)-?m\b)/, 'cortex-m4'],
  [/^(armv[89]|cortex-[ax](3[45]|5\d|7\d)|neoverse|apple-)/, 'aarch64'],
  [/^(arm|cortex-[ar])/, 'arm'],
  [/^(at(x?mega|tiny|90)|avr)/, 'avr'],
  [/^msp430/, 'msp430'],
  [/^stm8/, 'stm8'],
  [/^rv32/, 'riscv32'],
  [/^rv64/, 'riscv64'],
  [/^mips32/, 'mips'],
  [/^(i[3-6]86|pentium)/, 'x86'],
  [/^(x86-64|nocona|core2|nehalem|(sandy|ivy)bridge|haswell|broadwell|skylake|znver)/, 'x86_64'],
];

/** The folder of `cl.exe` is named after what it builds for: `Hostx64/x86`, or `x86_amd64` in older versions. */
const MICROSOFT_FOLDERS: Table = [
  [/[/_]arm64\/cl(\.exe)?$/, 'aarch64'],
  [/[/_]arm\/cl(\.exe)?$/, 'arm'],
  [/([/_]x86|\/vc\/bin)\/cl(\.exe)?$/, 'x86'],
];

const SYSTEMS: Table = [
  [/windows|mingw|msvc|win32/, 'windows'],
  [/apple|darwin|macos/, 'macos'],
  [/linux|android|bsd/, 'linux'],
];

const TARGET_OF_MACHINE: Table = [
  [/^x86_64 windows/, 'x86_64-windows'],
  [/^x86_64 (?!macos)/, 'x86_64-linux'],
  [/^x86 (?!windows|macos)/, 'i686-linux'],
  [/^aarch64 macos/, 'arm64-macos'],
  [/^aarch64 (?!windows)/, 'aarch64-linux'],
  [/^arm linux/, 'armv7-linux'],
  [/^arm $/, 'cortex-m4'],
  [/^mips /, 'mips-linux'],
];

/** For a machine with no target, the one whose types are most alike. */
const STAND_INS: Table = [
  [/^aarch64 windows/, 'x86_64-windows'],
  [/^x86_64 /, 'x86_64-linux'],
  [/^(x86|x32) /, 'i686-linux'],
  [/^(arm|mipsel) /, 'armv7-linux'],
  [/^(riscv64|\w+-endian 64)/, 'aarch64-linux'],
  [/^big-endian 32/, 'mips-linux'],
];

const BY_WIDTH: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  32: { '': 'x86', x86_64: 'x86', 'big-endian 64-bit': 'big-endian 32-bit' },
  64: { '': 'x86_64', x86: 'x86_64', 'big-endian 32-bit': 'big-endian 64-bit' },
  x32: { '': 'x32', x86_64: 'x32' },
};

function lookUp(table: Table, ...texts: (string | undefined)[]): string | undefined {
  return texts
    .map((text) => (text === undefined ? undefined : table.find(([pattern]) => pattern.test(text.toLowerCase()))?.[1]))
    .find((found) => found !== undefined);
}

function machinesOf(
  { compiler, compilerPath, isMicrosoft }: CompilerCall,
  options: readonly Option[],
  isWindows: boolean,
): string[] {
  const apple = valuesOf(options, 'appleArch').flatMap((name) => lookUp(ARCHITECTURES, name) ?? []);
  if (apple.length > 0) return apple.map((architecture) => `${architecture} macos`);

  const triple = lastValue(options, 'triple');
  const name = triple ?? lastValue(options, 'hostCompiler')?.replace(/.*[\\/]/, '') ?? compiler;
  const named = lookUp(ARCHITECTURES, name);
  const processor = lookUp(
    PROCESSORS,
    ...(['mcu', 'cpu', 'arch'] as const).map((each) => lastValue(options, each)),
    triple,
  );
  const isCl = isMicrosoft && triple === undefined;
  let architecture = named ?? (isCl ? (lookUp(MICROSOFT_FOLDERS, compilerPath) ?? 'x86_64') : (processor ?? ''));
  // One Arm or RISC-V compiler serves many chips.
  if (architecture === 'arm' && processor?.startsWith('cortex')) architecture = processor;
  if (/^(riscv|another)/.test(architecture)) architecture = processor ?? architecture;
  if (/^(aarch64)?$/.test(architecture) && !named && lastValue(options, 'thumb')) architecture = 'arm';
  architecture = BY_WIDTH[lastValue(options, 'width') ?? '']?.[architecture] ?? architecture;
  if (architecture === '') return triple === undefined ? [] : [`${triple} `];

  const isNative = named === undefined;
  const isApplication = /^(armv7-?a|cortex-a)/i.test(lastValue(options, 'cpu') ?? lastValue(options, 'arch') ?? '');
  const system =
    lookUp(SYSTEMS, name) ??
    (isCl || (isNative && isWindows && architecture.startsWith('x86')) ? 'windows' : undefined) ??
    (isNative && isApplication ? 'linux' : '');
  return [`${architecture} ${system}`];
}

export function targetsOf(
  call: CompilerCall,
  options: readonly Option[],
  isWindows: boolean,
  notice: (text: string) => void,
): Target[] {
  return machinesOf(call, options, isWindows).flatMap((machine) => {
    const exact = findTarget(lookUp(TARGET_OF_MACHINE, machine) ?? machine.split(' ')[0] ?? '');
    const target = exact ?? findTarget(lookUp(STAND_INS, machine) ?? '');
    if (!exact) {
      const outcome = target ? `using the nearest, ${target.name}` : 'choose one with --target';
      notice(`no built-in target for ${machine.trim()}; ${outcome}`);
    }
    return target ? [withTypeFlags(target, options)] : [];
  });
}

/** The engine keys its caches on a target's identity, so each variant is made once. */
const variants = new Map<string, Target>();

function withTypeFlags(target: Target, options: readonly Option[]): Target {
  const char = lastValue(options, 'char');
  const size = lastValue(options, 'enums');
  const charIsSigned = char === undefined ? target.charIsSigned : char === 'signed';
  const enums = size === undefined || target.enums === 'int' ? target.enums : size === 'short' ? 'smallest' : 'fitted';
  const wchar = lastValue(options, 'wchar') === 'short' ? 'unsigned short' : target.typedefs.wchar_t;
  if (charIsSigned === target.charIsSigned && enums === target.enums && wchar === target.typedefs.wchar_t)
    return target;
  const key = [target.name, charIsSigned, enums, wchar].join();
  const variant = variants.get(key) ?? {
    ...target,
    charIsSigned,
    enums,
    typedefs: { ...target.typedefs, wchar_t: wchar },
  };
  variants.set(key, variant);
  return variant;
}
