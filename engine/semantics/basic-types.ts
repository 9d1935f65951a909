// The arithmetic types of one target and dialect, and the rules that convert between them.
import { type Dialect, isCxx } from '../targets/dialect.ts';
import { parseSpelling, STANDARD_RANKS } from '../targets/integer-spelling.ts';
import type { FloatRank, IntegerRank, IntegerSpelling, Target } from '../targets/target.ts';
import { type EnumType, type FloatType, type IntegerType, type Type, UNKNOWN, type VectorType, VOID } from './types.ts';

const INTEGER_RANKS: readonly IntegerRank[] = [...STANDARD_RANKS, '__int128'];
/** Among types of one width, lowest first. */
const CONVERSION_RANKS: readonly IntegerType['rank'][] = ['bool', '_BitInt', ...INTEGER_RANKS];
const FLOAT_RANKS: readonly FloatRank[] = ['half', 'float', 'double', 'long double', '__float128'];

const SIGN_WORDS = new Map([
  ['signed', true],
  ['__signed', true],
  ['__signed__', true],
  ['unsigned', false],
]);
const COMPLEX_WORDS = new Set(['_Complex', 'complex', '__complex', '__complex__']);

/** The keys here and below are the keywords that remain once signs and `_Complex` are taken out, sorted. */
const INTEGER_WORDS = new Map<string, IntegerRank>([
  ['char', 'char'],
  ['short', 'short'],
  ['int short', 'short'],
  ['int', 'int'],
  ['long', 'long'],
  ['int long', 'long'],
  ['long long', 'long long'],
  ['int long long', 'long long'],
  ['__int8', 'char'],
  ['__int16', 'short'],
  ['__int32', 'int'],
  ['__int64', 'long long'],
  ['__int128', '__int128'],
]);

const FLOAT_WORDS = new Map<string, FloatRank>([
  ['float', 'float'],
  ['double', 'double'],
  ['double long', 'long double'],
  ['_Float16', 'half'],
  ['__fp16', 'half'],
  ['_Float32', 'float'],
  ['_Float32x', 'double'],
  ['_Float64', 'double'],
  ['_Float64x', 'long double'],
  ['_Float128', '__float128'],
  ['__float128', '__float128'],
]);

export function minOf(type: IntegerType): bigint {
  return type.signed ? -(1n << BigInt(type.bits - 1)) : 0n;
}

export function maxOf(type: IntegerType): bigint {
  return (1n << BigInt(type.signed ? type.bits - 1 : type.bits)) - 1n;
}

/** The result of converting `value` to `type`. */
export function wrap(value: bigint, type: IntegerType): bigint {
  if (type.rank === 'bool') return value === 0n ? 0n : 1n;
  return type.signed ? BigInt.asIntN(type.bits, value) : BigInt.asUintN(type.bits, value);
}

function holds(type: IntegerType, min: bigint, max: bigint): boolean {
  return minOf(type) <= min && max <= maxOf(type);
}

/** The type of the value read from an object. Typedef names stay, for messages. */
function valueType<T extends IntegerType | FloatType | VectorType>(type: T): T {
  if (!type.isConst && !type.isVolatile && !type.isAtomic && type.space === undefined) return type;
  const qualifiers = ['isConst', 'isVolatile', 'isAtomic', 'space'];
  return Object.fromEntries(Object.entries(type).filter(([key]) => !qualifiers.includes(key))) as T;
}

function compareRanks(a: IntegerType, b: IntegerType): number {
  return a.bits - b.bits || CONVERSION_RANKS.indexOf(a.rank) - CONVERSION_RANKS.indexOf(b.rank);
}

function isArithmetic(type: Type): boolean {
  return type.kind === 'integer' || type.kind === 'float' || (type.kind === 'enum' && !type.definition.isScoped);
}

function commonVector(vector: VectorType, other: Type): Type {
  const fits = other.kind === 'vector' ? other.length === vector.length : isArithmetic(other);
  return fits ? valueType(vector) : UNKNOWN;
}

function commonFloat(float: FloatType, other: Type): FloatType {
  if (other.kind !== 'float') return valueType(float);
  const wider = FLOAT_RANKS.indexOf(other.rank) > FLOAT_RANKS.indexOf(float.rank) ? other : float;
  const becomesComplex = !wider.isComplex && (float.isComplex === true || other.isComplex === true);
  return becomesComplex ? { kind: 'float', rank: wider.rank, isComplex: true } : valueType(wider);
}

export class BasicTypes {
  readonly target: Target;
  readonly dialect: Dialect;
  readonly bool: IntegerType = { kind: 'integer', rank: 'bool', bits: 1, signed: false };
  readonly char: IntegerType;
  readonly int: IntegerType;
  readonly unsignedInt: IntegerType;
  readonly long: IntegerType;
  readonly size: IntegerType;
  readonly ptrdiff: IntegerType;
  readonly intptr: IntegerType;
  readonly uintptr: IntegerType;
  readonly wchar: IntegerType;
  readonly char8: IntegerType;
  readonly char16: IntegerType;
  readonly char32: IntegerType;
  readonly float: FloatType = { kind: 'float', rank: 'float' };
  readonly double: FloatType = { kind: 'float', rank: 'double' };
  private readonly integers: Readonly<Record<IntegerRank, { signed: IntegerType; unsigned: IntegerType }>>;
  /** Types named by one keyword that takes no sign. */
  private readonly loneKeywords: ReadonlyMap<string, Type>;

  private readonly byKeywords = new Map<string, Type>();

  constructor(target: Target, dialect: Dialect) {
    this.target = target;
    this.dialect = dialect;
    const pair = (rank: IntegerRank): { signed: IntegerType; unsigned: IntegerType } => {
      const bits = target.scalars[rank].size * 8;
      return {
        signed: { kind: 'integer', rank, bits, signed: true },
        unsigned: { kind: 'integer', rank, bits, signed: false },
      };
    };
    this.integers = {
      bool: { signed: this.bool, unsigned: this.bool },
      char: pair('char'),
      short: pair('short'),
      int: pair('int'),
      long: pair('long'),
      'long long': pair('long long'),
      __int128: pair('__int128'),
    };

    const { typedefs } = target;
    const named = (spelling: IntegerSpelling, signed = parseSpelling(spelling).signed): IntegerType =>
      this.integer(parseSpelling(spelling).rank, signed);
    const character = (type: IntegerType, distinct: IntegerType['distinct']): IntegerType =>
      isCxx(dialect) ? { ...type, distinct } : type;
    this.char = { ...this.integer('char', target.charIsSigned), distinct: 'char' };
    this.int = this.integer('int', true);
    this.unsignedInt = this.integer('int', false);
    this.long = this.integer('long', true);
    this.size = named(typedefs.size_t);
    this.ptrdiff = named(typedefs.ptrdiff_t);
    this.intptr = named(typedefs.intptr_t);
    this.uintptr = named(typedefs.intptr_t, false);
    this.wchar = character(named(typedefs.wchar_t), 'wchar_t');
    this.char8 = character(this.integer('char', false), 'char8_t');
    this.char16 = character(named(typedefs.int16_t, false), 'char16_t');
    this.char32 = character(named(typedefs.int32_t, false), 'char32_t');

    this.loneKeywords = new Map(
      Object.entries<Type>({
        void: VOID,
        _Bool: this.bool,
        bool: this.bool,
        __wchar_t: this.wchar,
        ...(isCxx(dialect) && {
          wchar_t: this.wchar,
          char8_t: this.char8,
          char16_t: this.char16,
          char32_t: this.char32,
        }),
        ...(dialect.language === 'opencl' && { half: { kind: 'float', rank: 'half' } }),
      }),
    );
  }

  integer(rank: IntegerRank, signed: boolean): IntegerType {
    return this.integers[rank][signed ? 'signed' : 'unsigned'];
  }

  /** The type behind `intN_t` or `uintN_t`. */
  integerOfBits(bits: number, signed: boolean): IntegerType | undefined {
    const { int16_t, int32_t, int64_t } = this.target.typedefs;
    const preferred = [int16_t, int32_t, int64_t].map((spelling) => parseSpelling(spelling).rank);
    return [...preferred, ...INTEGER_RANKS]
      .map((rank) => this.integer(rank, signed))
      .find((type) => type.bits === bits);
  }

  /** Undefined if there is no word, or one is no type keyword. Keywords that do not go together give the unknown type. */
  fromKeywords(words: readonly string[]): Type | undefined {
    const key = words.join();
    const type = this.byKeywords.get(key) ?? this.readKeywords(words);
    if (type) this.byKeywords.set(key, type);
    return type;
  }

  private readKeywords(words: readonly string[]): Type | undefined {
    if (words.length === 0 || !words.every((word) => this.isTypeKeyword(word))) return undefined;
    const signed = words.map((word) => SIGN_WORDS.get(word)).find((sign) => sign !== undefined);
    const isComplex = words.some((word) => COMPLEX_WORDS.has(word));
    const core = words
      .filter((word) => !SIGN_WORDS.has(word) && !COMPLEX_WORDS.has(word))
      .sort()
      .join(' ');

    if (signed === undefined) {
      const rank = FLOAT_WORDS.get(core || 'double');
      if (rank !== undefined) return isComplex ? { kind: 'float', rank, isComplex } : { kind: 'float', rank };
    }
    if (isComplex) return UNKNOWN;
    if (core === '__int24' || core === '__uint24') {
      return { kind: 'integer', rank: '_BitInt', bits: 24, signed: signed ?? core === '__int24' };
    }
    const rank = INTEGER_WORDS.get(core || 'int');
    if (rank === 'char' && signed === undefined) return this.char;
    if (rank !== undefined) return this.integer(rank, signed ?? true);
    return (signed === undefined ? this.loneKeywords.get(core) : undefined) ?? UNKNOWN;
  }

  /** The integer promotions. `bitWidth` is that of the bit-field that the value comes from. Other types stay as they are. */
  promote(type: Type, bitWidth?: number): Type {
    if (type.kind === 'enum') return this.promoteEnum(type, bitWidth);
    if (type.kind !== 'integer') return type;
    if (type.rank === '_BitInt') return valueType(type);
    if (bitWidth !== undefined && bitWidth <= this.int.bits) {
      return type.signed || Math.min(bitWidth, type.bits) < this.int.bits ? this.int : this.unsignedInt;
    }
    if (type.distinct === undefined && compareRanks(type, this.int) >= 0) return valueType(type);
    return this.firstHolding(INTEGER_RANKS.slice(2), [true, false], minOf(type), maxOf(type)) ?? UNKNOWN;
  }

  /** The usual arithmetic conversions. Unknown unless both types are arithmetic or vectors. */
  common(a: Type, b: Type): Type {
    if (a.kind === 'vector') return commonVector(a, b);
    if (b.kind === 'vector') return commonVector(b, a);
    if (!isArithmetic(a) || !isArithmetic(b)) return UNKNOWN;
    if (a.kind === 'float') return commonFloat(a, b);
    if (b.kind === 'float') return commonFloat(b, a);

    const left = this.promote(a);
    const right = this.promote(b);
    if (left.kind !== 'integer' || right.kind !== 'integer') return UNKNOWN;
    if (left.signed === right.signed) return compareRanks(left, right) >= 0 ? left : right;
    const [signed, unsigned] = left.signed ? [left, right] : [right, left];
    if (compareRanks(unsigned, signed) >= 0) return unsigned;
    if (signed.bits > unsigned.bits) return signed;
    return { kind: 'integer', rank: signed.rank, bits: signed.bits, signed: false };
  }

  /**
   * The type behind an enum that names none, given its least and greatest enumerator. In C++ a signed type is
   * chosen where it holds the values, because that is what such an enum promotes to.
   */
  enumUnderlying(min: bigint, max: bigint, isPacked: boolean): IntegerType | undefined {
    const { enums } = this.target;
    if (enums === 'int') return this.int;
    const narrow = this.firstHolding(['char', 'short'], [false, true], min, max);
    const isPromoted = narrow !== undefined && narrow.bits < this.int.bits;
    if (isPromoted && (isPacked || enums === 'smallest')) return narrow;
    // The compilers differ only over enums that would fit in less than an `int`.
    if (isPromoted && enums === 'disputed') return undefined;
    return this.firstHolding(
      ['int', 'long', 'long long'],
      isCxx(this.dialect) ? [true, false] : [false, true],
      min,
      max,
    );
  }

  private isTypeKeyword(word: string): boolean {
    const tables = [INTEGER_WORDS, SIGN_WORDS, FLOAT_WORDS, COMPLEX_WORDS, this.loneKeywords];
    return tables.some((table) => table.has(word)) || word === '__int24' || word === '__uint24';
  }

  private promoteEnum(type: EnumType, bitWidth: number | undefined): Type {
    const { definition } = type;
    if (definition.isScoped) return type;
    const underlying = definition.underlying();
    if (underlying !== undefined) return this.promote(underlying, bitWidth);
    return this.target.enums === 'disputed' && !definition.isFixed ? this.int : UNKNOWN;
  }

  private firstHolding(
    ranks: readonly IntegerRank[],
    signs: readonly boolean[],
    min: bigint,
    max: bigint,
  ): IntegerType | undefined {
    for (const rank of ranks) {
      for (const signed of signs) {
        const type = this.integer(rank, signed);
        if (holds(type, min, max)) return type;
      }
    }
    return undefined;
  }
}
