import {
  Library,
  compileChecks
} from "./chunk-5JBVZTOJ.js";
import {
  PATTERNS_SCHEMA,
  RULE_SCHEMA,
  YamlFile
} from "./chunk-KXB2WO7S.js";
import {
  suggest
} from "./chunk-I73QRWO2.js";
import {
  LANGUAGES,
  RuleError,
  STANDARD_NAMES,
  byId,
  isPatternsFile,
  parseStandard,
  selectsRule
} from "./chunk-5G3PZNLW.js";

// engine/match/loading/compile-rules.ts
function compileRules(folders, vocabulary, others = []) {
  return readRules(folders, vocabulary, others).rules.map(({ rule }) => rule);
}
function readLibrary(files, vocabulary) {
  const opened = files.map(({ path, text }) => new YamlFile(path, text));
  return new Library(
    opened.map((file) => ({ file, data: file.read(PATTERNS_SCHEMA) })),
    vocabulary
  );
}
function readRules(folders, vocabulary, others) {
  const files = folders.toSorted((a, b) => Number(b.builtIn) - Number(a.builtIn)).flatMap(({ files: files2, builtIn }) => files2.map(({ path, text }) => ({ file: new YamlFile(path, text), builtIn })));
  const shared = files.filter(({ file }) => isPatternsFile(file.path)).map(({ file }) => ({ file, data: file.read(PATTERNS_SCHEMA) }));
  const library = new Library(shared, vocabulary);
  library.validate();
  const homes = new Map(others.map(({ id, file }) => [id, file]));
  const rules = files.filter(({ file }) => !isPatternsFile(file.path)).map(({ file, builtIn }) => {
    const data = file.read(RULE_SCHEMA);
    const rule = compileRule(file, data, builtIn, library);
    const earlier = homes.get(rule.id);
    if (earlier !== void 0) file.fail(["id"], `the rule \`${rule.id}\` is already defined in ${earlier}`);
    homes.set(rule.id, rule.file);
    return { rule, data };
  });
  checkReplacedIds(
    rules.flatMap(({ rule }) => rule.checks),
    [...homes.keys()]
  );
  return { patterns: shared.map(({ data }) => data), rules: rules.sort((a, b) => byId(a.rule, b.rule)) };
}
function compileRule(file, data, builtIn, library) {
  const checks = compileChecks(file, data, library);
  const languages = [...new Set(checks.flatMap((check) => check.languages ?? LANGUAGES))];
  const language = languages.includes("c") ? "c" : languages[0];
  const reporting = checks.filter(({ message }) => message !== void 0);
  const profile = reporting.some((check) => check.profile === "recommended") || reporting.length === 0 ? "recommended" : "strict";
  const examples = (kind) => (data.examples?.[kind] ?? []).map(
    (example, index) => readExample(file, ["examples", kind, index], example, { language, profile })
  );
  return {
    id: data.id,
    level: data.level,
    summary: data.summary.trim(),
    tags: data.tags ?? [],
    help: data.help ?? "",
    examples: { bad: examples("bad"), good: examples("good") },
    file: file.path,
    builtIn,
    languages,
    profile,
    hasStrictChecks: checks.some((check) => check.profile === "strict"),
    hasFix: checks.some(({ fixes }) => fixes.length > 0),
    options: data.options ?? {},
    checks
  };
}
function readExample(file, path, data, defaults) {
  const example = typeof data === "string" ? { code: data } : data;
  const { code, language = defaults.language, targets = [], std, profile = defaults.profile } = example;
  if (std !== void 0 && !parseStandard(std)) {
    file.fail([...path, "std"], `unknown standard \`${std}\`${suggest(std, STANDARD_NAMES)}`);
  }
  return { ...file.origin(path), code, language, targets, std, profile };
}
function checkReplacedIds(checks, ids) {
  for (const replacement of checks.flatMap(({ replaces }) => replaces)) {
    const unknown = replacement.rules.find((selector) => !ids.some((id) => selectsRule(selector, id)));
    if (unknown === void 0) continue;
    const choices = [...ids, ...ids.map((id) => id.replace(/\/.*/, "/*"))];
    throw new RuleError(replacement, `unknown rule \`${unknown}\`${suggest(unknown, choices)}`);
  }
}

export {
  compileRules,
  readLibrary
};
