import {
  compileRules
} from "./chunk-MIO53TGX.js";
import {
  GLOBALS,
  KINDS,
  SyntaxParser,
  validateQueries
} from "./chunk-J4PSDTL3.js";
import "./chunk-OVRXGVMT.js";
import "./chunk-5EYTB56K.js";
import {
  DISK
} from "./chunk-QLLMY4GH.js";
import "./chunk-Z3D65QFJ.js";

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
