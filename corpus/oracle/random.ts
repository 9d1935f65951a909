import { createHash } from 'node:crypto';

/** A stream of choices that depends on nothing but its seed, so that recorded answers outlive library upgrades. */
export class Random {
  private readonly seed: string;
  private block = Buffer.alloc(0);
  private blocksMade = 0;

  constructor(seed: string) {
    this.seed = seed;
  }

  /** Both ends included. */
  between(low: number, high: number): number {
    if (this.block.length === 0) this.block = createHash('sha512').update(`${this.seed}:${this.blocksMade++}`).digest();
    const value = this.block.readUInt32LE(0);
    this.block = this.block.subarray(4);
    return low + (value % (high - low + 1));
  }

  chance(percent: number): boolean {
    return this.between(1, 100) <= percent;
  }

  pick<T>(choices: readonly T[]): T {
    const choice = choices[this.between(0, choices.length - 1)];
    if (choice === undefined) throw new Error('there is nothing to pick from');
    return choice;
  }

  /** Calls one of the makers. */
  oneOf<T>(...makers: (() => T)[]): T {
    return this.pick(makers)();
  }

  several<T>(low: number, high: number, make: () => T): T[] {
    return Array.from({ length: this.between(low, high) }, make);
  }
}
