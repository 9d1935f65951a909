import {
  formatSarif
} from "./chunk-CRPAQA33.js";
import "./chunk-AVDXVFXM.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-YUQWE4ME.js";
import "./chunk-H53HYJSG.js";
import "./chunk-MFSQ3JZF.js";
export {
  formatSarif
};
