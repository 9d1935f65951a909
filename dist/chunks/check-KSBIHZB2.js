import {
  outputFile,
  run
} from "./chunk-OISVFMNS.js";
import "./chunk-5G3PZNLW.js";
export {
  outputFile,
  run
};
