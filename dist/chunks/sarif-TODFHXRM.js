import {
  formatSarif
} from "./chunk-CB6AV6YY.js";
import "./chunk-KKDWAKGG.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-YUQWE4ME.js";
import "./chunk-54WI5LTI.js";
import "./chunk-ANFQZBU4.js";
export {
  formatSarif
};
