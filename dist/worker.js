import {
  UnitScanner
} from "./chunks/chunk-JPYFNTEV.js";
import "./chunks/chunk-XU64K6A3.js";
import "./chunks/chunk-XFRDVIZ4.js";
import "./chunks/chunk-AZXUG7VQ.js";
import "./chunks/chunk-LH2I6WJD.js";
import "./chunks/chunk-3EMIRECY.js";
import "./chunks/chunk-ICBSKNID.js";
import {
  DISK,
  loadCatalogue
} from "./chunks/chunk-3HTFKCL7.js";
import {
  RuleError,
  UsageError
} from "./chunks/chunk-D5GE6NSF.js";

// cli/workers/main.ts
import { parentPort, workerData } from "node:worker_threads";
async function start({ scope, cwd, ruleFolders, ruleIds }) {
  const rules = (await loadCatalogue(ruleFolders, cwd)).filter(({ id }) => ruleIds.includes(id));
  return new UnitScanner(scope, rules, DISK.fileSystem);
}
var scanner;
async function answer(job) {
  try {
    scanner ??= await start(workerData);
    return { result: await scanner.scan(job) };
  } catch (error) {
    if (error instanceof RuleError || error instanceof UsageError) return { refusal: error.message };
    throw error;
  }
}
var port = parentPort;
port.on("message", (job) => {
  void answer(job).then((reply) => {
    port.postMessage(reply);
  });
});
