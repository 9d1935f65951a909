// Interval arithmetic in which each bound remembers why it is believed, because a rule must tell a value that the
// code leads to from one that is merely possible.
import { maxOf, minOf } from '../basic-types.ts';
import type { IntegerType } from '../types.ts';
import {
  ANY_NUMBER,
  congruent,
  either,
  lowestPower,
  negation,
  product,
  remainder,
  sum,
  wrapped,
} from './congruence.ts';
import type { Congruence } from './congruence.ts';

/** The value cannot pass the bound, and nothing says that it gets there. */
export const ASSUMED = 0;
/** It follows from a type narrower than `int`, or from several values that may not be extreme together. */
export const NARROW = 1;
/** The code leads to it on one of several ways, and a later test may single out another. */
export const ON_ONE_WAY = 2;
/** The code leads to it. */
export const SHOWN = 3;

export interface Bound {
  readonly value: bigint;
  readonly basis: number;
}

export interface Range {
  readonly min: Bound;
  readonly max: Bound;
  readonly congruence: Congruence;
  /** It skips values unevenly, as a counter that doubles does, so a limit on it need not be reached. */
  readonly isSparse?: boolean;
}

export function between(min: bigint, max: bigint, basis: number, congruence = ANY_NUMBER): Range {
  return { min: { value: min, basis }, max: { value: max, basis }, congruence };
}

export function exactly(value: bigint): Range {
  return between(value, value, SHOWN, congruent(value));
}

export function isExact({ min, max }: Range): boolean {
  return min.value === max.value;
}

export function anyValueOf(type: IntegerType, int: IntegerType): Range {
  return between(minOf(type), maxOf(type), type.bits < int.bits ? NARROW : ASSUMED);
}

export function mapBases(range: Range, change: (basis: number) => number): Range {
  const [min, max] = [change(range.min.basis), change(range.max.basis)];
  if (min === range.min.basis && max === range.max.basis) return range;
  return { ...range, min: { value: range.min.value, basis: min }, max: { value: range.max.value, basis: max } };
}

export function atMost(range: Range, basis: number): Range {
  return mapBases(range, (own) => Math.min(own, basis));
}

function outer(a: Bound, b: Bound, isMax: boolean): Bound {
  if (a.value === b.value) return a.basis >= b.basis ? a : b;
  return a.value > b.value === isMax ? a : b;
}

export function union(a: Range, b: Range): Range {
  const congruence = either(a.congruence, b.congruence);
  return {
    min: outer(a.min, b.min, false),
    max: outer(a.max, b.max, true),
    congruence,
    isSparse: a.isSparse || b.isSparse,
  };
}

export function isSameRange(a: Range, b: Range): boolean {
  const isSame = (x: Bound, y: Bound): boolean => x.value === y.value && x.basis === y.basis;
  return (
    isSame(a.min, b.min) &&
    isSame(a.max, b.max) &&
    a.congruence.modulus === b.congruence.modulus &&
    !a.isSparse === !b.isSparse
  );
}

/** The part that is no greater than a limit; undefined if there is none. */
export function upTo(range: Range, limit: Bound): Range | undefined {
  const { modulus, residue } = range.congruence;
  const value = modulus > 1n ? limit.value - remainder(limit.value - residue, modulus) : limit.value;
  if (value < range.min.value) return undefined;
  if (value > range.max.value) return range;
  const basis = range.isSparse ? ASSUMED : limit.basis;
  return { ...range, max: { value, basis: value === range.max.value ? Math.max(basis, range.max.basis) : basis } };
}

export function negated(range: Range): Range {
  const flip = ({ value, basis }: Bound): Bound => ({ value: -value, basis });
  return { ...range, min: flip(range.max), max: flip(range.min), congruence: negation(range.congruence) };
}

export function from(range: Range, limit: Bound): Range | undefined {
  const flipped = upTo(negated(range), { value: -limit.value, basis: limit.basis });
  return flipped && negated(flipped);
}

export function fitsIn({ min, max }: Range, type: IntegerType): boolean {
  return min.value >= minOf(type) && max.value <= maxOf(type);
}

export function convertedTo(range: Range, type: IntegerType, int: IntegerType): Range {
  if (fitsIn(range, type)) return range;
  const any = anyValueOf(type, int);
  return type.rank === 'bool'
    ? any
    : { ...any, congruence: wrapped(range.congruence, type.bits), isSparse: range.isSparse };
}

/** The result of arithmetic in a type. Signed arithmetic is taken not to overflow. */
export function resultIn(range: Range, type: IntegerType, int: IntegerType): Range {
  if (!type.signed) return convertedTo(range, type, int);
  const capped = upTo(range, { value: maxOf(type), basis: ASSUMED });
  return (capped && from(capped, { value: minOf(type), basis: ASSUMED })) ?? anyValueOf(type, int);
}

/** For an operation whose extremes lie at the extremes of its operands. */
function atCorners(a: Range, b: Range, congruence: Congruence, operate: (x: bigint, y: bigint) => bigint): Range {
  const cap = isExact(a) || isExact(b) ? SHOWN : NARROW;
  const corners = [a.min, a.max].flatMap((x) =>
    [b.min, b.max].map((y) => ({ value: operate(x.value, y.value), basis: Math.min(x.basis, y.basis, cap) })),
  );
  const [min, max] = [false, true].map((isMax) => corners.reduce((best, each) => outer(best, each, isMax))) as [
    Bound,
    Bound,
  ];
  return { min, max, congruence, isSparse: a.isSparse || b.isSparse };
}

const LARGEST_STRIDE = 1n << 64n;

function masked(value: Range, mask: bigint): Range | undefined {
  const [own, masks] = [lowestPower(value.congruence, LARGEST_STRIDE), lowestPower(congruent(mask), LARGEST_STRIDE)];
  const congruence = congruent(0n, own > masks ? own : masks);
  const isNatural = value.min.value >= 0n;
  if (mask < 0n)
    return between(
      isNatural ? 0n : value.min.value + mask,
      value.max.value < 0n ? 0n : value.max.value,
      ASSUMED,
      congruence,
    );
  const isLowBits = (mask & (mask + 1n)) === 0n;
  if (isNatural && value.max.value <= mask && isLowBits) return value;
  if (isNatural && value.max.value < mask) {
    const possible = mask & ((1n << BigInt(value.max.value.toString(2).length)) - 1n);
    const max = possible < value.max.value ? possible : value.max.value;
    return between(0n, max, possible === max ? value.max.basis : ASSUMED, congruence);
  }
  // A value that is known to be small is most likely not negative either.
  const span = value.max.value >= 0n && value.max.value < mask ? 0n : value.max.value - value.min.value;
  // A mask of a byte or more picks out a field, and says no more than a narrow type does.
  const reached = mask >= 0xffn ? NARROW : SHOWN;
  const basis = span >= mask && !value.isSparse ? reached : ASSUMED;
  return upTo(between(0n, mask, basis, congruence), { value: mask, basis });
}

function remainderOf(value: Range, divisor: Range): Range | undefined {
  if (divisor.min.value < 0n || divisor.max.value === 0n) return undefined;
  const largest = divisor.max.value - 1n;
  if (value.min.value >= 0n && value.max.value < divisor.min.value) return value;
  const isCovered = isExact(divisor) && value.max.value - value.min.value >= largest && !value.isSparse;
  const congruence = isExact(divisor) ? sum(value.congruence, congruent(0n, divisor.max.value)) : ANY_NUMBER;
  const limit = {
    value: value.max.value >= 0n && value.max.value < largest ? value.max.value : largest,
    basis: isCovered ? SHOWN : ASSUMED,
  };
  const whole = between(-largest, largest + 1n, ASSUMED, congruence);
  const capped = upTo(whole, limit);
  // A signed value that nothing shows to be negative most likely is not.
  return capped && value.min.value >= 0n ? from(capped, { value: 0n, basis: limit.basis }) : capped;
}

function bitsCombined(operator: string, a: Range, b: Range): Range | undefined {
  if (operator === '&' && (isExact(a) || isExact(b)))
    return isExact(b) ? masked(a, b.min.value) : masked(b, a.min.value);
  const naturals = [a, b].filter(({ min }) => min.value >= 0n).map(({ max }) => max.value);
  const [x, y = x] = naturals;
  if (x === undefined || y === undefined) return undefined;
  if (operator === '&') return between(0n, x < y ? x : y, ASSUMED);
  if (naturals.length < 2) return undefined;
  const allSet = (1n << BigInt((x | y).toString(2).length)) - 1n;
  const max = x + y < allSet ? x + y : allSet;
  return between(0n, max, max === (x | y) ? Math.min(a.max.basis, b.max.basis, NARROW) : ASSUMED);
}

/** Without wrapping. Undefined where nothing can be said. */
export function operate(operator: string, a: Range, b: Range, bits: number): Range | undefined {
  switch (operator) {
    case '+': {
      const total = atCorners(a, b, sum(a.congruence, b.congruence), (x, y) => x + y);
      // A byte that has a constant added is a number, such as an offset or a digit, and need not fill its type.
      const isOffset = [a, b].some((operand) => isExact(operand) && operand.min.value !== 0n);
      return isOffset ? mapBases(total, (basis) => (basis === NARROW ? ASSUMED : basis)) : total;
    }
    case '-':
      return operate('+', a, negated(b), bits);
    case '*':
      return atCorners(a, b, product(a.congruence, b.congruence), (x, y) => x * y);
    case '/':
      return b.min.value > 0n ? atCorners(a, b, ANY_NUMBER, (x, y) => x / y) : undefined;
    case '%':
      return remainderOf(a, b);
    case '<<':
    case '>>': {
      const valid = upTo(b, { value: BigInt(bits - 1), basis: ASSUMED });
      const count = valid && from(valid, { value: 0n, basis: ASSUMED });
      if (!count) return undefined;
      if (operator === '>>') return atCorners(a, count, ANY_NUMBER, (x, y) => x >> y);
      const factor = congruent(
        isExact(count) ? 1n << count.min.value : 0n,
        isExact(count) ? 0n : 1n << count.min.value,
      );
      const shifted = atCorners(a, count, product(a.congruence, factor), (x, y) => x << y);
      return isExact(count) ? shifted : { ...shifted, isSparse: true };
    }
    default:
      return ['&', '|', '^'].includes(operator) ? bitsCombined(operator, a, b) : undefined;
  }
}
