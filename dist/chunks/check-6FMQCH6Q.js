import {
  outputFile,
  run
} from "./chunk-S7MPIXRS.js";
import "./chunk-V6K4KYTD.js";
export {
  outputFile,
  run
};
