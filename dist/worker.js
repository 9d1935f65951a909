import {
  UnitScanner
} from "./chunks/chunk-LWT4YH6G.js";
import "./chunks/chunk-XM6HBLSS.js";
import "./chunks/chunk-YPBUEXFH.js";
import "./chunks/chunk-QF2UBUBW.js";
import "./chunks/chunk-FNAHBSY5.js";
import "./chunks/chunk-HBXQQHN3.js";
import "./chunks/chunk-SNY3YK7J.js";
import {
  DISK,
  loadCatalogue
} from "./chunks/chunk-7B6WOC3S.js";
import {
  RuleError,
  UsageError
} from "./chunks/chunk-J7NNYSEH.js";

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
