import {
  annotate,
  formatGithub,
  mostImportantFirst
} from "./chunk-5JI2S462.js";
import "./chunk-QLLMY4GH.js";
import "./chunk-Z3D65QFJ.js";
export {
  annotate,
  formatGithub,
  mostImportantFirst
};
