import {
  UnitScanner
} from "./chunk-MUQ6Z7GL.js";
import "./chunk-EQGVXIGX.js";
import "./chunk-P7GELW6I.js";
import "./chunk-2G7GZIL3.js";
import "./chunk-NUGBMK43.js";
import "./chunk-VR3SCTEF.js";
import "./chunk-HQIEVERL.js";
import "./chunk-ZEYC6OHC.js";
import "./chunk-VYR43GUS.js";
export {
  UnitScanner
};
