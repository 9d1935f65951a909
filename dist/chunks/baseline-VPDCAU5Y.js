import {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
} from "./chunk-WGQYKSVL.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-3HTFKCL7.js";
import "./chunk-D5GE6NSF.js";
export {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
};
