import {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
} from "./chunk-5MSNIGSZ.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-H53HYJSG.js";
import "./chunk-MFSQ3JZF.js";
export {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
};
