import {
  formatGitlab
} from "./chunk-H3DPUHY2.js";
import "./chunk-AINO4VF3.js";
import "./chunk-VZ7ENSSO.js";
export {
  formatGitlab
};
