import {
  UnitScanner
} from "./chunk-H4C3UDLV.js";
import "./chunk-7KWYZGDG.js";
import "./chunk-A4B2HSBC.js";
import "./chunk-UCWEBIXQ.js";
import "./chunk-YQJMAE35.js";
import "./chunk-XYXLKSXM.js";
import "./chunk-GW3HOTSM.js";
import "./chunk-54WI5LTI.js";
import "./chunk-ANFQZBU4.js";
export {
  UnitScanner
};
