import {
  UnitScanner
} from "./chunk-WVI5ICAQ.js";
import "./chunk-Y6JLBCX2.js";
import "./chunk-XS5JF2UV.js";
import "./chunk-U43WAXMQ.js";
import "./chunk-VJ22KEHQ.js";
import "./chunk-DBCBIUWH.js";
import "./chunk-QIWM5FQ7.js";
import "./chunk-AINO4VF3.js";
import "./chunk-VZ7ENSSO.js";
export {
  UnitScanner
};
