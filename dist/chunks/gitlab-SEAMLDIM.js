import {
  formatGitlab
} from "./chunk-X7EHGLSS.js";
import "./chunk-ZEYC6OHC.js";
import "./chunk-VYR43GUS.js";
export {
  formatGitlab
};
