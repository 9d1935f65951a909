import {
  annotate,
  formatGithub,
  mostImportantFirst
} from "./chunk-Z5OQ3UB5.js";
import "./chunk-S7MPIXRS.js";
import "./chunk-V6K4KYTD.js";
export {
  annotate,
  formatGithub,
  mostImportantFirst
};
