import {
  compileRules
} from "./chunk-Q3NUMBIR.js";
import {
  GLOBALS,
  KINDS,
  SyntaxParser,
  validateQueries
} from "./chunk-YNQJY4HN.js";
import "./chunk-HPBFEP7I.js";
import "./chunk-4YK74LAA.js";
import {
  DISK
} from "./chunk-S7MPIXRS.js";
import "./chunk-V6K4KYTD.js";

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
