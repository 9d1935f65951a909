import {
  outputFile,
  run
} from "./chunk-3HTFKCL7.js";
import "./chunk-D5GE6NSF.js";
export {
  outputFile,
  run
};
