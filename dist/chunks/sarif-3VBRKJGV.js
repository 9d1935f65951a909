import {
  formatSarif
} from "./chunk-4EEDP4N4.js";
import "./chunk-YUP7KWCD.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-YUQWE4ME.js";
import "./chunk-3HTFKCL7.js";
import "./chunk-D5GE6NSF.js";
export {
  formatSarif
};
