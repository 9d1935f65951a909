import {
  Analysis,
  Preprocessor,
  openUnit
} from "./chunk-U43WAXMQ.js";
import {
  agreedKernel,
  kernelNamed,
  locate,
  lookUp,
  outermost,
  plainExtent,
  resolve,
  spanOf
} from "./chunk-DBCBIUWH.js";
import {
  elementsOf
} from "./chunk-QIWM5FQ7.js";
import {
  SourceStore,
  TOO_DEEP,
  UnreadableSource,
  append,
  readHostText,
  withBuildOptions
} from "./chunk-AINO4VF3.js";
import {
  dialectFor,
  isHeaderPath,
  joinProbes,
  selectsRule
} from "./chunk-VZ7ENSSO.js";

// engine/match/replacements.ts
function placeOf({ tree, first, last }) {
  return { declaration: tree.declaration, first, last };
}
var Claims = class {
  /** By the first token that each covers. A claim on an inside is listed under all its tokens. */
  byStart = /* @__PURE__ */ new Map();
  add(claim) {
    const { declaration, first, last } = claim.place;
    const starts = this.byStart.get(declaration) ?? /* @__PURE__ */ new Map();
    this.byStart.set(declaration, starts);
    for (let start = first; start <= (claim.coversInside ? last : first); start++) {
      const claims = starts.get(start) ?? [];
      if (start === first && claims.some((other) => isSame(other, claim))) return;
      claims.push(claim);
      starts.set(start, claims);
    }
  }
  /** A rule never replaces its own findings. */
  replaces(ruleId, { declaration, first, last }) {
    const claims = this.byStart.get(declaration)?.get(first) ?? [];
    return claims.some(
      ({ claimant, rules, place, coversInside }) => claimant !== ruleId && (coversInside ? last <= place.last : last === place.last) && rules.some((selector) => selectsRule(selector, ruleId))
    );
  }
};
function isSame(a, b) {
  return a.rules === b.rules && a.coversInside === b.coversInside && a.place.first === b.place.first && a.place.last === b.place.last;
}

// engine/match/fix-in-macros.ts
function macroRisk(node, edited, finding, level, analysis) {
  const risks = [
    argumentRisk(node, edited, finding, level, analysis.unit),
    level ? bodyRisk(finding, level, analysis) : "none"
  ];
  return risks.includes("refused") ? "refused" : risks.includes("unsafe") ? "unsafe" : "none";
}
function argumentRisk(node, edited, finding, level, unit) {
  const { file } = edited;
  const [use] = usesAround(node.tree.tokens, edited, level);
  const tokens = use ? tokensAround(node, use, unit) : node.tree.tokens;
  const argument = use ? argumentAround(use, edited) : edited;
  const isRespelled = (token) => token.expansion === level && token.file === file && token.start >= argument.start && token.start < argument.end && token.kind !== "punctuator" && file.text.slice(token.start, token.end) !== token.text;
  if (tokens.some(isRespelled)) return "refused";
  const first = node.tree.tokens[node.first];
  if (tokens.filter((token) => isCopy(token, first, level)).length <= 1) return "none";
  const whole = plainExtent(finding.tree.tokens, finding, level);
  return whole && whole.start >= argument.start && whole.end <= argument.end ? "unsafe" : "refused";
}
function isCopy(a, b, level) {
  if (a.start !== b.start || a.file !== b.file) return false;
  if (a.expansion === level || b.expansion === level) return a.expansion === b.expansion;
  return !!a.expansion && !!b.expansion && isCopy(a.expansion.name, b.expansion.name, level);
}
function usesAround(tokens, { file, start, end }, level) {
  const uses = /* @__PURE__ */ new Set();
  for (const token of tokens) {
    for (let use = token.expansion; use && use !== level; use = use.name.expansion) {
      const { name, close } = use;
      if (close.expansion === level && close.file === file && close.start >= end) {
        const opener = name.expansion === level ? name : nameAt(name, level);
        if (opener.file === file && opener.end <= start) uses.add({ ...use, name: opener });
      }
    }
  }
  return [...uses].sort((a, b) => a.name.start - b.name.start);
}
function nameAt(token, level) {
  return token.expansion && token.expansion !== level ? nameAt(token.expansion.name, level) : token;
}
function tokensAround(node, use, unit) {
  const name = outermost(use.name);
  const end = Math.max(name.end, outermost(use.close).end);
  const isInUse = (token) => {
    const { file, start } = outermost(token);
    return file === name.file && start >= name.start && start < end;
  };
  let first = unit.positionOf(node.tree.declaration);
  let last = first;
  while (unit.declarations[first - 1]?.tokens.some(isInUse)) first--;
  while (unit.declarations[last + 1]?.tokens.some(isInUse)) last++;
  return first === last ? node.tree.tokens : unit.declarations.slice(first, last + 1).flatMap(({ tokens }) => tokens);
}
var ARGUMENT_MARKS = /\/\*[^]*?\*\/|\/\/[^\r\n]*|"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|[(),]/g;
function argumentAround({ name, close }, edited) {
  let depth = 0;
  for (const { 0: mark, index } of edited.file.text.slice(name.end, close.start).matchAll(ARGUMENT_MARKS)) {
    depth += Number(mark === "(") - Number(mark === ")");
    const at = name.end + index;
    if (mark === "," && depth === 1 && at >= edited.end) return { ...edited, start: name.end, end: at };
  }
  return { ...edited, start: name.end, end: close.start };
}
function bodyRisk(finding, { macro }, analysis) {
  const readsVariables = finding.descendants("identifier").some((name) => resolve(name, analysis)?.entity.kind === "variable");
  if (readsVariables && isHeaderPath(macro.name.file.path)) return "refused";
  const uses = analysis.unit.stretches.flatMap((stretch) => macroUsesIn(stretch).get(macro.name) ?? []);
  const isOnlyUse = uses.length > 0 && uses.every(({ first, hasOthers }) => first === uses[0]?.first && !hasOthers);
  if (readsVariables && !isOnlyUse) return "refused";
  return uses.some(({ isTypeAsked }) => isTypeAsked) ? "unsafe" : "none";
}
var ASKS_FOR_TYPE = /^(?:sizeof|decltype|_Generic|_*typeof(?:_unqual)?_*)$/;
var usesByStretch = /* @__PURE__ */ new WeakMap();
function macroUsesIn(stretch) {
  const known = usesByStretch.get(stretch);
  if (known) return known;
  const table = /* @__PURE__ */ new Map();
  for (const { tokens } of stretch) {
    let depth;
    for (const { text, kind, expansion } of tokens) {
      for (let use = expansion; use; use = use.name.expansion) {
        if (!use.macro.inProject) continue;
        const uses = table.get(use.macro.name) ?? { first: use, hasOthers: false, isTypeAsked: false };
        table.set(use.macro.name, uses);
        uses.hasOthers ||= use !== uses.first;
        uses.isTypeAsked ||= depth !== void 0;
      }
      if (depth === void 0) depth = kind === "identifier" && ASKS_FOR_TYPE.test(text) ? 0 : void 0;
      else if ((depth += Number(text === "(") - Number(text === ")")) <= 0) depth = void 0;
    }
  }
  usesByStretch.set(stretch, table);
  return table;
}

// engine/match/fix.ts
function buildFix(recipes, frame, level) {
  const changes = /* @__PURE__ */ new Map();
  for (const recipe of recipes) {
    if (recipe.when(frame) !== true) continue;
    const node = recipe.replace(frame);
    if (node && changes.has(node)) continue;
    const change = node && buildChange(recipe, node, [...changes.values()], frame, level);
    if (!change) return void 0;
    changes.set(node, change);
  }
  const all = [...changes.values()];
  const outer = all.filter((change, at) => !all.slice(at + 1).some(({ replaced }) => holds(replaced, change.replaced)));
  const isTangled = outer.some((a) => outer.some((b) => a !== b && overlap(a.replaced, b.replaced)));
  if (all.length === 0 || isTangled) return void 0;
  const includes = new Map(
    all.flatMap(({ include }) => include ? [[include.span.path + include.text, include]] : [])
  );
  return {
    description: all.find(({ description }) => description !== void 0)?.description ?? describe(outer),
    safe: all.every(({ safe }) => safe),
    edits: [...includes.values(), ...outer.map(({ replaced, text }) => ({ span: spanOf(replaced), text }))]
  };
}
function describe(changes) {
  const texts = changes.map(({ text }) => text.replace(/\s+/g, " ")).filter((text) => text !== "");
  return texts.length === 0 ? "Remove it" : `Write ${texts.map((text) => `\`${text}\``).join(" and ")}`;
}
function buildChange(recipe, node, earlier, frame, level) {
  const replaced = plainExtent(node.tree.tokens, node, level);
  if (!replaced) return void 0;
  let text = "";
  let ownText = "";
  for (const part of recipe.parts) {
    const value = part(frame);
    const piece = typeof value === "object" ? sourceOf(plainExtent(value.tree.tokens, value, level), earlier) : value;
    if (piece === void 0) return void 0;
    text += piece;
    ownText += typeof value === "object" ? " " : piece;
  }
  const risk = macroRisk(node, replaced, frame.captures.get("finding") ?? node, level, frame.analysis);
  if (risk === "refused") return void 0;
  const header = needsHeader(ownText, node, replaced.file, frame.analysis) ? recipe.include : void 0;
  if (header !== void 0 && frame.analysis.dialect.language === "opencl") return void 0;
  const include = header === void 0 ? void 0 : includeEdit(replaced.file, header, replaced.start);
  const mayClash = include !== void 0 && header === "<stdint.h>" && declarerOf("uint32_t", node, frame.analysis) === "other";
  return {
    replaced,
    text: apartFromNeighbours(text, replaced),
    include,
    safe: risk === "none" && !mayClash && recipe.safe(frame) === true,
    description: recipe.description?.(frame)
  };
}
function holds(outer, inner) {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}
function overlap(a, b) {
  return a.file === b.file && a.start < b.end && b.start < a.end;
}
function sourceOf(extent, changes) {
  if (!extent) return void 0;
  const inside = changes.findLast(({ replaced }) => holds(extent, replaced));
  if (!inside) return extent.file.text.slice(extent.start, extent.end);
  const others = changes.filter((change) => change !== inside);
  const before = sourceOf({ ...extent, end: inside.replaced.start }, others);
  return [before, inside.text, sourceOf({ ...extent, start: inside.replaced.end }, others)].join("");
}
function apartFromNeighbours(text, { file, start, end }) {
  const gap = (left = "", right = "") => /^\w\w$/.test(left + right) ? " " : "";
  return gap(file.text[start - 1], text[0]) + text + gap(text.at(-1), file.text[end]);
}
var KEYWORD = /^(?:\w+_cast|const|volatile|(?:un)?signed|char|short|int|long|float|double|void|sizeof)$/;
var KERNEL_HEADER = /^[ \t]*#[ \t]*include[ \t]*<linux\/(?:module|kernel|init)\.h>/m;
var STDINT_WRAPPER = /^[ \t]*#[ \t]*include[ \t]*<(?:cstdint|cinttypes|inttypes\.h)>/m;
function needsHeader(code, node, file, analysis) {
  const isMissing = (name) => {
    const declarer = declarerOf(name, node, analysis);
    if (declarer !== "stdint") return declarer === void 0;
    return !STDINT_WRAPPER.test(file.text) && !new RegExp(`\\b${name}\\b`).test(file.text);
  };
  const names = (code.match(/\b[A-Za-z_]\w*/g) ?? []).filter((word) => !KEYWORD.test(word));
  return names.some(isMissing) && !KERNEL_HEADER.test(file.text);
}
function declarerOf(name, node, analysis) {
  const { unit } = analysis;
  const here = unit.positionOf(node.tree.declaration);
  const declaration = lookUp(name, node, "ordinary", analysis)?.bindings.map(({ owner }) => owner.tree.declaration).find((each) => unit.positionOf(each) <= here);
  return declaration && (declaration.file.path.endsWith("/stdint.h") ? "stdint" : "other");
}
var COMMENTS_AND_SPACE = /(?:\s+|\/\*[^]*?\*\/|\/\/[^\r\n]*)*/y;
var DIRECTIVE = /#[ \t]*(\w*)[ \t]*((?:\/\*[^]*?\*\/|\\\r\n|\\[\r\n]|[^\r\n])*)(?:\r\n?|\n)/y;
function preambleOf(text) {
  const skip = (offset) => {
    COMMENTS_AND_SPACE.lastIndex = offset;
    return offset + (COMMENTS_AND_SPACE.exec(text)?.[0].length ?? 0);
  };
  const directives = [];
  for (; ; ) {
    DIRECTIVE.lastIndex = skip(directives.at(-1)?.end ?? 0);
    const [, name, rest = ""] = DIRECTIVE.exec(text) ?? [];
    if (name === void 0) return { directives, start: skip(0) };
    directives.push({ name, rest, end: DIRECTIVE.lastIndex });
  }
}
function includeEdit(file, header, before) {
  const { directives, start } = preambleOf(file.text);
  const [first, second] = directives;
  const wordOf = (directive) => /^\w+/.exec(directive?.rest ?? "")?.[0];
  const isGuarded = first?.name === "ifndef" && second?.name === "define" && wordOf(first) === wordOf(second) && directives[2]?.name !== "endif";
  let offset = isGuarded && second.end <= before ? second.end : start;
  let depth = isGuarded ? -1 : 0;
  let holdsFeatureMacro = false;
  for (const { name, rest, end } of directives) {
    if (name.startsWith("if")) depth++;
    else if (name === "endif") depth--;
    if (depth === 0 && name === "include" && rest.startsWith(header)) return void 0;
    holdsFeatureMacro ||= name === "define" && rest.startsWith("_");
    if (depth !== 0) continue;
    if (end <= before && (name === "include" || name === "pragma" && rest.startsWith("once") || holdsFeatureMacro))
      offset = end;
    holdsFeatureMacro = false;
  }
  const lineEnd = /\r\n?|\n/.exec(file.text)?.[0] ?? "\n";
  return { span: file.span(offset, offset), text: `#include ${header}${lineEnd}` };
}

// engine/match/report.ts
function buildReport(rule, check, frame, places, context) {
  const find = (node, atUse) => {
    const location = locate(node.tree.tokens, node, atUse);
    return location && context.isUsersFile(location.span.path) ? location : void 0;
  };
  const noteAt = (node, message) => {
    if (node && typeof node === "object" && "startLine" in node) return [{ span: node, message: message() }];
    const location = node ? find(node, false) : void 0;
    return location ? [{ span: location.span, message: message() }] : [];
  };
  for (const node of places) {
    const location = find(node, check.atUse);
    if (!location || !check.message) continue;
    const steps = elementsOf(check.flow?.(frame)) ?? [];
    const fix = buildFix(check.fixes, frame, location.level);
    const layouts = (elementsOf(check.layouts?.(frame)) ?? []).filter(Boolean);
    return {
      ruleId: rule.id,
      level: check.level ?? rule.level,
      target: context.target,
      message: check.message(frame),
      span: location.span,
      use: location.use,
      container: location.level?.macro.name.text ?? frame.analysis.containerName(node),
      fineOn: [],
      advice: check.advice?.(frame),
      related: check.related.flatMap(({ at, message }) => noteAt(at(frame), () => message(frame))),
      macroNotes: location.macroNotes,
      flow: steps.flatMap((step) => step ? noteAt(step.node, () => step.message) : []),
      fix: fix?.edits.every(({ span }) => context.isUsersFile(span.path)) ? fix : void 0,
      ...layouts.length > 0 && { layouts }
    };
  }
  return void 0;
}

// engine/match/check-declaration.ts
function checkDeclaration(tree, context) {
  return new DeclarationCheck(context).run(tree);
}
function failedOutcome(declaration, error) {
  const end = endOf(declaration);
  const functions = Number(declaration.isFunctionDefinition);
  const span = spanOf(outermost(declaration.tokens[0]));
  const isTooDeep = error instanceof RangeError && /call stack/i.test(error.message);
  const problems = [
    isTooDeep ? { kind: "limit", detail: TOO_DEEP, span } : { kind: "internal", detail: describeError(error), span }
  ];
  return {
    end,
    functions,
    functionsUnparsed: functions,
    sites: 0,
    undecided: 0,
    countsByRule: void 0,
    hits: [],
    claims: [],
    unanswered: void 0,
    problems
  };
}
function unparsedProblems(tree) {
  return tree.unparsed.flatMap((range) => {
    const span = locate(tree.tokens, range, true)?.span;
    const detail = `this ${range.isFunction ? "function" : "declaration"} could not be parsed`;
    return span ? [{ kind: "unparsed", detail, span }] : [];
  });
}
function describeError(error) {
  return error instanceof Error ? error.message : String(error);
}
function endOf({ tokens }) {
  return outermost(tokens.at(-1));
}
function siteOf({ tree: { tokens }, first, last }) {
  return [tokens[first], tokens[last]].map((token) => token && outermost(token).start).join(":");
}
function nodesOf(value) {
  return [value].flat().filter((node) => node !== void 0 && node !== null);
}
var DeclarationCheck = class {
  constructor(context) {
    this.context = context;
    this.countsByRule = context.measureRules ? /* @__PURE__ */ new Map() : void 0;
  }
  context;
  sites = 0;
  undecided = 0;
  countsByRule;
  claims = [];
  unanswered;
  /** For each `at` node and rule, the first check that holds there. A silent one has no hit. */
  winners = /* @__PURE__ */ new Map();
  run(tree) {
    const { analysis, checks } = this.context;
    const byQuery = /* @__PURE__ */ new Map();
    for (const { query, captures } of tree.matches()) {
      const finding = captures.get("finding");
      if (!finding || !checks[query]?.length) continue;
      if (analysis.isJudged(finding)) append(byQuery, query, { finding, captures });
      else (this.unanswered ??= /* @__PURE__ */ new Set()).add(siteOf(finding));
    }
    for (const [query, sites] of byQuery) for (const active of checks[query] ?? []) this.tryAt(active, sites);
    if (tree.declaration.isFunctionDefinition) analysis.nodeMemos.forget(tree);
    return {
      end: endOf(tree.declaration),
      functions: tree.functionCount,
      functionsUnparsed: tree.unparsed.filter(({ isFunction }) => isFunction).length,
      sites: this.sites,
      undecided: this.undecided,
      countsByRule: this.countsByRule,
      hits: [...this.winners.values()].flatMap((byRule) => [...byRule.values()].flatMap(({ hit }) => hit ?? [])),
      claims: this.claims,
      unanswered: this.unanswered,
      problems: unparsedProblems(tree)
    };
  }
  tryAt(active, sites) {
    const { analysis } = this.context;
    const slots = [];
    for (const { finding, captures } of sites) {
      const isDecided = this.iterate(active, finding, { analysis, captures, options: active.options, slots }, 0);
      this.count(active.rule.id, finding, isDecided);
      for (let slot = 0; slot < slots.length; slot++) slots[slot] = void 0;
    }
  }
  count(ruleId, finding, isDecided) {
    this.sites++;
    if (!isDecided) {
      this.undecided++;
      (this.unanswered ??= /* @__PURE__ */ new Set()).add(`${ruleId} ${siteOf(finding)}`);
    }
    if (!this.countsByRule) return;
    const { sites, undecided } = this.countsByRule.get(ruleId) ?? { sites: 0, undecided: 0 };
    this.countsByRule.set(ruleId, { sites: sites + 1, undecided: undecided + Number(!isDecided) });
  }
  /** Runs the loops from `depth` inwards, and tells whether every element was decided. */
  iterate(active, finding, frame, depth) {
    const { check } = active;
    const loop = check.loops[depth];
    if (!loop) {
      const conditionsHold = check.holds(frame);
      if (conditionsHold === false) return true;
      const variant = check.differs ? check.differs(frame) : "";
      if (variant === null) return true;
      const holds2 = variant === void 0 ? void 0 : conditionsHold;
      const matters = this.matters(active, finding);
      if (holds2 && matters) this.record(active, finding, frame, check.differs && variant);
      return matters === false || holds2 === true && matters === true;
    }
    const elements = elementsOf(loop.list(frame));
    if (!elements) return this.matters(active, finding) === false;
    if (elements.length === 0) return true;
    let isDecided = true;
    for (const element of elements) {
      frame.slots[loop.slot] = element;
      for (const slot of loop.dependents) frame.slots[slot] = void 0;
      isDecided = this.iterate(active, finding, frame, depth + 1) && isDecided;
    }
    return isDecided;
  }
  matters({ check }, finding) {
    return check.unevaluated || this.context.analysis.isEvaluated(finding);
  }
  record({ rule, check, order }, finding, frame, variant) {
    for (const { rules, at: at2, inside } of check.replaces) {
      const claim = (node, coversInside) => {
        this.claims.push({ claimant: rule.id, rules, place: placeOf(node), coversInside });
      };
      for (const node of nodesOf(at2(frame))) claim(node, false);
      for (const node of nodesOf(inside?.(frame))) claim(node, true);
    }
    const at = check.at(frame) ?? finding;
    const byRule = this.winners.get(at) ?? /* @__PURE__ */ new Map();
    this.winners.set(at, byRule);
    if ((byRule.get(rule.id)?.order ?? Infinity) <= order) return;
    const report = buildReport(rule, check, frame, [at, finding], this.context);
    byRule.set(rule.id, {
      order,
      hit: report && { report, places: [placeOf(finding), placeOf(at)], site: siteOf(finding), variant }
    });
  }
};

// engine/match/kernels/reader.ts
var MAX_VARIANTS = 8;
var KernelReader = class {
  constructor(setting) {
    this.setting = setting;
  }
  setting;
  /** Set by the unit's scan once the parser has the C grammar. Until then all is unknown, and `wasAsked` tells. */
  canParse = false;
  wasAsked = false;
  read = /* @__PURE__ */ new Set();
  probes = [];
  usesProject = false;
  /** The host's strings, under made-up paths beside it. */
  texts = /* @__PURE__ */ new Map();
  analyses = /* @__PURE__ */ new Map();
  preprocessor;
  get inputs() {
    const read = [...this.read].filter((path) => !this.texts.has(path));
    return { read, ...joinProbes(this.probes), usesKernelProject: this.usesProject };
  }
  inText(name, text, span) {
    const { host } = this.setting;
    const known = [...this.texts].find(([, other]) => other === text)?.[0];
    const path = known ?? `${host.path}.string-${this.texts.size}.cl`;
    this.texts.set(path, text);
    const kernel = this.kernelIn(path, name, () => [readHostText(host.text) ?? []].flat());
    const place = (own) => own?.path === path ? span : own;
    const parameters = kernel?.parameters.map(({ shape, ...parameter }) => ({
      ...parameter,
      span: place(parameter.span),
      shape: shape && { ...shape, layout: shape.layout && { ...shape.layout, span: place(shape.layout.span) } }
    }));
    return kernel && parameters && { name, parameters, span: place(kernel.span) };
  }
  inFiles(name, strings) {
    const { project, host } = this.setting;
    this.usesProject = true;
    const files = project.filesWith(name, host.path, strings);
    return files.length === 0 ? null : this.kernelAmong(files, name);
  }
  storedIn(holder, header) {
    this.usesProject = true;
    const stored = this.setting.project.kernelsStoredIn(holder, header);
    return stored.map(({ kernel, files }) => this.kernelAmong(files, kernel));
  }
  kernelAmong(files, name) {
    return agreedKernel(files.map((file) => this.kernelIn(file, name, () => this.setting.project.buildersOf(file))));
  }
  kernelIn(path, name, hosts) {
    this.wasAsked = true;
    if (!this.canParse) return void 0;
    const analyses = this.analyses.get(path) ?? this.analyse(path, hosts());
    this.analyses.set(path, analyses);
    return agreedKernel(
      analyses.map((analysis) => kernelNamed(name, (node) => locate(node.tree.tokens, node, true)?.span, analysis))
    );
  }
  analyse(path, hosts) {
    const flags = withBuildOptions({ ...this.setting.flags, forcedIncludes: [] }, hosts);
    const mentioned = hosts.flatMap(({ macros }) => macros).filter(({ name }) => !flags.macros.some((sure) => sure.name === name));
    const doubtful = [...new Map(mentioned.map((macro) => [JSON.stringify(macro), macro])).values()];
    const variants = doubtful.length > MAX_VARIANTS ? [doubtful] : doubtful.map((macro) => [macro]);
    this.read.add(path);
    try {
      return [[], ...variants].map((more) => this.open(path, { ...flags, macros: [...more, ...flags.macros] }));
    } catch (error) {
      if (error instanceof UnreadableSource) return [];
      throw error;
    }
  }
  open(path, flags) {
    const { device: target, parser } = this.setting;
    const dialect = dialectFor("opencl", flags.standards);
    const preprocessed = (this.preprocessor ??= this.newPreprocessor()).run(path, { target, dialect, flags });
    for (const file of preprocessed.files.keys()) this.read.add(file.path);
    this.probes.push(preprocessed.probes());
    return new Analysis(openUnit(preprocessed, { dialect, parser, isChecked: () => false }), target, flags);
  }
  newPreprocessor() {
    const { fileSystem: disk, builtinHeaders, projectFiles } = this.setting;
    const fileSystem = {
      read: (path) => this.texts.has(path) ? new TextEncoder().encode(this.texts.get(path)) : disk.read(path),
      isFile: (path) => this.texts.has(path) || disk.isFile(path),
      realPath: (path) => this.texts.has(path) ? path : disk.realPath(path)
    };
    return new Preprocessor({ fileSystem, sources: new SourceStore(fileSystem), builtinHeaders, projectFiles });
  }
};

export {
  Claims,
  checkDeclaration,
  failedOutcome,
  unparsedProblems,
  describeError,
  KernelReader
};
