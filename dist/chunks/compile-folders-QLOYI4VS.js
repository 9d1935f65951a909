import {
  compileRules
} from "./chunk-S5BLZ44D.js";
import {
  GLOBALS,
  KINDS,
  SyntaxParser,
  validateQueries
} from "./chunk-DBCBIUWH.js";
import "./chunk-AXC2HP5W.js";
import "./chunk-QIWM5FQ7.js";
import {
  DISK
} from "./chunk-AINO4VF3.js";
import "./chunk-VZ7ENSSO.js";

// engine/match/load-rules.ts
var VOCABULARY = { kinds: KINDS, globals: GLOBALS };
function loadRules(folders, others = []) {
  return compileRules(folders, VOCABULARY, others);
}

// cli/compile-folders.ts
async function compileFolders(folders, others) {
  const rules = loadRules(folders, others);
  const ownRules = rules.filter(({ builtIn }) => !builtIn);
  if (ownRules.length > 0) await validateQueries(ownRules, new SyntaxParser(DISK.loadGrammar));
  return rules;
}
export {
  compileFolders
};
