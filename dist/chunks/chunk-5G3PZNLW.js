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
function byId(a, b) {
  return a.id < b.id ? -1 : 1;
}
function isPatternsFile(path4) {
  return /(?:^|[\\/])patterns\.ya?ml$/.test(path4);
}

// cli/errors.ts
import { getSystemErrorMap } from "node:util";
var EXIT = { clean: 0, findings: 1, trouble: 2 };
var UsageError = class extends Error {
};
function errorCode(error) {
  return error instanceof Error ? error.code : void 0;
}
function causeOf(error) {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error;
  return (errno === void 0 ? void 0 : getSystemErrorMap().get(errno)?.[1]) ?? error.message;
}

// cli/paths.ts
import fs from "node:fs";
import path from "node:path";

// engine/match/nearest.ts
function nearestBy(distance, word, choices) {
  const wanted = word.toLowerCase();
  const lengthGap = (choice) => Math.abs(choice.length - wanted.length);
  const ranked = choices.map((choice) => ({ choice, lower: choice.toLowerCase(), edits: distance(wanted, choice.toLowerCase()) })).sort((a, b) => a.edits - b.edits || lengthGap(a.lower) - lengthGap(b.lower));
  const best = ranked[0];
  const edits = best?.edits ?? 0;
  const start = edits > 1 ? wanted : `${wanted}_`;
  const longer = edits > 0 && wanted.length > 2 && ranked.find(({ lower }) => lower.startsWith(start));
  if (longer) return longer.choice;
  const shortest = Math.min(wanted.length, best?.lower.length ?? 0);
  if (best && edits < shortest && edits <= Math.max(2, Math.floor(wanted.length / 3))) return best.choice;
  if (wanted.length < 3) return void 0;
  return ranked.find(({ lower }) => lower.includes(wanted) || lower.length > 2 && wanted.startsWith(lower))?.choice;
}
var MOST_CHOICES_LISTED = 8;

// cli/lazy.ts
import { createRequire } from "node:module";
var require2 = createRequire(import.meta.url);
function lazyPackage(name) {
  let exports;
  return () => exports ??= require2(name);
}

// cli/spelling.ts
var levenshtein = lazyPackage("fastest-levenshtein");
function nearest(word, choices) {
  return nearestBy(levenshtein().distance, word, choices);
}
function unknownWord(kind, word, choices, lister) {
  const guess = nearest(word, choices);
  const listing = lister !== void 0 && choices.length > MOST_CHOICES_LISTED ? `see '${lister}'` : `use one of ${choices.join(", ")}`;
  return new UsageError(`unknown ${kind} '${word}'; ${guess === void 0 ? listing : `did you mean '${guess}'?`}`);
}
function oneOf(kind, word, choices) {
  const choice = choices.find((candidate) => candidate === word);
  if (choice === void 0) throw unknownWord(kind, word ?? "", choices);
  return choice;
}

// cli/paths.ts
function withSlashes(nativePath) {
  return path.sep === "/" ? nativePath : nativePath.replaceAll(path.sep, "/");
}
function absolutePath(cwd, given) {
  return withSlashes(path.resolve(cwd, given));
}
function realPath(location) {
  return withSlashes(fs.realpathSync.native(location));
}
function childOf(folder, name) {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}
function pathWithin(folder, location) {
  if (location === folder) return "";
  const prefix = childOf(folder, "");
  return location.startsWith(prefix) ? location.slice(prefix.length) : void 0;
}
function holds(folder, location) {
  return pathWithin(folder, location) !== void 0;
}
function* ancestorsOf(folder) {
  for (let current2 = folder; ; current2 = path.dirname(current2)) {
    yield current2;
    if (path.dirname(current2) === current2) return;
  }
}
function displayPath(cwd, location) {
  if (!path.isAbsolute(location)) return location;
  const relative = withSlashes(path.relative(cwd, location)) || ".";
  return relative.startsWith("../") && relative.length >= location.length ? location : relative;
}
function statOf(location) {
  try {
    return fs.statSync(location, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function existingPath(cwd, given, role) {
  if (given === "") throw new UsageError(`the ${role} is an empty string`);
  const location = absolutePath(cwd, given);
  try {
    return realPath(location);
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw new UsageError(`cannot open ${role} '${given}': ${causeOf(error)}`);
    const guess = nearestExisting(location);
    const shown = guess !== void 0 && !path.isAbsolute(given) ? displayPath(cwd, guess) : guess;
    throw new UsageError(`${role} '${given}' does not exist${shown === void 0 ? "" : `; did you mean '${shown}'?`}`);
  }
}
function existingFolder(cwd, given, role) {
  const location = existingPath(cwd, given, role);
  if (!statOf(location)?.isDirectory()) throw new UsageError(`${role} '${given}' is not a folder`);
  return location;
}
function nearestExisting(location) {
  if (statOf(location)) return location;
  const parent = path.dirname(location) === location ? void 0 : nearestExisting(path.dirname(location));
  if (parent === void 0) return void 0;
  try {
    const name = nearest(path.basename(location), fs.readdirSync(parent).sort());
    return name !== void 0 && statOf(childOf(parent, name)) ? childOf(parent, name) : void 0;
  } catch {
    return void 0;
  }
}

// cli/installation.ts
import fs2 from "node:fs";
import path2 from "node:path";
import { fileURLToPath } from "node:url";
function findPackageRoot() {
  const here = withSlashes(path2.dirname(fileURLToPath(import.meta.url)));
  const root = [...ancestorsOf(here)].find((folder) => statOf(childOf(folder, "package.json")));
  if (root === void 0) throw new Error(`no package.json in or above ${here}`);
  return root;
}
var PACKAGE_ROOT = findPackageRoot();
var BUILTIN_RULES = childOf(PACKAGE_ROOT, "rules");
var BUILTIN_HEADERS = childOf(PACKAGE_ROOT, "engine/targets/headers");
function version() {
  const manifest = fs2.readFileSync(childOf(PACKAGE_ROOT, "package.json"), "utf8");
  return JSON.parse(manifest).version;
}

// cli/terminal.ts
var picocolors = lazyPackage("picocolors");
function wantsColour(isTerminal, env) {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== void 0) return env.FORCE_COLOR !== "0" && env.FORCE_COLOR !== "false";
  return isTerminal && env.TERM !== "dumb";
}
function coloursFor(stream) {
  return picocolors().createColors(wantsColour(stream?.isTTY === true, process.env));
}
var UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
var CONTROL_PICTURES = 9216;
function harmless(text) {
  return text.replace(UNSAFE, (character) => {
    const code = character.charCodeAt(0);
    return code < 32 ? String.fromCharCode(CONTROL_PICTURES + code) : "\uFFFD";
  });
}
function formatNumber(value) {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}
function counted(count, noun) {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}
function table(rows, colours) {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0))) ?? [];
  const paint = (cell, row, column) => (row === 0 ? colours?.bold(cell) : column === 0 ? colours?.cyan(cell) : cell) ?? cell;
  const line = (cells, row) => cells.map((cell, column) => paint(harmless(cell), row, column) + " ".repeat((widths[column] ?? 0) - cell.length)).join("  ").trimEnd();
  return rows.map((cells, row) => `${line(cells, row)}
`).join("");
}

// cli/output.ts
import fs3 from "node:fs";
import path3 from "node:path";

// cli/workflow-commands.ts
var LEGACY_MARKER = new RegExp("#\\p{DI}*#\\p{DI}*(?=\\[)", "gu");
var LEADING_MARKER = new RegExp("^((?:[^\\S\\r\\n]|[\\x85\\p{DI}])*:)(?=\\p{DI}*:)", "gmu");
var LONGEST_MESSAGE = 4096;
function defuse(text) {
  return text.replace(LEGACY_MARKER, "$& ").replace(LEADING_MARKER, "$1 ");
}
function forLog(text) {
  return process.env.GITHUB_ACTIONS === "true" ? defuse(text) : text;
}
function clip(text, longest) {
  return text.length <= longest ? text : `${text.slice(0, longest - 3).replace(/[\ud800-\udbff]$/, "")}...`;
}
function annotationLine({ kind, lines, properties = {} }) {
  const pairs = Object.entries(properties).flatMap(
    ([name, value]) => value === void 0 ? [] : [`${name}=${percentEncode(String(value).replace(LEGACY_MARKER, "$& "), /[%\r\n:,]/g)}`]
  );
  const message = clip(defuse(lines.map(harmless).join("\n")), LONGEST_MESSAGE);
  return `::${kind}${pairs.length > 0 ? " " : ""}${pairs.join(",")}::${percentEncode(message, /[%\r\n]/g)}
`;
}
function percentEncode(text, special) {
  return text.replace(special, encodeURIComponent);
}

// cli/output.ts
var ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
var isDeferring = false;
var abandoned = /* @__PURE__ */ new WeakSet();
function wasCutShort(stream) {
  return abandoned.has(stream);
}
function writeStream(stream, text) {
  if (stream.listenerCount("error") === 0) stream.on("error", () => void 0);
  return new Promise((resolve, reject) => {
    stream.write(stream === process.stderr ? forLog(text) : text, (error) => {
      if (error) abandoned.add(stream);
      if (!error || errorCode(error) === "EPIPE" || errorCode(error) === "ERR_STREAM_DESTROYED") resolve();
      else reject(new UsageError(`cannot write the output: ${causeOf(error)}`));
    });
  });
}
function writeAtomically(destination, content) {
  const existing = statOf(destination);
  try {
    if (existing && !existing.isFile()) fs3.writeFileSync(destination, content);
    else replaceFile(existing ? realPath(destination) : destination, content, existing?.mode);
  } catch (error) {
    throw new UsageError(`cannot write '${destination}': ${causeOf(error)}`);
  }
}
function deferSignals() {
  if (isDeferring) return;
  isDeferring = true;
  const release = () => {
    isDeferring = false;
    for (const signal of ENDING_SIGNALS) process.off(signal, end);
  };
  const end = (signal) => {
    release();
    process.kill(process.pid, signal);
  };
  for (const signal of ENDING_SIGNALS) process.on(signal, end);
  setImmediate(() => setImmediate(release));
}
function replaceFile(destination, content, mode) {
  deferSignals();
  const folder = path3.dirname(destination);
  if (!statOf(folder)) fs3.mkdirSync(folder, { recursive: true });
  const draft = path3.join(folder, `.castlint-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs3.openSync(draft, "wx");
  try {
    try {
      fs3.writeFileSync(descriptor, content);
      if (mode !== void 0) fs3.fchmodSync(descriptor, mode);
    } finally {
      fs3.closeSync(descriptor);
    }
    fs3.renameSync(draft, destination);
  } catch (error) {
    fs3.rmSync(draft, { force: true });
    throw error;
  }
}

// cli/runtime.ts
import module from "node:module";
function keepCompiledCode() {
  module.enableCompileCache?.();
}
var ALWAYS = [
  // Each call is charged with the function's size, so with less V8 soon optimizes tree-sitter's huge lexers, and a
  // short scan cannot exit until that is done. This is about the most that it takes.
  "--wasm-tiering-budget=2000000000",
  // The time is spread over a thousand functions, so quick compiling gains more than the best code would.
  "--max-inlined-bytecode-size-cumulative=200",
  "--no-turbo-loop-peeling",
  // A worker keeps nearly all of its first few hundred MB, which are headers. Collecting them frees little.
  "--initial-old-space-size=512"
].join(" ");
var BY_CALLS = { patient: "--invocation-count-for-turbofan=15000", eager: "--invocation-count-for-turbofan=3000" };
var FLAGS = {
  "11.3": { patient: "--interrupt-budget=400000", eager: "--interrupt-budget=67584" },
  "12.4": BY_CALLS,
  "13.6": BY_CALLS
};
var current;
function setOptimizing(manner) {
  const flags = FLAGS[process.versions.v8.split(".", 2).join(".")]?.[manner];
  if (flags === void 0 || manner === current) return;
  current = manner;
  lazyPackage("node:v8")().setFlagsFromString(`${flags} ${ALWAYS}`);
}

// engine/preprocess/language.ts
var LANGUAGE_OF_EXTENSION = new Map([
  ["c", "c"],
  ["cl", "opencl"],
  ["clh", "opencl"],
  ["cu", "cuda"],
  ["cuh", "cuda"],
  ["h", "header"],
  ["inl", "header"],
  ...["cc", "cp", "cpp", "cxx", "c++", "ino", "hpp", "hh", "hxx", "h++", "ipp", "tpp", "tcc", "txx"].map(
    (extension) => [extension, "c++"]
  )
]);
var SOURCE_EXTENSIONS = [...LANGUAGE_OF_EXTENSION.keys()];
var HEADER_EXTENSIONS = new Set("h inl hpp hh hxx h++ ipp tpp tcc txx cuh clh".split(" "));
function extensionOf(path4) {
  return /\.([^./]+)$/.exec(path4)?.[1] ?? "";
}
function languageOfPath(path4) {
  const extension = extensionOf(path4);
  return extension === "C" ? "header" : LANGUAGE_OF_EXTENSION.get(extension.toLowerCase());
}
function isHeaderPath(path4) {
  return HEADER_EXTENSIONS.has(extensionOf(path4).toLowerCase());
}
var COMMENT_OR_LITERAL = /\/\*[^]*?(?:\*\/|$)|\/\/[^\r\n]*|"(?:[^"\\\r\n]|\\.){0,4096}"|'(?:[^'\\\r\n]|\\.){1,8}'/g;
var CUDA_SIGNS = /\b__(?:global|device|shared|constant)__\b|\b(?:threadIdx|blockIdx)\.[xyz]\b/;
var OPENCL_SIGNS = /\b(?:__)?kernel\s+void\b|\b__(?:global|local|constant)\s+\w|\bget_(?:global|local)_id\s*\(/;
var CXX_SIGNS = new RegExp(
  [
    /\bnamespace\s+[\w:]+\s*[{=]|\bnamespace\s*\{|\busing\s+(?:namespace\b|\w+\s*(?:=|::))/,
    /\btemplate\s*<\s*(?:class\b|typename\b|>|\w+\s+\w+\s*[,>=])/,
    /\bclass\s+\w+(?:\s+\w+)?\s*[{:;]|\benum\s+(?:class|struct)\s+\w/,
    /\b(?:public|private|protected)\s*:(?!\s*\d)|\bvirtual\s+[\w~]|\bstruct\s+\w+\s*:\s*[A-Za-z_]/,
    /\b(?:static|reinterpret|const|dynamic)_cast\s*<|\bextern\s*""|\bstd::|(?<!\[\[\s*)\b[A-Z]\w*::\w/,
    /\w::~?\w+\s*\([^)"]{0,200}\)\s*(?:const\s*)?\{|\bconst\s+\w+\s*&\s*\w+\s*[,)]/
  ].map(({ source }) => source).join("|")
);
var CXX_INCLUDE = /^\s*#\s*include\s*<(?:\w+|[\w/]+\.h(?:pp|h|xx))>/;
var CONDITIONAL = /^\s*#\s*(if|elif|else|endif)(n?def)?\b(.*)/;
var LANGUAGE_TEST = /__cplusplus|__CUDA|__NVCC__|__HIP|__OPENCL/;
function languageOfContent(file) {
  const lines = unconditionalLines(file.text.replace(COMMENT_OR_LITERAL, (text) => text[0] === "/" ? " " : '""'));
  const code = lines.filter((line) => !/^\s*#/.test(line)).join("\n");
  if (CUDA_SIGNS.test(code)) return "cuda";
  if (OPENCL_SIGNS.test(code)) return "opencl";
  return CXX_SIGNS.test(code) || lines.some((line) => CXX_INCLUDE.test(line)) ? "c++" : "c";
}
function unconditionalLines(text) {
  const kept = [];
  let depth = 0;
  let hiddenFrom = Infinity;
  let hidesElse = false;
  for (const line of text.replace(/\\(?:\r\n?|\n)/g, "").split(/\r\n?|\n/)) {
    const [, directive, , condition = ""] = CONDITIONAL.exec(line) ?? [];
    if (directive === "if") depth++;
    if (depth === hiddenFrom && (directive === "endif" || directive && !hidesElse)) hiddenFrom = Infinity;
    if (directive === "endif") depth = Math.max(0, depth - 1);
    else if (directive && depth < hiddenFrom && (LANGUAGE_TEST.test(condition) || condition.trim() === "0")) {
      hiddenFrom = depth;
      hidesElse = condition.trim() !== "0";
    }
    if (!directive && depth < hiddenFrom) kept.push(line);
  }
  return kept;
}
var C_VERSIONS = { 89: 1989, 90: 1989, 99: 1999, 11: 2011, 17: 2017, 18: 2017, 23: 2023 };
var C_DRAFTS = { "9x": 1999, "1x": 2011, "2x": 2023, "2y": 2023 };
var CXX_VERSIONS = { 98: 1998, "03": 1998, 11: 2011, 14: 2014, 17: 2017, 20: 2020, 23: 2023, 26: 2026 };
var CXX_DRAFTS = { "0x": 2011, "1y": 2014, "1z": 2017, "2a": 2020, "2b": 2023, "2c": 2026, latest: 2023 };
var ISO_VERSIONS = { 1990: 1989, 199409: 1989, 1999: 1999, 2011: 2011, 2017: 2017, 2018: 2017, 2024: 2023 };
var OPENCL_VERSIONS = { "1.0": 120, "1.1": 120, "1.2": 120, "2.0": 200, "3.0": 200 };
function standards(prefixes, language, versions) {
  const oldestFirst = Object.entries(versions).sort(([, a], [, b]) => a - b);
  return prefixes.flatMap(
    (prefix) => oldestFirst.map(([name, version2]) => [prefix + name, { language, version: version2 }])
  );
}
var USUAL_STANDARDS = [
  ...standards(["c", "gnu"], "c", C_VERSIONS),
  ...standards(["c++", "gnu++"], "c++", CXX_VERSIONS),
  ...standards(["cl"], "opencl", OPENCL_VERSIONS)
];
var STANDARDS = new Map([
  ...USUAL_STANDARDS,
  ...standards(["c", "gnu"], "c", C_DRAFTS),
  ...standards(["iso9899:"], "c", ISO_VERSIONS),
  ...standards(["c++", "gnu++"], "c++", CXX_DRAFTS)
]);
var STANDARD_NAMES = USUAL_STANDARDS.map(([name]) => name);
function parseStandard(text) {
  return STANDARDS.get(text.toLowerCase());
}
var DEFAULT_VERSIONS = { c: 2017, "c++": 2017, cuda: 2017, opencl: 120 };
function dialectFor(language, standardNames) {
  const family = language === "cuda" ? "c++" : language;
  const chosen = standardNames.map(parseStandard).findLast((dialect) => dialect?.language === family);
  return { language, version: chosen?.version ?? DEFAULT_VERSIONS[language] };
}

// engine/preprocess/unit.ts
var NO_FLAGS = {
  standards: [],
  includePaths: [],
  systemIncludePaths: [],
  macros: [],
  forcedIncludes: [],
  strictAliasing: true
};
function intersect(a, b) {
  const common = [];
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    const left = a[i];
    const right = b[j];
    const range = { first: Math.max(left.first, right.first), last: Math.min(left.last, right.last) };
    if (range.first <= range.last) common.push(range);
    if (left.last < right.last) i++;
    else j++;
  }
  return common;
}
function joinProbes(all) {
  const [absent, present, sought] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
  for (const probes of new Set(all)) {
    for (const path4 of probes.absent) absent.add(path4);
    for (const path4 of probes.present) present.add(path4);
    for (const name of probes.sought) sought.add(name);
  }
  return { absent: [...absent], present: [...present], sought: [...sought] };
}

// cli/arguments/compiler-flags.ts
var COMPILER_FLAGS = [
  { name: "-I", operand: "DIR", description: "Look for headers here" },
  { name: "-isystem", operand: "DIR", description: "Look for system headers here" },
  { name: "-D", operand: "NAME[=VALUE]", description: "Define a macro" },
  { name: "-U", operand: "NAME", description: "Undefine a macro" },
  { name: "-include", operand: "FILE", description: "Read this header before each file" },
  { name: "-fno-strict-aliasing", operand: void 0, description: "The code is built without type-based aliasing" }
];
var DEFINITION = /^([\p{ID_Start}_$][\p{ID_Continue}$]*(?:\([^()]*\))?)(?:=(.*))?$/su;
var MACRO_NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
function takeCompilerFlags(words) {
  const flags = [];
  const rest = [];
  const queue = words.values();
  for (const word of queue) {
    const flag = COMPILER_FLAGS.find(({ name, operand }) => operand ? word.startsWith(name) : word === name);
    if (word === "-p" || word.startsWith("-p=")) {
      rest.push(`--compile-commands${word.slice(2)}`);
    } else if (!flag) {
      rest.push(word.startsWith("-std=") ? `-${word}` : word);
    } else if (!flag.operand) {
      flags.push({ name: flag.name, value: "" });
    } else {
      const value = word.slice(flag.name.length) || queue.next().value;
      if (!value || value.startsWith("-"))
        throw new UsageError(`${flag.name} needs a value: ${flag.name} ${flag.operand}`);
      flags.push({ name: flag.name, value });
    }
  }
  return { flags, rest };
}
function toCompileFlags(flags, cwd) {
  const valuesOf = (wanted) => flags.filter(({ name }) => name === wanted).map(({ value }) => value);
  const folder = (given) => {
    const location = absolutePath(cwd, given);
    return statOf(location) ? realPath(location) : location;
  };
  const includePaths = valuesOf("-I").map(folder);
  const systemIncludePaths = valuesOf("-isystem").map(folder);
  const forcedInclude = (given) => {
    const found = [cwd, ...includePaths, ...systemIncludePaths].map((base) => absolutePath(base, given)).find((location) => statOf(location)?.isFile());
    if (found !== void 0) return realPath(found);
    existingPath(cwd, given, "-include file");
    throw new UsageError(`-include file '${given}' is not a file`);
  };
  return {
    ...NO_FLAGS,
    includePaths,
    systemIncludePaths,
    macros: flags.filter(({ name }) => name === "-D" || name === "-U").map(toMacro),
    forcedIncludes: valuesOf("-include").map(forcedInclude),
    strictAliasing: valuesOf("-fno-strict-aliasing").length === 0
  };
}
function parseMacro(flag, text) {
  if (flag === "-U") return MACRO_NAME.test(text) ? { name: text } : void 0;
  const [, name, body] = DEFINITION.exec(text) ?? [];
  return name === void 0 ? void 0 : { name, value: body ?? "1" };
}
function toMacro({ name, value }) {
  const macro = parseMacro(name, value);
  if (macro) return macro;
  if (name === "-U") throw new UsageError(`'${value}' is not a macro name; write -U NAME`);
  throw new UsageError(`'${value}' is not a macro definition; write -D NAME or -D NAME=VALUE`);
}
function checkedStandards(names) {
  const unknown = names.find((name) => !parseStandard(name));
  if (unknown !== void 0) throw unknownWord("standard", unknown, STANDARD_NAMES);
  return names;
}

// cli/arguments/commands.ts
var FORMAT_NAMES = ["text", "sarif", "github", "gitlab", "html"];
var THRESHOLDS = ["error", "warning", "note", "never"];
var CONFIG_FLAGS = {
  config: { kind: "value", operand: "FILE", description: "Configuration file (default: the nearest castlint.yaml)" },
  "no-config": { kind: "switch", description: "Read no configuration file" }
};
var CATALOGUE_FLAGS = {
  rules: { kind: "values", operand: "DIR", description: "Folder of your own rules, added to the built-in ones" },
  ...CONFIG_FLAGS
};
var BUILD_FLAGS = {
  target: { kind: "list", description: "Targets to judge on (default: from the configuration, the build or the code)" },
  std: { kind: "list", description: "Language standards, one for each language: c11, gnu++20, cl2.0" },
  "compile-commands": {
    kind: "value",
    operand: "PATH",
    description: "compile_commands.json or compile_flags.txt, or its folder; also -p"
  }
};
var SCAN_FLAGS = {
  ...BUILD_FLAGS,
  profile: { kind: "value", description: "How much to report", choices: PROFILES, default: "recommended" },
  rule: { kind: "list", description: "Run only these rules or families" },
  disable: { kind: "list", description: "Leave out these rules or families" },
  ...CATALOGUE_FLAGS,
  exclude: { kind: "list", description: "Paths or .gitignore patterns to leave out" },
  "cache-dir": {
    kind: "value",
    operand: "DIR",
    description: "Where to keep results between runs (default: the user's cache folder)"
  },
  "no-cache": { kind: "switch", description: "Neither use nor keep the results of files" },
  jobs: { kind: "value", operand: "N", description: "Most files to check at once (default: by cores and memory)" },
  verbose: { kind: "switch", description: "List all that was not understood, with its place" }
};
var PATHS = {
  name: "paths",
  count: "any",
  description: "Files and folders (default: the working directory)"
};
var COMMANDS = [
  {
    name: "check",
    description: "Scan C, C++, OpenCL and CUDA files",
    operands: PATHS,
    takesCompilerFlags: true,
    flags: {
      ...SCAN_FLAGS,
      format: { kind: "value", description: "Form of the report", choices: FORMAT_NAMES, default: "text" },
      output: { kind: "value", operand: "FILE", description: "Write the report to this file" },
      "fail-on": {
        kind: "value",
        operand: "LEVEL",
        description: "Lowest level that exits with 1",
        choices: THRESHOLDS,
        default: "warning"
      },
      baseline: { kind: "value", operand: "FILE", description: "Leave out the findings that this baseline file lists" },
      "no-baseline": { kind: "switch", description: "Use no baseline, even if the configuration names one" },
      diff: {
        kind: "value",
        operand: "REF",
        description: "Report only the findings that this git commit does not have"
      },
      fix: { kind: "switch", description: "Apply the fixes that keep the meaning of working code" },
      "unsafe-fixes": { kind: "switch", description: "Apply all fixes" },
      "report-unused-suppressions": {
        kind: "switch",
        description: "Report castlint-ignore comments that suppress nothing"
      },
      shard: {
        kind: "value",
        operand: "I/N",
        description: "Scan only part I of N, written I/N; castlint report merges the parts"
      },
      hook: {
        kind: "switch",
        description: "For commit hooks: use the project's baseline if it has one, and accept having nothing to scan"
      }
    },
    examples: [
      "castlint check src --target x86_64-windows,cortex-m0,avr",
      "castlint check -Iinclude -DNDEBUG --format sarif --output castlint.sarif"
    ],
    load: () => import("./check-KSBIHZB2.js")
  },
  {
    name: "baseline",
    description: "Record today's findings, so that check --baseline reports only new ones",
    operands: PATHS,
    takesCompilerFlags: true,
    flags: {
      ...SCAN_FLAGS,
      baseline: { kind: "value", operand: "FILE", description: "The file to update (default: castlint-baseline.json)" },
      output: { kind: "value", operand: "FILE", description: "The same as --baseline" }
    },
    load: () => import("./baseline-RECLQEBL.js")
  },
  {
    name: "report",
    description: "Merge SARIF files, such as those of shards, and write them in any format",
    operands: { name: "files", count: "any", description: "SARIF files" },
    flags: {
      format: { kind: "value", description: "Form of the report", choices: FORMAT_NAMES, default: "text" },
      output: { kind: "value", operand: "FILE", description: "Write the report to this file" },
      "fail-on": {
        kind: "value",
        operand: "LEVEL",
        description: "Lowest level that exits with 1",
        choices: THRESHOLDS,
        default: "warning"
      },
      verbose: { kind: "switch", description: "List all that was not understood, with its place" }
    },
    examples: ["castlint report shard-*.sarif --format sarif --output castlint.sarif"],
    load: () => import("./report-JYEWC6CN.js")
  },
  {
    name: "layout",
    description: "Show where a type's members lie on each target",
    operands: {
      name: "file, type",
      count: "any",
      synopsis: "<file> <type>",
      description: "A source file or header, and a struct, union, class or typedef that it sees"
    },
    takesCompilerFlags: true,
    flags: { ...BUILD_FLAGS, ...CONFIG_FLAGS },
    examples: [
      "castlint layout src/save.c struct header --target x86_64-linux,i686-linux,avr",
      "castlint layout shared/particle.h Particle --target x86_64-windows,opencl64"
    ],
    load: () => import("./layout-BDU5D356.js")
  },
  {
    name: "inspect",
    description: "Show a file's syntax tree and facts as rules see them, or try a query",
    operands: {
      name: "file",
      count: "one",
      synopsis: "<file>[:line[:column]]",
      description: "A source file or header, and the place in it to show"
    },
    takesCompilerFlags: true,
    flags: {
      query: { kind: "value", operand: "QUERY", description: "Show the matches of this query instead of the tree" },
      eval: {
        kind: "values",
        operand: "EXPR",
        description: "Show the value of this condition or expression for each match, or for each node as `finding`"
      },
      facts: { kind: "switch", description: "List every fact of each node, or of each --eval value" },
      ...BUILD_FLAGS,
      ...CATALOGUE_FLAGS
    },
    examples: [
      "castlint inspect src/radio.c:11 --target avr,cortex-m0",
      "castlint inspect src/timer.c --query '%cast @finding' --eval 'to.type.bits < from.type.bits'"
    ],
    load: () => import("./inspect-H4RLOYH2.js")
  },
  {
    name: "rules",
    description: "List the rules",
    flags: CATALOGUE_FLAGS,
    load: () => import("./rules-QWCIEQKN.js")
  },
  {
    name: "explain",
    description: "Show a rule's help and examples",
    operands: { name: "id", count: "one", description: "A rule, such as cast/pointer-truncation" },
    flags: CATALOGUE_FLAGS,
    load: () => import("./explain-QKJAC4MK.js")
  },
  {
    name: "targets",
    description: "List the targets",
    flags: CONFIG_FLAGS,
    load: () => import("./targets-76GLUHRT.js")
  },
  {
    name: "test",
    description: "Run the examples in rule files",
    operands: { name: "dir", count: "optional", description: "Folder of your own rules (default: the built-in ones)" },
    flags: CONFIG_FLAGS,
    load: () => import("./test-Q5G2BSBI.js")
  }
];

export {
  PROFILES,
  LANGUAGES,
  RuleError,
  selectsRule,
  byId,
  isPatternsFile,
  languageOfPath,
  isHeaderPath,
  languageOfContent,
  STANDARD_NAMES,
  parseStandard,
  dialectFor,
  EXIT,
  UsageError,
  errorCode,
  causeOf,
  nearestBy,
  MOST_CHOICES_LISTED,
  lazyPackage,
  nearest,
  unknownWord,
  oneOf,
  withSlashes,
  absolutePath,
  realPath,
  childOf,
  pathWithin,
  holds,
  ancestorsOf,
  displayPath,
  statOf,
  existingPath,
  existingFolder,
  BUILTIN_RULES,
  BUILTIN_HEADERS,
  version,
  coloursFor,
  harmless,
  formatNumber,
  counted,
  table,
  defuse,
  forLog,
  clip,
  annotationLine,
  wasCutShort,
  writeStream,
  writeAtomically,
  NO_FLAGS,
  intersect,
  joinProbes,
  keepCompiledCode,
  setOptimizing,
  COMPILER_FLAGS,
  takeCompilerFlags,
  toCompileFlags,
  parseMacro,
  checkedStandards,
  FORMAT_NAMES,
  THRESHOLDS,
  COMMANDS
};
