import { isCxx, type Dialect } from '../targets/dialect.ts';
import { interned } from './interned.ts';

export type WordKind =
  | 'name'
  | 'literal'
  | 'punctuator'
  /** The first half of a C++ `>>`, which may close two template argument lists. */
  | 'half-shift'
  | 'primitive'
  | 'sized'
  | 'qualifier'
  | 'storage'
  | 'tag'
  | 'typeof'
  | 'keyword'
  /** Starts an attribute, or is a keyword that the grammars lack wherever it stands. */
  | 'annotation'
  /** A vendor's keyword, which other programs use as a name. */
  | 'vendor'
  | 'end';

export interface Keyword {
  /** How the grammars spell it. */
  readonly word: string;
  readonly kind: WordKind;
  /** Set for a word that older C leaves to the program: it is a keyword only before a `(`, or before another word. */
  readonly onlyBefore?: 'parenthesis' | 'word';
}

type Table = Map<string, Keyword>;

/** `words` holds spellings, each with an optional `=` and the grammar's word for it. */
function add(table: Table, kind: WordKind, words: string, onlyBefore?: Keyword['onlyBefore']): void {
  for (const entry of words.trim().split(/\s+/)) {
    const [spelling = entry, word = spelling] = entry.split('=');
    table.set(spelling, { word: interned(word), kind, onlyBefore });
  }
}

function addCommon(table: Table): void {
  add(
    table,
    'primitive',
    `void char int float double _Bool=bool __int8=int __int16=int __int32=int __int64=int __int128=int __int24=int
     __uint24=int __int20=int _Float16=float _Float32=float _Float64=float _Float128=float _Float32x=float
     _Float64x=float __float80=float __float128=float __fp16=float __bf16=float _Decimal32=float _Decimal64=float
     _Decimal128=float __wchar_t=int`,
  );
  add(table, 'sized', 'signed unsigned long short __signed=signed __signed__=signed');
  add(table, 'qualifier', 'const volatile _Atomic');
  add(table, 'storage', 'typedef extern static register __thread');
  add(table, 'tag', 'struct union enum');
  add(table, 'typeof', '__typeof __typeof__ __typeof_unqual __typeof_unqual__ __decltype _BitInt _ExtInt');
  add(table, 'typeof', 'typeof typeof_unqual __underlying_type', 'parenthesis');
  add(
    table,
    'keyword',
    `if else switch case default while do for return break continue goto sizeof _Generic __try __finally
     __leave __label__ __auto_type __asm=asm __asm__=asm _Static_assert=static_assert __real__ __imag__=__real__
     __builtin_offsetof=folded __builtin_types_compatible_p=folded _Alignof=alignof __alignof=alignof
     __alignof__=alignof __null=nullptr`,
  );
  add(table, 'keyword', '__except static_assert alignof _alignof=alignof __ALIGNOF__=alignof', 'parenthesis');
  add(table, 'annotation', 'alignas', 'parenthesis');
  add(
    table,
    'annotation',
    `__attribute__ __attribute __declspec _declspec _Alignas __pragma __extension__ _Complex __complex__ _Imaginary
     _Thread_local _Noreturn __inline __inline__ __forceinline __volatile __volatile__ __const __const__ __restrict
     __restrict__ _Nonnull _Nullable _Null_unspecified __cdecl __stdcall __fastcall __thiscall __vectorcall __clrcall
     __ptr32 __ptr64 __w64 __unaligned __sptr __uptr`,
  );
  add(
    table,
    'vendor',
    `_cdecl _stdcall _fastcall _inline __pascal __based __far __near __huge __tiny _far _near _huge __far_func
     __near_func __huge_func __no_init __packed __root __ramfunc __interrupt __monitor __task __intrinsic __noreturn
     __weak __saddr __sfr __sfr16 __sfr32 __sbit __callt __eeprom __flash __flash1 __flash2 __flash3 __flash4 __flash5
     __memx __farflash __hugeflash __tinyflash __generic __io __ext_io __regvar __data16 __data20 __data24 __data32
     __big_endian __little_endian __nested __irq __fiq __swi __svc __arm __thumb __interwork __stackless __absolute
     __persistent __ro_placement __no_save __save_reg20 __raw __data __idata __pdata __xdata __code __banked
     __nonbanked __critical __naked __reentrant __using __at __align __value_in_regs __pure __softfp __seg_fs __seg_gs
     __global __local __constant __private __kernel __read_only __write_only __read_write __host__ __device__
     __global__ __shared__ __constant__ __managed__ __forceinline__ __noinline__ __launch_bounds__ __align__
     __grid_constant__ __cluster_dims__ __maxnreg__ __device_builtin__ __in __out __inout __in_opt __out_opt __inout_opt`,
  );
}

function addC(table: Table, { language }: Dialect): void {
  add(table, 'storage', 'auto');
  add(table, 'keyword', 'asm', 'parenthesis');
  add(table, 'storage', 'inline thread_local', 'word');
  add(table, 'qualifier', 'restrict');
  add(table, 'qualifier', 'constexpr', 'word');
  if (language !== 'opencl') return;
  add(table, 'primitive', 'bool half=float');
  add(table, 'vendor', 'global local constant private generic kernel read_only write_only read_write pipe');
}

function addCxx(table: Table, { version }: Dialect): void {
  add(table, 'primitive', 'bool wchar_t=int char16_t=int char32_t=int');
  add(table, 'storage', 'inline thread_local mutable constexpr virtual explicit friend');
  add(table, 'tag', 'class');
  add(table, 'typeof', 'decltype');
  add(table, 'annotation', 'constinit consteval');
  add(
    table,
    'keyword',
    `auto namespace using template typename operator new delete this throw try catch public private protected noexcept
     true false nullptr asm typeid=folded __uuidof=folded`,
  );
  if (version >= 2020) {
    add(table, 'keyword', 'co_await co_return co_yield concept requires');
    add(table, 'primitive', 'char8_t=int');
  }
  const operators = { and: '&&', or: '||', not: '!', compl: '~', bitand: '&', bitor: '|', xor: '^', not_eq: '!=' };
  for (const [spelling, word] of Object.entries({ ...operators, and_eq: '&=', or_eq: '|=', xor_eq: '^=' })) {
    table.set(spelling, { word, kind: 'punctuator', onlyBefore: undefined });
  }
}

const tables = new Map<string, Table>();

export function keywordsOf(dialect: Dialect): ReadonlyMap<string, Keyword> {
  const key = `${dialect.language} ${dialect.version}`;
  let table = tables.get(key);
  if (!table) {
    table = new Map();
    addCommon(table);
    (isCxx(dialect) ? addCxx : addC)(table, dialect);
    tables.set(key, table);
  }
  return table;
}

/** Microsoft's source annotations: `_In_`, `_Out_writes_(n)`. */
export function isSourceAnnotation(name: string): boolean {
  return (
    name[0] === '_' &&
    name[name.length - 1] === '_' &&
    /^_(In|Out|Inout|Outptr|Outref|Ret|Pre|Post|Deref|Field|Check|Must|Success|When|Use|Printf|Reserved|Frees|Null|COM)_/.test(
      name,
    )
  );
}

/** Macros are usually named in capitals or with two leading underscores. */
export function looksLikeMacro(name: string): boolean {
  return /^(?:__|_*[A-Z][A-Z\d_]+$)/.test(name);
}

/** A guess for names whose declaration is in a missing header. */
export function looksLikeType(name: string, isQualified: boolean): boolean {
  if (isQualified && /(?:^|_)type$/.test(name)) return true;
  return /(?:_t|^bool|^(?:u?(?:char|short|int|long)|float|double|half)(?:2|3|4|8|16))$/.test(name);
}
