import {
  outputFile,
  run
} from "./chunk-AINO4VF3.js";
import "./chunk-VZ7ENSSO.js";
export {
  outputFile,
  run
};
