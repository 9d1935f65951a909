import {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
} from "./chunk-X5PH54I7.js";
import "./chunk-BHPFPGP2.js";
import "./chunk-7B6WOC3S.js";
import "./chunk-J7NNYSEH.js";
export {
  countedEntries,
  openBaseline,
  readBaseline,
  updateBaseline
};
