// How each peer is run on one file for one target, and which of its messages belong to which family.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dialectFor, languageOfPath } from '../../engine/preprocess/language.ts';
import type { Dialect } from '../../engine/targets/dialect.ts';
import { predefinedMacros } from '../../engine/targets/predefined.ts';
import type { Target } from '../../engine/targets/target.ts';
import { SUBJECTS } from '../oracle/subjects.ts';
import { runTool } from '../script.ts';
import { FAMILIES, flagValue, type Case, type Family } from './cases.ts';

export interface Job {
  readonly testCase: Case;
  readonly unit: string;
  readonly target: Target;
  readonly scratch: string;
}

export interface Peer {
  readonly name: string;
  /** Its diagnostics, or undefined where it lacks the target or the language. */
  readonly run: (job: Job) => string | undefined;
}

const BUILTIN_HEADERS = fileURLToPath(new URL('../../engine/targets/headers', import.meta.url));

const POINTER_CONVERSION =
  /pointer-to-(int|enum)-cast|int-to-(void-)?pointer-cast|loses (precision|information)|int-conversion|AddressToInteger|IntegerToAddress|invalid conversion from/;

/** Generous: any wording that would lead a reader to the fault. */
const WORDING: Readonly<Record<Family, readonly RegExp[]>> = {
  cast: [
    POINTER_CONVERSION,
    /pointer-arith|arithOperationsOnVoidPointer|arithmetic on (a )?pointers? to void|void-ptr-dereference|dereferencing 'void \*'|void value not|use of void|not a pointer-to-object|incomplete type '(const )?void'|incompatible type '(const )?void'|indirection not permitted/,
    /between pointer and integer|makes (pointer|integer) from|arithmetic or pointer type is required|non-scalar type|aggregate value used|cannot convert to a pointer|cannot be cast to a pointer|cast specifies array|FixedAddr/,
  ],
  init: [
    /not (an? )?(compile-time |integral )?constant|not computable|variably modified|variable length array|storage size of|must have a constant size|folding-constant|dynamic initialization|initialization is not supported|global-constructors/,
  ],
  vararg: [
    /-W(error=)?format|-Wvarargs|non-pod-varargs|promoted to|address of an rvalue|lvalue required|not assignable|incompatible-pointer-types|valist|va_list|invalidPrintf|wrongPrintf/,
  ],
  roundtrip: [POINTER_CONVERSION],
  alias: [
    /strict-aliasing|cast-align|cast-qual|address-of-packed|undefined-reinterpret-cast|invalidPointerCast|CastToStruct|array-bounds|objectIndex|modifying a const|read-only/,
  ],
  shift: [/shift|Shift|unused-value|constStatement|integerOverflow.*<<|<<.*integerOverflow/],
};

export function familiesOf(message: string): Family[] {
  return FAMILIES.filter((family) => WORDING[family].some((pattern) => pattern.test(message)));
}

function dialectOf({ testCase, unit }: Job): Dialect {
  const language = languageOfPath(unit);
  if (language === undefined || language === 'header') throw new Error(`${unit} is no translation unit`);
  return dialectFor(language, flagValue(testCase.flags, '--std')?.split(',') ?? []);
}

/** OpenCL targets judge OpenCL files and nothing else, and `cuda` judges only CUDA files. */
export function applies(job: Job): boolean {
  const { language } = dialectOf(job);
  return job.target.kind === language || (job.target.kind === 'host' && language !== 'opencl');
}

/**
 * A compiler reads its own headers and its C library's where it has one. castlint's built-in headers, and the macros
 * that they need, fill the gaps, so that a missing sysroot costs no peer a case.
 */
function compilerFlags(job: Job): string[] {
  const { testCase, target, scratch } = job;
  const definitions = predefinedMacros(target, dialectOf(job)).matchAll(/^#define (__(?:castlint\w+|\w+_TYPE__)).*/gim);
  const prelude = readFileSync(join(BUILTIN_HEADERS, 'castlint/prelude.h'), 'utf8');
  const preamble = [
    '#pragma GCC system_header',
    ...[...definitions].map(([definition, name]) => `#ifndef ${name}\n${definition}\n#endif`),
    'typedef int __castlint_unknown;\n#define __castlint_unknown_value 1',
    prelude.slice(0, prelude.search(/^.*__builtin_/m)).replace('#pragma once', ''),
    '#undef __CASTLINT_WIDE_PRINTF\n#define __CASTLINT_WIDE_PRINTF(text, first)',
    '#ifdef __cplusplus\ntypedef decltype(nullptr) nullptr_t;\n#endif',
    '#ifdef __CUDA__\n#include <__clang_cuda_builtin_vars.h>\n#endif',
    ...['device', 'host', 'global', 'shared', 'constant'].map(
      (name) => `#ifdef __CUDA__\n#define __${name}__ __attribute__((${name}))\n#endif`,
    ),
  ];
  writeFileSync(join(scratch, 'preamble.h'), `${preamble.join('\n')}\n`);
  // A header that is nowhere would stop the compiler.
  const stubs = join(scratch, 'stubs');
  for (const [, name = ''] of readFileSync(job.unit, 'utf8').matchAll(/^#include "(\w[\w/]*\.h)"/gm)) {
    mkdirSync(dirname(join(stubs, name)), { recursive: true });
    writeFileSync(join(stubs, name), '');
  }
  const fallbacks = [BUILTIN_HEADERS, stubs].flatMap((folder) => ['-idirafter', folder]);
  const includes = ['', 'include', 'src'].map((folder) => `-I${join(testCase.directory, folder)}`);
  const aliasing = testCase.flags.includes('-fno-strict-aliasing') ? '-fno-strict-aliasing' : '-fstrict-aliasing';
  return [...includes, '-include', join(scratch, 'preamble.h'), ...fallbacks, aliasing];
}

function languageFlags({ language, version }: Dialect): string[] {
  if (language === 'opencl') return ['-xcl', `-cl-std=CL${(version / 100).toFixed(1)}`];
  return [`-x${language}`, `-std=gnu${language === 'c' ? '' : '++'}${String(version).slice(2)}`];
}

const WARNINGS = ['-Wall', '-Wextra', '-Wpointer-arith', '-Wcast-qual'];

const CLANG_WARNINGS = [
  ...WARNINGS,
  '-Wcast-align',
  '-Wshift-sign-overflow',
  '-Wundefined-reinterpret-cast',
  '-Wgnu-folding-constant',
  '-Wglobal-constructors',
];

const ANALYZER = [
  ...['--analyze', '--analyzer-output', 'text', '-o', '/dev/null'],
  ...['-Xclang', '-analyzer-checker=valist,alpha.core.CastToStruct,alpha.core.FixedAddr'],
  ...['-Xclang', '-analyzer-config', '-Xclang', 'core.BitwiseShift:Pedantic=true'],
];

function runClang(job: Job, mode: readonly string[]): string | undefined {
  const { testCase, target, unit } = job;
  const dialect = dialectOf(job);
  const host = testCase.targets.find((name) => /64-/.test(name)) ?? 'x86_64-linux';
  const name = target.kind === 'cuda' ? host : target.name;
  const subject = SUBJECTS.find((each) => each.target.name === name);
  if (subject === undefined) return undefined;
  const library = {
    'x86_64-linux': [],
    avr: ['-mmcu=atmega328p', '-isystem', '/usr/lib/avr/include'],
  }[name] ?? ['-nostdlibinc'];
  const side = target.kind === 'cuda' ? '--cuda-device-only' : '--cuda-host-only';
  const flags = [
    `--target=${subject.triple ?? name}`,
    ...(dialect.language === 'cuda' ? ['-nocudainc', '-nocudalib', side] : []),
    ...['-fdeclspec', '-ferror-limit=0', '-fno-caret-diagnostics', '-fmacro-backtrace-limit=0'],
  ];
  const args = [...flags, ...library, ...languageFlags(dialect), ...compilerFlags(job), ...mode, unit];
  return runTool('clang-19', args, job.scratch);
}

const GCC_WARNINGS = [...WARNINGS, '-Wstrict-aliasing=2', '-Warray-bounds', '-fno-diagnostics-show-caret'];
const GCC_12 = ['-Wcast-align=strict', '-Wshift-overflow=2', '-fanalyzer'];

function runGcc(job: Job): string | undefined {
  const dialect = dialectOf(job);
  const [command, ...flags] =
    {
      'x86_64-linux': ['gcc', ...GCC_12],
      'i686-linux': ['gcc', '-m32', '-nostdinc', ...GCC_12],
      // GCC 5 knows no later standards.
      avr: ['avr-gcc', '-mmcu=atmega328p', '-Wcast-align', dialect.language === 'c' ? '-std=gnu11' : '-std=gnu++1z'],
    }[job.target.name] ?? [];
  if (command === undefined || !['c', 'c++'].includes(dialect.language)) return undefined;
  const language = languageFlags(dialect).slice(0, command === 'gcc' ? 2 : 1);
  const args = [...language, ...flags, ...GCC_WARNINGS, ...compilerFlags(job), '-O2', '-S', '-o', 'out.s', job.unit];
  return runTool(command, args, job.scratch);
}

/** cppcheck takes any target as a file of sizes, and reads OpenCL as C and CUDA as C++. */
function runCppcheck(job: Job): string {
  const { scalars, charIsSigned } = job.target;
  const sizes = { ...scalars, size_t: scalars.pointer, wchar_t: scalars.int };
  const names = ['bool', 'short', 'int', 'long', 'long long', 'float', 'double', 'long double'] as const;
  const elements = [...names, 'pointer' as const, 'size_t' as const, 'wchar_t' as const].map((name) => {
    const tag = name.replace(' ', '-');
    return `<${tag}>${sizes[name].size}</${tag}>`;
  });
  const sign = `<default-sign>${charIsSigned ? 'signed' : 'unsigned'}</default-sign>`;
  const platform = `<platform><char_bit>8</char_bit>${sign}<sizeof>${elements.join('')}</sizeof></platform>`;
  writeFileSync(join(job.scratch, 'platform.xml'), `<?xml version="1.0"?>${platform}`);
  const dialect = dialectOf(job);
  writeFileSync(join(job.scratch, 'macros.h'), predefinedMacros(job.target, dialect));
  const args = [
    ...['--quiet', '--enable=warning,style,portability', '--inconclusive', '--library=posix,gnu', '--max-configs=1'],
    ...['--platform=platform.xml', '--include=macros.h', `-I${join(job.testCase.directory, 'include')}`],
    `--language=${['c', 'opencl'].includes(dialect.language) ? 'c' : 'c++'}`,
    ...['__global', '__local', '__constant', '__private', '__kernel', '__far'].map((name) => `-D${name}=`),
    ...['__device__', '__global__', '__shared__', '__constant__'].map((name) => `-D${name}=`),
    '--template={file}:{line}:{column}: warning: {message} [{id}]',
  ];
  return runTool('cppcheck', [...args, job.unit], job.scratch);
}

export const PEERS: readonly Peer[] = [
  { name: 'clang-19', run: (job) => runClang(job, ['-fsyntax-only', ...CLANG_WARNINGS]) },
  { name: 'clang-19 --analyze', run: (job) => runClang(job, ANALYZER) },
  { name: 'GCC 12, avr-gcc 5', run: runGcc },
  { name: 'cppcheck 2.10', run: runCppcheck },
];
