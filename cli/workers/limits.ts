/** How many workers a machine can carry, and how much each may take. */
import os from 'node:os';
import { UsageError } from '../errors.ts';

/** With the parser's memory, which lies outside the heap, this keeps a worker under `WORKER_BYTES`. */
export const RESOURCE_LIMITS = { maxOldGenerationSizeMb: 1536, maxYoungGenerationSizeMb: 96, stackSizeMb: 64 } as const;

const WORKER_BYTES = 2 * 2 ** 30;
const MAIN_THREAD_BYTES = 2 ** 30;

export function jobsFor(cores: number, memoryBytes: number): number {
  return Math.max(1, Math.min(cores, Math.floor((memoryBytes - MAIN_THREAD_BYTES) / WORKER_BYTES)));
}

/** The value of `--jobs`, or else what the machine or its container allows. */
export function jobCount(given: string | undefined): number {
  if (given === undefined) {
    return jobsFor(os.availableParallelism(), Math.min(os.totalmem(), process.constrainedMemory() || Infinity));
  }
  if (!/^0*[1-9]\d*$/.test(given)) throw new UsageError(`--jobs is '${given}'; write a whole number above 0`);
  return Number(given);
}
