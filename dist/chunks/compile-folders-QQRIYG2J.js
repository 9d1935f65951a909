import {
  compileRules
} from "./chunk-CBCO3YMU.js";
import {
  GLOBALS,
  KINDS,
  SyntaxParser,
  validateQueries
} from "./chunk-XYXLKSXM.js";
import "./chunk-AWZXHWKP.js";
import "./chunk-GW3HOTSM.js";
import {
  DISK
} from "./chunk-54WI5LTI.js";
import "./chunk-ANFQZBU4.js";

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
