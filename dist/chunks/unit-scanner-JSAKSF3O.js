import {
  UnitScanner
} from "./chunk-TQ54UMIA.js";
import "./chunk-H2PZJJ7P.js";
import "./chunk-XUR4BSPE.js";
import "./chunk-ADV4G4X6.js";
import "./chunk-5RBULHYX.js";
import "./chunk-5JBVZTOJ.js";
import "./chunk-I73QRWO2.js";
import "./chunk-OISVFMNS.js";
import "./chunk-5G3PZNLW.js";
export {
  UnitScanner
};
