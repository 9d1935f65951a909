/** Worker threads, each with one job at a time, so that a crash is known to belong to that job. */
import { Worker } from 'node:worker_threads';
import { inputsOf, type FileResult } from '../../engine/match/file-result.ts';
import { causeOf, errorCode, UsageError } from '../errors.ts';
import type { Reply, UnitJob, WorkerSetup } from './job.ts';
import { RESOURCE_LIMITS } from './limits.ts';

type Ending = Reply | { readonly crash: string };

class Thread {
  isFresh = true;
  isAlive = true;
  private readonly worker: Worker;
  private settle: ((ending: Ending) => void) | undefined;

  constructor(entry: URL, setup: WorkerSetup) {
    this.worker = new Worker(entry, { workerData: setup, resourceLimits: RESOURCE_LIMITS });
    let failure: string | undefined;
    this.worker.on('message', (reply: Reply) => this.settle?.(reply));
    this.worker.on('error', (error) => {
      failure = errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? 'ran out of memory' : `crashed: ${causeOf(error)}`;
    });
    // Waiting for the exit frees this thread's memory before another takes its place.
    this.worker.on('exit', (status) => {
      this.isAlive = false;
      this.settle?.({ crash: failure ?? `ended with status ${status}` });
    });
  }

  run(job: UnitJob): Promise<Ending> {
    this.isFresh = false;
    return new Promise((resolve) => {
      this.settle = resolve;
      this.worker.postMessage(job);
    });
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}

export class Pool {
  private readonly threads = new Map<number, Thread>();
  private isClosed = false;

  constructor(
    private readonly entry: URL,
    private readonly setup: WorkerSetup,
  ) {}

  /** The number of lanes that have had a thread. */
  get size(): number {
    return this.threads.size;
  }

  /** Starts the lane's thread if it has none. A crash gives a result with that problem alone. */
  async run(lane: number, job: UnitJob): Promise<FileResult> {
    if (this.isClosed) throw new Error('the workers have been stopped');
    const known = this.threads.get(lane);
    const thread = known?.isAlive ? known : new Thread(this.entry, this.setup);
    this.threads.set(lane, thread);
    const { isFresh } = thread;
    const ending = await thread.run(job);
    if ('result' in ending) return ending.result;
    if ('refusal' in ending) throw new UsageError(ending.refusal);
    // What earlier files left in memory may be to blame.
    return isFresh ? lostUnit(job.path, `the worker ${ending.crash}`) : this.run(lane, job);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.threads.values()].map((thread) => thread.stop()));
  }
}

function lostUnit(path: string, detail: string): FileResult {
  const span = { path, startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 };
  const problems = [{ kind: 'internal', detail, span } as const];
  return { path, targets: [], reports: [], files: [], problems, inputs: inputsOf(path) };
}
