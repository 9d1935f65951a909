import {
  outputFile,
  run
} from "./chunk-H53HYJSG.js";
import "./chunk-MFSQ3JZF.js";
export {
  outputFile,
  run
};
