import {
  Claims,
  KernelReader,
  checkDeclaration,
  describeError,
  failedOutcome
} from "./chunk-XS5JF2UV.js";
import {
  Analysis,
  Preprocessor,
  openUnit
} from "./chunk-U43WAXMQ.js";
import {
  inputsOf
} from "./chunk-VJ22KEHQ.js";
import {
  Lexicon,
  QueryError,
  SyntaxParser,
  checksOf,
  grammarOf,
  grammarOfLanguage,
  validateQueries,
  validatedGrammars,
  wantedGrammars,
  withKernels
} from "./chunk-DBCBIUWH.js";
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
} from "./chunk-AINO4VF3.js";
import {
  dialectFor
} from "./chunk-VZ7ENSSO.js";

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
  sought = /* @__PURE__ */ new Set();
  wholeUnitRequests = 0;
  parsed = /* @__PURE__ */ new Set();
  get declarations() {
    this.wholeUnitRequests++;
    throw NEEDS_WHOLE_UNIT;
  }
  get stretches() {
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
  /** The most recently used come first. */
  recordings = /* @__PURE__ */ new WeakMap();
  /** The outcomes of a unit's checked declarations, in order. A batch that is replayed whole gives the same list each time. */
  outcomes(unit, main, isChecked, start) {
    this.questions.turnTo(unit);
    const checkInUnit = start(unit);
    const batches = unit.stretches.flatMap(batchesOf).filter(({ file }) => isChecked(file));
    return batches.map((batch) => {
      const known = batch.file === main ? void 0 : this.recordingOf(batch, unit, start);
      const concerned = known ? concernedIn(known, unit) : [];
      if (known?.isComplete && concerned.length === 0) return known.outcomes;
      return batch.declarations.map(
        (declaration, at) => (concerned.includes(at) ? void 0 : known?.outcomes[at]) ?? checkInUnit(declaration)
      );
    });
  }
  recordingOf(batch, unit, start) {
    const known = this.recordings.get(batch) ?? [];
    const found = known.find((each) => this.holds(each, unit));
    const recording = found ?? this.record(batch, unit, start);
    if (recording !== known[0]) {
      this.recordings.set(batch, [recording, ...known.filter((each) => each !== recording)].slice(0, MAX_RECORDINGS));
    }
    return recording;
  }
  holds({ questions, answers, ordered }, unit) {
    if (!questions.every((question, at) => this.questions.answer(question) === answers[at])) return false;
    const positions = ordered.map((each) => unit.positionOf(each));
    return positions.every((position, at) => position > (positions[at - 1] ?? -1));
  }
  record(batch, unit, start) {
    const view = new RecordingView(unit, this.questions);
    const sought = /* @__PURE__ */ new Map();
    let check = start(view);
    const outcomes = batch.declarations.map((declaration, at) => {
      const requests = view.wholeUnitRequests;
      const outcome = check(declaration);
      if (view.sought.size > 0) {
        sought.set(at, [...view.sought]);
        view.sought.clear();
        check = start(view);
      }
      return view.wholeUnitRequests === requests ? outcome : void 0;
    });
    const questions = view.allQuestions();
    const answers = questions.map((question) => this.questions.answer(question));
    const ordered = [...view.placed].sort((a, b) => unit.positionOf(a) - unit.positionOf(b));
    return { questions, answers, ordered, outcomes, sought, isComplete: !outcomes.includes(void 0) };
  }
};
function concernedIn({ sought }, unit) {
  if (sought.size === 0) return [];
  const isThere = (spelling) => unit.mentioningAtEnd(spelling).length > 0;
  return [...sought].filter(([, spellings]) => spellings.some(isThere)).map(([at]) => at);
}
var batchesByStretch = /* @__PURE__ */ new WeakMap();
function batchesOf(stretch) {
  const known = batchesByStretch.get(stretch);
  if (known) return known;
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

// engine/match/unit-result.ts
function endKey({ end }) {
  return `${end.start}:${end.file.path}`;
}
var digests = /* @__PURE__ */ new WeakMap();
function digestOf(batch) {
  const known = digests.get(batch);
  if (known) return known;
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
var Reading = class {
  constructor(target, preprocessed, batches) {
    this.target = target;
    this.batches = batches;
    this.digests = batches.map(digestOf);
    const outcomes = this.digests.flatMap(({ notable }) => notable);
    this.inactive = new Map([...preprocessed.files].map(([{ path }, ranges]) => [path, ranges]));
    this.inputs = { read: [...this.inactive.keys()], ...preprocessed.probes() };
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
    if (!this.byEnd) {
      this.byEnd = /* @__PURE__ */ new Map();
      for (const outcome of this.batches.flat()) append(this.byEnd, endKey(outcome), outcome);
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
      ...inputsOf(path, all),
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
    const outcomes = this.replayFor(setting, choice).outcomes(unit, main, isChecked, start);
    unit.close();
    return new Reading(target.name, preprocessed, outcomes);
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
