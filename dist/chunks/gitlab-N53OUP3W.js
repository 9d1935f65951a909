import {
  formatGitlab
} from "./chunk-7UBKHR7I.js";
import "./chunk-H53HYJSG.js";
import "./chunk-MFSQ3JZF.js";
export {
  formatGitlab
};
