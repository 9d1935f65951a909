// engine/match/rule.ts
var PROFILES = ["recommended", "strict"];
var LANGUAGES = ["c", "c++", "opencl", "cuda"];
var RuleError = class extends Error {
  constructor(origin, cause) {
    super(`${origin.file}:${origin.line}: ${cause}`.replace(/\s*[\r\n]\s*/g, " "));
    this.name = "RuleError";
  }
};
function selectsRule(selector, ruleId) {
  return selector.endsWith("/*") ? ruleId.startsWith(selector.slice(0, -1)) : selector === ruleId;
}

export {
  PROFILES,
  LANGUAGES,
  RuleError,
  selectsRule
};
