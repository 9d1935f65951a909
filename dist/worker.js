import {
  UnitScanner
} from "./chunks/chunk-H4C3UDLV.js";
import "./chunks/chunk-7KWYZGDG.js";
import "./chunks/chunk-A4B2HSBC.js";
import "./chunks/chunk-UCWEBIXQ.js";
import "./chunks/chunk-YQJMAE35.js";
import "./chunks/chunk-XYXLKSXM.js";
import "./chunks/chunk-GW3HOTSM.js";
import {
  DISK,
  loadCatalogue
} from "./chunks/chunk-54WI5LTI.js";
import {
  RuleError,
  UsageError
} from "./chunks/chunk-ANFQZBU4.js";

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
