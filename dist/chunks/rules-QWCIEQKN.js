import {
  catalogueFor,
  loadConfig
} from "./chunk-OISVFMNS.js";
import {
  EXIT,
  coloursFor,
  table,
  writeStream
} from "./chunk-5G3PZNLW.js";

// cli/commands/rules.ts
var HEADINGS = ["Rule", "Level", "Profile", "Summary"];
async function run(invocation) {
  const rules = await catalogueFor(invocation, await loadConfig(invocation));
  const row = ({ id, level, profile, summary }) => [id, level, profile, summary];
  await writeStream(process.stdout, table([HEADINGS, ...rules.map(row)], coloursFor(process.stdout)));
  return EXIT.clean;
}
export {
  run
};
