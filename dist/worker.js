import {
  UnitScanner
} from "./chunks/chunk-MUQ6Z7GL.js";
import "./chunks/chunk-EQGVXIGX.js";
import "./chunks/chunk-P7GELW6I.js";
import "./chunks/chunk-2G7GZIL3.js";
import "./chunks/chunk-NUGBMK43.js";
import "./chunks/chunk-VR3SCTEF.js";
import "./chunks/chunk-HQIEVERL.js";
import {
  DISK,
  loadCatalogue
} from "./chunks/chunk-ZEYC6OHC.js";
import {
  RuleError,
  UsageError
} from "./chunks/chunk-VYR43GUS.js";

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
