// The predefined macros that describe a target's types, all derived from its data.
import { parseSpelling, spell, type StandardInteger, type StandardRank } from './integer-spelling.ts';
import type { Target } from './target.ts';

/** Bodies by name. The name of a function-like macro includes its parameter list. */
export type Macros = Record<string, string>;

const LITERAL_SUFFIX: Readonly<Record<StandardRank, string>> = {
  char: '',
  short: '',
  int: '',
  long: 'L',
  'long long': 'LL',
};
const PRINTF_LENGTH: Readonly<Record<StandardRank, string>> = {
  char: 'hh',
  short: 'h',
  int: '',
  long: 'l',
  'long long': 'll',
};

/** By the bits in the significand, the largest exponent. */
const MAX_EXPONENT = { 24: 128, 53: 1024, 64: 16384, 113: 16384 } as const;

/** By the bits in the significand, limits that are beyond JavaScript's numbers or need exact digits. */
const FLOAT_LIMITS = {
  24: { MAX: '3.40282347e+38', MIN: '1.17549435e-38', EPSILON: '1.19209290e-7', DENORM_MIN: '1.40129846e-45' },
  53: {
    MAX: '1.7976931348623157e+308',
    MIN: '2.2250738585072014e-308',
    EPSILON: '2.2204460492503131e-16',
    DENORM_MIN: '4.9406564584124654e-324',
  },
  64: {
    MAX: '1.18973149535723176502e+4932',
    MIN: '3.36210314311209350626e-4932',
    EPSILON: '1.08420217248550443401e-19',
    DENORM_MIN: '3.64519953188247460253e-4951',
  },
  113: {
    MAX: '1.18973149535723176508575932662800702e+4932',
    MIN: '3.36210314311209350626267781732175260e-4932',
    EPSILON: '1.92592994438723585305597794258492732e-34',
    DENORM_MIN: '6.47517511943802511092443895822764655e-4966',
  },
} as const;

function floatMacros(prefix: string, digits: keyof typeof FLOAT_LIMITS, suffix: string): Macros {
  const decimal = Math.log10(2);
  const maxExponent = MAX_EXPONENT[digits];
  const counts = {
    MANT_DIG: digits,
    DIG: Math.floor((digits - 1) * decimal),
    DECIMAL_DIG: Math.ceil(1 + digits * decimal),
    MAX_EXP: maxExponent,
    MIN_EXP: 3 - maxExponent,
    MAX_10_EXP: Math.floor(maxExponent * decimal),
    MIN_10_EXP: Math.ceil((2 - maxExponent) * decimal),
    HAS_DENORM: 1,
    HAS_INFINITY: 1,
    HAS_QUIET_NAN: 1,
  };
  const macros: Macros = {};
  for (const [name, count] of Object.entries(counts))
    macros[`__${prefix}_${name}__`] = count < 0 ? `(${count})` : String(count);
  for (const [name, limit] of Object.entries(FLOAT_LIMITS[digits])) macros[`__${prefix}_${name}__`] = limit + suffix;
  return macros;
}

function integerMacros(target: Target): Macros {
  const { scalars, typedefs, libraryTypedefs } = target;
  const macros: Macros = {};

  function suffixOf({ rank, signed }: StandardInteger): string {
    // A limit has the promoted type, which is `int` for anything narrower.
    return (signed || scalars[rank].size < scalars.int.size ? '' : 'U') + LITERAL_SUFFIX[rank];
  }
  function defineLimit(name: string, type: StandardInteger): void {
    const bits = scalars[type.rank].size * 8;
    macros[`__${name}_MAX__`] = `${(1n << BigInt(type.signed ? bits - 1 : bits)) - 1n}${suffixOf(type)}`;
    macros[`__${name}_WIDTH__`] = String(bits);
  }
  function defineType(name: string, type: StandardInteger): void {
    macros[`__${name}_TYPE__`] = spell(type);
    defineLimit(name, type);
  }
  function definePair(name: string, rank: StandardRank): void {
    defineType(`INT${name}`, { rank, signed: true });
    defineType(`UINT${name}`, { rank, signed: false });
  }
  function defineConstantMakers(name: string, rank: StandardRank): void {
    for (const signed of [true, false]) {
      const suffix = suffixOf({ rank, signed });
      macros[`__${signed ? '' : 'U'}INT${name}_C(c)`] = suffix === '' ? 'c' : `c##${suffix}`;
    }
  }
  function defineLength(name: string, rank: StandardRank): void {
    macros[`__CASTLINT_PRI${name}__`] = `"${PRINTF_LENGTH[rank]}"`;
  }

  const limits = { SCHAR: 'char', SHRT: 'short', INT: 'int', LONG: 'long', LONG_LONG: 'long long' } as const;
  for (const [name, rank] of Object.entries(limits)) defineLimit(name, { rank, signed: true });

  const widths = [
    { bits: '8', exact: 'signed char', fast: 'signed char' },
    { bits: '16', exact: typedefs.int16_t, fast: libraryTypedefs.int_fast16_t },
    { bits: '32', exact: typedefs.int32_t, fast: libraryTypedefs.int_fast32_t },
    { bits: '64', exact: typedefs.int64_t, fast: typedefs.int64_t },
  ];
  for (const { bits, exact, fast } of widths) {
    const { rank } = parseSpelling(exact);
    definePair(bits, rank);
    definePair(`_LEAST${bits}`, rank);
    defineConstantMakers(bits, rank);
    defineLength(bits, rank);
    definePair(`_FAST${bits}`, parseSpelling(fast).rank);
    defineLength(`FAST${bits}`, parseSpelling(fast).rank);
  }
  for (const [name, spelling] of Object.entries({ PTR: typedefs.intptr_t, MAX: libraryTypedefs.intmax_t })) {
    definePair(name, parseSpelling(spelling).rank);
    defineLength(name, parseSpelling(spelling).rank);
  }
  defineConstantMakers('MAX', parseSpelling(libraryTypedefs.intmax_t).rank);

  const named = {
    SIZE: typedefs.size_t,
    PTRDIFF: typedefs.ptrdiff_t,
    WCHAR: typedefs.wchar_t,
    WINT: libraryTypedefs.wint_t,
  };
  for (const [name, spelling] of Object.entries(named)) {
    const type = parseSpelling(spelling);
    defineType(name, type);
    macros[`__SIZEOF_${name}_T__`] = String(scalars[type.rank].size);
    if (name.startsWith('W')) macros[`__${name}_MIN__`] = type.signed ? `(-__${name}_MAX__ - 1)` : `0${suffixOf(type)}`;
  }
  macros.__CHAR16_TYPE__ = spell({ ...parseSpelling(typedefs.int16_t), signed: false });
  macros.__CHAR32_TYPE__ = spell({ ...parseSpelling(typedefs.int32_t), signed: false });
  return macros;
}

export function typeMacros(target: Target): Macros {
  const { scalars } = target;
  const macros: Macros = {
    __CHAR_BIT__: '8',
    __BIGGEST_ALIGNMENT__: String(target.layout.biggestAlign),
    __ORDER_LITTLE_ENDIAN__: '1234',
    __ORDER_BIG_ENDIAN__: '4321',
    __ORDER_PDP_ENDIAN__: '3412',
    __BYTE_ORDER__: target.bigEndian ? '__ORDER_BIG_ENDIAN__' : '__ORDER_LITTLE_ENDIAN__',
    __FLOAT_WORD_ORDER__: '__BYTE_ORDER__',
    __FLT_RADIX__: '2',
    __FLT_EVAL_METHOD__: '0',
    __DECIMAL_DIG__: '__LDBL_DECIMAL_DIG__',
    ...floatMacros('FLT', 24, 'F'),
    ...floatMacros('DBL', scalars.double.size === 4 ? 24 : 53, ''),
    ...floatMacros('LDBL', target.longDoubleDigits, 'L'),
    ...integerMacros(target),
  };
  for (const name of ['short', 'int', 'long', 'long long', 'float', 'double', 'long double', 'pointer'] as const) {
    macros[`__SIZEOF_${name.toUpperCase().replace(' ', '_')}__`] = String(scalars[name].size);
  }
  if (target.hasInt128) macros.__SIZEOF_INT128__ = String(scalars.__int128.size);
  if (!target.charIsSigned) macros.__CHAR_UNSIGNED__ = '1';
  if (!parseSpelling(target.typedefs.wchar_t).signed) macros.__WCHAR_UNSIGNED__ = '1';
  return macros;
}
