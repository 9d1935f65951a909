import {
  UnitScanner
} from "./chunks/chunk-TQ54UMIA.js";
import "./chunks/chunk-H2PZJJ7P.js";
import "./chunks/chunk-XUR4BSPE.js";
import "./chunks/chunk-ADV4G4X6.js";
import "./chunks/chunk-5RBULHYX.js";
import "./chunks/chunk-5JBVZTOJ.js";
import "./chunks/chunk-I73QRWO2.js";
import {
  DISK,
  loadCatalogue
} from "./chunks/chunk-OISVFMNS.js";
import {
  RuleError,
  UsageError
} from "./chunks/chunk-5G3PZNLW.js";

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
