import {
  formatGitlab
} from "./chunk-7PYOLHMN.js";
import "./chunk-OISVFMNS.js";
import "./chunk-5G3PZNLW.js";
export {
  formatGitlab
};
