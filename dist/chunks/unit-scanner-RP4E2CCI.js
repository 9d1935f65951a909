import {
  UnitScanner
} from "./chunk-ZUBFWLGW.js";
import "./chunk-657CDGYQ.js";
import "./chunk-BKWWCPTL.js";
import "./chunk-YRNTMVMA.js";
import "./chunk-PDO4KGR6.js";
import "./chunk-YNQJY4HN.js";
import "./chunk-4YK74LAA.js";
import "./chunk-S7MPIXRS.js";
import "./chunk-V6K4KYTD.js";
export {
  UnitScanner
};
