/**
 * Decides where jobs run. A worker costs a start and a warm-up of its own, so little work stays in the main thread.
 * The work is first guessed from file sizes. Headers can make it far more, so it is guessed again from the time spent.
 */
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import type { FileResult } from '../../engine/match/file-result.ts';
import { TOO_DEEP } from '../../engine/match/finding.ts';
import { RuleError } from '../../engine/match/rule.ts';
import type { FileSystem } from '../../engine/source/file-system.ts';
import { DISK } from '../disk.ts';
import { statOf } from '../paths.ts';
import { setOptimizing, type Optimizing } from '../runtime.ts';
import type { Settings } from '../settings.ts';
import type { ScanScope, UnitJob } from './job.ts';
import { Lanes, weightOf } from './lanes.ts';
import type { Pool } from './pool.ts';
import type { UnitScanner } from './unit-scanner.ts';

type Take = (job: UnitJob, result: FileResult) => void;

interface Unit {
  readonly job: UnitJob;
  /** A guess in milliseconds. */
  readonly weight: number;
}

const MS_PER_UNIT = 20;
const BYTES_PER_MS = 1000;
/** The work that pays for one worker. */
const MS_PER_WORKER = 1000;
/** About 1 GB. Headers and macros can make a small file this large, and only a worker has a memory limit. */
const MAIN_THREAD_TOKENS = 5_000_000;

/** Beside the bundle's entry, whether this code lies there or in a chunk. From source there is none. */
function workerEntry(): URL | undefined {
  const entry = new URL(/\/chunks\/[^/]+$/.test(import.meta.url) ? '../worker.js' : 'worker.js', import.meta.url);
  return statOf(fileURLToPath(entry)) && entry;
}

function forLongScan(threads: number): Optimizing {
  return threads < availableParallelism() ? 'eager' : 'patient';
}

function weigh(job: UnitJob): Unit {
  return { job, weight: MS_PER_UNIT + (statOf(job.path)?.size ?? 0) / BYTES_PER_MS };
}

export class Runner {
  private readonly entry: URL | undefined;
  private scanner: UnitScanner | undefined;
  private pool: Pool | undefined;
  /** How long jobs in the main thread took, and were guessed to take. */
  private spent = 0;
  private guessed = 0;

  constructor(
    private readonly settings: Settings,
    private readonly scope: ScanScope,
    private readonly fileSystem: FileSystem,
  ) {
    // A stand-in for the disk cannot be handed to another thread.
    this.entry = fileSystem === DISK.fileSystem ? workerEntry() : undefined;
  }

  async run(jobs: readonly UnitJob[], take: Take): Promise<void> {
    const units = jobs.toSorted((a, b) => (a.path < b.path ? -1 : 1)).map(weigh);
    let left = weightOf(units);
    for (const [at, unit] of units.entries()) {
      const workers = this.workersFor(left, units.length - at);
      if (workers > 0) return this.runInWorkers(units.slice(at), workers, take);
      const result = await this.runHere(unit);
      if (result) take(unit.job, result);
      else await this.runInWorkers([unit], 1, take);
      left -= unit.weight;
      // Weakly held sources are only freed between turns of the event loop.
      await setImmediate();
    }
  }

  /** Does not wait: the workers take up to half a second to free their memory, in which the report can be made. */
  close(): void {
    void this.pool?.close();
  }

  /** Even one job goes to a worker if it is large, for the sake of the memory limit. */
  private workersFor(weight: number, count: number): number {
    if (!this.entry) return 0;
    const most = Math.min(this.settings.jobs, count);
    // A lone worker would only lose the headers that this thread has read.
    const mayMove = this.spent > MS_PER_WORKER && most > 1;
    const paid = Math.floor((mayMove ? (weight * this.spent) / this.guessed : weight) / MS_PER_WORKER);
    return Math.min(most, Math.max(paid > 1 ? paid : 0, this.pool?.size ?? 0));
  }

  /** Undefined if the job should be left to a worker, which has a deeper stack and a memory limit. */
  private async runHere({ job, weight }: Unit): Promise<FileResult | undefined> {
    const { UnitScanner } = await import('./unit-scanner.ts');
    setOptimizing(this.spent > MS_PER_WORKER ? forLongScan(1) : 'patient');
    const mostTokens = this.entry && MAIN_THREAD_TOKENS;
    this.scanner ??= new UnitScanner(this.scope, this.settings.rules, this.fileSystem, mostTokens);
    const started = performance.now();
    try {
      const result = await this.scanner.scan(job);
      const failed = result.problems.some(({ kind, detail }) => kind === 'internal' || detail === TOO_DEEP);
      return this.entry && failed ? undefined : result;
    } catch (error) {
      if (error instanceof RuleError || !this.entry) throw error;
      return undefined;
    } finally {
      this.spent += performance.now() - started;
      this.guessed += weight;
    }
  }

  private async runInWorkers(units: readonly Unit[], count: number, take: Take): Promise<void> {
    this.scanner = undefined;
    const pool = (this.pool ??= await this.openPool(count));
    const lanes = new Lanes(units, count);
    const drive = async (_: unknown, lane: number): Promise<void> => {
      const begin = (): Promise<[UnitJob, FileResult]> | undefined => {
        const job = lanes.next(lane)?.job;
        return job && pool.run(lane, job).then((result) => [job, result]);
      };
      for (let running = begin(); running;) {
        const [job, result] = await running;
        // The worker goes on while its last result is stored and merged.
        running = begin();
        // Should `take` throw, this one is abandoned.
        running?.catch(() => undefined);
        take(job, result);
      }
    };
    await Promise.all(Array.from({ length: count }, drive));
  }

  private async openPool(count: number): Promise<Pool> {
    const { Pool } = await import('./pool.ts');
    setOptimizing(forLongScan(count));
    const { cwd, ruleFolders, rules } = this.settings;
    const { projectFiles, kernelScope: kernels } = this.scope;
    const kernelScope = kernels && { ...kernels, searched: [...kernels.searched] };
    const scope = { ...this.scope, projectFiles: [...projectFiles], kernelScope };
    return new Pool(this.entry as URL, { scope, cwd, ruleFolders, ruleIds: rules.map(({ id }) => id) });
  }
}
