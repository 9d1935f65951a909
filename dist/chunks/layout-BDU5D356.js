import {
  namedTargets,
  openLoneFile,
  problemNotes,
  usualTargets,
  writeRemarks
} from "./chunk-BZDI3V3B.js";
import {
  layoutText
} from "./chunk-2ZR4V7AA.js";
import {
  areAlike
} from "./chunk-YUQWE4ME.js";
import "./chunk-ADV4G4X6.js";
import {
  MOST_ROWS,
  enclosingOfKind,
  grammarOfLanguage,
  layoutTableOf,
  lookUpInContainer,
  recordOfSpecifier,
  sizeOf,
  specifierOf,
  spell,
  tableOf,
  typeOfBinding,
  typeOfEntity
} from "./chunk-5JBVZTOJ.js";
import "./chunk-I73QRWO2.js";
import {
  describeProblem,
  mostSeriousFirst,
  placeOf
} from "./chunk-OISVFMNS.js";
import {
  EXIT,
  UsageError,
  coloursFor,
  forLog,
  harmless,
  nearest,
  writeStream
} from "./chunk-5G3PZNLW.js";

// engine/semantics/type-lookup.ts
var SPECIFIERS = ["struct_specifier", "union_specifier", "class_specifier"];
var TYPE_WORDS = /* @__PURE__ */ new Set(["struct", "union", "class", "typedef", "using"]);
function lookUpType(qualifiedName, isTag, analysis) {
  const parts = qualifiedName.split("::");
  let container = { kind: "namespace", name: "" };
  for (const [at, part] of parts.entries()) {
    const outer = container;
    const wanted = at < parts.length - 1 ? ["scope"] : isTag ? ["tag"] : ["ordinary", "tag"];
    const entity = wanted.map((each) => lookUpInContainer(outer, part, each, analysis)?.entity).find((each) => each && ["namespace", "typedef", "tag"].includes(each.kind));
    if (!entity) return void 0;
    container = entity.kind === "namespace" ? { kind: "namespace", name: entity.name } : typeOfEntity(entity, analysis);
  }
  return container.kind === "namespace" ? void 0 : container;
}
function definedTypes(analysis) {
  const { unit } = analysis;
  return unit.declarations.filter(({ file, tokens }) => !unit.isSystemFile(file) && tokens.some(({ text }) => TYPE_WORDS.has(text))).flatMap((declaration) => typesIn(declaration, analysis));
}
function typesIn(declaration, analysis) {
  const { root } = analysis.unit.treeOf(declaration);
  const qualified = (name, node) => {
    const parts = [name];
    for (let outer = node.parent; outer && analysis.isCxx; outer = outer.parent) {
      if (SPECIFIERS.includes(outer.type)) parts.unshift(outer.child("name")?.text ?? "");
    }
    return [declaration.namespace, ...parts].filter(Boolean).join("::").replaceAll(" ", "");
  };
  const records = SPECIFIERS.flatMap((kind) => root.descendants(kind)).flatMap((node) => {
    const name = node.child("body") && node.child("name");
    return name ? [{ name: qualified(name.text, node), isTag: true, type: recordOfSpecifier(node, analysis) }] : [];
  });
  const typedefs = [root, ...root.descendants("compound_statement"), ...root.descendants("field_declaration_list")].flatMap((scope) => [...tableOf(scope, analysis).values()].flat()).filter(({ kind }) => kind === "typedef").map((each) => ({ name: qualified(each.name, each.owner), isTag: false, type: typeOfBinding(each, analysis) }));
  return [...records, ...typedefs];
}
function isLeftOpen({ aliases = [] }, { unit }) {
  return aliases.some((name) => unit.named(name).some(({ file }) => unit.isSystemFile(file)));
}
function whyUnsized(type, analysis, path = "", outer = []) {
  const isNameless = type.kind === "unknown" && !type.aliases?.length;
  const subject = isNameless ? `the type of '${path}'` : `'${spell(type)}'${path && `, the type of '${path}',`}`;
  if (type.alignment === null) return `${subject} has an alignment that is not a known constant`;
  switch (type.kind) {
    case "unknown":
      return isLeftOpen(type, analysis) ? `${subject} has a size that depends on the C library or the build` : `${subject} is not declared, or rests on a name that is not`;
    case "array":
      if (typeof type.length === "number" && sizeOf(type.element, analysis.target) === void 0) {
        return whyUnsized(type.element, analysis, path, outer);
      }
      return `${subject} has no known constant length`;
    case "enum":
      return `${subject} has a size that depends on the compiler, or on a value that is not known`;
    case "record":
      return whyUnplaced(type, subject, analysis, path, outer);
    default:
      return `${subject} has no size that is known for this target`;
  }
}
function whyUnplaced(type, subject, analysis, path, outer) {
  const { definition } = type;
  const [body, specifier] = [definition.body(), specifierOf(definition)];
  if (!body || !specifier) return `${subject} is declared but not defined`;
  if (outer.some((each) => each.kind === "record" && each.definition === definition)) return `${subject} holds itself`;
  if (analysis.unit.isSystemFile(specifier.tree.declaration.file) && body.isPartial) {
    return `${subject} belongs to the system, and only some of its members are built in`;
  }
  if (enclosingOfKind(specifier, "template_declaration")) {
    return `${subject} is a template or lies in one, and templates are not instantiated`;
  }
  if (body.bases.some(({ isVirtual }) => isVirtual)) return `${subject} has a virtual base class`;
  const parts = [...body.bases.map((base) => ({ name: "(base class)", type: base.type })), ...body.fields];
  for (const { name = "(unnamed)", type: part } of parts) {
    const measured = part.kind === "array" && part.length === "unspecified" ? part.element : part;
    if (measured.kind === "reference" || sizeOf(measured, analysis.target) !== void 0) continue;
    return whyUnsized(measured, analysis, path ? `${path}.${name}` : name, [...outer, type]);
  }
  const vague = body.fields.find(({ bitWidth, alignment }) => bitWidth === null || alignment === null);
  if (vague) return `the width or alignment of '${vague.name ?? "(unnamed)"}' is not a known constant`;
  if (body.alignment === null) return `${subject} has an alignment that is not a known constant`;
  if (body.isPartial) return `${subject} holds an undefined macro, or text that could not be parsed`;
  if (body.fields.some(({ bitWidth }) => bitWidth !== void 0)) {
    return `it is not known how this target places the bit-fields of '${spell(type)}'`;
  }
  return `this target's compilers may place the parts of '${spell(type)}' in more than one way`;
}

// engine/match/type-inspector.ts
function parseTypeName(written) {
  const [, keyword = "", rest = ""] = /^\s*(?:(struct|union|class|enum)\s+)?(.*)$/s.exec(written) ?? [];
  return {
    keyword,
    name: rest.trim().replace(/\s*::\s*/g, "::").replace(/^::/, "")
  };
}
async function inspectType(file, typeName, target) {
  await file.parser.prepare(grammarOfLanguage(file.languageOn(target)), []);
  const { preprocessed, analysis } = file.read(target);
  return { ...answerFor(typeName, analysis), target: target.name, problems: preprocessed.problems };
}
function answerFor(written, analysis) {
  const { keyword, name } = parseTypeName(written);
  if (name.includes("<")) return { kind: "unknown", reason: "templates are not instantiated" };
  const visible = lookUpType(name, keyword !== "", analysis);
  if (visible) return layoutAnswer(visible, analysis);
  const defined = definedTypes(analysis);
  const found = defined.filter((each) => (each.isTag || !keyword) && `::${each.name}`.endsWith(`::${name}`));
  const identity = (type) => type.kind === "record" ? type.definition : type;
  if (found[0] && new Set(found.map(({ type }) => identity(type))).size === 1)
    return layoutAnswer(found[0].type, analysis);
  if (found[0]) return { kind: "ambiguous", names: found.map((each) => each.name) };
  return { kind: "undeclared", names: defined.map((each) => each.name) };
}
function layoutAnswer(type, analysis) {
  const table = layoutTableOf(type, analysis);
  if (table) return { kind: "layout", table };
  const isSized = sizeOf(type, analysis.target) !== void 0;
  return { kind: "unknown", reason: isSized ? `it has more than ${MOST_ROWS} members` : whyUnsized(type, analysis) };
}

// cli/commands/layout.ts
var MOST_LISTED = 8;
async function run(invocation) {
  const { cwd } = invocation;
  const [given = "", ...words] = invocation.operands;
  const typeName = typeNameIn(words);
  const opened = await openLoneFile(invocation, given);
  const inspections = [];
  for (const target of invocation.has("target") ? namedTargets(opened) : usualTargets(opened))
    inspections.push(await inspectType(opened.file, typeName, target));
  const tables = inspections.flatMap((each) => each.kind === "layout" ? [each.table] : []);
  if (tables.length > 0) {
    const places = tables.map(({ span, typeName: name }) => span && `${placeOf(span, cwd)}: ${name}`);
    const headings = distinct(
      places,
      tables.map(({ label }) => label)
    ).map(({ text, targets }) => harmless(targets ? `${text} on ${targets}` : text));
    const lines = [...headings, ...layoutText(tables, coloursFor(process.stdout))];
    await writeStream(process.stdout, forLog(`${lines.join("\n")}
`));
  }
  const causes = inspections.map((each) => causeOf(each, typeName, given));
  const failures = distinct(
    causes,
    inspections.map(({ target }) => target)
  ).map(({ text, targets }) => targets ? `on ${targets}: ${text}` : text);
  const problems = mostSeriousFirst(inspections.flatMap((each) => each.problems));
  const notes = problemNotes(problems.map((each) => `${placeOf(each.span, cwd)}: ${describeProblem(each)}`));
  await writeRemarks([
    ...failures.map((text) => `castlint: ${text}`),
    ...[...opened.settings.notices, ...notes].map((text) => `note: ${text}`)
  ]);
  return failures.length > 0 ? EXIT.trouble : EXIT.clean;
}
function typeNameIn(words) {
  const extra = words[/^(?:struct|union|class|enum)$/.test(words[0] ?? "") ? 2 : 1];
  if (extra !== void 0) throw new UsageError(`unexpected argument '${extra}'; see 'castlint layout --help'`);
  const typeName = words.join(" ").trim();
  if (typeName === "") throw new UsageError("a FILE and a TYPE are needed; see 'castlint layout --help'");
  return typeName;
}
function distinct(texts, names) {
  return [...new Set(texts.filter((text) => text !== void 0))].map((text) => ({
    text,
    targets: areAlike(texts, String) ? void 0 : names.filter((_, at) => texts[at] === text).join(", ")
  }));
}
function causeOf(inspection, typeName, file) {
  if (inspection.kind === "layout") return void 0;
  if (inspection.kind === "unknown") return `the layout of '${typeName}' is not known: ${inspection.reason}`;
  const names = [...new Set(inspection.names)];
  const listed = names.slice(0, MOST_LISTED).join(", ") + (names.length > MOST_LISTED ? " and more" : "");
  if (inspection.kind === "ambiguous") {
    return names.length > 1 ? `'${typeName}' may be ${listed}` : `several functions define a '${typeName}' of their own`;
  }
  const { name } = parseTypeName(typeName);
  const last = (qualified) => qualified.split("::").at(-1) ?? "";
  const nearestLast = nearest(last(name), names.map(last));
  const namesakes = names.filter((each) => last(each) === nearestLast);
  const guess = nearest(name, namesakes) ?? namesakes[0];
  const advice = guess !== void 0 ? `; did you mean '${guess}'?` : names.length > 0 ? `; it has ${listed}` : "";
  return `no type '${typeName}' in ${file}${advice}`;
}
export {
  run
};
