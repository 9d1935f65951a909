// The types and values of numbers. An integer takes the first type that holds it, from the rank that its suffix names.
import { isCxx } from '../targets/dialect.ts';
import type { FloatRank, IntegerRank } from '../targets/target.ts';
import { type BasicTypes, maxOf, wrap } from './basic-types.ts';
import type { FloatType, IntegerType } from './types.ts';
import { fixedInteger } from './types.ts';

const INTEGER = /^(0x[\da-f]+|0b[01]+|0o[0-7]+|0[0-7]*|[1-9]\d*)(u?)(ll?|z|wb|i(?:8|16|32|64)|)(u?)$/;
const DECIMAL_FLOAT = /^((?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)(\w*)$/;
const HEX_FLOAT = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([+-]?\d+)(\w*)$/;

const RANKS: readonly IntegerRank[] = ['int', 'long', 'long long'];

const FLOAT_SUFFIXES = new Map<string, FloatRank>([
  ['', 'double'],
  ['f', 'float'],
  ['l', 'long double'],
  ['f16', 'half'],
  ['f32', 'float'],
  ['f32x', 'double'],
  ['f64', 'double'],
  ['f64x', 'long double'],
  ['f128', '__float128'],
  ['q', '__float128'],
]);

/** Undefined for a malformed number, an imaginary one, and a user-defined suffix. */
export function numberLiteral(
  text: string,
  basic: BasicTypes,
): { type: IntegerType | FloatType; value: bigint | number } | undefined {
  const plain = text.replaceAll("'", '').toLowerCase();
  return integerLiteral(plain, basic) ?? floatLiteral(plain, basic);
}

function integerLiteral(text: string, basic: BasicTypes): { type: IntegerType; value: bigint } | undefined {
  const [, digits, unsignedBefore, length = '', unsignedAfter] = INTEGER.exec(text) ?? [];
  if (digits === undefined || (unsignedBefore && unsignedAfter)) return undefined;
  const isUnsigned = Boolean(unsignedBefore) || Boolean(unsignedAfter);
  const value = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);

  if (length === 'wb') {
    const bits = value.toString(2).length + (isUnsigned ? 0 : 1);
    return { type: fixedInteger('_BitInt', bits, !isUnsigned), value };
  }
  if (length === 'll' && basic.target.longLongLiteralsWrap) {
    const type = basic.integer('long long', !isUnsigned);
    return { type, value: wrap(value, type) };
  }
  if (length.startsWith('i')) {
    const type =
      length === 'i8' && !isUnsigned ? basic.char : basic.integerOfBits(Number(length.slice(1)), !isUnsigned);
    return type && { type, value: wrap(value, type) };
  }
  const type = candidateTypes(length, isUnsigned, !digits.startsWith('0'), basic).find(
    (candidate) => value <= maxOf(candidate),
  );
  return type && { type, value };
}

function candidateTypes(length: string, isUnsigned: boolean, isDecimal: boolean, basic: BasicTypes): IntegerType[] {
  if (length === 'z') return isUnsigned ? [basic.size] : [basic.ptrdiff, basic.size];
  const { language, version } = basic.dialect;
  const predatesLongLong = isCxx(basic.dialect) ? version < 2011 : language === 'c' && version < 1999;
  const candidates: IntegerType[] = [];
  for (const rank of RANKS.slice(length.length)) {
    if (!isUnsigned) candidates.push(basic.integer(rank, true));
    // Compilers make a decimal number unsigned as a last resort.
    const isLastResort = rank === 'long long' || (rank === 'long' && predatesLongLong);
    if (isUnsigned || !isDecimal || isLastResort) candidates.push(basic.integer(rank, false));
  }
  return candidates;
}

function floatLiteral(text: string, basic: BasicTypes): { type: FloatType; value: number } | undefined {
  const match = DECIMAL_FLOAT.exec(text) ?? HEX_FLOAT.exec(text);
  if (match === null) return undefined;
  const suffix = match.at(-1) ?? '';
  const rank = suffix === 'h' && basic.dialect.language === 'opencl' ? 'half' : FLOAT_SUFFIXES.get(suffix);
  if (rank === undefined) return undefined;
  const [, whole = '', fraction = '', exponent = ''] = match;
  const exact = text.startsWith('0x') ? hexValue(whole, fraction, Number(exponent)) : Number(whole);
  return { type: { kind: 'float', rank }, value: basic.target.scalars[rank].size <= 4 ? Math.fround(exact) : exact };
}

function hexValue(whole: string, fraction: string, exponent: number): number {
  const significand = Number(BigInt(`0x${whole}${fraction}`));
  const scale = exponent - 4 * fraction.length;
  // In two steps, since the power alone may be out of range where the product is not.
  const half = Math.trunc(scale / 2);
  return significand === 0 ? 0 : significand * 2 ** half * 2 ** (scale - half);
}
