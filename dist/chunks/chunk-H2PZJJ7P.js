import {
  Claims,
  KernelReader,
  Ledger,
  describeError,
  endOf,
  failedOutcome,
  placeOf,
  siteOf,
  unparsedProblems
} from "./chunk-XUR4BSPE.js";
import {
  Analysis,
  Preprocessor,
  openUnit
} from "./chunk-ADV4G4X6.js";
import {
  inputsOf
} from "./chunk-5RBULHYX.js";
import {
  FIRST_TARGET,
  Lazy,
  Lexicon,
  MAX_TARGETS,
  OTHER_TARGETS,
  QueryError,
  SyntaxParser,
  checksOf,
  currentOf,
  currentTarget,
  firstOf,
  grammarOf,
  grammarOfLanguage,
  lift,
  locate,
  lookUp,
  noting,
  outermost,
  plainExtent,
  positionOf,
  recallFrom,
  resolve,
  spanOf,
  startNoting,
  stopNoting,
  turnTo,
  validateQueries,
  validatedGrammars,
  varyOn,
  wantedGrammars,
  withKernels
} from "./chunk-5JBVZTOJ.js";
import {
  elementsOf
} from "./chunk-I73QRWO2.js";
import {
  FileLanguages,
  KernelProject,
  SourceStore,
  UnreadableSource,
  addCoverage,
  addProblem,
  addReport,
  append,
  rankOf,
  targetsFor,
  toTallies,
  withBuildOptions
} from "./chunk-OISVFMNS.js";
import {
  dialectFor,
  isHeaderPath
} from "./chunk-5G3PZNLW.js";

// engine/match/nearby-tokens.ts
var clustersByTokens = /* @__PURE__ */ new WeakMap();
var expansionsByTokens = /* @__PURE__ */ new WeakMap();
function clustersOf(tokens) {
  const byFile = /* @__PURE__ */ new Map();
  tokens.forEach((token, at) => {
    const extent = lift(token, void 0);
    append(byFile, extent.file, { ...extent, at });
  });
  const clusters = new Array(tokens.length);
  for (const extents of byFile.values()) {
    let cluster = [];
    let reach = 0;
    for (const { start, end, at } of extents.sort((a, b) => a.start - b.start)) {
      if (start >= reach) cluster = [];
      reach = Math.max(reach, end);
      clusters[at] = cluster;
    }
  }
  tokens.forEach((token, at) => clusters[at]?.push(token));
  return clusters;
}
function byExpansionOf(tokens) {
  const byExpansion = /* @__PURE__ */ new Map();
  for (const token of tokens) {
    const owners = /* @__PURE__ */ new Set();
    for (let use = token.expansion; use; use = use.name.expansion) owners.add(use).add(use.close.expansion);
    for (const owner of owners) if (owner) append(byExpansion, owner, token);
  }
  return byExpansion;
}
function tokensNear({ tree: { tokens }, first, last }, level) {
  if (level) {
    const byExpansion = expansionsByTokens.get(tokens) ?? byExpansionOf(tokens);
    expansionsByTokens.set(tokens, byExpansion);
    return byExpansion.get(level) ?? [];
  }
  const clusters = clustersByTokens.get(tokens) ?? clustersOf(tokens);
  clustersByTokens.set(tokens, clusters);
  return [...new Set(clusters.slice(first, last + 1))].flat();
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
  const near = tokensNear(node, level);
  const [use] = usesAround(near, edited, level);
  const tokens = (use && tokensAround(node, use, unit)) ?? near;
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
    if (!token) return false;
    const { file, start } = outermost(token);
    return file === name.file && start >= name.start && start < end;
  };
  let first = unit.positionOf(node.tree.declaration);
  let last = first;
  while (isInUse(unit.declarations[first - 1]?.tokens.at(-1))) first--;
  while (isInUse(unit.declarations[last + 1]?.tokens[0])) last++;
  return first === last ? void 0 : unit.declarations.slice(first, last + 1).flatMap(({ tokens }) => tokens);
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
  const known2 = usesByStretch.get(stretch);
  if (known2) return known2;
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
var spelledByFile = /* @__PURE__ */ new WeakMap();
function spells(file, pattern) {
  const answers = spelledByFile.get(file) ?? /* @__PURE__ */ new Map();
  const answer = answers.get(pattern.source) ?? pattern.test(file.text);
  spelledByFile.set(file, answers.set(pattern.source, answer));
  return answer;
}
function needsHeader(code, node, file, analysis) {
  const isMissing = (name) => {
    const declarer = declarerOf(name, node, analysis);
    if (declarer !== "stdint") return declarer === void 0;
    return !spells(file, STDINT_WRAPPER) && !spells(file, new RegExp(`\\b${name}\\b`));
  };
  const names = (code.match(/\b[A-Za-z_]\w*/g) ?? []).filter((word) => !KEYWORD.test(word));
  return names.some(isMissing) && !spells(file, KERNEL_HEADER);
}
function declarerOf(name, node, analysis) {
  const { unit } = analysis;
  const declaration = lookUp(name, node, "ordinary", analysis)?.bindings.map(({ owner }) => owner.tree.declaration).find((each) => unit.compare(each, node.tree.declaration) <= 0);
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
function checkDeclaration(declaration, context, targets) {
  const outcomes = [];
  for (let left = targets; left !== 0; ) {
    turnTo(firstOf(left));
    const { value: check, varies } = noting(
      () => new DeclarationCheck(context.analysis.unit.treeOf(declaration), context)
    );
    check.run(left & ~varies, outcomes);
    left &= varies;
  }
  return outcomes;
}
function nodesOf(value) {
  return [value].flat().filter((node) => node !== void 0 && node !== null);
}
var DeclarationCheck = class {
  constructor(tree, context) {
    this.tree = tree;
    this.context = context;
    for (const { query, captures } of tree.matches()) {
      const finding = captures.get("finding");
      if (!finding || !context.checks[query]?.length) continue;
      if (context.analysis.isJudged(finding)) append(this.byQuery, query, { finding, captures });
      else this.unjudged.push(siteOf(finding));
    }
  }
  tree;
  context;
  byQuery = /* @__PURE__ */ new Map();
  unjudged = [];
  /** By target. Most have nothing to enter. */
  ledgers = [];
  /** Sets the outcomes of `targets`, which all have these sites. */
  run(targets, outcomes) {
    const { analysis, checks, targetNames } = this.context;
    for (const [query, sites] of this.byQuery)
      for (const active of checks[query] ?? []) this.tryAt(active, sites, targets);
    if (this.tree.declaration.isFunctionDefinition) analysis.nodeMemos.forget(this.tree);
    let blank;
    for (let at = 0; at < targetNames.length; at++) {
      const ledger = this.ledgers[at];
      if (targets & 1 << at) outcomes[at] = ledger ? this.outcome(ledger) : blank ??= this.outcome(void 0);
    }
  }
  outcome(ledger) {
    const { tree, unjudged } = this;
    const { checks, measureRules } = this.context;
    const countsByRule = measureRules ? /* @__PURE__ */ new Map() : void 0;
    let sites = 0;
    for (const [query, { length }] of this.byQuery) {
      for (const {
        rule: { id }
      } of checks[query] ?? []) {
        sites += length;
        countsByRule?.set(id, {
          sites: (countsByRule.get(id)?.sites ?? 0) + length,
          undecided: ledger?.undecidedByRule.get(id) ?? 0
        });
      }
    }
    return {
      end: endOf(tree.declaration),
      functions: tree.functionCount,
      functionsUnparsed: tree.unparsed.filter(({ isFunction }) => isFunction).length,
      sites,
      undecided: ledger?.undecided ?? 0,
      countsByRule,
      hits: ledger?.hits ?? [],
      claims: ledger?.claims ?? [],
      unanswered: unjudged.length > 0 ? /* @__PURE__ */ new Set([...unjudged, ...ledger?.unanswered ?? []]) : ledger?.unanswered,
      problems: unparsedProblems(tree)
    };
  }
  ledgerOf(target) {
    return this.ledgers[positionOf(target)] ??= new Ledger();
  }
  tryAt(active, sites, targets) {
    const { analysis } = this.context;
    const slots = [];
    for (const { finding, captures } of sites) {
      for (let left = targets; left !== 0; ) {
        turnTo(firstOf(left));
        const outer = startNoting();
        const isDecided = this.iterate(active, finding, { analysis, captures, options: active.options, slots }, 0);
        const varies = stopNoting(outer);
        if (!isDecided) this.leaveUndecided(active.rule.id, finding, left & ~varies);
        for (let slot = 0; slot < slots.length; slot++) slots[slot] = void 0;
        left &= varies;
      }
    }
  }
  leaveUndecided(ruleId, finding, targets) {
    const key = `${ruleId} ${siteOf(finding)}`;
    for (let left = targets; left !== 0; left ^= firstOf(left))
      this.ledgerOf(firstOf(left)).leaveUndecided(ruleId, key);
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
    varyOn(OTHER_TARGETS);
    const { claims, winners } = this.ledgerOf(currentTarget());
    for (const { rules, at: at2, inside } of check.replaces) {
      const claim = (node, coversInside) => {
        claims.push({ claimant: rule.id, rules, place: placeOf(node), coversInside });
      };
      for (const node of nodesOf(at2(frame))) claim(node, false);
      for (const node of nodesOf(inside?.(frame))) claim(node, true);
    }
    const at = check.at(frame) ?? finding;
    const byRule = winners.get(at) ?? /* @__PURE__ */ new Map();
    winners.set(at, byRule);
    if ((byRule.get(rule.id)?.order ?? Infinity) <= order) return;
    const { targetNames, isUsersFile } = this.context;
    const target = targetNames[positionOf(currentTarget())];
    const report = buildReport(rule, check, frame, [at, finding], { target, isUsersFile });
    byRule.set(rule.id, {
      order,
      hit: report && { report, places: [placeOf(finding), placeOf(at)], site: siteOf(finding), variant }
    });
  }
};

// engine/match/declaration-checker.ts
function breaksParser(error) {
  return error instanceof Error && error.name === "RuntimeError";
}
var DeclarationChecker = class {
  constructor(freshContext) {
    this.freshContext = freshContext;
  }
  freshContext;
  context;
  /** The outcomes by target. */
  checkOn(declaration, targets) {
    const context = this.context ??= this.freshContext();
    try {
      return checkDeclaration(declaration, context, targets);
    } catch (error) {
      if (breaksParser(error)) throw error;
      this.context = void 0;
      const failed = failedOutcome(declaration, error);
      return context.targetNames.map(() => failed);
    } finally {
      turnTo(FIRST_TARGET);
    }
  }
};

// engine/match/headers/questions.ts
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
    if (unit !== this.unit) this.turn++;
    this.unit = unit;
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
      case "mentions":
        return this.describe(unit.mentioning(name, scope));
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

// engine/match/joint/joint-unit.ts
function areSameLists(a, b) {
  return a.length === b.length && a.every((each, at) => each === b[at]);
}
var JointUnit = class {
  constructor(units) {
    this.units = units;
    this.dialect = this.current.dialect;
  }
  units;
  dialect;
  families = /* @__PURE__ */ new Map();
  trees = /* @__PURE__ */ new Map();
  sharedParses = [];
  byName = /* @__PURE__ */ new Map();
  byMention = /* @__PURE__ */ new Map();
  answers = /* @__PURE__ */ new Map();
  get declarations() {
    varyOn(OTHER_TARGETS);
    return this.current.declarations;
  }
  get stretches() {
    varyOn(OTHER_TARGETS);
    return this.current.stretches;
  }
  get usingDirectives() {
    return this.list((unit) => unit.usingDirectives);
  }
  namespaces = { has: (path) => this.ask((unit) => unit.namespaces.has(path)) };
  named(name) {
    return recallFrom(this.byName, name, () => this.list((unit) => unit.named(name)));
  }
  mentioning(spelling, path) {
    return recallFrom(
      this.byMention,
      `${spelling} ${path}`,
      () => this.list((unit) => unit.mentioning(spelling, path))
    );
  }
  mentioningAtEnd(spelling) {
    return recallFrom(this.byMention, spelling, () => this.list((unit) => unit.mentioningAtEnd(spelling)));
  }
  isSystemFile(file) {
    return this.ask((unit) => unit.isSystemFile(file));
  }
  positionOf(declaration) {
    varyOn(OTHER_TARGETS);
    return this.current.positionOf(this.membersOf(declaration)[positionOf(currentTarget())] ?? declaration);
  }
  compare(a, b) {
    const [first, second] = [this.membersOf(a), this.membersOf(b)];
    const signs = this.units.map(
      (unit, at) => first[at] && second[at] && Math.sign(unit.compare(first[at], second[at]))
    );
    return currentOf(signs) ?? 0;
  }
  treeOf(declaration) {
    const family = this.familyOf(declaration);
    return recallFrom(this.trees, family, () => this.parse(family));
  }
  /** By target, the declaration that reads like this one. */
  membersOf(declaration) {
    return this.familyOf(declaration).members;
  }
  /** Whether a fragment of a shared tree has turned out to parse otherwise on one of its targets. */
  hasMisparsed() {
    return this.sharedParses.some(({ targets, queries, agreed }) => {
      const sharers = queries.length > agreed ? this.units.filter((_, at) => targets & 1 << at) : [];
      return queries.slice(agreed).some((query) => new Set(sharers.map((unit) => unit.answer(query))).size > 1);
    });
  }
  get current() {
    return this.units[positionOf(currentTarget())];
  }
  ask(question) {
    return currentOf(this.units.map(question));
  }
  list(question) {
    const lists = this.units.map((unit) => question(unit).map((each) => this.familyOf(each).head));
    return currentOf(lists, areSameLists);
  }
  familyOf(declaration) {
    const known2 = this.families.get(declaration);
    if (known2) return known2;
    const found = this.units.map((unit) => unit.counterpartOf(declaration));
    const isFree = (other) => !this.families.has(other) && this.units.every((unit, at) => found[at] === other || unit.positionOf(other) < 0);
    const members = found.map((each) => each === declaration || each && isFree(each) ? each : void 0);
    const family = { head: declaration, members };
    for (const member of members) if (member) this.families.set(member, family);
    return family;
  }
  parse({ members }) {
    const { value: own, varies: absent } = noting(() => currentOf(members, (a, b) => !a === !b));
    const tree = this.current.treeOf(own);
    const queries = this.current.queriesOf(own);
    const varies = absent | noting(() => queries.forEach((query) => this.answer(query))).varies;
    this.sharedParses.push({ targets: ~varies, queries, agreed: queries.length });
    varyOn(varies);
    return tree;
  }
  answer(query) {
    const { topic, name, scope } = query;
    const key = topic === "kind" && scope === "" ? name : `${topic} ${scope} ${name}`;
    return recallFrom(this.answers, key, () => this.ask((unit) => unit.answer(query)));
  }
};

// engine/match/joint/sharing.ts
function alone(share, work) {
  const { target, unit } = share;
  const queriesOf = (declaration) => unit.queriesOf(declaration);
  const results = work({ targets: [target], unit, membersOf: (declaration) => [declaration], queriesOf }, [share]);
  unit.releaseTrees();
  return results;
}
function together(shares, work) {
  const unit = new JointUnit(shares.map((share) => share.unit));
  const membersOf = (declaration) => unit.membersOf(declaration);
  const queriesOf = (declaration) => membersOf(declaration).flatMap((member, at) => (member && shares[at]?.unit.queriesOf(member)) ?? []);
  const results = work({ targets: shares.map(({ target }) => target), unit, membersOf, queriesOf }, shares);
  const hasMisparsed = unit.hasMisparsed();
  for (const share of shares) share.unit.releaseTrees();
  return hasMisparsed ? void 0 : results;
}
function sharingWork(shares, work) {
  return (shares.length > 1 ? together(shares, work) : void 0) ?? shares.flatMap((share) => alone(share, work));
}
function matchUp(group, lists) {
  const waiting = lists.map((list) => new Set(list));
  const matched = [];
  for (const declarations of waiting) {
    for (const declaration of declarations) {
      const members = group.membersOf(declaration).map((each, at) => each && waiting[at]?.delete(each) ? each : void 0);
      const targets = members.reduce((all, member, at) => member ? all | 1 << at : all, 0);
      matched.push({ declaration, members, targets });
    }
  }
  return matched;
}

// engine/match/headers/recording-view.ts
var NEEDS_WHOLE_UNIT = new Error("the check needs the whole unit");
var RecordingView = class {
  constructor(group, questions) {
    this.group = group;
    this.questions = questions;
    this.unit = group.unit;
    this.dialect = group.unit.dialect;
  }
  group;
  questions;
  dialect;
  asked = /* @__PURE__ */ new Set();
  placed = /* @__PURE__ */ new Set();
  sought = /* @__PURE__ */ new Set();
  wholeUnitRequests = 0;
  parsed = /* @__PURE__ */ new Set();
  unit;
  get declarations() {
    this.wholeUnitRequests++;
    throw NEEDS_WHOLE_UNIT;
  }
  get stretches() {
    return this.declarations;
  }
  positionOf() {
    return this.declarations;
  }
  mentioning(spelling, path) {
    this.asked.add(this.questions.about("mentions", spelling, path));
    return this.unit.mentioning(spelling, path);
  }
  mentioningAtEnd(spelling) {
    this.sought.add(spelling);
    return [];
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
  isSystemFile(file) {
    return this.unit.isSystemFile(file);
  }
  compare(a, b) {
    this.placed.add(a).add(b);
    return this.unit.compare(a, b);
  }
  treeOf(declaration) {
    this.parsed.add(declaration);
    return this.unit.treeOf(declaration);
  }
  /** All that was asked, by the checks and by the parsing of what they looked at. */
  allQuestions() {
    for (const declaration of this.parsed) {
      for (const { topic, name, scope } of this.group.queriesOf(declaration)) {
        this.asked.add(this.questions.about(topic, name, scope));
      }
    }
    return [...this.asked];
  }
};

// engine/match/headers/record.ts
function recordMissing(all, questions, checkerFor) {
  const lacking = all.filter(({ missing }) => missing.length > 0);
  const recorded = sharingWork(lacking, (group, shares) => {
    const recordings = shares.map(() => /* @__PURE__ */ new Map());
    for (const row of rowsOf(group, shares)) {
      const made = record(row, group, shares, new RecordingView(group, questions), checkerFor);
      row.forEach((batch, at) => batch && recordings[at]?.set(batch, made[at]));
    }
    return recordings;
  });
  return all.map((share) => recorded[lacking.indexOf(share)] ?? /* @__PURE__ */ new Map());
}
function rowsOf(group, shares) {
  const waiting = shares.map(
    ({ missing }) => new Map(missing.flatMap((batch) => batch.declarations.map((each) => [each, batch])))
  );
  const rows = [];
  for (const batches of waiting) {
    for (const { declarations } of batches.values()) {
      const members = declarations.map((each) => group.membersOf(each));
      const row = waiting.map((own, at) => members.map((each) => each[at] && own.get(each[at])).find(Boolean));
      row.forEach((batch, at) => batch?.declarations.forEach((each) => waiting[at]?.delete(each)));
      rows.push(row);
    }
  }
  return rows;
}
function record(row, group, shares, view, checkerFor) {
  const lists = row.map((batch) => batch?.declarations ?? []);
  const results = lists.map((list) => ({
    outcomes: list.map(() => void 0),
    sought: /* @__PURE__ */ new Map()
  }));
  let checker = checkerFor(view, group.targets);
  for (const { declaration, members, targets } of matchUp(group, lists)) {
    const requests = view.wholeUnitRequests;
    const found = checker.checkOn(declaration, targets);
    for (const [at, { outcomes, sought }] of results.entries()) {
      const position = members[at] && lists[at]?.indexOf(members[at]);
      if (position === void 0) continue;
      if (view.wholeUnitRequests === requests) outcomes[position] = found[at];
      if (view.sought.size > 0) sought.set(position, [...view.sought]);
    }
    if (view.sought.size > 0) checker = checkerFor(view, group.targets);
    view.sought.clear();
  }
  const questions = view.allQuestions();
  return results.map((result, at) => {
    const placed = [...view.placed].flatMap((each) => group.membersOf(each)[at] ?? []);
    return { ...result, questions, ordered: placed.sort((a, b) => shares[at].unit.compare(a, b)) };
  });
}

// engine/match/headers/batches.ts
var BATCH_SIZE = 16;
var batchesByStretch = /* @__PURE__ */ new WeakMap();
function batchesOf(stretch) {
  const known2 = batchesByStretch.get(stretch);
  if (known2) return known2;
  const batches = [];
  for (const declaration of stretch) {
    const { file, tokens } = declaration;
    const open = batches.at(-1);
    if (tokens.length === 0) continue;
    if (open?.file === file && open.declarations.length < BATCH_SIZE) open.declarations.push(declaration);
    else batches.push({ file, declarations: [declaration] });
  }
  batchesByStretch.set(stretch, batches);
  return batches;
}

// engine/match/headers/replay.ts
var MAX_RECORDINGS = 4;
function leftOf(replayed) {
  return replayed.filter(({ isComplete }) => !isComplete).flatMap(({ declarations, outcomes }) => declarations.filter((_, at) => !outcomes[at]));
}
function completed({ declarations, outcomes, isComplete }, checked) {
  return isComplete ? outcomes : declarations.map((each, at) => outcomes[at] ?? checked.get(each));
}
var HeaderReplay = class {
  constructor(questions) {
    this.questions = questions;
  }
  questions;
  /** The most recently used come first. */
  recordings = /* @__PURE__ */ new WeakMap();
  lookUp(unit, main, isChecked) {
    this.questions.turnTo(unit);
    const batches = [];
    const found = /* @__PURE__ */ new Map();
    const missing = [];
    for (const stretch of unit.stretches) {
      for (const batch of batchesOf(stretch)) {
        if (!isChecked(batch.file)) continue;
        batches.push(batch);
        if (batch.file === main) continue;
        const kept = this.recordings.get(batch)?.find((each) => this.holds(each, unit));
        if (kept) found.set(batch, this.keep(batch, kept));
        else missing.push(batch);
      }
    }
    return { batches, found, missing };
  }
  /** The batches, with the outcomes that need no check in the unit itself. `fresh` has those that were missing. */
  replay(unit, { batches, found }, fresh) {
    this.questions.turnTo(unit);
    return batches.map((batch) => {
      const recording = fresh.get(batch);
      const known2 = recording ? this.keep(batch, this.answered(recording)) : found.get(batch);
      const concerned = known2 ? concernedIn(known2, unit) : [];
      const outcomes = concerned.length > 0 ? known2?.outcomes.map((each, at) => concerned.includes(at) ? void 0 : each) : known2?.outcomes;
      const isComplete = known2?.isComplete === true && concerned.length === 0;
      return { declarations: batch.declarations, outcomes: outcomes ?? [], isComplete };
    });
  }
  answered(recording) {
    const answers = recording.questions.map((question) => this.questions.answer(question));
    return { ...recording, answers, isComplete: !recording.outcomes.includes(void 0) };
  }
  keep(batch, kept) {
    const known2 = this.recordings.get(batch) ?? [];
    if (kept !== known2[0]) {
      this.recordings.set(batch, [kept, ...known2.filter((each) => each !== kept)].slice(0, MAX_RECORDINGS));
    }
    return kept;
  }
  holds({ questions, answers, ordered }, unit) {
    if (!questions.every((question, at) => this.questions.answer(question) === answers[at])) return false;
    const positions = ordered.map((each) => unit.positionOf(each));
    return positions.every((position, at) => position > (positions[at - 1] ?? -1));
  }
};
function concernedIn({ sought }, unit) {
  if (sought.size === 0) return [];
  const isThere = (spelling) => unit.mentioningAtEnd(spelling).length > 0;
  return [...sought].filter(([, spellings]) => spellings.some(isThere)).map(([at]) => at);
}

// engine/match/joint/group-size.ts
var MAX_TOKENS = 2e6;
function tokensIn(readings) {
  const counted = /* @__PURE__ */ new Set();
  let tokens = 0;
  for (const { runs } of readings) {
    for (const run of runs) {
      if (!counted.has(run)) tokens += run.tokens.length;
      counted.add(run);
    }
  }
  return tokens;
}
function hasRoomBeside(readings) {
  return readings.length < MAX_TARGETS && tokensIn(readings) < MAX_TOKENS;
}

// engine/match/joint/joint-check.ts
function checkShares(all, checkerFor) {
  return sharingWork(all, (group, shares) => {
    const checker = checkerFor(group.unit, group.targets);
    const outcomes = shares.map(() => /* @__PURE__ */ new Map());
    const lists = shares.map(({ left }) => left);
    for (const { declaration, members, targets } of matchUp(group, lists)) {
      const found = checker.checkOn(declaration, targets);
      members.forEach((member, at) => member && outcomes[at]?.set(member, found[at]));
    }
    return outcomes;
  });
}

// engine/match/joint/joint-target.ts
function isData(value) {
  return typeof value === "object" && value !== null;
}
function joint(all) {
  const whole = {};
  for (const key of new Set(all.flatMap(Object.keys))) {
    const fields = all.map((each) => each[key]);
    const lazy = new Lazy(() => currentOf(fields));
    const property = fields.every((each) => each === fields[0]) ? { value: fields[0] } : fields.every(isData) ? { value: joint(fields) } : { get: () => lazy.value };
    Object.defineProperty(whole, key, { ...property, enumerable: true });
  }
  return whole;
}
var known = { longer: /* @__PURE__ */ new WeakMap() };
function entryAfter({ longer }, target) {
  if (!longer.has(target)) longer.set(target, { longer: /* @__PURE__ */ new WeakMap() });
  return longer.get(target);
}
function jointTarget(targets) {
  if (targets.length === 1) return targets[0];
  return targets.reduce(entryAfter, known).target ??= joint(
    targets
  );
}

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

// engine/match/unit-result.ts
function endKey({ end }) {
  return `${end.start}:${end.file.path}`;
}
var digests = /* @__PURE__ */ new WeakMap();
function digestOf(batch) {
  const known2 = digests.get(batch);
  if (known2) return known2;
  const byPath = /* @__PURE__ */ new Map();
  for (const outcome of batch) {
    if (outcome.functions > 0 || outcome.sites > 0) append(byPath, outcome.end.file.path, outcome);
  }
  const digest = {
    notable: batch.filter(({ hits, claims, problems }) => hits.length + claims.length + problems.length > 0),
    counted: [...byPath].map(([path, outcomes]) => ({
      path,
      outcomes,
      rows: outcomes.map(tallyOf),
      isByRule: outcomes.some((each) => each.countsByRule)
    }))
  };
  digests.set(batch, digest);
  return digest;
}
function tallyOf({ end, functions, functionsUnparsed, sites, undecided }) {
  return [end.start, functions, functionsUnparsed, sites, undecided];
}
function talliesByRuleOf(outcomes) {
  const rowsByRule = /* @__PURE__ */ new Map();
  for (const { end, countsByRule } of outcomes) {
    countsByRule?.forEach(({ sites, undecided }, id) => append(rowsByRule, id, [end.start, 0, 0, sites, undecided]));
  }
  return new Map([...rowsByRule].map(([id, rows]) => [id, toTallies(rows)]));
}
var NO_TALLIES = /* @__PURE__ */ new Map();
function joinGaps(all) {
  return {
    problems: all.flatMap(({ problems }) => problems),
    unanswered: new Set(all.flatMap(({ unanswered = [] }) => [...unanswered]))
  };
}
var Reading = class {
  constructor(target, preprocessed, batches) {
    this.target = target;
    this.batches = batches;
    this.digests = batches.map(digestOf);
    const outcomes = this.digests.flatMap(({ notable }) => notable);
    this.inactive = new Map([...preprocessed.files].map(([{ path }, ranges]) => [path, ranges]));
    this.inputs = { read: [...this.inactive.keys()], probes: preprocessed.probes };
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
  batches;
  /** The hits that no other rule replaces. */
  hits = [];
  problems;
  inputs;
  inactive;
  digests;
  replaced = /* @__PURE__ */ new Set();
  byEnd;
  /** Whether this target compiles the code of another target's hit, with nothing that kept the rule from answering. */
  answered({ report, site }, theirs) {
    const ours = this.gapsAt(endKey(theirs));
    if (!ours || !this.compiles(report.span) || !this.compiles(report.use)) return false;
    const key = `${report.ruleId} ${site}`;
    if (this.replaced.has(`${key} ${endKey(theirs)}`)) return false;
    return ours.problems.length === 0 && !ours.unanswered?.has(site) && !ours.unanswered?.has(key);
  }
  coverage(language, isChecked) {
    const byPath = /* @__PURE__ */ new Map();
    for (const { counted } of this.digests) for (const part of counted) append(byPath, part.path, part);
    return [...this.inactive].filter(([path]) => isChecked(path)).map(([path, inactive]) => {
      const parts = byPath.get(path) ?? [];
      const rows = [];
      for (const part of parts) rows.push(...part.rows);
      const isByRule = parts.some((part) => part.isByRule);
      const talliesByRule = isByRule ? talliesByRuleOf(parts.flatMap(({ outcomes }) => outcomes)) : NO_TALLIES;
      return { path, language, inactive, tallies: toTallies(rows), talliesByRule };
    });
  }
  /** Of all the declarations that end at one place. One use of a macro may give thousands, so they are joined once. */
  gapsAt(end) {
    if (!this.byEnd) {
      this.byEnd = /* @__PURE__ */ new Map();
      for (const outcome of this.batches.flat()) append(this.byEnd, endKey(outcome), outcome);
    }
    const all = this.byEnd.get(end) ?? [];
    if (all.length > 1) this.byEnd.set(end, [joinGaps(all)]);
    return this.byEnd.get(end)?.[0];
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
  /** Throws only for a faulty rule, an unusable parser or `mostTokens`. Other trouble is among the file's problems. */
  async scanFile(path) {
    let file;
    try {
      file = this.sources.get(path);
    } catch (error) {
      if (!(error instanceof UnreadableSource)) throw error;
      const problems2 = [fileProblem(path, "unreadable", error.reason)];
      return { path, targets: [], reports: [], files: [], problems: problems2, inputs: inputsOf(path) };
    }
    const given = this.options.flagsFor(path);
    const language = given.language ?? this.languages.of(file);
    const choice = this.options.choiceFor?.(path) ?? { ...this.options, disabled: [] };
    const checks = await this.plan.checksFor(language, choice.profile, choice.disabled);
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
    const task = { file, dialect, flags, checks, choice, kernels };
    let { readings, failures } = this.read(task, targetsFor(language, choice.targets));
    if (kernels.wasAsked && !kernels.canParse) {
      await this.plan.checksFor("opencl", choice.profile, choice.disabled);
      kernels.canParse = true;
      ({ readings, failures } = this.read(task, targetsFor(language, choice.targets)));
    }
    const targets = readings.map(({ target: name }) => ({ name, rank: rankOf({ name }, this.options.targets) }));
    const { reports, files, problems } = joinReadings(readings, language, (other) => this.checked.has(other));
    const all = [...readings, kernels].map((each) => each.inputs);
    const inputs = {
      ...inputsOf(path, all),
      ...(isKernel || kernels.inputs.usesKernelProject) && { usesKernelProject: true }
    };
    return { path, targets, reports, files, problems: [...problems, ...failures], inputs };
  }
  /** A target on which the file cannot be read gives a failure, and does not stop the others. */
  read(task, targets) {
    if (this.questions.size > MAX_QUESTIONS) {
      this.questions = new Questions();
      this.replays.clear();
    }
    const failures = [];
    const attempt = (work) => {
      try {
        return [work()];
      } catch (error) {
        if (breaksParser(error)) throw error;
        failures.push(fileProblem(task.file.path, "internal", describeError(error)));
        return [];
      }
    };
    const { mostTokens = Infinity } = this.options;
    const readings = [];
    const group = [];
    for (const [at, target] of targets.entries()) {
      group.push(...attempt(() => this.open(task, target)));
      const held = group.map(({ preprocessed }) => preprocessed);
      if (at === 0 && tokensIn(held) * targets.length > mostTokens) throw new Error("the file has too many tokens");
      if (at + 1 < targets.length && hasRoomBeside(held)) continue;
      readings.push(...attempt(() => this.check(task, group.splice(0))).flat());
    }
    return { readings, failures };
  }
  /** Reads the file on one target, and finds the earlier checks of its headers that hold for it. */
  open(task, target) {
    const { file, dialect, flags, choice } = task;
    const setting = { target, dialect, flags };
    const preprocessed = this.preprocessor.run(file.path, setting);
    const unit = openUnit(preprocessed, { dialect, parser: this.plan.parser, isChecked: this.isChecked });
    const replay = this.replayFor(setting, choice);
    return { target, preprocessed, unit, replay, lookup: replay.lookUp(unit, file, this.isChecked) };
  }
  check(task, opened) {
    const checkerFor = (unit, targets) => this.checkerFor(task, unit, targets);
    const unrecorded = opened.map((share) => ({ ...share, missing: share.lookup.missing }));
    const fresh = recordMissing(unrecorded, this.questions, checkerFor);
    const shares = opened.map((share, at) => {
      const replayed = share.replay.replay(share.unit, share.lookup, fresh[at]);
      return { ...share, replayed, left: leftOf(replayed) };
    });
    const outcomes = checkShares(shares, checkerFor);
    return shares.map(({ target, preprocessed, replayed }, at) => {
      const batches = replayed.map((each) => completed(each, outcomes[at]));
      return new Reading(target.name, preprocessed, batches);
    });
  }
  checkerFor({ flags, checks, kernels }, unit, targets) {
    const systemFolders = [this.options.builtinHeaders, ...flags.systemIncludePaths].map(
      (folder) => folder.replace(/\/?$/, "/")
    );
    return new DeclarationChecker(() => ({
      analysis: withKernels(new Analysis(unit, jointTarget(targets), flags), kernels),
      checks,
      targetNames: targets.map(({ name }) => name),
      measureRules: this.options.measureRules ?? false,
      isUsersFile: (path) => this.checked.has(path) || !systemFolders.some((folder) => path.startsWith(folder))
    }));
  }
  isChecked = ({ path }) => this.checked.has(path);
  replayFor({ target, dialect, flags }, { profile, disabled }) {
    const bySetting = this.replays.get(target) ?? /* @__PURE__ */ new Map();
    const key = JSON.stringify([dialect, flags.strictAliasing, flags.systemIncludePaths, profile, disabled]);
    const replay = bySetting.get(key) ?? new HeaderReplay(this.questions);
    this.replays.set(target, bySetting.set(key, replay));
    return replay;
  }
};
function fileProblem(path, kind, detail) {
  return { kind, detail, span: { path, startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 } };
}

export {
  QueryPlan,
  Scanner
};
