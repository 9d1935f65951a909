import {
  formatSarif
} from "./chunk-57KH3YKP.js";
import "./chunk-6M7TYBZD.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-YUQWE4ME.js";
import "./chunk-OISVFMNS.js";
import "./chunk-5G3PZNLW.js";
export {
  formatSarif
};
