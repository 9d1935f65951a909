// What is known of a number's remainder, for a loop's stride and a pointer's alignment.

/** The number is `residue` plus a multiple of `modulus`. A modulus of 0 makes it exact, and 1 says nothing. */
export interface Congruence {
  readonly modulus: bigint;
  readonly residue: bigint;
}

export const ANY_NUMBER: Congruence = { modulus: 1n, residue: 0n };

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export function remainder(value: bigint, modulus: bigint): bigint {
  return ((value % modulus) + modulus) % modulus;
}

export function congruent(residue: bigint, modulus = 0n): Congruence {
  return { modulus, residue: modulus === 0n ? residue : remainder(residue, modulus) };
}

export function sum(a: Congruence, b: Congruence): Congruence {
  return congruent(a.residue + b.residue, gcd(a.modulus, b.modulus));
}

export function product(a: Congruence, b: Congruence): Congruence {
  return congruent(
    a.residue * b.residue,
    gcd(gcd(a.modulus * b.residue, b.modulus * a.residue), a.modulus * b.modulus),
  );
}

export function negation({ modulus, residue }: Congruence): Congruence {
  return congruent(-residue, modulus);
}

export function either(a: Congruence, b: Congruence): Congruence {
  return congruent(a.residue, gcd(gcd(a.modulus, b.modulus), a.residue - b.residue));
}

/** What is left after wrapping to so many bits. */
export function wrapped({ modulus, residue }: Congruence, bits: number): Congruence {
  return congruent(residue, gcd(modulus, 1n << BigInt(bits)));
}

/** The largest power of two, up to `limit`, that the number is a multiple of. */
export function lowestPower({ modulus, residue }: Congruence, limit: bigint): bigint {
  return gcd(gcd(modulus, residue), limit);
}
