/** Settings of Node and V8 that make a run cheaper. None of them changes a result. */
import module from 'node:module';
import type V8 from 'node:v8';
import { lazyPackage } from './lazy.ts';

/** From Node 22.1 on, keeps compiled code between runs. It covers the modules that load after this call. */
export function keepCompiledCode(): void {
  (module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
}

export type Optimizing = 'patient' | 'eager';

const ALWAYS = [
  // Each call is charged with the function's size, so with less V8 soon optimizes tree-sitter's huge lexers, and a
  // short scan cannot exit until that is done. This is about the most that it takes.
  '--wasm-tiering-budget=2000000000',
  // The time is spread over a thousand functions, so quick compiling gains more than the best code would.
  '--max-inlined-bytecode-size-cumulative=200',
  '--no-turbo-loop-peeling',
  // A worker keeps nearly all of its first few hundred MB, which are headers. Collecting them frees little.
  '--initial-old-space-size=512',
].join(' ');

const BY_CALLS = { patient: '--invocation-count-for-turbofan=15000', eager: '--invocation-count-for-turbofan=3000' };

/**
 * By default V8 is eager: it optimizes hundreds of functions that a short scan hardly runs again, on other threads but
 * at a quarter of the CPU time. That pays in a long scan with a core to spare. A V8 complains on standard error of a
 * flag that it lacks, so only those of Node 20, 22 and 24 get any.
 */
const FLAGS: Readonly<Record<string, Readonly<Record<Optimizing, string>>>> = {
  '11.3': { patient: '--interrupt-budget=400000', eager: '--interrupt-budget=67584' },
  '12.4': BY_CALLS,
  '13.6': BY_CALLS,
};

let current: Optimizing | undefined;

/** Call it late: once a flag has changed, Node compiles from source each of its own modules that it has yet to load. */
export function setOptimizing(manner: Optimizing): void {
  const flags = FLAGS[process.versions.v8.split('.', 2).join('.')]?.[manner];
  if (flags === undefined || manner === current) return;
  current = manner;
  lazyPackage<typeof V8>('node:v8')().setFlagsFromString(`${flags} ${ALWAYS}`);
}
