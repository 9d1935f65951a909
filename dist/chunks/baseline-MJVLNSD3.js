import {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
} from "./chunk-HE73SDJB.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-ZEYC6OHC.js";
import "./chunk-VYR43GUS.js";
export {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
};
