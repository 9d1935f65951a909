import {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
} from "./chunk-SZA4PQIC.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-AINO4VF3.js";
import "./chunk-VZ7ENSSO.js";
export {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
};
