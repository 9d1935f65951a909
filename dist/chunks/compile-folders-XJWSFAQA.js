import {
  compileRules
} from "./chunk-XBYAUPQB.js";
import {
  GLOBALS,
  KINDS,
  SyntaxParser,
  validateQueries
} from "./chunk-WEMCFEST.js";
import "./chunk-CE5BAZ3S.js";
import "./chunk-4R2SDFCB.js";
import {
  DISK
} from "./chunk-H53HYJSG.js";
import "./chunk-MFSQ3JZF.js";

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
