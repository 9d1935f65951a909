import {
  UnitScanner
} from "./chunk-TSPB5Q4L.js";
import "./chunk-J3AEVDAB.js";
import "./chunk-UU37DLVC.js";
import "./chunk-M5PYUPXG.js";
import "./chunk-OAQIBYU6.js";
import "./chunk-WEMCFEST.js";
import "./chunk-4R2SDFCB.js";
import "./chunk-H53HYJSG.js";
import "./chunk-MFSQ3JZF.js";
export {
  UnitScanner
};
