/** Settings of Node and V8 that make a run cheaper. None of them changes a result. */
import module from 'node:module';
import type V8 from 'node:v8';
import { lazyPackage } from './lazy.ts';

/** From Node 22.1 on, keeps compiled code between runs. It covers the modules that load after this call. */
export function keepCompiledCode(): void {
  (module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
}

/**
 * By default V8 optimizes hundreds of functions that a short scan hardly runs again, on other threads but at a
 * quarter of the CPU time. A V8 complains on standard error of a flag that it lacks, so only those of Node 20 and 22 get any.
 */
const PATIENT_FLAGS: Readonly<Record<string, string>> = {
  '11.3': '--interrupt-budget=1000000 --wasm-tiering-budget=100000000',
  '12.4': '--invocation-count-for-turbofan=30000 --wasm-tiering-budget=100000000',
};

/** Call it late: once a flag has changed, Node compiles from source each of its own modules that it has yet to load. */
export function optimizeOnlyHotCode(): void {
  const flags = PATIENT_FLAGS[process.versions.v8.split('.', 2).join('.')];
  if (flags !== undefined) lazyPackage<typeof V8>('node:v8')().setFlagsFromString(flags);
}
