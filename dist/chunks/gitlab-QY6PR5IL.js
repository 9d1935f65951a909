import {
  formatGitlab
} from "./chunk-3AHXI3CW.js";
import "./chunk-3HTFKCL7.js";
import "./chunk-D5GE6NSF.js";
export {
  formatGitlab
};
