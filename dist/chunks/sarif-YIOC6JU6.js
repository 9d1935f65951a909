import {
  formatSarif
} from "./chunk-5AVKCSYK.js";
import "./chunk-A57NFAA7.js";
import "./chunk-GVMK3F3C.js";
import "./chunk-YUQWE4ME.js";
import "./chunk-ZEYC6OHC.js";
import "./chunk-VYR43GUS.js";
export {
  formatSarif
};
