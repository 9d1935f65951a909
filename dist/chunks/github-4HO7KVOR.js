import {
  annotate,
  formatGithub,
  mostImportantFirst
} from "./chunk-NR2HP5F6.js";
import "./chunk-ZEYC6OHC.js";
import "./chunk-VYR43GUS.js";
export {
  annotate,
  formatGithub,
  mostImportantFirst
};
