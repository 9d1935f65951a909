import {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
} from "./chunk-AUY66BFF.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-S7MPIXRS.js";
import "./chunk-V6K4KYTD.js";
export {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
};
