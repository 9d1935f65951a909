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
function own(table, name) {
  return Object.hasOwn(table, name) ? table[name] : void 0;
}

// engine/match/spelling.ts
import { distance } from "fastest-levenshtein";
function suggest(word, choices) {
  const all = [...new Set(choices)];
  let nearest;
  let least = Math.max(2, Math.floor(word.length / 2)) + 1;
  for (const choice of all) {
    const edits = distance(word.toLowerCase(), choice.toLowerCase());
    if (edits < least) [nearest, least] = [choice, edits];
  }
  if (nearest !== void 0) return `; did you mean \`${nearest}\`?`;
  return all.length > 0 && all.length <= 8 ? `; expected ${all.map((choice) => `\`${choice}\``).join(", ")}` : "";
}

export {
  ConditionError,
  elementTypeOf,
  commonType,
  expectType,
  absentValue,
  elementsOf,
  own,
  suggest
};
