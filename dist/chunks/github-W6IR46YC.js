import {
  annotate,
  formatGithub,
  mostImportantFirst
} from "./chunk-NSAKVRZ5.js";
import "./chunk-3HTFKCL7.js";
import "./chunk-D5GE6NSF.js";
export {
  annotate,
  formatGithub,
  mostImportantFirst
};
