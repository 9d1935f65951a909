import {
  formatSarif
} from "./chunk-3CYE7T7V.js";
import "./chunk-BHPFPGP2.js";
import "./chunk-VDE75TGN.js";
import "./chunk-7B6WOC3S.js";
import "./chunk-J7NNYSEH.js";
export {
  formatSarif
};
