import {
  formatSarif
} from "./chunk-MX2H23UX.js";
import "./chunk-S2T3434K.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-YUQWE4ME.js";
import "./chunk-S7MPIXRS.js";
import "./chunk-V6K4KYTD.js";
export {
  formatSarif
};
