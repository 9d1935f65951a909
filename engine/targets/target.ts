export type IntegerRank = 'bool' | 'char' | 'short' | 'int' | 'long' | 'long long' | '__int128';
export type FloatRank = 'half' | 'float' | 'double' | 'long double' | '__float128';

/** In bytes. */
export interface ScalarLayout {
  readonly size: number;
  /** The alignment inside a struct, which `_Alignof` gives. */
  readonly align: number;
  /** What `__alignof__` gives and a lone variable gets, where that is more. */
  readonly preferredAlign?: number;
}

/** An integer type as C spells it: `unsigned long`, `short`. */
export type IntegerSpelling = string;

/** How the ABI arranges what is not a plain scalar. Sizes and alignments are in bytes. */
export interface LayoutRules {
  /**
   * `system-v`: a bit-field stays inside an aligned unit of its type. `aapcs`: unnamed ones align the record too.
   * `microsoft`: neighbours of one size share a unit; C++ classes follow MSVC as well. `unaligned`: bits follow on
   * with no gaps. `unknown`: a record with bit-fields has no known layout.
   */
  readonly bitFields: 'system-v' | 'aapcs' | 'microsoft' | 'unaligned' | 'unknown';
  /** `__BIGGEST_ALIGNMENT__`. */
  readonly biggestAlign: number;
  /** What the `aligned` attribute gives with no argument. */
  readonly attributeAlign: number;
  /** Absent where a vector is always aligned to its size. */
  readonly maxVectorAlign?: number;
  /** Absent where there is no `_BitInt`, nor AVR's `__int24`. */
  readonly maxBitIntAlign?: number;
  /** An `_Atomic` type up to this size is padded to a power of two and aligned to that. */
  readonly maxAtomicSize: number;
  /** Set where a base class keeps its tail padding if it is plain data by C++11's definition, not C++03's. */
  readonly plainDataIsCxx11?: boolean;
}

/** Everything that castlint knows about a machine and its compiler, as plain data. */
export interface Target {
  readonly name: string;
  readonly description: string;
  readonly kind: 'host' | 'opencl' | 'cuda';
  readonly scalars: Readonly<Record<IntegerRank | FloatRank | 'pointer', ScalarLayout>>;
  /** Present where `__far` and `@far` mean something. */
  readonly farPointer?: ScalarLayout & { readonly bits: number };
  /** The addresses that near pointers reach, where these are not the lowest ones. */
  readonly nearWindow?: { readonly first: number; readonly last: number };
  readonly charIsSigned: boolean;
  readonly bigEndian: boolean;
  readonly gnuExtensions: boolean;
  /** Whether `__declspec(dllimport)` puts an object's address out of the linker's reach. */
  readonly importTables: boolean;
  /** `faults-wide`: only 64-bit and floating accesses fault. */
  readonly misalignedAccess: 'tolerated' | 'faults' | 'faults-wide';
  readonly vaList: ScalarLayout & { readonly form: 'array' | 'struct' | 'pointer' };
  /** `fitted`: `int`, or wider where the values need it. `disputed`: the target's compilers disagree. */
  readonly enums: 'fitted' | 'int' | 'smallest' | 'disputed';
  /** Whether the target's compilers disagree on `int32_t` being `int` or `long`. */
  readonly int32IsDisputed: boolean;
  readonly typedefs: Readonly<
    Record<'size_t' | 'ptrdiff_t' | 'intptr_t' | 'wchar_t' | 'int16_t' | 'int32_t' | 'int64_t', IntegerSpelling>
  >;
  /** The C library's choices that no language rule depends on. */
  readonly libraryTypedefs: Readonly<Record<'wint_t' | 'intmax_t' | 'int_fast16_t' | 'int_fast32_t', IntegerSpelling>>;
  /** Whether the compiler offers `__int128`. Its layout is given either way. */
  readonly hasInt128: boolean;
  /** Set where a literal with the suffix `LL` wraps instead of becoming unsigned, as with MSVC. */
  readonly longLongLiteralsWrap?: boolean;
  /** The bits in the significand of `long double`. */
  readonly longDoubleDigits: 24 | 53 | 64 | 113;
  readonly layout: LayoutRules;
  /** Predefined macros, beyond those that follow from the fields above. */
  readonly macros: Readonly<Record<string, string>>;
}
