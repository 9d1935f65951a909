import {
  annotate,
  formatGithub,
  mostImportantFirst
} from "./chunk-A4GZRQ5W.js";
import "./chunk-7B6WOC3S.js";
import "./chunk-J7NNYSEH.js";
export {
  annotate,
  formatGithub,
  mostImportantFirst
};
