import {
  MOST_CHOICES_LISTED,
  nearestBy
} from "./chunk-5G3PZNLW.js";

// engine/match/conditions/expression.ts
var ConditionError = class extends Error {
};
function elementTypeOf(type) {
  return type.endsWith("[]") ? type.slice(0, -2) : void 0;
}
function commonType(a, b) {
  if (a === b || b === "null") return a;
  if (a === "null") return b;
  const [elementA, elementB] = [elementTypeOf(a), elementTypeOf(b)];
  const element = elementA && elementB && commonType(elementA, elementB);
  return element && `${element}[]`;
}
function expectType(expression, type, role) {
  if (commonType(type, expression.type) !== type) {
    throw new ConditionError(`${role} must be ${type}, not ${expression.type}`);
  }
  return expression.evaluate;
}
var NO_ELEMENTS = [];
function absentValue(type) {
  if (type === "bool") return false;
  return elementTypeOf(type) === void 0 ? null : NO_ELEMENTS;
}
function elementsOf(value) {
  return value === null ? NO_ELEMENTS : value;
}
function isUnknown(value, kind) {
  return value === void 0 || value !== null && kind?.isUnknown?.(value) === true;
}
function own(table, name) {
  return Object.hasOwn(table, name) ? table[name] : void 0;
}

// engine/match/spelling.ts
import { distance } from "fastest-levenshtein";
function suggest(word, choices) {
  const all = [...new Set(choices)];
  const nearest = nearestBy(distance, word, all);
  if (nearest !== void 0) return `; did you mean \`${nearest}\`?`;
  const isFew = all.length > 0 && all.length <= MOST_CHOICES_LISTED;
  return isFew ? `; expected ${all.map((choice) => `\`${choice}\``).join(", ")}` : "";
}

// engine/targets/integer-spelling.ts
var STANDARD_RANKS = ["char", "short", "int", "long", "long long"];
function parseSpelling(spelling) {
  const bare = spelling.replace(/^(un)?signed /, "");
  const rank = STANDARD_RANKS.find((candidate) => candidate === bare);
  if (rank === void 0) throw new Error(`"${spelling}" is not an integer type such as "unsigned long"`);
  return { rank, signed: !spelling.startsWith("unsigned ") };
}
function spell({ rank, signed }) {
  if (!signed) return `unsigned ${rank}`;
  return rank === "char" ? "signed char" : rank;
}

export {
  STANDARD_RANKS,
  parseSpelling,
  spell,
  ConditionError,
  elementTypeOf,
  commonType,
  expectType,
  absentValue,
  elementsOf,
  isUnknown,
  own,
  suggest
};
