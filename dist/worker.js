import {
  UnitScanner
} from "./chunks/chunk-WVI5ICAQ.js";
import "./chunks/chunk-Y6JLBCX2.js";
import "./chunks/chunk-XS5JF2UV.js";
import "./chunks/chunk-U43WAXMQ.js";
import "./chunks/chunk-VJ22KEHQ.js";
import "./chunks/chunk-DBCBIUWH.js";
import "./chunks/chunk-QIWM5FQ7.js";
import {
  DISK,
  loadCatalogue
} from "./chunks/chunk-AINO4VF3.js";
import {
  RuleError,
  UsageError
} from "./chunks/chunk-VZ7ENSSO.js";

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
