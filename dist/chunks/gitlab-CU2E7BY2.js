import {
  formatGitlab
} from "./chunk-5NLZ2TQ5.js";
import "./chunk-S7MPIXRS.js";
import "./chunk-V6K4KYTD.js";
export {
  formatGitlab
};
