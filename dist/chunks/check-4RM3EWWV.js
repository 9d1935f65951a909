import {
  outputFile,
  run
} from "./chunk-QLLMY4GH.js";
import "./chunk-Z3D65QFJ.js";
export {
  outputFile,
  run
};
