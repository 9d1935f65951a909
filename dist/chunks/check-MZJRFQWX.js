import {
  outputFile,
  run
} from "./chunk-ZEYC6OHC.js";
import "./chunk-VYR43GUS.js";
export {
  outputFile,
  run
};
