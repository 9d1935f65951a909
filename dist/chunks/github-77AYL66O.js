import {
  annotate,
  formatGithub,
  mostImportantFirst
} from "./chunk-6KNNJBRV.js";
import "./chunk-54WI5LTI.js";
import "./chunk-ANFQZBU4.js";
export {
  annotate,
  formatGithub,
  mostImportantFirst
};
