import {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
} from "./chunk-OSHU2D63.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-QLLMY4GH.js";
import "./chunk-Z3D65QFJ.js";
export {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
};
