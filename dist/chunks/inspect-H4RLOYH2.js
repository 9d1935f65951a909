import {
  openLoneFile,
  problemNotes,
  usualTargets,
  writeRemarks
} from "./chunk-BZDI3V3B.js";
import {
  KernelReader,
  failedOutcome,
  unparsedProblems
} from "./chunk-XUR4BSPE.js";
import "./chunk-ADV4G4X6.js";
import {
  readLibrary
} from "./chunk-K3MU6GJ3.js";
import {
  GLOBALS,
  GRAMMAR_TITLES,
  KINDS,
  QueryError,
  capturesOf,
  compileExpression,
  describeQueryError,
  grammarOfLanguage,
  lift,
  locate,
  sourceTextOf,
  withKernels
} from "./chunk-5JBVZTOJ.js";
import "./chunk-KXB2WO7S.js";
import {
  ConditionError,
  elementTypeOf,
  isUnknown,
  own
} from "./chunk-I73QRWO2.js";
import {
  KernelProject,
  describeProblem,
  kernelScopeOf,
  mostSeriousFirst,
  placeOf,
  readRuleFiles,
  targetsFor,
  withBuildOptions
} from "./chunk-OISVFMNS.js";
import {
  BUILTIN_RULES,
  EXIT,
  UsageError,
  absolutePath,
  coloursFor,
  counted,
  displayPath,
  forLog,
  harmless,
  isPatternsFile,
  realPath,
  statOf,
  writeStream
} from "./chunk-5G3PZNLW.js";

// engine/match/inspect/values.ts
var MOST_ELEMENTS = 8;
var MOST_CHARACTERS = 80;
function describeValue(value, type, analysis) {
  if (isUnknown(value, own(KINDS, type))) return "unknown";
  if (value === null) return "null";
  if (typeof value === "string")
    return `'${value.length > MOST_CHARACTERS ? `${value.slice(0, MOST_CHARACTERS - 1)}\u2026` : value}'`;
  const element = elementTypeOf(type);
  if (element !== void 0) {
    const list = value;
    const shown = list.slice(0, MOST_ELEMENTS).map((each) => describeValue(each, element, analysis));
    return `[${[...shown, ...list.length > shown.length ? [`${list.length - shown.length} more`] : []].join(", ")}]`;
  }
  const text = own(KINDS, type)?.show(value, analysis) ?? value.toString();
  return type === "node" ? `\`${text}\`` : text;
}
function factsOf(subject, type, analysis, prefix) {
  if (subject === void 0 || subject === null) return [];
  return Object.entries(own(KINDS, type)?.facts ?? {}).filter(([, { parameters }]) => !parameters).map(([name, fact]) => ({
    question: prefix + name,
    value: describeValue(fact.get(subject, analysis), fact.type, analysis),
    isListed: true
  }));
}

// engine/match/inspect/declaration-rows.ts
var NOT_PARSED = "NOT PARSED";
function spanOfTokens(tree, range) {
  return locate(tree.tokens, range, true)?.span;
}
function touches(span, position) {
  if (!position) return true;
  const { path, line, column } = position;
  if (path !== span.path || line < span.startLine || line > span.endLine) return false;
  if (column === void 0) return true;
  return (line > span.startLine || column >= span.startColumn) && (line < span.endLine || column < span.endColumn);
}
function asFinding(node) {
  return { get: () => node };
}
var DeclarationRows = class {
  constructor(tree, context) {
    this.tree = tree;
    this.context = context;
    this.extents = tree.tokens.map((token) => lift(token, void 0));
    for (const { query, captures } of tree.matches()) {
      const [brief, node] = [context.briefs[query], captures.get("finding")];
      if (brief && node) this.briefs.set(node, brief);
    }
  }
  tree;
  context;
  briefs = /* @__PURE__ */ new Map();
  /** Of each token, in running text. */
  extents;
  rows() {
    return this.context.hasQuery ? this.matchRows() : [...this.treeRows(), ...this.unparsedRows()];
  }
  unparsedRows() {
    const { tree, context } = this;
    return tree.unparsed.flatMap((range) => {
      const span = spanOfTokens(tree, range);
      if (!span || !touches(span, context.position)) return [];
      return { depth: 0, label: NOT_PARSED, span, text: sourceTextOf({ tree, ...range }), brief: [], answers: [] };
    });
  }
  matchRows() {
    const { analysis, position, briefs, ask } = this.context;
    const matches = this.tree.matches().flatMap(({ query, captures }) => {
      if (query !== briefs.length) return [];
      const names = [...new Set(captures.names)].sort((a, b) => Number(b === "finding") - Number(a === "finding"));
      const nodes = names.map((name) => captures.get(name));
      const [head] = nodes;
      const isWanted = head && analysis.isJudged(head) && nodes.some((node) => touches(this.spanOf(node), position));
      return isWanted ? [{ captures, names, nodes, head }] : [];
    });
    return matches.sort((a, b) => a.head.index - b.head.index).flatMap(
      ({ captures, names, nodes, head }) => nodes.map((node, at) => {
        const answers = at === 0 ? [...this.reach(head), ...ask(captures, analysis)] : [];
        return this.row(node, Math.min(at, 1), `@${names[at]} ${this.nameOf(node)}`, answers, true);
      })
    );
  }
  /** A rule reports nothing in code that does not run, whatever its conditions say. */
  reach(node) {
    const isEvaluated = this.context.analysis.isEvaluated(node);
    return isEvaluated ? [] : [{ question: "(is evaluated)", value: isEvaluated === false ? "false" : "unknown" }];
  }
  treeRows() {
    const { analysis, position, ask } = this.context;
    const all = this.walk();
    const chosen = this.chosenAmong(all.filter(({ span }) => touches(span, position)));
    const [outermost] = position?.column === void 0 ? [] : chosen;
    const expressions = chosen.filter((node) => this.briefs.has(node));
    const subjects = new Set(outermost && expressions.length === 0 ? chosen : expressions);
    return all.filter(({ node, span }) => touches(span, position) || outermost?.contains(node)).map(({ node, depth }) => {
      const label = (node.field === void 0 ? "" : `${node.field}: `) + this.nameOf(node);
      return this.row(
        node,
        depth,
        label,
        subjects.has(node) ? ask(asFinding(node), analysis) : [],
        subjects.has(node)
      );
    });
  }
  /** A line means the nodes that start on it, and a column those that start where the innermost one under it does. */
  chosenAmong(around) {
    const { line, column } = this.context.position ?? {};
    const startsOnLine = ({ span }) => span.startLine === (line ?? span.startLine);
    if (column === void 0) return around.filter(startsOnLine).map(({ node }) => node);
    const anchor = around.findLast(({ node }) => this.isNamed(node));
    if (!anchor || !(startsOnLine(anchor) || this.briefs.has(anchor.node))) return [];
    return around.filter(({ span }) => span.startLine === anchor.span.startLine && span.startColumn === anchor.span.startColumn).map(({ node }) => node);
  }
  /** The named nodes and the operators, in pre-order. Of a CUDA file, the side that the target compiles. */
  walk() {
    const found = [];
    const pending = this.tree.root.children.map((node) => ({ node, depth: 0 })).reverse();
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node, depth } = next;
      found.push({ node, depth, span: this.spanOf(node) });
      const children = [.../* @__PURE__ */ new Set([...node.children, ...node.childrenIn("operator")])];
      for (const child of children.sort((a, b) => b.index - a.index)) pending.push({ node: child, depth: depth + 1 });
    }
    const judged = /* @__PURE__ */ new Set();
    for (const { node } of found.toReversed()) {
      if (judged.has(node) || this.context.analysis.isJudged(node)) judged.add(node).add(node.parent);
    }
    return found.filter(({ node }) => judged.has(node));
  }
  row(node, depth, label, answers, isSubject) {
    const { analysis, listsNodeFacts } = this.context;
    const lists = isSubject && listsNodeFacts;
    return {
      depth,
      label,
      span: this.spanOf(node),
      text: this.isNamed(node) ? sourceTextOf(node) : "",
      brief: lists ? [] : this.briefs.get(node)?.(asFinding(node), analysis) ?? [],
      answers: lists ? [...answers, ...factsOf(node, "node", analysis, "")] : answers
    };
  }
  isNamed(node) {
    return node.field === "operator" ? node.parent?.children.includes(node) ?? true : !/^\W/.test(node.type);
  }
  /** As a query writes it. */
  nameOf(node) {
    return this.isNamed(node) ? node.type : JSON.stringify(node.type);
  }
  /** As `locate` gives it, which would follow each token's macros again for every node around it. */
  spanOf({ first, last }) {
    const { file, ...head } = this.extents[first] ?? this.extents[0];
    let { start, end } = head;
    for (let at = first; at <= last; at++) {
      const extent = this.extents[at];
      if (extent?.file !== file) continue;
      start = Math.min(start, extent.start);
      end = Math.max(end, extent.end);
    }
    return file.span(start, end);
  }
};

// engine/match/inspect/questions.ts
var QuestionError = class extends Error {
  constructor(cause, expression) {
    super(cause);
    this.expression = expression;
  }
  expression;
};
function libraryOf({ shared }) {
  return readLibrary(shared, { kinds: KINDS, globals: GLOBALS });
}
function compiling(compile, expression) {
  try {
    return compile();
  } catch (error) {
    throw error instanceof ConditionError ? new QuestionError(error.message, expression) : error;
  }
}
async function queryFor(query, grammar, library, parser) {
  const text = compiling(() => library.expand(query, grammar));
  if (text === void 0) throw new QuestionError(`a pattern has no spelling for ${GRAMMAR_TITLES[grammar]}`);
  const verdict = await parser.checkQuery(grammar, text);
  if (verdict instanceof QueryError)
    throw new QuestionError((await describeQueryError(text, grammar, verdict, parser)).cause);
  if (capturesOf(text).length === 0) throw new QuestionError("it captures nothing; add `@finding` after a node");
  return text;
}
function compileQuestions({ expressions, listsFacts }, captureNames, { vocabulary, definitions }) {
  const variables = new Map(
    captureNames.map((name) => [name, { type: "node", evaluate: (frame) => frame.captures.get(name) ?? null }])
  );
  let slots = 0;
  const scope = { vocabulary, definitions, variables, options: {}, newSlot: () => slots++ };
  const compiled = expressions.map((source) => ({
    source: source.trim(),
    ...compiling(() => compileExpression(source, scope), source)
  }));
  return (captures, analysis) => compiled.flatMap(({ source, type, evaluate }) => {
    const value = evaluate({ analysis, captures, options: {}, slots: [] });
    const facts = listsFacts ? factsOf(value, type, analysis, `${source}.`) : [];
    return [{ question: source, value: describeValue(value, type, analysis) }, ...facts];
  });
}

// engine/match/inspect/rows.ts
var Outline = class {
  rows = [];
  byKey = /* @__PURE__ */ new Map();
  add(target, rows) {
    const earlier = new Set(this.rows);
    const parents = [];
    const repeats = /* @__PURE__ */ new Map();
    const added = rows.map((row) => {
      const { depth, label, span } = row;
      const place = `${parents[depth - 1]} ${span.startLine}:${span.startColumn} ${label}`;
      repeats.set(place, (repeats.get(place) ?? 0) + 1);
      const key = `${place} ${repeats.get(place)}`;
      const merged = this.byKey.get(key) ?? { id: this.byKey.size, depth, label, span, readings: /* @__PURE__ */ new Map() };
      this.byKey.set(key, merged);
      merged.readings.set(target, row);
      parents[depth] = merged.id;
      return merged;
    });
    const all = [];
    const placed = /* @__PURE__ */ new Set();
    let next = 0;
    const keepWhile = (test) => {
      for (let old = this.rows[next]; old && test(old); old = this.rows[++next]) {
        all.push(old);
        placed.add(old);
      }
    };
    for (const row of added) {
      if (earlier.has(row)) {
        keepWhile(() => !placed.has(row));
      } else {
        keepWhile((old) => old.depth > row.depth || !old.readings.has(target) && isElderSibling(old, row));
        all.push(row);
      }
    }
    keepWhile(() => true);
    this.rows = all;
  }
};
function isElderSibling(old, row) {
  const order = old.span.startLine - row.span.startLine || old.span.startColumn - row.span.startColumn;
  return old.depth === row.depth && order <= 0;
}

// engine/match/inspect/inspect.ts
var BRIEFS = [
  ["(expression) @finding (assignment_expression left: (_) @finding)", ["type", "type.bits", "value", "convertedTo"]],
  ["(type_descriptor) @finding", ["type", "type.bits"]],
  ["(_ declarator: [(identifier) (field_identifier) (type_identifier)] @finding)", ["symbol.type", "symbol.type.bits"]]
];
function compileBrief(facts, library) {
  const expressions = facts.map((fact) => `finding.${fact}`);
  const ask = compileQuestions({ expressions, listsFacts: false }, ["finding"], library);
  return (captures, analysis) => ask(captures, analysis).map(({ value }, at) => ({ question: facts[at], value }));
}
async function inspect(file, request) {
  const { query, expressions, listsFacts, position, targets, device } = request;
  const library = libraryOf(request);
  const grammars = new Set(targets.map((target) => grammarOfLanguage(file.languageOn(target))));
  const texts = /* @__PURE__ */ new Map();
  for (const grammar of query === void 0 ? [] : grammars)
    texts.set(grammar, await queryFor(query, grammar, library, file.parser));
  const ask = compileQuestions(
    request,
    texts.size > 0 ? [...texts.values()].flatMap(capturesOf) : ["finding"],
    library
  );
  for (const grammar of /* @__PURE__ */ new Set([...grammars, "c"]))
    await file.parser.prepare(grammar, [...BRIEFS.map(([text]) => text), ...[texts.get(grammar) ?? []].flat()]);
  const { source, environment, projectFiles, parser } = file;
  const project = new KernelProject(environment.fileSystem, request.kernelScope);
  const flags = file.language === "opencl" ? withBuildOptions(file.flags, project.buildersOf(source.path)) : file.flags;
  const kernels = new KernelReader({ ...environment, projectFiles, project, parser, host: source, flags, device });
  kernels.canParse = true;
  const briefs = BRIEFS.map(([, facts]) => compileBrief(facts, library));
  const listsNodeFacts = listsFacts && expressions.length === 0;
  const outline = new Outline();
  const problems = /* @__PURE__ */ new Map();
  const inactiveOn = [];
  for (const target of targets) {
    const { preprocessed, analysis } = file.read(target, flags);
    withKernels(analysis, kernels);
    const context = { analysis, position, briefs, hasQuery: query !== void 0, ask, listsNodeFacts };
    const results = declarationsAt(position, file, analysis).map((declaration) => read(declaration, context));
    outline.add(
      target.name,
      results.flatMap(({ rows }) => rows)
    );
    problems.set(target.name, [...preprocessed.problems, ...results.flatMap((each) => each.problems)]);
    const inactive = preprocessed.files.get(source) ?? [];
    if (position && inactive.some(({ first, last }) => first <= position.line && position.line <= last))
      inactiveOn.push(target.name);
  }
  return { rows: outline.rows, problems, inactiveOn };
}
function declarationsAt(position, { source }, { unit }) {
  return unit.declarations.filter((declaration) => {
    const span = declaration.file === source && spanOfTokens(declaration, { first: 0, last: Infinity });
    return span && touches(span, position);
  });
}
function read(declaration, context) {
  try {
    const tree = context.analysis.unit.treeOf(declaration);
    const problems = unparsedProblems(tree).filter(({ span }) => touches(span, context.position));
    return { rows: new DeclarationRows(tree, context).rows(), problems };
  } catch (error) {
    return { rows: [], problems: failedOutcome(declaration, error).problems };
  }
}

// cli/inspect-text.ts
var BLANK_VALUES = ["unknown", "false", "null", "[]"];
var GATHERED_WIDTH = 90;
var DEEPEST_INDENT = 60;
function inspectText(rows, { targets, path, cwd, colours }) {
  const places = rows.map(
    ({ span }) => harmless(`${span.path === path ? "" : `${displayPath(cwd, span.path)}:`}${span.startLine}:${span.startColumn}`)
  );
  const width = places.reduce((widest, place) => Math.max(widest, place.length), 0);
  const markOf = (differs) => differs ? colours.yellow("!") : " ";
  const writer = new RowWriter(colours);
  const targetCounts = [];
  const lines = rows.flatMap((row, at) => {
    const { depth, label, readings } = row;
    const hasParts = !label.startsWith("@") && (rows[at + 1]?.depth ?? 0) > depth;
    const { beside, below } = writer.write(row, hasParts);
    const isPartial = readings.size < (targetCounts[depth - 1] ?? targets.length);
    targetCounts[depth] = readings.size;
    const only = isPartial ? [colours.yellow(`(only on ${harmless([...readings.keys()].join(", "))})`)] : [];
    const indent = "  ".repeat(Math.min(depth, DEEPEST_INDENT));
    const head = [colours.cyan(harmless(label)), ...beside, ...only].join("  ");
    return [
      `${markOf(isPartial)} ${colours.dim(places[at].padEnd(width))} ${indent}${head}`,
      ...below.map(({ text, differs }) => `${markOf(differs)} ${" ".repeat(width)} ${indent}  | ${text}`)
    ];
  });
  return lines.map((line) => `${line}
`).join("");
}
var RowWriter = class {
  constructor(colours) {
    this.colours = colours;
  }
  colours;
  widthsTold = /* @__PURE__ */ new Set();
  write(row, hasParts) {
    const [text] = tabulate(row, (own2) => own2.text === "" ? [] : [{ question: "text", value: `\`${own2.text}\`` }]);
    const shownText = text && (text.agreed ?? (hasParts ? `${commonStart([...text.values.keys()])}\u2026\`` : void 0));
    const brief = tabulate(row, (own2) => own2.brief).filter((entry, at, all) => this.isNews(entry, all[at - 1]));
    const agreed = brief.filter((entry) => entry.agreed !== void 0).map((entry) => this.line(entry).text);
    const differing = [...text && shownText === void 0 ? [text] : [], ...brief.filter((each) => !each.agreed)];
    return {
      beside: [harmless(shownText ?? ""), agreed.join(", ")].filter((part) => part !== ""),
      below: [...differing.map((entry) => this.line(entry)), ...this.answers(tabulate(row, (own2) => own2.answers))]
    };
  }
  /** A width follows its type, and is told once for each type. */
  isNews({ question, values, agreed }, type) {
    if (agreed === "null") return false;
    if (!question.endsWith(".bits")) return true;
    const key = JSON.stringify([[...type?.values ?? []], [...values]]);
    const isNew = type?.agreed !== "unknown" && !this.widthsTold.has(key);
    this.widthsTold.add(key);
    return isNew;
  }
  answers(entries) {
    const lines = [];
    let blanks = [];
    for (const [at, entry] of entries.entries()) {
      if (entry.isListed && BLANK_VALUES.includes(entry.agreed ?? "")) blanks.push(entry);
      else lines.push(this.line(entry));
      if (entries[at + 1]?.isListed) continue;
      lines.push(...gathered(blanks));
      blanks = [];
    }
    return lines;
  }
  line({ question, values, agreed }) {
    const paint = (value) => value === "unknown" ? this.colours.red(value) : harmless(value);
    const parts = [...values].map(([value, names]) => `${paint(value)} on ${harmless(names.join(", "))}`);
    const answer = agreed === void 0 ? parts.join("; ") : paint(agreed);
    return { text: `${harmless(question)} = ${answer}`, differs: agreed === void 0 };
  }
};
function tabulate({ readings }, answersOf) {
  const entries = /* @__PURE__ */ new Map();
  for (const [target, row] of readings) {
    for (const { question, value, isListed } of answersOf(row)) {
      const entry = entries.get(question) ?? { question, isListed, values: /* @__PURE__ */ new Map() };
      const givers = [.../* @__PURE__ */ new Set([...entry.values.get(value) ?? [], target])];
      entries.set(question, entry);
      entry.values.set(value, givers);
      if (givers.length === readings.size) entry.agreed = value;
    }
  }
  return [...entries.values()];
}
function commonStart([first = "", ...others]) {
  let length = first.length;
  for (const other of others) while (!other.startsWith(first.slice(0, length))) length--;
  return first.slice(0, length).replace(/\w+$/, "");
}
function gathered(blanks) {
  return BLANK_VALUES.flatMap((blank) => {
    const lines = [];
    for (const { question } of blanks.filter(({ agreed }) => agreed === blank)) {
      const name = question.slice(question.lastIndexOf(".") + 1);
      const last = lines.pop() ?? `${blank}:`;
      if (last.length + name.length < GATHERED_WIDTH) lines.push(`${last} ${name}`);
      else lines.push(last, `${" ".repeat(blank.length + 1)} ${name}`);
    }
    return lines.map((text) => ({ text }));
  });
}

// cli/commands/inspect.ts
async function run(invocation) {
  const { cwd } = invocation;
  const { given, line, column } = splitPlace(invocation.operands[0] ?? "", cwd);
  const opened = await openLoneFile(invocation, given);
  const { file, settings, selected } = opened;
  const { path } = file.source;
  const folders = /* @__PURE__ */ new Set([BUILTIN_RULES, ...settings.ruleFolders.map((folder) => realPath(folder))]);
  const request = {
    position: line === void 0 ? void 0 : checkedPosition(file.source, given, line, column),
    query: invocation.value("query"),
    expressions: invocation.values("eval"),
    listsFacts: invocation.has("facts"),
    shared: [...folders].flatMap((folder) => readRuleFiles(folder, cwd)).filter(({ name }) => isPatternsFile(name)),
    targets: usualTargets(opened),
    device: targetsFor("opencl", selected)[0],
    // As for a commit's files, the kernels of the whole project count.
    kernelScope: kernelScopeOf({ ...settings, isHook: true }, [path], file.projectFiles)
  };
  const inspected = await inspect(file, request).catch(explain);
  const targets = request.targets.map(({ name }) => name);
  const options = { targets, path, cwd, colours: coloursFor(process.stdout) };
  await writeStream(process.stdout, forLog(inspectText(inspected.rows, options)));
  const notes = [...settings.notices, ...notesOn(inspected, request, cwd)];
  await writeRemarks([...notes.map((text) => `note: ${text}`), summaryOf(inspected, request, file)]);
  return isUnfinished(inspected) ? EXIT.trouble : EXIT.clean;
}
function splitPlace(operand, cwd) {
  const [, given, place] = /^(.+?\.\w[\w+]*):([^/\\]*)$/s.exec(operand) ?? [];
  if (given === void 0 || place === void 0 || statOf(absolutePath(cwd, operand))) return { given: operand };
  const [, line, column] = /^([1-9]\d*)(?::([1-9]\d*))?:?$/.exec(place) ?? [];
  if (line === void 0) throw new UsageError(`'${place}' is no place; write FILE:LINE or FILE:LINE:COLUMN, from 1`);
  return { given, line: Number(line), ...column !== void 0 && { column: Number(column) } };
}
function checkedPosition(source, given, line, column) {
  const lines = source.lineCount - Number(source.line(source.lineCount) === "");
  if (line > lines) throw new UsageError(`'${given}' has ${counted(lines, "line")}`);
  const columns = source.line(line).length;
  if ((column ?? 0) > columns) throw new UsageError(`line ${line} of '${given}' has ${counted(columns, "column")}`);
  return { path: source.path, line, column };
}
function explain(error) {
  if (!(error instanceof QuestionError)) throw error;
  const flag = error.expression === void 0 ? "--query" : `--eval '${error.expression}'`;
  throw new UsageError(`${flag}: ${error.message}`);
}
function isUnfinished({ problems }) {
  return [...problems.values()].flat().some(({ kind }) => kind === "limit" || kind === "internal");
}
function notesOn(inspected, request, cwd) {
  const { rows, problems, inactiveOn } = inspected;
  const { position, query, targets } = request;
  const sufferers = /* @__PURE__ */ new Map();
  for (const problem of mostSeriousFirst([...problems.values()].flat())) {
    const text = `${placeOf(problem.span, cwd)}: ${describeProblem(problem)}`;
    const names = sufferers.get(text) ?? /* @__PURE__ */ new Set();
    for (const [target, own2] of problems) if (own2.includes(problem)) names.add(target);
    sufferers.set(text, names);
  }
  const notes = problemNotes(
    [...sufferers].map(
      ([text, names]) => names.size < targets.length ? `${text} (on ${[...names].join(", ")})` : text
    )
  );
  if (inactiveOn.length > 0) return [...notes, `#if leaves line ${position?.line} out on ${inactiveOn.join(", ")}`];
  if (rows.length > 0 || query !== void 0 || isUnfinished(inspected)) return notes;
  return [...notes, "no code is there after preprocessing; a macro's body shows where the macro is used"];
}
function summaryOf({ rows }, { query, targets }, { language }) {
  const matches = rows.filter(({ depth }) => depth === 0).length;
  const nodes = rows.filter(({ label }) => label !== NOT_PARSED).length;
  const found = query === void 0 ? counted(nodes, "node") : matches === 1 ? "1 match" : `${matches} matches`;
  return `${found}, read as ${language} on ${targets.map(({ name }) => name).join(", ")}`;
}
export {
  run
};
