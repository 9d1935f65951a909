import {
  UnitScanner
} from "./chunk-JPYFNTEV.js";
import "./chunk-XU64K6A3.js";
import "./chunk-XFRDVIZ4.js";
import "./chunk-AZXUG7VQ.js";
import "./chunk-LH2I6WJD.js";
import "./chunk-3EMIRECY.js";
import "./chunk-ICBSKNID.js";
import "./chunk-3HTFKCL7.js";
import "./chunk-D5GE6NSF.js";
export {
  UnitScanner
};
