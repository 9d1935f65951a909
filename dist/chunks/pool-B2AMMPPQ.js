import {
  inputsOf
} from "./chunk-5RBULHYX.js";
import {
  RESOURCE_LIMITS
} from "./chunk-OISVFMNS.js";
import {
  UsageError,
  causeOf,
  errorCode
} from "./chunk-5G3PZNLW.js";

// cli/workers/pool.ts
import { Worker } from "node:worker_threads";
var Thread = class {
  isFresh = true;
  isAlive = true;
  worker;
  settle;
  constructor(entry, setup) {
    this.worker = new Worker(entry, { workerData: setup, resourceLimits: RESOURCE_LIMITS });
    let failure;
    this.worker.on("message", (reply) => this.settle?.(reply));
    this.worker.on("error", (error) => {
      failure = errorCode(error) === "ERR_WORKER_OUT_OF_MEMORY" ? "ran out of memory" : `crashed: ${causeOf(error)}`;
    });
    this.worker.on("exit", (status) => {
      this.isAlive = false;
      this.settle?.({ crash: failure ?? `ended with status ${status}` });
    });
  }
  run(job) {
    this.isFresh = false;
    return new Promise((resolve) => {
      this.settle = resolve;
      this.worker.postMessage(job);
    });
  }
  async stop() {
    await this.worker.terminate();
  }
};
var Pool = class {
  constructor(entry, setup) {
    this.entry = entry;
    this.setup = setup;
  }
  entry;
  setup;
  threads = /* @__PURE__ */ new Map();
  isClosed = false;
  /** The number of lanes that have had a thread. */
  get size() {
    return this.threads.size;
  }
  /** Starts the lane's thread if it has none. A crash gives a result with that problem alone. */
  async run(lane, job) {
    if (this.isClosed) throw new Error("the workers have been stopped");
    const known = this.threads.get(lane);
    const thread = known?.isAlive ? known : new Thread(this.entry, this.setup);
    this.threads.set(lane, thread);
    const { isFresh } = thread;
    const ending = await thread.run(job);
    if ("result" in ending) return ending.result;
    if ("refusal" in ending) throw new UsageError(ending.refusal);
    return isFresh ? lostUnit(job.path, `the worker ${ending.crash}`) : this.run(lane, job);
  }
  async close() {
    this.isClosed = true;
    await Promise.all([...this.threads.values()].map((thread) => thread.stop()));
  }
};
function lostUnit(path, detail) {
  const span = { path, startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 };
  const problems = [{ kind: "internal", detail, span }];
  return { path, targets: [], reports: [], files: [], problems, inputs: inputsOf(path) };
}
export {
  Pool
};
