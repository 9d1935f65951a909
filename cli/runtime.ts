/** Settings of Node and V8 that make a run cheaper. None of them changes a result. */
import module from 'node:module';
import type V8 from 'node:v8';
import { lazyPackage } from './lazy.ts';

/** From Node 22.1 on, keeps compiled code between runs. It covers the modules that load after this call. */
export function keepCompiledCode(): void {
  (module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
}

export type Optimizing = 'patient' | 'eager';

const PATIENT_WASM = '--wasm-tiering-budget=100000000';

/**
 * By default V8 is eager: it optimizes hundreds of functions that a short scan hardly runs again, on other threads but
 * at a quarter of the CPU time. That pays in a long scan with a core to spare. A V8 complains on standard error of a
 * flag that it lacks, so only those of Node 20 and 22 get any.
 */
const FLAGS: Readonly<Record<string, Readonly<Record<Optimizing, string>>>> = {
  '11.3': { patient: '--interrupt-budget=1000000', eager: '--interrupt-budget=67584' },
  '12.4': { patient: '--invocation-count-for-turbofan=30000', eager: '--invocation-count-for-turbofan=3000' },
};

let current: Optimizing | undefined;

/** Call it late: once a flag has changed, Node compiles from source each of its own modules that it has yet to load. */
export function setOptimizing(manner: Optimizing): void {
  const flags = FLAGS[process.versions.v8.split('.', 2).join('.')]?.[manner];
  if (flags === undefined || manner === current) return;
  current = manner;
  lazyPackage<typeof V8>('node:v8')().setFlagsFromString(`${flags} ${PATIENT_WASM}`);
}
