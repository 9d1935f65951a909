// C's operators on values of known types. Integers and addresses are bigints, floating values are numbers, and an
// operation that has no defined result gives undefined.
import type { Analysis } from './analysis.ts';
import { fitsEveryInteger, maxOf, minOf, wrap } from './basic-types.ts';
import { bitsOf, sizeOf } from './layout.ts';
import { asInteger, isBool } from './type-relations.ts';
import type { IntegerType, Type } from './types.ts';

export type Scalar = bigint | number;

export function fromTruth(truth: boolean): bigint {
  return truth ? 1n : 0n;
}

export function isTrue(value: Scalar): boolean {
  return value !== 0n && value !== 0;
}

export function convert(value: Scalar, type: Type, analysis: Analysis): Scalar | undefined {
  if (isBool(type)) return fromTruth(isTrue(value));
  if (type.kind === 'float') {
    if (type.isComplex || type.rank === 'half') return undefined;
    return sizeOf(type, analysis.target) === 4 ? Math.fround(Number(value)) : Number(value);
  }
  if (type.kind === 'pointer') {
    if (typeof value === 'bigint' && fitsEveryInteger(value)) return value;
    const bits = bitsOf(type, analysis.target);
    return typeof value === 'bigint' && bits !== undefined ? BigInt.asUintN(bits, value) : undefined;
  }
  const integer = asInteger(type);

  if (!integer) return type.kind === 'enum' && typeof value === 'bigint' && fitsEveryInteger(value) ? value : undefined;
  if (typeof value === 'bigint') return wrap(value, integer);
  if (!Number.isFinite(value)) return undefined;
  const whole = BigInt(Math.trunc(value));
  return whole >= minOf(integer) && whole <= maxOf(integer) ? whole : undefined;
}

export function compare(operator: string, a: Scalar, b: Scalar): boolean {
  if (operator === '<') return a < b;
  if (operator === '>') return a > b;
  if (operator === '<=') return a <= b;
  if (operator === '>=') return a >= b;
  return operator === '==' ? a === b : a !== b;
}

export function shift(operator: string, value: bigint, count: bigint, type: IntegerType): bigint | undefined {
  if (count < 0n || count >= type.bits) return undefined;
  return wrap(operator === '<<' ? value << count : value >> count, type);
}

/** Without wrapping. */
export function integerOperation(operator: string, a: bigint, b: bigint): bigint | undefined {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return b === 0n ? undefined : a / b;
    case '%':
      return b === 0n ? undefined : a % b;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    default:
      return undefined;
  }
}

export function floatOperation(operator: string, a: number, b: number): number | undefined {
  if (operator === '+') return a + b;
  if (operator === '-') return a - b;
  if (operator === '*') return a * b;
  return operator === '/' ? a / b : undefined;
}

/** The bit-counting and byte-swapping built-ins, on a value of so many bits. */
export function bitOperation(name: string, value: bigint, bits: number): bigint | undefined {
  const digits = BigInt.asUintN(bits, value).toString(2).padStart(bits, '0');
  const lowestSet = bits - 1 - digits.lastIndexOf('1');
  if (name.startsWith('bswap')) return BigInt(`0b${(digits.match(/.{8}/g) ?? []).reverse().join('')}`);
  if (name.startsWith('popcount')) return BigInt(digits.replaceAll('0', '').length);
  if (name.startsWith('ffs')) return value === 0n ? 0n : BigInt(lowestSet + 1);
  if (value === 0n) return undefined;
  return BigInt(name.startsWith('clz') ? digits.indexOf('1') : lowestSet);
}
