import {
  compileRules
} from "./chunk-K3MU6GJ3.js";
import {
  GLOBALS,
  KINDS,
  SyntaxParser,
  validateQueries
} from "./chunk-5JBVZTOJ.js";
import "./chunk-KXB2WO7S.js";
import "./chunk-I73QRWO2.js";
import {
  DISK
} from "./chunk-OISVFMNS.js";
import "./chunk-5G3PZNLW.js";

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
