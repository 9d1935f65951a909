import {
  formatSarif
} from "./chunk-RO4MZZRF.js";
import "./chunk-YB43OMLB.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-YUQWE4ME.js";
import "./chunk-AINO4VF3.js";
import "./chunk-VZ7ENSSO.js";
export {
  formatSarif
};
