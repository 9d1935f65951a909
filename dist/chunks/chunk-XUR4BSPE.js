import {
  Analysis,
  Preprocessor,
  openUnit
} from "./chunk-ADV4G4X6.js";
import {
  agreedKernel,
  kernelNamed,
  locate,
  outermost,
  spanOf
} from "./chunk-5JBVZTOJ.js";
import {
  SourceStore,
  TOO_DEEP,
  UnreadableSource,
  readHostText,
  withBuildOptions
} from "./chunk-OISVFMNS.js";
import {
  dialectFor,
  joinProbes,
  selectsRule
} from "./chunk-5G3PZNLW.js";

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

// engine/match/outcome.ts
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
var Ledger = class {
  undecided = 0;
  undecidedByRule = /* @__PURE__ */ new Map();
  unanswered = /* @__PURE__ */ new Set();
  claims = [];
  /** For each `at` node and rule, the first check that holds there. A silent one has no hit. */
  winners = /* @__PURE__ */ new Map();
  get hits() {
    return [...this.winners.values()].flatMap((byRule) => [...byRule.values()].flatMap(({ hit }) => hit ?? []));
  }
  /** `key` is the site's entry in `unanswered`. */
  leaveUndecided(ruleId, key) {
    this.undecided++;
    this.undecidedByRule.set(ruleId, (this.undecidedByRule.get(ruleId) ?? 0) + 1);
    this.unanswered.add(key);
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
    return { read, probes: this.probes, usesKernelProject: this.usesProject };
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
    this.probes.push(joinProbes(preprocessed.probes));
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
  placeOf,
  Claims,
  failedOutcome,
  unparsedProblems,
  describeError,
  endOf,
  siteOf,
  Ledger,
  KernelReader
};
