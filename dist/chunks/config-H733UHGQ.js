import {
  PREPARED,
  TARGETS,
  findTarget,
  patternSet,
  readText,
  rulesNamed,
  targetsNamed
} from "./chunk-OISVFMNS.js";
import {
  RuleError,
  UsageError,
  checkedStandards,
  displayPath,
  existingFolder,
  pathWithin,
  toCompileFlags,
  unknownWord
} from "./chunk-5G3PZNLW.js";

// cli/config/config.ts
import path from "node:path";

// cli/config/custom-targets.ts
var RANKS = ["char", "short", "int", "long", "long long"];
function rankIn(spelling) {
  return RANKS.findLast((rank) => spelling.includes(rank)) ?? "int";
}
function fittedTypedefs(base, scalars) {
  const { size } = scalars.pointer;
  const wanted = { size_t: size, ptrdiff_t: size, intptr_t: size, int16_t: 2, int32_t: 4, int64_t: 8 };
  const typedefs = { ...base.typedefs };
  for (const [name, bytes] of Object.entries(wanted)) {
    if (scalars[rankIn(typedefs[name])].size === bytes) continue;
    const rank = ["int", ...RANKS].find(
      (each) => scalars[each].size >= bytes && scalars[each].size < bytes * 2
    );
    if (!rank) throw new UsageError(`no integer type has the ${bytes} bytes that ${name} needs`);
    typedefs[name] = name === "size_t" ? `unsigned ${rank}` : rank;
  }
  return typedefs;
}
function extendTarget(name, { extends: baseName, ...changes }) {
  if (findTarget(name)) throw new UsageError(`'${name}' is a built-in target; give yours another name`);
  const [base] = targetsNamed([baseName]);
  const scalars = { ...base.scalars, ...changes.scalars };
  for (const [index, rank] of RANKS.entries()) {
    const smaller = RANKS[index - 1];
    if (smaller && scalars[rank].size < scalars[smaller].size)
      throw new UsageError(`${rank} cannot be smaller than ${smaller}`);
  }
  if (scalars.char.size !== 1) throw new UsageError("char must have the size 1");
  const macros = Object.entries({ ...base.macros, ...changes.macros }).filter(([, value]) => value !== null);
  return {
    ...base,
    description: `Based on ${base.name}`,
    ...changes,
    name,
    scalars,
    typedefs: { ...fittedTypedefs(base, scalars), ...changes.typedefs },
    libraryTypedefs: { ...base.libraryTypedefs, ...changes.libraryTypedefs },
    layout: { ...base.layout, ...changes.layout },
    macros: Object.fromEntries(macros.map(([macro, value]) => [macro, String(value)]))
  };
}

// cli/config/fits.ts
function isTable(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
function typesOf(value) {
  if (Array.isArray(value)) return ["array"];
  if (value === null) return ["null"];
  return Number.isInteger(value) ? ["integer", "number"] : [typeof value];
}
var KEYWORDS = {
  $schema: () => true,
  description: () => true,
  type: (value, type) => typesOf(value).some((each) => [type].flat().includes(each)),
  const: (value, only) => value === only,
  enum: (value, choices) => choices.includes(value),
  anyOf: (value, choices) => choices.some((choice) => surelyFits(value, choice)),
  minimum: (value, least) => typeof value === "number" && value >= least,
  maximum: (value, most) => typeof value === "number" && value <= most,
  minLength: (value, least) => typeof value === "string" && [...value].length >= least,
  minItems: (value, least) => Array.isArray(value) && value.length >= least,
  items: (value, item) => Array.isArray(value) && value.every((each) => surelyFits(each, item)),
  required: (value, names) => isTable(value) && names.every((name) => Object.hasOwn(value, name)),
  propertyNames: (value, name) => isTable(value) && Object.keys(value).every((key) => surelyFits(key, name)),
  properties: (value, fields) => isTable(value) && Object.entries(fields).every(([name, field]) => !Object.hasOwn(value, name) || surelyFits(value[name], field)),
  additionalProperties: (value, other, { properties = {} }) => isTable(value) && Object.entries(value).every(([name, each]) => Object.hasOwn(properties, name) || surelyFits(each, other))
};
function surelyFits(value, schema) {
  if (typeof schema === "boolean") return schema;
  return Object.entries(schema).every(([keyword, argument]) => KEYWORDS[keyword]?.(value, argument, schema));
}

// cli/config/plain-yaml.ts
var BARE = String.raw`(?:[\w/]|\.[\w/.])[\w./*=+-]*|\.`;
var SCALAR = String.raw`'[^']*'|"[^"\\]*"|${BARE}`;
var END = " *$| +#.*$";
var KEY = new RegExp(`^(${SCALAR}):(?: +|$)`);
var VALUE = new RegExp(`^(${SCALAR})(?:${END})`);
var LIST = new RegExp(String.raw`^\[ *((?:${SCALAR})(?: *, *(?:${SCALAR}))*)? *\](?:${END})`);
var SCALARS = new RegExp(SCALAR, "g");
var DASH = /^- +/;
var PRINTABLE = /^(?:[ -~\u00a1-\u2027\n]|\r\n)*$/;
var DECIMAL = /^(?:0|[1-9]\d{0,14})$/;
var SPECIAL = /^(?:\.?\d|\.\.\.|(?:\.inf|\.nan|null|true|false)$)/i;
var LONGEST_LINE = 1e3;
var LONGEST_TEXT = 5e4;
var DEEPEST = 8;
var NotPlain = class extends Error {
};
function readPlainYaml(text) {
  if (text.length > LONGEST_TEXT || !PRINTABLE.test(text)) return void 0;
  const lines = text.split(/\r?\n/).map((line, index) => ({ number: index + 1, indent: line.search(/[^ ]/), text: line.replace(/^ +/, "") })).filter((line) => line.text !== "" && !line.text.startsWith("#"));
  if (lines.some((line) => line.text.length > LONGEST_LINE)) return void 0;
  try {
    return new Reader(lines);
  } catch (error) {
    if (error instanceof NotPlain) return void 0;
    throw error;
  }
}
var Reader = class {
  constructor(lines) {
    this.lines = lines;
    const [first] = lines;
    if (!first) throw new NotPlain();
    this.mark([], first);
    this.data = this.map([], first.indent);
    if (this.next < lines.length) throw new NotPlain();
  }
  lines;
  data;
  numbers = /* @__PURE__ */ new Map();
  next = 0;
  lineOf(path2) {
    return this.numbers.get(JSON.stringify(path2)) ?? this.lineOf(path2.slice(0, -1));
  }
  mark(path2, { number }) {
    if (path2.length > DEEPEST) throw new NotPlain();
    this.numbers.set(JSON.stringify(path2), number);
  }
  lineAt(indent) {
    const line = this.lines[this.next];
    return line?.indent === indent ? line : void 0;
  }
  map(path2, indent) {
    const map = {};
    for (let line = this.lineAt(indent); line; line = this.lineAt(indent)) {
      const [whole, written] = KEY.exec(line.text) ?? [];
      const key = written === void 0 ? void 0 : scalar(written);
      if (whole === void 0 || typeof key !== "string" || key in map) throw new NotPlain();
      this.mark([...path2, key], line);
      this.next++;
      const rest = line.text.slice(whole.length);
      map[key] = /^(#|$)/.test(rest) ? this.block([...path2, key], indent) : inline(rest);
    }
    return map;
  }
  /** A list may stand at the indentation of its key. */
  block(path2, keyIndent) {
    const line = this.lines[this.next];
    if (line && line.indent >= keyIndent && DASH.test(line.text)) return this.list(path2, line.indent);
    if (line && line.indent > keyIndent) return this.map(path2, line.indent);
    throw new NotPlain();
  }
  list(path2, indent) {
    const list = [];
    for (let line = this.lineAt(indent); line && DASH.test(line.text); line = this.lineAt(indent)) {
      const place = [...path2, list.length];
      const text = line.text.replace(DASH, "");
      this.mark(place, line);
      if (KEY.test(text)) {
        const inner = indent + line.text.length - text.length;
        this.lines[this.next] = { number: line.number, indent: inner, text };
        list.push(this.map(place, inner));
      } else {
        this.next++;
        list.push(inline(text));
      }
    }
    return list;
  }
};
function inline(text) {
  const [, value] = VALUE.exec(text) ?? [];
  if (value !== void 0) return scalar(value);
  const list = LIST.exec(text);
  if (!list) throw new NotPlain();
  return (list[1]?.match(SCALARS) ?? []).map(scalar);
}
function scalar(written) {
  if (/^['"]/.test(written)) return written.slice(1, -1);
  if (written === "true" || written === "false") return written === "true";
  if (DECIMAL.test(written)) return Number(written);
  if (SPECIAL.test(written)) throw new NotPlain();
  return written;
}

// cli/config/read.ts
async function readConfigFile(name, text, quickSchema) {
  const plain = quickSchema && readPlainYaml(text);
  if (!plain || !surelyFits(plain.data, quickSchema)) return (await import("./read-fully-3WSRI6AN.js")).readFully(name, text);
  return {
    data: plain.data,
    fail: (path2, cause) => {
      throw new RuleError({ file: name, line: plain.lineOf(path2) }, cause);
    }
  };
}

// cli/config/config.ts
async function openConfig(location, cwd) {
  const name = displayPath(cwd, location);
  const file = await readConfigFile(name, readText(location, cwd), PREPARED?.quickConfigSchema);
  return new Config(path.dirname(location), name, file);
}
var Config = class {
  constructor(folder, name, file) {
    this.folder = folder;
    this.name = name;
    this.file = file;
    this.data = file.data;
    this.customTargets = Object.entries(this.data.customTargets ?? {}).map(
      ([name2, changes]) => this.at(["customTargets", name2], () => extendTarget(name2, changes))
    );
  }
  folder;
  name;
  file;
  data;
  customTargets;
  /** Gives a usage error the line of a path in the file. */
  at(place, read) {
    try {
      return read();
    } catch (error) {
      if (error instanceof UsageError) this.file.fail(place, error.message);
      throw error;
    }
  }
  get ruleFolders() {
    return (this.data.ruleFolders ?? []).map(
      (given, index) => this.at(["ruleFolders", index], () => existingFolder(this.folder, given, "rule folder"))
    );
  }
  /** The top level first. */
  sections(catalogue) {
    const overrides = (this.data.overrides ?? []).map((override, index) => {
      const patterns = patternSet(override.paths.map((entry) => entry.replace(/^\.\//, "/")));
      const appliesTo = (file) => {
        const relative = pathWithin(this.folder, file);
        return relative !== void 0 && relative !== "" && patterns.ignores(relative);
      };
      return this.section(override, ["overrides", index], appliesTo, catalogue);
    });
    return [this.section(this.data, [], () => true, catalogue), ...overrides];
  }
  ruleOptions(catalogue) {
    const entries = Object.entries(this.data.rules ?? {}).flatMap(([id, setting]) => {
      const options = typeof setting === "string" ? void 0 : setting.options;
      for (const [name, value] of Object.entries(options ?? {})) {
        this.at(
          ["rules", id, "options", name],
          () => checkOption(
            catalogue.find((rule) => rule.id === id),
            name,
            value
          )
        );
      }
      return options ? [[id, options]] : [];
    });
    return Object.fromEntries(entries);
  }
  section(layer, place, appliesTo, catalogue) {
    const known = [...TARGETS, ...this.customTargets];
    const targets = layer.targets?.flatMap(
      (name, index) => this.at([...place, "targets", index], () => targetsNamed([name], known))
    );
    const levels = /* @__PURE__ */ new Map();
    const settings = Object.entries(layer.rules ?? {}).sort(([a], [b]) => Number(isRuleId(a)) - Number(isRuleId(b)));
    for (const [name, setting] of settings) {
      const level = typeof setting === "string" ? setting : setting.level;
      for (const { id } of this.at([...place, "rules", name], () => rulesNamed(name, catalogue))) {
        if (level !== void 0) levels.set(id, level);
      }
    }
    const { strictAliasing, profile } = layer;
    const flags = this.flagsOf(layer, place);
    return {
      appliesTo,
      targets: targets?.length ? [...new Set(targets)] : void 0,
      flags,
      strictAliasing,
      profile,
      levels
    };
  }
  flagsOf(layer, place) {
    const flags = [];
    for (const [field, name] of FLAG_FIELDS) {
      for (const [index, value] of (layer[field] ?? []).entries()) {
        flags.push({ name, value });
        const needed = name === "-include" ? flags : [{ name, value }];
        this.at([...place, field, index], () => toCompileFlags(needed, this.folder));
      }
    }
    const standards = this.at([...place, "std"], () => checkedStandards(layer.std ?? []));
    return { ...toCompileFlags(flags, this.folder), standards };
  }
};
var FLAG_FIELDS = [
  ["includePaths", "-I"],
  ["systemIncludePaths", "-isystem"],
  ["defines", "-D"],
  ["undefines", "-U"],
  ["forcedIncludes", "-include"]
];
function isRuleId(name) {
  return /\/[^*]/.test(name);
}
function checkOption(rule, name, value) {
  if (!rule) throw new UsageError("options need the id of one rule");
  const names = Object.keys(rule.options);
  if (names.length === 0) throw new UsageError(`${rule.id} has no options`);
  if (!names.includes(name)) throw unknownWord("option", name, names);
  const kindOf = (each) => ({ boolean: "true or false", string: "text" })[typeof each] ?? "a whole number";
  if (kindOf(value) !== kindOf(rule.options[name]))
    throw new UsageError(`option '${name}' must be ${kindOf(rule.options[name])}`);
}
export {
  Config,
  openConfig
};
