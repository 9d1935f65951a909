import {
  outputFile,
  run
} from "./chunk-54WI5LTI.js";
import "./chunk-ANFQZBU4.js";
export {
  outputFile,
  run
};
