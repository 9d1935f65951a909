// Checks the built-in headers with clang-19. Usage: tsx scripts/check-headers.ts [--root DIR] [--verbose]
//
// First, they must compile with castlint's predefined macros alone. Second, they must agree with real headers: every
// typedef, prototype, member and constant of ours becomes a constant expression, a claim, which clang evaluates once
// over our headers and once over the real ones. A claim whose value moves with the stand-ins for the unknown type and
// value claims nothing, and is dropped. `--root` is where the real headers' packages are unpacked, if not in `/`.
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { type Dialect, isCxx } from '../engine/targets/dialect.ts';
import { findTarget } from '../engine/targets/index.ts';
import { predefinedMacros } from '../engine/targets/predefined.ts';

const HEADERS = fileURLToPath(new URL('../engine/targets/headers', import.meta.url));
const ALL = readdirSync(HEADERS, { recursive: true, encoding: 'utf8' })
  .filter((name) => statSync(join(HEADERS, name)).isFile() && !name.startsWith('castlint/'))
  .sort();

/** clang lets nobody declare what it has built in, so these get other names while the prelude is read. */
const RESERVED_BY_CLANG = ['prelude.h', 'opencl-c.h'].flatMap(
  (name) => readFileSync(join(HEADERS, 'castlint', name), 'utf8').match(/\b(__builtin|atomic)_\w+/g) ?? [],
);

const C17: Dialect = { language: 'c', version: 2017 };
const CXX17: Dialect = { language: 'c++', version: 2017 };

const TRIPLES: Readonly<Record<string, string>> = {
  'x86_64-linux': 'x86_64-linux-gnu',
  'aarch64-linux': 'aarch64-linux-gnu',
  'i686-linux': 'i686-linux-gnu',
  'armv7-linux': 'armv7-linux-gnueabihf',
  'mips-linux': 'mips-linux-gnu',
  'arm64-macos': 'arm64-apple-macos',
  'x86_64-windows': 'x86_64-pc-windows-msvc',
  'cortex-m4': 'thumbv7em-none-eabi',
  avr: 'avr',
  msp430: 'msp430',
  opencl32: 'spir',
  opencl64: 'spir64',
  cuda: 'x86_64-linux-gnu',
};

const WIN32 = /^(win|ws2|basetsd|crtdbg|sal\.|process|io\.|direct\.|tchar|intrin)/;
const EMBEDDED = /^(avr\/|util\/|pgmspace|Arduino|EEPROM|Wire|SPI|cmsis|core_|FreeRTOS|freertos)/;
const GPU = /^(CL\/|OpenCL\/|cuda|device_|driver_|vector_)/;
/** These change the meaning of what follows them. */
const LONERS = /^(tgmath|complex\.h|stdnoreturn|iso646|pshpack|poppack)/;

const isForC = (name: string): boolean => name.endsWith('.h') && !name.startsWith('bits/');
const matching = (pattern: RegExp): string[] => ALL.filter((name) => pattern.test(name));
const STANDARD = ALL.filter((name) => ![WIN32, EMBEDDED, GPU, LONERS].some((pattern) => pattern.test(name)));
/** Headers that programs include together. */
const FAMILIES = [STANDARD, matching(WIN32), matching(EMBEDDED), matching(GPU)];

interface Reference {
  readonly name: string;
  readonly target: string;
  /** The first of them shows whether the package is installed. */
  readonly directories: readonly string[];
  readonly headers: readonly string[];
  readonly flags: readonly string[];
  /** Claims that may differ, since no finding can rest on the difference. */
  readonly tolerated?: RegExp;
  readonly isRequired?: boolean;
}

const LIBC = STANDARD.filter((name) => isForC(name) && name !== 'glib.h');
const glibc = (target: string, ...directories: string[]): Reference => {
  // Under _GNU_SOURCE these take an enum where POSIX has `int`.
  const tolerated = /\((setitimer|[gs]etrlimit)\)/;
  return { name: 'glibc', target, directories, headers: LIBC, flags: ['-D_GNU_SOURCE'], tolerated };
};

const REFERENCES: readonly Reference[] = [
  { ...glibc('x86_64-linux', '/usr/include/x86_64-linux-gnu', '/usr/include'), isRequired: true },
  glibc('aarch64-linux', '/usr/aarch64-linux-gnu/include'),
  glibc('i686-linux', '/usr/i686-linux-gnu/include'),
  glibc('armv7-linux', '/usr/arm-linux-gnueabihf/include'),
  glibc('mips-linux', '/usr/mips-linux-gnu/include'),
  {
    name: 'avr-libc',
    target: 'avr',
    directories: ['/usr/lib/avr/include'],
    headers: matching(/^(avr\/(io|pgmspace|eeprom)|(ctype|errno|inttypes|limits|math|stdio|stdlib|string|time)\.h)/),
    flags: ['-mmcu=atmega328p'],
    // avr-libc says `double` for `float`, which is the same format there, and leaves a `const` out of fsetpos.
    tolerated: /\(float[,)]|INFINITY|NAN|fsetpos/,
    isRequired: true,
  },
  {
    name: 'MinGW-w64',
    target: 'x86_64-windows',
    directories: ['/usr/share/mingw-w64/include'],
    headers: matching(/^(winsock2|ws2tcpip|process|io|direct|errno|fcntl|signal|stdio|stdlib|time|wchar|sys\/stat)\.h/),
    flags: ['--target=x86_64-w64-mingw32'],
    // MinGW is not Microsoft's SDK: it picks other types for some small constants and for the address family.
    // Winsock's own spellings of the three functions differ from the POSIX ones that ours share.
    tolerated:
      /^TYPE_NAME\((\+(WSAE|WCHAR_|INADDR_|CLOCKS_|EAI_|L_tmp)|.*_family)|FD_SET\)|getnameinfo|gai_strerror|WINAPI_PARTITION/,
  },
  {
    name: 'the Khronos headers',
    target: 'x86_64-linux',
    directories: ['/usr/include/CL', '/usr/include', '/usr/include/x86_64-linux-gnu'],
    headers: ['CL/cl.h'],
    flags: [],
  },
];

interface StandIns {
  readonly type: string;
  readonly value: string;
}
const STAND_INS: readonly [StandIns, StandIns] = [
  { type: 'long long', value: '1' },
  { type: 'unsigned char', value: '2ULL' },
];

const { values: options } = parseArgs({ options: { root: { type: 'string' }, verbose: { type: 'boolean' } } });
const scratch = mkdtempSync(join(tmpdir(), 'castlint-headers-'));
let scratchFiles = 0;

function scratchFile(text: string): string {
  const path = join(scratch, `${scratchFiles++}.h`);
  writeFileSync(path, text);
  return path;
}

function clang(flags: readonly string[]): SpawnSyncReturns<string> {
  const common = ['-fno-builtin', '-ferror-limit=0', '-fno-caret-diagnostics'];
  const result = spawnSync('clang-19', [...common, ...flags], { encoding: 'utf8', maxBuffer: 1 << 28 });
  if (result.error) throw new Error(`Cannot run clang-19: ${result.error.message}`);
  return result;
}

function including(headers: readonly string[]): string {
  return headers.map((name) => `#include <${name}>\n`).join('');
}

function languageFlags(dialect: Dialect): string[] {
  if (dialect.language === 'opencl')
    return ['-xcl', `-cl-std=CL${(dialect.version / 100).toFixed(1)}`, '-cl-no-stdinc'];
  const language = isCxx(dialect) ? 'c++' : 'c';
  return [`-x${language}`, `-std=${language.replace('c', 'gnu')}${String(dialect.version).slice(2)}`];
}

/** The flags under which clang sees what castlint sees before a file's first line. */
function builtinFlags(targetName: string, dialect: Dialect, standIns: StandIns = STAND_INS[0]): string[] {
  const target = findTarget(targetName);
  if (target === undefined) throw new Error(`No target is named ${targetName}`);
  const preamble = [
    '#pragma clang diagnostic push',
    '#pragma clang diagnostic ignored "-Weverything"',
    predefinedMacros(target, dialect),
    '#pragma clang diagnostic pop',
    dialect.language === 'opencl' ? '#pragma OPENCL EXTENSION cl_khr_fp16 : enable' : '',
    `typedef ${standIns.type} __castlint_unknown;`,
    `#define __castlint_unknown_value ${standIns.value}`,
    ...RESERVED_BY_CLANG.map((name) => `#define ${name} ours${name}`),
    '#include <castlint/prelude.h>',
    '#undef __CASTLINT_WIDE_PRINTF',
    '#define __CASTLINT_WIDE_PRINTF(text, first)',
    ...RESERVED_BY_CLANG.map((name) => `#undef ${name}`),
  ];
  const isolation = ['-undef', '-nostdinc', '-fno-ms-compatibility', '-fno-ms-extensions', `-I${HEADERS}`];
  const preambleFile = scratchFile(`${preamble.join('\n')}\n`);
  return [`--target=${TRIPLES[targetName]}`, ...languageFlags(dialect), ...isolation, '-include', preambleFile];
}

function compileFaults(target: string, dialect: Dialect, groups: readonly (readonly string[])[]): string[] {
  const usable = groups.map((group) => group.filter((name) => isCxx(dialect) || isForC(name)));
  const files = usable.map((group) => scratchFile(including(group)));
  const strict = ['-fsyntax-only', '-Werror=macro-redefined', '-Werror=implicit-int', '-Werror=visibility'];
  // The driver would start a process for each file. Handed straight to the compiler, they share one.
  const inputs = files.flatMap((file, index) => (index === 0 ? [file] : ['-Xclang', file]));
  const { status, stderr } = clang([...builtinFlags(target, dialect), ...strict, ...inputs]);
  if (status === 0) return [];
  const errors = new Set(stderr.match(/^.*error:.*$/gm) ?? [stderr]);
  return [...errors].map((error) => `${target}, ${dialect.language} ${dialect.version}: ${error}`);
}

function allCompileFaults(): string[] {
  const alone = (names: string[]): string[][] => names.map((name) => [name]);
  const hosts = Object.keys(TRIPLES).filter((name) => findTarget(name)?.kind === 'host');
  return [
    ...compileFaults('x86_64-linux', C17, alone(ALL.filter(isForC))),
    ...compileFaults('x86_64-linux', CXX17, alone(ALL.filter((name) => !isForC(name)))),
    ...hosts.flatMap((host) => [C17, CXX17].flatMap((dialect) => compileFaults(host, dialect, FAMILIES))),
    ...[1989, 2023].flatMap((version) => compileFaults('x86_64-linux', { language: 'c', version }, [STANDARD])),
    ...[2014, 2023].flatMap((version) => compileFaults('x86_64-linux', { language: 'c++', version }, [STANDARD])),
    ...compileFaults('cuda', { language: 'cuda', version: 2017 }, [STANDARD, matching(GPU)]),
    ...compileFaults('opencl32', { language: 'opencl', version: 120 }, [[]]),
    ...compileFaults('opencl64', { language: 'opencl', version: 200 }, [[]]),
  ];
}

/** The parts of clang's JSON syntax tree that are read here. */
interface Declaration {
  readonly id: string;
  readonly kind: string;
  readonly name?: string;
  readonly tagUsed?: string;
  readonly type?: { readonly qualType: string };
  readonly ownedTagDecl?: { readonly id: string };
  readonly inner?: readonly Declaration[];
}

const INTEGERS = ['signed char', 'short', 'int', 'long', 'long long'];
const ARITHMETIC = [
  ...INTEGERS,
  ...INTEGERS.map((type) => `unsigned ${type.replace('signed ', '')}`),
  'char',
  'float',
  'double',
];

/** `TYPE_NAME(x)` in a claim is the name of x's arithmetic type. */
const TYPE_NAME = `#define TYPE_NAME(x) _Generic((x), ${ARITHMETIC.map((type) => `${type}: "${type}"`).join(', ')}, default: "other")`;

function recordClaims(type: string, record: Declaration): string[] {
  const members = (record.inner ?? []).filter(({ kind }) => kind === 'FieldDecl' || kind === 'IndirectFieldDecl');
  const isOpen = members.some(({ name }) => name === '__more');
  const claims = members.flatMap(({ name }) => {
    if (name === undefined || name.startsWith('__')) return [];
    const member = `((${type} *)0)->${name}`;
    return [`sizeof(${member})`, `TYPE_NAME(${member})`, ...(isOpen ? [] : [`__builtin_offsetof(${type}, ${name})`])];
  });
  return isOpen || members.length === 0 ? claims : [...claims, `sizeof(${type})`, `_Alignof(${type})`];
}

function declarationClaims(declarations: readonly Declaration[]): string[] {
  return declarations.flatMap((declaration) => {
    const { kind, name, type, tagUsed, inner } = declaration;
    if (name === undefined || name.includes('__castlint') || name.includes('__builtin')) return [];
    if (kind === 'RecordDecl') return recordClaims(`${tagUsed} ${name}`, declaration);
    if (kind === 'TypedefDecl') {
      if (!/^(struct|union) [^*]*(\[1\])?$/.test(type?.qualType ?? ''))
        return [`sizeof(${name})`, `TYPE_NAME(*(${name} *)0)`];
      const record = declarations.find(({ id }) => id === inner?.[0]?.ownedTagDecl?.id);
      return record ? recordClaims(name, record) : [];
    }
    if (type === undefined || type.qualType.includes('__castlint')) return [];
    const spelling = type.qualType.replaceAll('struct __va_list_tag *', '__builtin_va_list');
    return [`__builtin_types_compatible_p(__typeof__(${name}), ${spelling})`];
  });
}

function claimsOf(flags: readonly string[], includes: string): string[] {
  const file = scratchFile(includes);
  const tree = JSON.parse(clang([...flags, '-fsyntax-only', '-Xclang', '-ast-dump=json', file]).stdout) as Declaration;
  const macros = [...clang([...flags, '-E', '-dM', file]).stdout.matchAll(/^#define (_?[A-Za-z]\w*) ([^{}\n]+)$/gm)];
  const macroClaims = macros.flatMap(([, name = '', body = '']) => {
    const register = /^_SFR_MEM/.test(body);
    return register ? [`&${name}`, `sizeof(${name})`] : [name, `TYPE_NAME(+${name})`];
  });
  return [...new Set([...declarationClaims(tree.inner ?? []), ...macroClaims])];
}

/** The value of each claim as LLVM spells it. Claims that do not compile are left out. */
function evaluate(flags: readonly string[], includes: string, claims: readonly string[]): Map<string, string> {
  const lines = claims.map((claim, index) => `const __typeof__(${claim}) claim${index} = ${claim};`);
  for (;;) {
    const file = scratchFile(`${includes}${TYPE_NAME}\n#line 1 "claims"\n${lines.join('\n')}\n`);
    const { status, stdout, stderr } = clang([...flags, '-w', '-S', '-emit-llvm', '-o-', file]);
    if (status === 0) {
      const values = [...stdout.matchAll(/^@claim(\d+) = .*?constant (.*), align \d+$/gm)];
      return new Map(values.map(([, index, value = '']) => [claims[Number(index)] ?? '', value]));
    }
    const refused = [...stderr.matchAll(/^claims:(\d+):\d+: error/gm)].map(([, line]) => Number(line) - 1);
    if (!refused.some((index) => lines[index])) throw new Error(stderr);
    for (const index of refused) lines[index] = '';
  }
}

function disagreements(reference: Reference): string[] {
  const { name, target, headers, flags, tolerated, isRequired } = reference;
  const label = `${name} on ${target}`;
  const directories = reference.directories.map((path) => {
    const unpacked = join(options.root ?? '/', path);
    return existsSync(unpacked) ? [unpacked, path] : [path];
  });
  if (!existsSync(directories[0]?.[0] ?? '')) {
    if (isRequired) return [`${label}: ${reference.directories[0]} is missing`];
    console.log(`${label}: not installed, so not compared`);
    return [];
  }
  const search = directories.flat().flatMap((path) => ['-idirafter', path]);
  const realFlags = [`--target=${TRIPLES[target]}`, ...languageFlags(C17), '-nostdlibinc', ...search, ...flags];
  const includes = headers.map((name) => `#if __has_include(<${name}>)\n${including([name])}#endif\n`).join('');

  const ourFlags = builtinFlags(target, C17);
  const ours = evaluate(ourFlags, includes, claimsOf(ourFlags, includes));
  const again = evaluate(builtinFlags(target, C17, STAND_INS[1]), includes, [...ours.keys()]);
  const claims = [...ours.keys()].filter((claim) => ours.get(claim) === again.get(claim));
  const real = evaluate(realFlags, includes, claims);
  console.log(`${label}: ${real.size} claims compared, ${claims.length - real.size} with no counterpart`);
  if (options.verbose) console.log(claims.filter((claim) => !real.has(claim)).join('\n'));
  if (real.size === 0) return [`${label}: nothing could be compared`];
  return [...real]
    .filter(([claim, value]) => value !== ours.get(claim) && tolerated?.test(claim) !== true)
    .map(([claim, value]) => `${label}: ${claim} is ${value}, but ${ours.get(claim)} in ours`);
}

try {
  const faults = allCompileFaults();
  if (faults.length === 0) {
    console.log(`${ALL.length} headers compile`);
    faults.push(...REFERENCES.flatMap(disagreements));
  }
  for (const fault of faults) console.error(fault);
  process.exitCode = faults.length === 0 ? 0 : 1;
} finally {
  rmSync(scratch, { recursive: true });
}
