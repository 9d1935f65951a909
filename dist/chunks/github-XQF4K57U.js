import {
  annotate,
  formatGithub,
  mostImportantFirst
} from "./chunk-W4NGPBYM.js";
import "./chunk-H53HYJSG.js";
import "./chunk-MFSQ3JZF.js";
export {
  annotate,
  formatGithub,
  mostImportantFirst
};
