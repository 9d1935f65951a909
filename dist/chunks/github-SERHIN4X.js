import {
  annotate,
  formatGithub,
  mostImportantFirst
} from "./chunk-ZZ66HENT.js";
import "./chunk-AINO4VF3.js";
import "./chunk-VZ7ENSSO.js";
export {
  annotate,
  formatGithub,
  mostImportantFirst
};
