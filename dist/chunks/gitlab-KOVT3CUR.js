import {
  formatGitlab
} from "./chunk-EGSK53KW.js";
import "./chunk-7B6WOC3S.js";
import "./chunk-J7NNYSEH.js";
export {
  formatGitlab
};
