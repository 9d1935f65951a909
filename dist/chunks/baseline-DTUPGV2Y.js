import {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
} from "./chunk-NE2WZVAG.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-OISVFMNS.js";
import "./chunk-5G3PZNLW.js";
export {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
};
