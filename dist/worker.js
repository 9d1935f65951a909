import {
  UnitScanner
} from "./chunks/chunk-H3OALUI5.js";
import "./chunks/chunk-SAPLU76M.js";
import "./chunks/chunk-5DQDDIBO.js";
import "./chunks/chunk-K55J7RXM.js";
import "./chunks/chunk-K34JIHWX.js";
import "./chunks/chunk-J4PSDTL3.js";
import "./chunks/chunk-5EYTB56K.js";
import {
  DISK,
  loadCatalogue
} from "./chunks/chunk-QLLMY4GH.js";
import {
  RuleError,
  UsageError
} from "./chunks/chunk-Z3D65QFJ.js";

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
