/** Exact arithmetic: on numbers while they are safe, else on bigints. A result that does not exist is unknown. */

export type Integer = number | bigint;
type Operation = (a: Integer, b: Integer) => Integer | undefined;

/** Bounds the work of `<<` and `**`, whose operands come from the scanned code. */
const MAX_BITS = 4096n;

export function compact(value: bigint): Integer {
  return value >= Number.MIN_SAFE_INTEGER && value <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}

function exact(operate: (a: bigint, b: bigint) => bigint | undefined): Operation {
  return (a, b) => {
    const result = operate(BigInt(a), BigInt(b));
    return result === undefined ? undefined : compact(result);
  };
}

function quick(onNumbers: (a: number, b: number) => number, otherwise: Operation): Operation {
  return (a, b) => {
    if (typeof a === 'number' && typeof b === 'number') {
      const result = onNumbers(a, b);
      // Adding zero turns -0 into 0.
      if (Number.isSafeInteger(result)) return result + 0;
    }
    return otherwise(a, b);
  };
}

function power(base: bigint, exponent: bigint): bigint | undefined {
  const bits = BigInt(base.toString(2).length - 1) * exponent;
  return exponent < 0n || exponent > MAX_BITS || bits > MAX_BITS ? undefined : base ** exponent;
}

export const ARITHMETIC: Readonly<Record<string, Operation>> = {
  '+': quick(
    (a, b) => a + b,
    exact((a, b) => a + b),
  ),
  '-': quick(
    (a, b) => a - b,
    exact((a, b) => a - b),
  ),
  '*': quick(
    (a, b) => a * b,
    exact((a, b) => a * b),
  ),
  '/': exact((a, b) => (b === 0n ? undefined : a / b)),
  '%': exact((a, b) => (b === 0n ? undefined : a % b)),
  '<<': exact((a, b) => (b < 0n || b > MAX_BITS ? undefined : a << b)),
  '>>': exact((a, b) => (b < 0n ? undefined : a >> b)),
  '&': exact((a, b) => a & b),
  '|': exact((a, b) => a | b),
  '^': exact((a, b) => a ^ b),
  '**': exact(power),
};

export const ORDERINGS: Readonly<Record<string, (a: Integer, b: Integer) => boolean>> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

export function hex(value: Integer): string {
  const number = BigInt(value);
  return `${number < 0n ? '-' : ''}0x${(number < 0n ? -number : number).toString(16).toUpperCase()}`;
}
