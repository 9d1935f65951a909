import {
  formatGitlab
} from "./chunk-HDIFOECM.js";
import "./chunk-QLLMY4GH.js";
import "./chunk-Z3D65QFJ.js";
export {
  formatGitlab
};
