import {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
} from "./chunk-MSK2U5BP.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-54WI5LTI.js";
import "./chunk-ANFQZBU4.js";
export {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
};
