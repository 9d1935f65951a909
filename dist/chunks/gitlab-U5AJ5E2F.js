import {
  formatGitlab
} from "./chunk-UTPTSXUB.js";
import "./chunk-54WI5LTI.js";
import "./chunk-ANFQZBU4.js";
export {
  formatGitlab
};
