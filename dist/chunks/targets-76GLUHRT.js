import {
  DEFAULT_TARGETS,
  TARGETS,
  loadConfig
} from "./chunk-OISVFMNS.js";
import {
  EXIT,
  coloursFor,
  table,
  writeStream
} from "./chunk-5G3PZNLW.js";

// cli/commands/targets.ts
var HEADINGS = ["Target", "int/long/pointer", "char", "Endian", "Misaligned access", "Description"];
var MISALIGNED = { tolerated: "tolerated", faults: "faults", "faults-wide": "64-bit, float fault" };
async function run(invocation) {
  const targets = [...TARGETS, ...(await loadConfig(invocation))?.customTargets ?? []];
  await writeStream(process.stdout, table([HEADINGS, ...targets.map(describe)], coloursFor(process.stdout)));
  return EXIT.clean;
}
function describe(target) {
  const { int, long, pointer } = target.scalars;
  const far = target.farPointer ? `, far ${target.farPointer.bits}` : "";
  return [
    target.name,
    [int, long, pointer].map(({ size }) => size * 8).join("/") + far,
    target.charIsSigned ? "signed" : "unsigned",
    target.bigEndian ? "big" : "little",
    MISALIGNED[target.misalignedAccess],
    target.description + (DEFAULT_TARGETS.includes(target) ? " (default)" : "")
  ];
}
export {
  run
};
