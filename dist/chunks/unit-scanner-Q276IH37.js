import {
  UnitScanner
} from "./chunk-LWT4YH6G.js";
import "./chunk-XM6HBLSS.js";
import "./chunk-YPBUEXFH.js";
import "./chunk-QF2UBUBW.js";
import "./chunk-FNAHBSY5.js";
import "./chunk-HBXQQHN3.js";
import "./chunk-SNY3YK7J.js";
import "./chunk-7B6WOC3S.js";
import "./chunk-J7NNYSEH.js";
export {
  UnitScanner
};
