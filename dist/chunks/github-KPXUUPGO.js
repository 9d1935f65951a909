import {
  annotate,
  formatGithub,
  mostImportantFirst
} from "./chunk-4DWLMZSV.js";
import "./chunk-OISVFMNS.js";
import "./chunk-5G3PZNLW.js";
export {
  annotate,
  formatGithub,
  mostImportantFirst
};
