/** A worker thread: answers each job with its result. Any other error ends the thread, and the pool deals with it. */
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { RuleError } from '../../engine/match/rule.ts';
import { loadCatalogue } from '../catalogue.ts';
import { DISK } from '../disk.ts';
import { UsageError } from '../errors.ts';
import type { Reply, UnitJob, WorkerSetup } from './job.ts';
import { UnitScanner } from './unit-scanner.ts';

async function start({ scope, cwd, ruleFolders, ruleIds }: WorkerSetup): Promise<UnitScanner> {
  const rules = (await loadCatalogue(ruleFolders, cwd)).filter(({ id }) => ruleIds.includes(id));
  return new UnitScanner(scope, rules, DISK.fileSystem);
}

let scanner: UnitScanner | undefined;

async function answer(job: UnitJob): Promise<Reply> {
  try {
    scanner ??= await start(workerData as WorkerSetup);
    return { result: await scanner.scan(job) };
  } catch (error) {
    if (error instanceof RuleError || error instanceof UsageError) return { refusal: error.message };
    throw error;
  }
}

const port = parentPort as MessagePort;
port.on('message', (job: UnitJob) => {
  void answer(job).then((reply) => {
    port.postMessage(reply);
  });
});
