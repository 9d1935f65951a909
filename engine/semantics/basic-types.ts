// The arithmetic types of one target and dialect, and the rules that convert between them.
import { type Dialect, isCxx } from '../targets/dialect.ts';
import { parseSpelling, STANDARD_RANKS } from '../targets/integer-spelling.ts';
import type { FloatRank, IntegerRank, Target } from '../targets/target.ts';
import {
  type EnumType,
  type FloatType,
  amended,
  fixedInteger,
  IntegerType,
  type Type,
  UNKNOWN,
  type VectorType,
  VOID,
} from './types.ts';
import { Lazy, recallFrom, type Noted } from './variance.ts';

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

/** Such a value needs no look at a standard type's width or sign, and so is the same on all targets. */
export function fitsEveryInteger(value: bigint): boolean {
  return value >= 0n && value < 128n;
}

/** The result of converting `value` to `type`. */
export function wrap(value: bigint, type: IntegerType): bigint {
  if (type.rank === 'bool') return value === 0n ? 0n : 1n;
  if (type.rank !== '_BitInt' && fitsEveryInteger(value)) return value;
  return type.signed ? BigInt.asIntN(type.bits, value) : BigInt.asUintN(type.bits, value);
}

function holds(type: IntegerType, min: bigint, max: bigint): boolean {
  return minOf(type) <= min && max <= maxOf(type);
}

/** The type of the value read from an object. Typedef names stay, for messages. */
function valueType<T extends IntegerType | FloatType | VectorType>(type: T): T {
  if (!type.isConst && !type.isVolatile && !type.isAtomic && type.space === undefined) return type;
  return amended(type, { isConst: undefined, isVolatile: undefined, isAtomic: undefined, space: undefined });
}

function compareRanks(a: IntegerType, b: IntegerType): number {
  const byWidth = a.rank === '_BitInt' || b.rank === '_BitInt' ? a.bits - b.bits : 0;
  return byWidth || CONVERSION_RANKS.indexOf(a.rank) - CONVERSION_RANKS.indexOf(b.rank);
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

type IntegerPair = Readonly<Record<'signed' | 'unsigned', IntegerType>>;
type TypedefName = 'size' | 'ptrdiff' | 'intptr' | 'uintptr' | 'wchar' | 'char16' | 'char32';

const [SIGNED, UNSIGNED] = [{ value: true }, { value: false }];

export class BasicTypes {
  readonly target: Target;
  readonly dialect: Dialect;
  readonly bool = fixedInteger('bool', 1, false);
  readonly char: IntegerType;
  readonly int: IntegerType;
  readonly unsignedInt: IntegerType;
  readonly long: IntegerType;
  readonly char8: IntegerType;
  readonly float: FloatType = { kind: 'float', rank: 'float' };
  readonly double: FloatType = { kind: 'float', rank: 'double' };
  private readonly integers: Readonly<Record<IntegerRank, IntegerPair>>;
  private readonly typedefs = new Map<TypedefName, Noted<IntegerType>>();
  /** Types named by one keyword that takes no sign. */
  private readonly loneKeywords: ReadonlyMap<string, () => Type>;

  private readonly byKeywords = new Map<string, Noted<Type | undefined>>();

  constructor(target: Target, dialect: Dialect) {
    this.target = target;
    this.dialect = dialect;
    const pair = (rank: IntegerRank): IntegerPair => {
      const bits = new Lazy(() => target.scalars[rank].size * 8);
      return {
        signed: new IntegerType({ rank, bits, signed: SIGNED }),
        unsigned: new IntegerType({ rank, bits, signed: UNSIGNED }),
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

    const byte = this.integer('char', false);
    this.char = new IntegerType({ ...byte.form, signed: new Lazy(() => target.charIsSigned), distinct: 'char' });
    this.int = this.integer('int', true);
    this.unsignedInt = this.integer('int', false);
    this.long = this.integer('long', true);
    this.char8 = this.character(byte, 'char8_t');

    this.loneKeywords = new Map(
      Object.entries<() => Type>({
        void: () => VOID,
        _Bool: () => this.bool,
        bool: () => this.bool,
        __wchar_t: () => this.wchar,
        ...(isCxx(dialect) && {
          wchar_t: (): Type => this.wchar,
          char8_t: (): Type => this.char8,
          char16_t: (): Type => this.char16,
          char32_t: (): Type => this.char32,
        }),
        ...(dialect.language === 'opencl' && { half: (): Type => ({ kind: 'float', rank: 'half' }) }),
      }),
    );
  }

  get size(): IntegerType {
    return recallFrom(this.typedefs, 'size', () => this.named('size_t'));
  }

  get ptrdiff(): IntegerType {
    return recallFrom(this.typedefs, 'ptrdiff', () => this.named('ptrdiff_t'));
  }

  get intptr(): IntegerType {
    return recallFrom(this.typedefs, 'intptr', () => this.named('intptr_t'));
  }

  get uintptr(): IntegerType {
    return recallFrom(this.typedefs, 'uintptr', () => this.named('intptr_t', false));
  }

  get wchar(): IntegerType {
    return recallFrom(this.typedefs, 'wchar', () => this.character(this.named('wchar_t'), 'wchar_t'));
  }

  get char16(): IntegerType {
    return recallFrom(this.typedefs, 'char16', () => this.character(this.named('int16_t', false), 'char16_t'));
  }

  get char32(): IntegerType {
    return recallFrom(this.typedefs, 'char32', () => this.character(this.named('int32_t', false), 'char32_t'));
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
    return recallFrom(this.byKeywords, words.join(), () => this.readKeywords(words));
  }

  private named(typedef: keyof Target['typedefs'], signed?: boolean): IntegerType {
    const spelled = parseSpelling(this.target.typedefs[typedef]);
    return this.integer(spelled.rank, signed ?? spelled.signed);
  }

  private character(type: IntegerType, distinct: IntegerType['distinct']): IntegerType {
    return isCxx(this.dialect) ? new IntegerType({ ...type.form, distinct }) : type;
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
      return fixedInteger('_BitInt', 24, signed ?? core === '__int24');
    }
    const rank = INTEGER_WORDS.get(core || 'int');
    if (rank === 'char' && signed === undefined) return this.char;
    if (rank !== undefined) return this.integer(rank, signed ?? true);
    return (signed === undefined ? this.loneKeywords.get(core)?.() : undefined) ?? UNKNOWN;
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
    if (type.bits < this.int.bits) return this.int;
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
    return signed.rank === '_BitInt' ? fixedInteger(signed.rank, signed.bits, false) : this.integer(signed.rank, false);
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
