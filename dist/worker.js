import {
  UnitScanner
} from "./chunks/chunk-TSPB5Q4L.js";
import "./chunks/chunk-J3AEVDAB.js";
import "./chunks/chunk-UU37DLVC.js";
import "./chunks/chunk-M5PYUPXG.js";
import "./chunks/chunk-OAQIBYU6.js";
import "./chunks/chunk-WEMCFEST.js";
import "./chunks/chunk-4R2SDFCB.js";
import {
  DISK,
  loadCatalogue
} from "./chunks/chunk-H53HYJSG.js";
import {
  RuleError,
  UsageError
} from "./chunks/chunk-MFSQ3JZF.js";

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
