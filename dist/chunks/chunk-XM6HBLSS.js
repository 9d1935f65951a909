import {
  Analysis,
  Preprocessor,
  openUnit
} from "./chunk-YPBUEXFH.js";
import {
  Lexicon,
  agreedKernel,
  checksOf,
  grammarOfLanguage,
  kernelNamed,
  validateQueries,
  validatedGrammars,
  wantedGrammars,
  withKernels
} from "./chunk-QF2UBUBW.js";
import {
  QueryError,
  SyntaxParser,
  grammarOf,
  locate,
  lookUp,
  outermost,
  plainExtent,
  resolve,
  spanOf
} from "./chunk-FNAHBSY5.js";
import {
  elementsOf
} from "./chunk-HBXQQHN3.js";
import {
  FileLanguages,
  KernelProject,
  SourceStore,
  TOO_DEEP,
  UnreadableSource,
  addCoverage,
  addProblem,
  addReport,
  rankOf,
  readHostText,
  targetsFor,
  toTallies,
  withBuildOptions
} from "./chunk-7B6WOC3S.js";
import {
  dialectFor,
  isHeaderPath,
  selectsRule
} from "./chunk-J7NNYSEH.js";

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
  const uses = macroUsesIn(analysis.unit).get(macro.name);
  const readsVariables = finding.descendants("identifier").some((name) => resolve(name, analysis)?.entity.kind === "variable");
  if (readsVariables && (uses?.all.size !== 1 || isHeaderPath(macro.name.file.path))) return "refused";
  return uses?.isTypeAsked ? "unsafe" : "none";
}
var ASKS_FOR_TYPE = /^(?:sizeof|decltype|_Generic|_*typeof(?:_unqual)?_*)$/;
var usesByUnit = /* @__PURE__ */ new WeakMap();
function macroUsesIn(unit) {
  const known = usesByUnit.get(unit);
  if (known) return known;
  const table = /* @__PURE__ */ new Map();
  for (const { tokens } of unit.declarations) {
    let depth;
    for (const { text, kind, expansion } of tokens) {
      for (let use = expansion; use; use = use.name.expansion) {
        if (!use.macro.inProject) continue;
        const uses = table.get(use.macro.name) ?? { all: /* @__PURE__ */ new Set(), isTypeAsked: false };
        table.set(use.macro.name, uses);
        uses.all.add(use);
        uses.isTypeAsked ||= depth !== void 0;
      }
      if (depth === void 0) depth = kind === "identifier" && ASKS_FOR_TYPE.test(text) ? 0 : void 0;
      else if ((depth += Number(text === "(") - Number(text === ")")) <= 0) depth = void 0;
    }
  }
  usesByUnit.set(unit, table);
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
    for (const { query, captures } of tree.matches()) {
      const finding = captures.get("finding");
      const actives = checks[query];
      if (!finding || !actives?.length) continue;
      if (!analysis.isJudged(finding)) {
        (this.unanswered ??= /* @__PURE__ */ new Set()).add(siteOf(finding));
        continue;
      }
      for (const active of actives) {
        const isDecided = this.iterate(active, finding, { analysis, captures, options: active.options, slots: [] }, 0);
        this.count(active.rule.id, finding, isDecided);
      }
    }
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
      problems: tree.unparsed.flatMap((range) => {
        const span = locate(tree.tokens, range, true)?.span;
        const detail = `this ${range.isFunction ? "function" : "declaration"} could not be parsed`;
        return span ? [{ kind: "unparsed", detail, span }] : [];
      })
    };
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

// engine/match/header-replay.ts
var BATCH_SIZE = 16;
var MAX_RECORDINGS = 4;
var NEEDS_WHOLE_UNIT = new Error("the check needs the whole unit");
var RecordingView = class {
  constructor(unit, questions) {
    this.unit = unit;
    this.questions = questions;
    this.dialect = unit.dialect;
  }
  unit;
  questions;
  dialect;
  asked = /* @__PURE__ */ new Set();
  placed = /* @__PURE__ */ new Set();
  wholeUnitRequests = 0;
  parsed = /* @__PURE__ */ new Set();
  get declarations() {
    this.wholeUnitRequests++;
    throw NEEDS_WHOLE_UNIT;
  }
  get usingDirectives() {
    this.asked.add(this.questions.about("directives", ""));
    return this.unit.usingDirectives;
  }
  namespaces = {
    has: (path) => {
      this.asked.add(this.questions.about("namespace", path));
      return this.unit.namespaces.has(path);
    }
  };
  named(name) {
    this.asked.add(this.questions.about("declarations", name));
    return this.unit.named(name);
  }
  queriesOf(declaration) {
    return this.unit.queriesOf(declaration);
  }
  answer(query) {
    this.asked.add(this.questions.about(query.topic, query.name, query.scope));
    return this.unit.answer(query);
  }
  isSystemFile(file) {
    return this.unit.isSystemFile(file);
  }
  positionOf(declaration) {
    this.placed.add(declaration);
    return this.unit.positionOf(declaration);
  }
  treeOf(declaration) {
    this.parsed.add(declaration);
    return this.unit.treeOf(declaration);
  }
  /** All that was asked, by the checks and by the parsing of what they looked at. */
  allQuestions() {
    for (const declaration of this.parsed) {
      for (const { topic, name, scope } of this.queriesOf(declaration)) {
        this.asked.add(this.questions.about(topic, name, scope));
      }
    }
    return [...this.asked];
  }
};
var HeaderReplay = class {
  constructor(questions) {
    this.questions = questions;
  }
  questions;
  /** By the first declaration of the batch; the most recently used come first. */
  recordings = /* @__PURE__ */ new WeakMap();
  /** The outcomes of some of a unit's declarations, in their order. */
  outcomes(unit, main, wanted, start) {
    this.questions.turnTo(unit);
    const checkInUnit = start(unit);
    const outcomes = [];
    for (const batch of batchesOf(wanted)) {
      const known = batch[0]?.file === main ? void 0 : this.recordingOf(batch, unit, start);
      batch.forEach((declaration, at) => outcomes.push(known?.outcomes[at] ?? checkInUnit(declaration)));
    }
    return outcomes;
  }
  recordingOf(batch, unit, start) {
    const first = batch[0];
    const known = this.recordings.get(first) ?? [];
    const found = known.find((each) => this.holds(each, batch, unit));
    const recording = found ?? this.record(batch, unit, start);
    if (recording !== known[0]) {
      this.recordings.set(first, [recording, ...known.filter((each) => each !== recording)].slice(0, MAX_RECORDINGS));
    }
    return recording;
  }
  holds(recording, batch, unit) {
    const { questions, answers, ordered } = recording;
    return recording.batch.length === batch.length && recording.batch.every((declaration, at) => declaration === batch[at]) && questions.every((question, at) => this.questions.answer(question) === answers[at]) && ordered.every((each, at) => unit.positionOf(each) > (at ? unit.positionOf(ordered[at - 1]) : -1));
  }
  record(batch, unit, start) {
    const view = new RecordingView(unit, this.questions);
    const check = start(view);
    const outcomes = batch.map((declaration) => {
      const requests = view.wholeUnitRequests;
      const outcome = check(declaration);
      return view.wholeUnitRequests === requests ? outcome : void 0;
    });
    const questions = view.allQuestions();
    const answers = questions.map((question) => this.questions.answer(question));
    const ordered = [...view.placed].sort((a, b) => unit.positionOf(a) - unit.positionOf(b));
    return { batch, questions, answers, ordered, outcomes };
  }
};
function* batchesOf(declarations) {
  let batch = [];
  for (const declaration of declarations) {
    if (batch.length === BATCH_SIZE || batch[0] && batch[0].file !== declaration.file) {
      yield batch;
      batch = [];
    }
    batch.push(declaration);
  }
  if (batch.length > 0) yield batch;
}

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
  absent = /* @__PURE__ */ new Set();
  usesProject = false;
  /** The host's strings, under made-up paths beside it. */
  texts = /* @__PURE__ */ new Map();
  analyses = /* @__PURE__ */ new Map();
  preprocessor;
  get inputs() {
    const read = [...this.read].filter((path) => !this.texts.has(path));
    return { read, absent: [...this.absent], usesKernelProject: this.usesProject };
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
    if (files.length === 0) return null;
    return agreedKernel(files.map((file) => this.kernelIn(file, name, () => project.buildersOf(file))));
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
    for (const each of preprocessed.absentPaths()) this.absent.add(each);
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

// engine/match/query-plan.ts
function isInProfile(check, profile) {
  return profile === "strict" || check.profile === "recommended";
}
var QueryPlan = class {
  /** `widest` is the widest profile that will be asked for. */
  constructor(parser, rules, widest, ruleOptions = {}) {
    this.parser = parser;
    this.rules = rules;
    this.checks = rules.flatMap(
      (rule) => checksOf(rule).map((check, order) => ({
        rule,
        check,
        order,
        options: { ...rule.options, ...ruleOptions[rule.id] }
      }))
    ).filter(({ check }) => isInProfile(check, widest));
  }
  parser;
  rules;
  checks;
  prepared = /* @__PURE__ */ new Map();
  validation;
  /** Throws a `RuleError` if a query of the user's rules is not valid. */
  validate() {
    return this.validation ??= validateQueries(
      this.rules.filter(({ builtIn }) => !builtIn),
      this.parser
    );
  }
  /** Makes the parser ready for the language. */
  async checksFor(language, profile, disabled) {
    await this.validate();
    const grammar = grammarOfLanguage(language);
    const preparing = this.prepared.get(grammar) ?? this.prepare(grammar);
    this.prepared.set(grammar, preparing);
    const applies = ({ rule, check }) => !disabled.includes(rule.id) && isInProfile(check, profile) && (check.languages?.includes(language) ?? true);
    return (await preparing).map((checks) => checks.filter(applies));
  }
  async prepare(grammar) {
    const lexicon = await Lexicon.of(this.parser, grammar);
    const byText = /* @__PURE__ */ new Map();
    for (const active of this.checks) {
      const { check } = active;
      const text = check.query.texts[grammar];
      if (text === void 0 || !(validatedGrammars(check) ?? wantedGrammars(check)).includes(grammar)) continue;
      if (check.languages || !lexicon.firstUnknown(text)) byText.set(text, [...byText.get(text) ?? [], active]);
    }
    try {
      await this.parser.prepare(grammar, [...byText.keys()]);
      return [...byText.values()];
    } catch (error) {
      const suspects = error instanceof QueryError ? [...byText.values()][error.query] ?? [] : [];
      if (suspects.every(({ check }) => validatedGrammars(check))) throw error;
      await validateQueries(
        suspects.map(({ rule }) => rule),
        this.parser
      );
      return this.prepare(grammar);
    }
  }
};

// engine/match/unit-questions.ts
var TAG_KEYWORD = /^(?:struct|union|class)$/;
var Questions = class {
  byTopic = /* @__PURE__ */ new Map();
  labels = /* @__PURE__ */ new WeakMap();
  labelCount = 0;
  unit;
  turn = 0;
  get size() {
    return [...this.byTopic.values()].reduce((sum, { size }) => sum + size, 0);
  }
  about(topic, name, scope = "") {
    let byName = this.byTopic.get(topic);
    if (!byName) this.byTopic.set(topic, byName = /* @__PURE__ */ new Map());
    const key = scope === "" ? name : `${scope} ${name}`;
    let question = byName.get(key);
    if (!question) byName.set(key, question = { topic, name, scope, turn: -1, answer: "" });
    return question;
  }
  /** Sets the unit that answers. */
  turnTo(unit) {
    this.unit = unit;
    this.turn++;
  }
  answer(question) {
    if (question.turn !== this.turn) {
      question.answer = this.ask(this.unit, question);
      question.turn = this.turn;
    }
    return question.answer;
  }
  ask(unit, { topic, name, scope }) {
    switch (topic) {
      case "declarations":
        return this.describe(unit.named(name));
      case "namespace":
        return String(unit.namespaces.has(name));
      case "directives":
        return this.describe(unit.usingDirectives);
      default:
        return unit.answer({ topic, name, scope });
    }
  }
  /** One `struct s;` says as much as many, wherever they stand, and most units have their own set of them. */
  describe(declarations) {
    const forward = /* @__PURE__ */ new Set();
    let text = "";
    for (const declaration of declarations) {
      const { tokens, namespace } = declaration;
      const keyword = tokens[0]?.text ?? "";
      if (tokens.length === 3 && TAG_KEYWORD.test(keyword)) forward.add(`${keyword} ${namespace}`);
      else text += this.labelOf(declaration);
    }
    return forward.size === 0 ? text : text + [...forward].sort().join();
  }
  labelOf(declaration) {
    let label = this.labels.get(declaration);
    if (label === void 0) this.labels.set(declaration, label = `${this.labelCount++},`);
    return label;
  }
};

// engine/match/unit-result.ts
function append(table, key, item) {
  const items = table.get(key);
  if (items) items.push(item);
  else table.set(key, [item]);
}
function endKey({ end }) {
  return `${end.start}:${end.file.path}`;
}
var Reading = class {
  constructor(target, preprocessed, outcomes) {
    this.target = target;
    this.outcomes = outcomes;
    this.inactive = new Map([...preprocessed.files].map(([{ path }, ranges]) => [path, ranges]));
    this.inputs = { read: [...this.inactive.keys()], absent: preprocessed.absentPaths() };
    this.problems = [...preprocessed.problems, ...outcomes.flatMap(({ problems }) => problems)];
    const claims = new Claims();
    for (const outcome of outcomes) for (const claim of outcome.claims) claims.add(claim);
    for (const outcome of outcomes) {
      for (const hit of outcome.hits) {
        const { ruleId } = hit.report;
        if (hit.places.some((place) => claims.replaces(ruleId, place)))
          this.replaced.add(`${ruleId} ${hit.site} ${endKey(outcome)}`);
        else this.hits.push({ hit, outcome });
      }
    }
  }
  target;
  outcomes;
  /** The hits that no other rule replaces. */
  hits = [];
  problems;
  inputs;
  inactive;
  replaced = /* @__PURE__ */ new Set();
  byEnd;
  /** Whether this target compiles the code of another target's hit, with nothing that kept the rule from answering. */
  answered({ report, site }, theirs) {
    if (!this.byEnd) {
      this.byEnd = /* @__PURE__ */ new Map();
      for (const outcome of this.outcomes) append(this.byEnd, endKey(outcome), outcome);
    }
    const ours = this.byEnd.get(endKey(theirs));
    if (!ours || !this.compiles(report.span) || !this.compiles(report.use)) return false;
    const key = `${report.ruleId} ${site}`;
    if (this.replaced.has(`${key} ${endKey(theirs)}`)) return false;
    return ours.every(
      ({ problems, unanswered }) => problems.length === 0 && !unanswered?.has(site) && !unanswered?.has(key)
    );
  }
  coverage(language, isChecked) {
    const byPath = /* @__PURE__ */ new Map();
    for (const outcome of this.outcomes) {
      if (outcome.functions > 0 || outcome.sites > 0) append(byPath, outcome.end.file.path, outcome);
    }
    return [...this.inactive].filter(([path]) => isChecked(path)).map(([path, inactive]) => {
      const rowsByRule = /* @__PURE__ */ new Map();
      const rows = (byPath.get(path) ?? []).map(
        ({ end, functions, functionsUnparsed, sites, undecided, countsByRule }) => {
          countsByRule?.forEach((counts, id) => {
            append(rowsByRule, id, [end.start, 0, 0, counts.sites, counts.undecided]);
          });
          return [end.start, functions, functionsUnparsed, sites, undecided];
        }
      );
      const talliesByRule = new Map([...rowsByRule].map(([id, ruleRows]) => [id, toTallies(ruleRows)]));
      return { path, language, inactive, tallies: toTallies(rows), talliesByRule };
    });
  }
  compiles({ path, startLine }) {
    return this.inactive.get(path)?.every(({ first, last }) => startLine < first || startLine > last) ?? false;
  }
};
function uniformHits(readings) {
  const peers = /* @__PURE__ */ new Map();
  for (const reading of readings) {
    const bySite = /* @__PURE__ */ new Map();
    for (const { hit, outcome } of reading.hits) {
      if (hit.variant !== void 0) append(bySite, `${hit.report.ruleId} ${hit.site} ${outcome.end.file.path}`, hit);
    }
    for (const [site, hits] of bySite) hits.forEach((hit, at) => append(peers, `${at}/${hits.length} ${site}`, hit));
  }
  return new Set([...peers.values()].filter((hits) => hits.every((hit) => hit.variant === hits[0]?.variant)).flat());
}
function joinReadings(readings, language, isChecked) {
  const reports = /* @__PURE__ */ new Map();
  const files = /* @__PURE__ */ new Map();
  const problems = /* @__PURE__ */ new Map();
  const uniform = uniformHits(readings);
  for (const reading of readings) {
    for (const { hit, outcome } of reading.hits) {
      if (uniform.has(hit)) continue;
      const fineOn = readings.filter((other) => other !== reading && other.answered(hit, outcome)).map(({ target }) => target);
      addReport(reports, { ...hit.report, fineOn });
    }
    for (const file of reading.coverage(language, isChecked)) addCoverage(files, file);
    for (const problem of reading.problems) addProblem(problems, problem);
  }
  return { reports: [...reports.values()], files: [...files.values()], problems: [...problems.values()] };
}

// engine/match/scanner.ts
var MAX_QUESTIONS = 4e5;
var Scanner = class {
  /** Scanners with the same rules can share a `plan`, and with it the compiled queries. */
  constructor(options, plan = new QueryPlan(
    new SyntaxParser(options.loadGrammar),
    options.rules,
    options.profile,
    options.ruleOptions
  )) {
    this.options = options;
    this.plan = plan;
    const { fileSystem, builtinHeaders, projectFiles } = options;
    this.checked = new Set(options.files);
    this.sources = new SourceStore(fileSystem);
    this.preprocessor = new Preprocessor({ fileSystem, sources: this.sources, builtinHeaders, projectFiles });
    this.languages = new FileLanguages(this.sources, projectFiles);
    const scope = options.kernelScope ?? { files: options.files, searched: projectFiles, isSample: false };
    this.kernelProject = new KernelProject(fileSystem, scope);
  }
  options;
  plan;
  checked;
  sources;
  preprocessor;
  languages;
  kernelProject;
  /** What the declarations of checked headers gave, by target and then by the settings that bear on it. */
  replays = /* @__PURE__ */ new Map();
  questions = new Questions();
  /** Throws only for a faulty rule or a parser that is unusable. Other trouble with the file is among its problems. */
  async scanFile(path) {
    let file;
    try {
      file = this.sources.get(path);
    } catch (error) {
      if (!(error instanceof UnreadableSource)) throw error;
      const problems2 = [fileProblem(path, "unreadable", error.reason)];
      return { path, targets: [], reports: [], files: [], problems: problems2, inputs: { read: [path], absent: [] } };
    }
    const language = this.languages.of(file);
    const choice = this.options.choiceFor?.(path) ?? { ...this.options, disabled: [] };
    const checks = await this.plan.checksFor(language, choice.profile, choice.disabled);
    const given = this.options.flagsFor(path);
    const isKernel = language === "opencl";
    const flags = isKernel ? withBuildOptions(given, this.kernelProject.buildersOf(path)) : given;
    const kernels = new KernelReader({
      ...this.options,
      project: this.kernelProject,
      parser: this.plan.parser,
      host: file,
      flags,
      device: targetsFor("opencl", choice.targets)[0]
    });
    const dialect = dialectFor(language, flags.standards);
    kernels.canParse = grammarOf(dialect) === "c";
    const readings = [];
    const failures = [];
    const targets = [];
    for (const target of targetsFor(language, choice.targets)) {
      try {
        const read = () => this.read(file, { target, dialect, flags }, checks, choice, kernels);
        let reading = read();
        if (kernels.wasAsked && !kernels.canParse) {
          await this.plan.checksFor("opencl", choice.profile, choice.disabled);
          kernels.canParse = true;
          reading = read();
        }
        readings.push(reading);
        targets.push({ name: target.name, rank: rankOf(target, this.options.targets) });
      } catch (error) {
        if (breaksParser(error)) throw error;
        failures.push(fileProblem(path, "internal", describeError(error)));
      }
    }
    const { reports, files, problems } = joinReadings(readings, language, (other) => this.checked.has(other));
    const all = [...readings, kernels].map((each) => each.inputs);
    const inputs = {
      read: [.../* @__PURE__ */ new Set([path, ...all.flatMap(({ read }) => read)])],
      absent: [...new Set(all.flatMap(({ absent }) => absent))],
      ...(isKernel || kernels.inputs.usesKernelProject) && { usesKernelProject: true }
    };
    return { path, targets, reports, files, problems: [...problems, ...failures], inputs };
  }
  read(main, setting, checks, choice, kernels) {
    const { target, dialect, flags } = setting;
    const isChecked = ({ path }) => this.checked.has(path);
    const preprocessed = this.preprocessor.run(main.path, setting);
    const unit = openUnit(preprocessed, { dialect, parser: this.plan.parser, isChecked });
    const systemFolders = [this.options.builtinHeaders, ...flags.systemIncludePaths].map(
      (folder) => folder.replace(/\/?$/, "/")
    );
    const start = (view) => {
      const freshContext = () => ({
        analysis: withKernels(new Analysis(view, target, flags), kernels),
        checks,
        target: target.name,
        measureRules: this.options.measureRules ?? false,
        isUsersFile: (path) => this.checked.has(path) || !systemFolders.some((folder) => path.startsWith(folder))
      });
      let context;
      return (declaration) => {
        try {
          return checkDeclaration(view.treeOf(declaration), context ??= freshContext());
        } catch (error) {
          if (breaksParser(error)) throw error;
          context = void 0;
          return failedOutcome(declaration, error);
        }
      };
    };
    const wanted = unit.declarations.filter(({ file, tokens }) => tokens.length > 0 && isChecked(file));
    return new Reading(target.name, preprocessed, this.replayFor(setting, choice).outcomes(unit, main, wanted, start));
  }
  replayFor({ target, dialect, flags }, { profile, disabled }) {
    if (this.questions.size > MAX_QUESTIONS) {
      this.questions = new Questions();
      this.replays.clear();
    }
    const bySetting = this.replays.get(target) ?? /* @__PURE__ */ new Map();
    const key = JSON.stringify([dialect, flags.strictAliasing, flags.systemIncludePaths, profile, disabled]);
    const replay = bySetting.get(key) ?? new HeaderReplay(this.questions);
    this.replays.set(target, bySetting.set(key, replay));
    return replay;
  }
};
function breaksParser(error) {
  return error instanceof Error && error.name === "RuntimeError";
}
function fileProblem(path, kind, detail) {
  return { kind, detail, span: { path, startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 } };
}

export {
  QueryPlan,
  Scanner
};
