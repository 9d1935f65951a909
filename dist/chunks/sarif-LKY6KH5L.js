import {
  formatSarif
} from "./chunk-S42FOJWB.js";
import "./chunk-2XDJLPPR.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-YUQWE4ME.js";
import "./chunk-QLLMY4GH.js";
import "./chunk-Z3D65QFJ.js";
export {
  formatSarif
};
