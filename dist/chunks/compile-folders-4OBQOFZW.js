import {
  compileRules
} from "./chunk-TNXYKERC.js";
import {
  GLOBALS,
  KINDS,
  SyntaxParser,
  validateQueries
} from "./chunk-VR3SCTEF.js";
import "./chunk-MBQKX7M5.js";
import "./chunk-HQIEVERL.js";
import {
  DISK
} from "./chunk-ZEYC6OHC.js";
import "./chunk-VYR43GUS.js";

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
