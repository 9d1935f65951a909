import {
  UnitScanner
} from "./chunks/chunk-ZUBFWLGW.js";
import "./chunks/chunk-657CDGYQ.js";
import "./chunks/chunk-BKWWCPTL.js";
import "./chunks/chunk-YRNTMVMA.js";
import "./chunks/chunk-PDO4KGR6.js";
import "./chunks/chunk-YNQJY4HN.js";
import "./chunks/chunk-4YK74LAA.js";
import {
  DISK,
  loadCatalogue
} from "./chunks/chunk-S7MPIXRS.js";
import {
  RuleError,
  UsageError
} from "./chunks/chunk-V6K4KYTD.js";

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
