import {
  UnitScanner
} from "./chunk-H3OALUI5.js";
import "./chunk-SAPLU76M.js";
import "./chunk-5DQDDIBO.js";
import "./chunk-K55J7RXM.js";
import "./chunk-K34JIHWX.js";
import "./chunk-J4PSDTL3.js";
import "./chunk-5EYTB56K.js";
import "./chunk-QLLMY4GH.js";
import "./chunk-Z3D65QFJ.js";
export {
  UnitScanner
};
