import {
  loadCatalogue
} from "./chunk-AIETTSLY.js";
import "./chunk-77YBKOCF.js";
import "./chunk-STD37DWW.js";
import "./chunk-CXXHECCI.js";
import {
  writeStream
} from "./chunk-RBQTZ46Y.js";
import {
  EXIT,
  coloursFor,
  table
} from "./chunk-KOERUEPR.js";

// cli/commands/rules.ts
var HEADINGS = ["Rule", "Level", "Profile", "Summary"];
async function run(invocation) {
  const rules = await loadCatalogue(invocation.values("rules"), invocation.cwd);
  const row = ({ id, level, profile, summary }) => [id, level, profile, summary];
  await writeStream(process.stdout, table([HEADINGS, ...rules.map(row)], coloursFor(process.stdout)));
  return EXIT.clean;
}
export {
  run
};
