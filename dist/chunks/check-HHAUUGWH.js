import {
  outputFile,
  run
} from "./chunk-7B6WOC3S.js";
import "./chunk-J7NNYSEH.js";
export {
  outputFile,
  run
};
