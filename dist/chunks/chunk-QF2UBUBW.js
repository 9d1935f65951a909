import {
  COMPARISONS,
  QueryError,
  UNKNOWN,
  VOID,
  alignOf,
  allTrue,
  annotationsOf,
  annotationsOfEntity,
  argumentsOf,
  asInteger,
  bitFieldWidth,
  bitsOf,
  calleeName,
  castAround,
  castOf,
  declaredName,
  declaredType,
  definitionOf,
  dependenciesOf,
  destinationOf,
  enclosing,
  enclosingFunction,
  endOf,
  entityOfDeclarator,
  enumeratorListOf,
  enumeratorValue,
  excludeEachOther,
  foldedOperand,
  functionDefinition,
  grammarOf,
  graphOf,
  guardsAt,
  hasToken,
  indexOf,
  initializerOf,
  innermostElement,
  integerOf,
  integerOperand,
  isArithmetic,
  isBool,
  isCastForm,
  isCharacter,
  isDeclarator,
  isDeclaredWith,
  isIntegral,
  isName,
  isNullPointerConstant,
  isRuntimeValue,
  isStatementExpression,
  isStringLiteral,
  layoutTableOf,
  linkConditionals,
  lookUp,
  lookUpInRecord,
  maxOf,
  membersOf,
  memoised,
  memoisedByNode,
  minOf,
  namesType,
  objectOf,
  offsetOfAccess,
  operatorOf,
  outermost,
  parametersOf,
  placementOf,
  pointeeOf,
  pointerTo,
  positionInList,
  precedes,
  prefixOf,
  promotedTypeOf,
  readAlike,
  recordOfSpecifier,
  referentOf,
  requestedAlignment,
  resolve,
  resultOfStatements,
  runsChild,
  sameType,
  shapeOf,
  sizeOf,
  smallIntegerOf,
  soleInitializer,
  specifierOf,
  spell,
  splitIntoItems,
  storageOf,
  strideOf,
  stringLiteral,
  stringOf,
  templateArgumentsOf,
  thisType,
  truthOf,
  typeOf,
  typeOfDescriptor,
  typeOfEntity,
  typeOfOperand,
  userOf,
  valueOf,
  valueTypeOf,
  variableDefinition,
  withParentheses,
  withoutCasts,
  withoutParentheses,
  withoutReference,
  writtenType
} from "./chunk-FNAHBSY5.js";
import {
  ConditionError,
  absentValue,
  commonType,
  elementTypeOf,
  elementsOf,
  expectType,
  own,
  suggest
} from "./chunk-HBXQQHN3.js";
import {
  LogicalText,
  append,
  kernelNamesIn
} from "./chunk-7B6WOC3S.js";
import {
  LANGUAGES,
  RuleError
} from "./chunk-J7NNYSEH.js";

// engine/semantics/type-structure.ts
function isFixedWidth32(type) {
  return type.aliases?.some((alias) => /^u?int(_least|_fast)?32_t$/.test(alias)) ?? false;
}
function areTwins(a, b, analysis) {
  if (a.kind === "unknown" || b.kind === "unknown") return void 0;
  if (a.kind === "pointer" && b.kind === "pointer") return areTwins(a.pointee, b.pointee, analysis);
  if (a.kind === "array" && b.kind === "array" || a.kind === "vector" && b.kind === "vector") {
    return allTrue([a.kind === "array" || a.length === b.length, areTwins(a.element, b.element, analysis)]);
  }
  const isIntegral2 = ({ kind }) => kind === "integer" || kind === "enum";
  if (!isIntegral2(a) || !isIntegral2(b) || sameType(a, b)) return sameType(a, b);
  const [x, y] = [asInteger(a), asInteger(b)];
  if (!x || !y) return void 0;
  const isDisputed = analysis.target.int32IsDisputed && x.bits === y.bits && isFixedWidth32(a) !== isFixedWidth32(b);
  return isDisputed ? void 0 : x.rank === y.rank && x.bits === y.bits;
}
function leadingParts(type) {
  if (type.kind === "array" || type.kind === "vector") return [type.element];
  if (type.kind === "float" && type.isComplex) return [{ kind: "float", rank: type.rank }];
  if (type.kind !== "record") return type.kind === "opaque" ? void 0 : [];
  const body = type.definition.body();
  if (!body || body.isPartial) return void 0;
  const isUnion = type.definition.keyword === "union";
  const firstSized = body.fields.findIndex((field) => !isEmpty(field.type));
  const fields = isUnion || firstSized < 0 ? body.fields : body.fields.slice(0, firstSized + 1);
  return [...body.bases, ...fields.filter(({ bitWidth }) => bitWidth === void 0)].map((part) => part.type);
}
function isEmpty(type) {
  return type.kind === "array" ? type.length === 0 : type.kind === "record" && type.definition.body()?.fields.length === 0;
}
function search(whole, test, partsOf) {
  const opened = /* @__PURE__ */ new Set();
  const pending = [whole];
  let answer = false;
  for (const type of pending) {
    const itself = type.kind === "unknown" ? void 0 : test(type);
    if (itself) return true;
    const parts = type.kind === "record" && opened.has(type.definition) ? [] : partsOf(type);
    if (type.kind === "record") opened.add(type.definition);
    if (itself === void 0 || !parts) answer = void 0;
    for (const part of parts ?? []) pending.push(part);
  }
  return answer;
}
function beginsWith(type, part, analysis) {
  return search(type, (each) => areTwins(each, part, analysis), leadingParts);
}
function allParts(type) {
  if (type.kind !== "record") return type.kind === "array" ? [type.element] : [];
  const body = type.definition.body();
  return body && [...[...body.bases, ...body.fields].map((part) => part.type), ...body.isPartial ? [UNKNOWN] : []];
}
function hasPart(type, test) {
  return search(type, test, allParts);
}
function nestedTypes(whole) {
  const parts = [];
  const note = (part) => {
    parts.push(part);
    return false;
  };
  return hasPart(whole, note) === void 0 ? [...parts, UNKNOWN] : parts;
}
var mentionsUnion = /* @__PURE__ */ new WeakMap();
function definesUnion(declaration) {
  let answer = mentionsUnion.get(declaration);
  if (answer === void 0) {
    answer = declaration.tokens.some(({ text }) => text === "union");
    mentionsUnion.set(declaration, answer);
  }
  return answer;
}
var allUnions = memoised((_, analysis) => {
  return analysis.unit.declarations.filter(definesUnion).flatMap((declaration) => analysis.unit.treeOf(declaration).root.descendants("union_specifier")).filter((specifier) => specifier.child("body")).map((specifier) => recordOfSpecifier(specifier, analysis));
}, []);
function unionsHolding(type, analysis) {
  return allUnions(void 0, analysis).filter((union2) => beginsWith(union2, type, analysis));
}

// engine/semantics/flow/locals.ts
var MAX_BLOCKS_SEARCHED = 3e3;
var identifiersIn = memoised((definition) => {
  const byName = /* @__PURE__ */ new Map();
  for (const node of definition.descendants("identifier")) {
    if (!node.operands) append(byName, node.text, node);
    else for (const { tokens } of node.operands) for (const { text } of tokens) append(byName, text, node);
  }
  return byName;
}, /* @__PURE__ */ new Map());
function storeInto(name) {
  const target = withParentheses(name);
  const user = target.parent;
  if (user?.type === "update_expression") return { name, operator: operatorOf(user), value: void 0 };
  if (user?.type !== "assignment_expression" || target.field !== "left") return void 0;
  return { name, operator: operatorOf(user).slice(0, -1) || "=", value: user.child("right") };
}
function escapesAt(use, analysis) {
  const user = userOf(use);
  if (user?.type === "pointer_expression") return operatorOf(user) === "&";
  const callee = user?.type === "call_expression" ? user.child("function") : void 0;
  const isMacroLike = callee?.type === "identifier" && !callee.contains(use) && /^[A-Z_][A-Z0-9_]+$/.test(callee.text);
  if (isMacroLike && !resolve(callee, analysis)) return true;
  if (!analysis.isCxx) return false;
  if (user?.type === "binary_expression") {
    const isExtracted = withParentheses(use).field === "right" && operatorOf(user) === ">>";
    return isExtracted && !isArithmetic(valueTypeOf(user.child("left"), analysis));
  }
  const cast = castAround(use, analysis);
  const destination = cast ? void 0 : destinationOf(use, analysis);
  const wanted = cast ? castOf(cast, analysis)?.type : destination?.type;
  if (wanted?.kind === "reference") return !wanted.referent.isConst;
  return wanted?.kind === "unknown" && destination?.context === "argument";
}
var localFor = memoised((entity, analysis) => {
  const [binding] = entity.bindings;
  const definition = binding && enclosingFunction(binding.owner);
  const storage = binding && entity.kind === "variable" && storageOf(binding, analysis);
  if (!binding || !definition || storage !== "automatic" && storage !== "parameter") return void 0;
  const mentions = identifiersIn(definition, analysis).get(entity.name) ?? [];
  const uses = mentions.filter((node) => {
    return !node.operands && node.parent?.type !== "parameter_list" && node !== binding.nameNode && resolve(node, analysis)?.entity === entity;
  });
  const stores = /* @__PURE__ */ new Map();
  const initializer = initializerOf(binding);
  const declared = { name: binding.nameNode, operator: "=", value: soleInitializer(initializer) };
  const isFilled = initializer !== void 0 || binding.owner.type === "for_range_loop";
  if (isFilled) stores.set(binding.nameNode, declared);
  const type = typeOfEntity(entity, analysis);
  for (const store of type.kind === "reference" ? [] : uses.map(storeInto)) if (store) stores.set(store.name, store);
  const changesUnseen = (use) => escapesAt(use, analysis) || stores.has(use) && enclosingFunction(use) !== definition;
  const isFixed = type.isConst === true || type.kind === "reference";
  const isInAssembly = mentions.some((node) => node.operands && !node.text.startsWith("__builtin"));
  const isTracked = !type.isVolatile && (isFixed || !isInAssembly && !uses.some(changesUnseen));
  const entry = storage === "parameter" ? { ...declared, value: void 0 } : void 0;
  return { entity, function: definition, uses, stores, entry, isTracked };
}, void 0);
function localOfEntity(entity, analysis) {
  return entity && localFor(entity, analysis);
}
function localNamed(expression, analysis) {
  const node = withoutParentheses(expression);
  return node.type === "identifier" ? localOfEntity(referentOf(node, analysis)?.entity, analysis) : void 0;
}
function lastBefore(use, local, isWanted, analysis) {
  const start = graphOf(local.function, analysis)?.blockOf.get(use);
  if (!start) return void 0;
  const found = /* @__PURE__ */ new Set();
  const seen = /* @__PURE__ */ new Set();
  const search2 = (block, end) => {
    for (let at = end - 1; at >= 0; at--) {
      const name = block.names[at];
      if (isWanted(name)) return void found.add(name);
    }
    if (block.order === 0) found.add(null);
    for (const predecessor of block.predecessors) seen.add(predecessor);
  };
  search2(start, positionsIn(start, analysis).get(use) ?? 0);
  for (const block of seen) {
    if (seen.size > MAX_BLOCKS_SEARCHED) return void 0;
    search2(block, block.names.length);
  }
  return [...found];
}
var positionsIn = memoised(
  (block) => new Map(block.names.map((name, at) => [name, at])),
  /* @__PURE__ */ new Map()
);
function storesReaching(use, local, analysis) {
  const { stores, entry } = local;
  if (!local.isTracked) return void 0;
  if (stores.size + Number(entry !== void 0) <= 1 && !stores.has(use)) return entry ? [entry] : [...stores.values()];
  const last = lastBefore(use, local, (name) => stores.has(name), analysis);
  return last?.flatMap((name) => (name ? stores.get(name) : entry) ?? []);
}
function previousUses(use, analysis) {
  const local = localNamed(use, analysis);
  if (!local) return [];
  const mentions = /* @__PURE__ */ new Set([...local.uses, ...local.entity.bindings.map(({ nameNode }) => nameNode)]);
  return lastBefore(withoutParentheses(use), local, (name) => mentions.has(name), analysis)?.filter(
    (name) => name !== null
  );
}

// engine/semantics/flow/steps.ts
function step(node, words) {
  return {
    node,
    get message() {
      return words();
    }
  };
}
function conversionStep({ node, from: from2, to }) {
  return step(node, () => `\`${spell(from2)}\` is converted to \`${spell(to)}\``);
}
function storeStep(target, name = target) {
  return step(target, () => `it is stored in \`${name.text}\``);
}
function argumentStep(argument, callee) {
  return step(argument, () => `it is passed to \`${callee}\``);
}
function accessStep(node, type, isWrite) {
  return step(node, () => `it is used to ${isWrite ? "write" : "read"} \`${spell(type)}\``);
}
function methodStep(node, method) {
  return step(node, () => `it is used to call \`${method}\``);
}

// engine/semantics/flow/accesses.ts
var DIRECT = { steps: [], variables: [] };
var MAX_ACCESSES = 64;
function selectsPartOf(user, object, analysis) {
  if (!user.child("argument")?.contains(object)) return false;
  const isArray = typeOf(object, analysis).kind === "array";
  if (user.type === "field_expression") return operatorOf(user) === "." || isArray;
  return isArray && (user.type === "subscript_expression" || user.type === "pointer_expression" && operatorOf(user) === "*");
}
function wholeObjectOf(part, analysis) {
  const node = withoutParentheses(part);
  const inner = node.child("argument");
  return inner && selectsPartOf(node, inner, analysis) ? wholeObjectOf(inner, analysis) : node;
}
function accessTo(whole, through, analysis, way = DIRECT) {
  let node = whole;
  let user = userOf(node);
  while (user && selectsPartOf(user, node, analysis)) [node, user] = [user, userOf(user)];
  const type = typeOf(node, analysis);
  const access = (isRead, isWrite) => {
    return { ...way, steps: [...way.steps, accessStep(node, type, isWrite)], node, whole, through, isRead, isWrite };
  };
  if (type.kind === "array" || type.kind === "function") return null;
  if (user?.type === "pointer_expression" && operatorOf(user) === "&") return null;
  if (user?.type === "update_expression") return access(true, true);
  if (user?.type === "assignment_expression" && withParentheses(node).field === "left")
    return access(operatorOf(user) !== "=", true);
  if (type.kind === "unknown") return void 0;
  const cast = castAround(node, analysis);
  const wanted = cast ? castOf(cast, analysis)?.type : analysis.isCxx ? destinationOf(node, analysis)?.type : void 0;
  if (wanted?.kind === "reference") return null;
  return wanted?.kind === "unknown" ? void 0 : access(true, false);
}
function pointerOf(node, analysis) {
  const isIndirect = node.type === "subscript_expression" || node.type === "field_expression" && operatorOf(node) === "->" || node.type === "pointer_expression" && operatorOf(node) === "*";
  const pointer = isIndirect ? node.child("argument") : void 0;
  return pointer && valueTypeOf(pointer, analysis).kind !== "record" ? pointer : null;
}
function parameterFor(argument, analysis) {
  const call = userOf(argument);
  const callee = call?.type === "call_expression" ? call.child("function") : void 0;
  const entity = callee && !callee.contains(argument) ? referentOf(callee, analysis)?.entity : void 0;
  const definition = entity?.kind === "function" ? functionDefinition(entity, analysis) : void 0;
  const parameter = parametersOf(definition?.child("declarator"))[positionInList(withParentheses(argument), analysis)];
  const name = parameter?.type === "identifier" ? void 0 : declaredName(parameter?.child("declarator"));
  return name && resolve(name, analysis)?.entity;
}
function stepsBack(operator, amount, analysis) {
  const isNegative = amount !== void 0 && (integerOf(amount, analysis) ?? 0n) < 0n;
  return operator.startsWith("-") !== isNegative;
}
function moved(way, isBackwards) {
  return { ...way, isMoved: true, isBehind: way.isBehind || isBackwards };
}
function methodCallOn(whole, through, analysis, way) {
  const user = userOf(whole);
  const node = user?.type === "field_expression" && whole.type !== "field_expression" ? user : whole;
  const method = node.type === "field_expression" ? referentOf(node, analysis)?.entity : void 0;
  if (method?.kind !== "function" || isDeclaredWith(method, "static", analysis)) return void 0;
  const steps = [...way.steps, methodStep(node, method.name)];
  return { ...way, steps, node, whole, through, isRead: false, isWrite: false };
}
var Follower = class {
  constructor(analysis) {
    this.analysis = analysis;
  }
  analysis;
  found = [];
  seen = /* @__PURE__ */ new Set();
  /** `node` names the object that is pointed to. */
  object(node, through, way) {
    const { analysis } = this;
    const call = analysis.isCxx ? methodCallOn(node, through, analysis, way) : void 0;
    const access = call ?? accessTo(node, through, analysis, way);
    if (access && analysis.isEvaluated(access.node)) this.found.push(access);
    if (access || node.type === "field_expression") return;
    const user = userOf(node);
    if (user?.type === "pointer_expression" && operatorOf(user) === "&")
      return this.pointer(user, { ...way, isMoved: true });
    if (destinationOf(node, analysis)?.type.kind === "reference") this.handOver(node, way);
  }
  /** The value of `node` is the pointer. */
  pointer(node, way) {
    const { analysis } = this;
    const type = valueTypeOf(node, analysis);
    const user = userOf(node);
    if (type.kind !== "pointer" || !user || this.seen.has(node) || this.found.length >= MAX_ACCESSES) return;
    this.seen.add(node);
    if (pointerOf(user, analysis)?.contains(node)) {
      const index = user.type === "subscript_expression" ? indexOf(user) : void 0;
      return this.object(user, type.pointee, index ? moved(way, stepsBack("+", index, analysis)) : way);
    }
    const { field } = withParentheses(node);
    const cast = castAround(node, analysis);
    if (cast) return way.argument ? this.pointer(cast, this.recast(way)) : void 0;
    if (user.type === "binary_expression" || user.type === "update_expression")
      return this.pointer(user, moved(way, stepsBack(operatorOf(user), user.child("right"), analysis)));
    if (field === "consequence" || field === "alternative" || user.type === "comma_expression" && field === "right") {
      return this.pointer(user, way);
    }
    const wanted = destinationOf(node, analysis)?.type;
    if (wanted?.kind !== "pointer") return;
    if (areTwins(wanted.pointee, type.pointee, analysis)) this.handOver(node, way);
    else if (way.argument) this.handOver(node, this.recast(way));
  }
  recast(way) {
    return { ...way, isRecast: true, isDisplaced: way.isDisplaced || way.isMoved };
  }
  /** Goes on in the variable or parameter that a value is given to. */
  handOver(value, way) {
    const { analysis } = this;
    const user = userOf(value);
    if (user?.type === "call_expression") {
      const parameter = way.argument ? void 0 : localOfEntity(parameterFor(value, analysis), analysis);
      const steps = [...way.steps, argumentStep(value, calleeName(user) ?? "")];
      return parameter && this.variable(parameter, parameter.entry?.name, { ...way, steps, argument: value, isMoved: false });
    }
    const target = user?.type === "assignment_expression" ? user.child("left") : void 0;
    const declared = user?.type === "init_declarator" ? entityOfDeclarator(user, analysis) : void 0;
    const local = target ? localNamed(target, analysis) : localOfEntity(declared, analysis);
    const name = target ? withoutParentheses(target) : declaredName(user);
    if (local && name) this.variable(local, name, { ...way, steps: [...way.steps, storeStep(name)] });
  }
  variable(local, storedAt, before) {
    const { analysis } = this;
    const way = { ...before, variables: [...before.variables, local.entity] };
    const type = typeOfEntity(local.entity, analysis);
    for (const use of local.uses) {
      if (type.kind === "reference") this.object(use, withoutReference(type), way);
      if (type.kind === "reference" || local.stores.get(use)?.operator === "=") continue;
      const moves = this.movesSince(storedAt, use, local);
      const isBackwards = moves?.some(({ operator, value }) => stepsBack(operator, value, analysis)) ?? false;
      if (moves) this.pointer(use, moves.length > 0 ? moved(way, isBackwards) : way);
    }
  }
  /** The stores that may move the pointer along before a use; undefined if the one at `storedAt` does not reach it. */
  movesSince(storedAt, use, local) {
    const stores = new Set(storesReaching(use, local, this.analysis));
    for (const { name, operator } of stores) {
      if (operator !== "=" && stores.size < MAX_ACCESSES)
        storesReaching(name, local, this.analysis)?.forEach((store) => stores.add(store));
    }
    const found = [...stores];
    return found.some(({ name }) => name === storedAt) ? found.filter(({ operator }) => operator !== "=") : void 0;
  }
};
var usesAfter = memoised(({ node, to, isExplicit }, analysis) => {
  const follower = new Follower(analysis);
  if (to.kind !== "pointer") return [];
  if (!isExplicit) follower.handOver(node, DIRECT);
  else if (castOf(node, analysis)?.type.kind === "reference") follower.object(node, to.pointee, DIRECT);
  else follower.pointer(node, DIRECT);
  return follower.found;
}, []);
function accessesAfter(conversion, analysis) {
  return usesAfter(conversion, analysis).filter(({ isRead, isWrite }) => isRead || isWrite);
}
function methodCallsAfter(conversion, analysis) {
  return usesAfter(conversion, analysis).filter(({ isRead, isWrite }) => !isRead && !isWrite);
}
var castConversion = memoisedByNode((node, analysis) => {
  const cast = castOf(node, analysis);
  if (!cast) return null;
  if (cast.type.kind !== "reference")
    return { node, from: valueTypeOf(cast.operand, analysis), to: cast.type, isExplicit: true };
  return { node, from: pointerTo(typeOf(cast.operand, analysis)), to: pointerTo(cast.type.referent), isExplicit: true };
}, null);
var implicitConversion = memoisedByNode(
  (node, analysis) => {
    const from2 = valueTypeOf(node, analysis);
    const to = destinationOf(node, analysis)?.type;
    if (!to || to.kind === "reference") return null;
    const isSame = areTwins(from2, to, analysis) ?? (isIntegral(from2) && isIntegral(to) ? false : void 0);
    return isSame === void 0 ? void 0 : isSame ? null : { node, from: from2, to, isExplicit: false };
  },
  null
);

// engine/semantics/flow/congruence.ts
var ANY_NUMBER = { modulus: 1n, residue: 0n };
function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}
function remainder(value, modulus) {
  return (value % modulus + modulus) % modulus;
}
function congruent(residue, modulus = 0n) {
  return { modulus, residue: modulus === 0n ? residue : remainder(residue, modulus) };
}
function sum(a, b) {
  return congruent(a.residue + b.residue, gcd(a.modulus, b.modulus));
}
function product(a, b) {
  return congruent(
    a.residue * b.residue,
    gcd(gcd(a.modulus * b.residue, b.modulus * a.residue), a.modulus * b.modulus)
  );
}
function negation({ modulus, residue }) {
  return congruent(-residue, modulus);
}
function either(a, b) {
  return congruent(a.residue, gcd(gcd(a.modulus, b.modulus), a.residue - b.residue));
}
function wrapped({ modulus, residue }, bits) {
  return congruent(residue, gcd(modulus, 1n << BigInt(bits)));
}
function lowestPower({ modulus, residue }, limit) {
  return gcd(gcd(modulus, residue), limit);
}

// engine/semantics/flow/intervals.ts
var ASSUMED = 0;
var NARROW = 1;
var ON_ONE_WAY = 2;
var SHOWN = 3;
function between(min, max, basis, congruence = ANY_NUMBER) {
  return { min: { value: min, basis }, max: { value: max, basis }, congruence };
}
function exactly(value) {
  return between(value, value, SHOWN, congruent(value));
}
function isExact({ min, max }) {
  return min.value === max.value;
}
function anyValueOf(type, int) {
  return between(minOf(type), maxOf(type), type.bits < int.bits ? NARROW : ASSUMED);
}
function mapBases(range2, change) {
  const [min, max] = [change(range2.min.basis), change(range2.max.basis)];
  if (min === range2.min.basis && max === range2.max.basis) return range2;
  return { ...range2, min: { value: range2.min.value, basis: min }, max: { value: range2.max.value, basis: max } };
}
function atMost(range2, basis) {
  return mapBases(range2, (own2) => Math.min(own2, basis));
}
function outer(a, b, isMax) {
  if (a.value === b.value) return a.basis >= b.basis ? a : b;
  return a.value > b.value === isMax ? a : b;
}
function union(a, b) {
  const congruence = either(a.congruence, b.congruence);
  return {
    min: outer(a.min, b.min, false),
    max: outer(a.max, b.max, true),
    congruence,
    isSparse: a.isSparse || b.isSparse
  };
}
function isSameRange(a, b) {
  const isSame = (x, y) => x.value === y.value && x.basis === y.basis;
  return isSame(a.min, b.min) && isSame(a.max, b.max) && a.congruence.modulus === b.congruence.modulus && !a.isSparse === !b.isSparse;
}
function upTo(range2, limit) {
  const { modulus, residue } = range2.congruence;
  const value = modulus > 1n ? limit.value - remainder(limit.value - residue, modulus) : limit.value;
  if (value < range2.min.value) return void 0;
  if (value > range2.max.value) return range2;
  const basis = range2.isSparse ? ASSUMED : limit.basis;
  return { ...range2, max: { value, basis: value === range2.max.value ? Math.max(basis, range2.max.basis) : basis } };
}
function negated(range2) {
  const flip = ({ value, basis }) => ({ value: -value, basis });
  return { ...range2, min: flip(range2.max), max: flip(range2.min), congruence: negation(range2.congruence) };
}
function from(range2, limit) {
  const flipped = upTo(negated(range2), { value: -limit.value, basis: limit.basis });
  return flipped && negated(flipped);
}
function fitsIn({ min, max }, type) {
  return min.value >= minOf(type) && max.value <= maxOf(type);
}
function convertedTo(range2, type, int) {
  if (fitsIn(range2, type)) return range2;
  const any = anyValueOf(type, int);
  return type.rank === "bool" ? any : { ...any, congruence: wrapped(range2.congruence, type.bits), isSparse: range2.isSparse };
}
function resultIn(range2, type, int) {
  if (!type.signed) return convertedTo(range2, type, int);
  const capped = upTo(range2, { value: maxOf(type), basis: ASSUMED });
  return (capped && from(capped, { value: minOf(type), basis: ASSUMED })) ?? anyValueOf(type, int);
}
function atCorners(a, b, congruence, operate2) {
  const cap = isExact(a) || isExact(b) ? SHOWN : NARROW;
  const corners = [a.min, a.max].flatMap(
    (x) => [b.min, b.max].map((y) => ({ value: operate2(x.value, y.value), basis: Math.min(x.basis, y.basis, cap) }))
  );
  const [min, max] = [false, true].map((isMax) => corners.reduce((best, each) => outer(best, each, isMax)));
  return { min, max, congruence, isSparse: a.isSparse || b.isSparse };
}
var LARGEST_STRIDE = 1n << 64n;
function masked(value, mask) {
  const [own2, masks] = [lowestPower(value.congruence, LARGEST_STRIDE), lowestPower(congruent(mask), LARGEST_STRIDE)];
  const congruence = congruent(0n, own2 > masks ? own2 : masks);
  const isNatural = value.min.value >= 0n;
  if (mask < 0n)
    return between(
      isNatural ? 0n : value.min.value + mask,
      value.max.value < 0n ? 0n : value.max.value,
      ASSUMED,
      congruence
    );
  const isLowBits = (mask & mask + 1n) === 0n;
  if (isNatural && value.max.value <= mask && isLowBits) return value;
  if (isNatural && value.max.value < mask) {
    const possible = mask & (1n << BigInt(value.max.value.toString(2).length)) - 1n;
    const max = possible < value.max.value ? possible : value.max.value;
    return between(0n, max, possible === max ? value.max.basis : ASSUMED, congruence);
  }
  const span = value.max.value >= 0n && value.max.value < mask ? 0n : value.max.value - value.min.value;
  const reached = mask >= 0xffn ? NARROW : SHOWN;
  const basis = span >= mask && !value.isSparse ? reached : ASSUMED;
  return upTo(between(0n, mask, basis, congruence), { value: mask, basis });
}
function remainderOf(value, divisor) {
  if (divisor.min.value < 0n || divisor.max.value === 0n) return void 0;
  const largest = divisor.max.value - 1n;
  if (value.min.value >= 0n && value.max.value < divisor.min.value) return value;
  const isCovered = isExact(divisor) && value.max.value - value.min.value >= largest && !value.isSparse;
  const congruence = isExact(divisor) ? sum(value.congruence, congruent(0n, divisor.max.value)) : ANY_NUMBER;
  const limit = {
    value: value.max.value >= 0n && value.max.value < largest ? value.max.value : largest,
    basis: isCovered ? SHOWN : ASSUMED
  };
  const whole = between(-largest, largest + 1n, ASSUMED, congruence);
  const capped = upTo(whole, limit);
  return capped && value.min.value >= 0n ? from(capped, { value: 0n, basis: limit.basis }) : capped;
}
function bitsCombined(operator, a, b) {
  if (operator === "&" && (isExact(a) || isExact(b)))
    return isExact(b) ? masked(a, b.min.value) : masked(b, a.min.value);
  const naturals = [a, b].filter(({ min }) => min.value >= 0n).map(({ max: max2 }) => max2.value);
  const [x, y = x] = naturals;
  if (x === void 0 || y === void 0) return void 0;
  if (operator === "&") return between(0n, x < y ? x : y, ASSUMED);
  if (naturals.length < 2) return void 0;
  const allSet = (1n << BigInt((x | y).toString(2).length)) - 1n;
  const max = x + y < allSet ? x + y : allSet;
  return between(0n, max, max === (x | y) ? Math.min(a.max.basis, b.max.basis, NARROW) : ASSUMED);
}
function operate(operator, a, b, bits) {
  switch (operator) {
    case "+": {
      const total = atCorners(a, b, sum(a.congruence, b.congruence), (x, y) => x + y);
      const isOffset = [a, b].some((operand) => isExact(operand) && operand.min.value !== 0n);
      return isOffset ? mapBases(total, (basis) => basis === NARROW ? ASSUMED : basis) : total;
    }
    case "-":
      return operate("+", a, negated(b), bits);
    case "*":
      return atCorners(a, b, product(a.congruence, b.congruence), (x, y) => x * y);
    case "/":
      return b.min.value > 0n ? atCorners(a, b, ANY_NUMBER, (x, y) => x / y) : void 0;
    case "%":
      return remainderOf(a, b);
    case "<<":
    case ">>": {
      const valid = upTo(b, { value: BigInt(bits - 1), basis: ASSUMED });
      const count = valid && from(valid, { value: 0n, basis: ASSUMED });
      if (!count) return void 0;
      if (operator === ">>") return atCorners(a, count, ANY_NUMBER, (x, y) => x >> y);
      const factor = congruent(
        isExact(count) ? 1n << count.min.value : 0n,
        isExact(count) ? 0n : 1n << count.min.value
      );
      const shifted = atCorners(a, count, product(a.congruence, factor), (x, y) => x << y);
      return isExact(count) ? shifted : { ...shifted, isSparse: true };
    }
    default:
      return ["&", "|", "^"].includes(operator) ? bitsCombined(operator, a, b) : void 0;
  }
}

// engine/semantics/flow/origins.ts
var MAX_STEPS = 24;
function startAt(node, type, isAddress) {
  return { node, type, isAddress, conversions: [], steps: [], offsets: [], isDisplaced: false };
}
function converted(origin, conversion) {
  const steps = conversion.isExplicit ? [...origin.steps, conversionStep(conversion)] : origin.steps;
  return { ...origin, conversions: [...origin.conversions, conversion], steps };
}
function moved2(origin, offsets, analysis) {
  const isDisplaced = origin.conversions.some(({ from: from2, to }) => !areTwins(from2, to, analysis));
  return { ...origin, offsets: [...origin.offsets, ...offsets], isDisplaced };
}
function handedOver(value, to, step2, analysis) {
  const from2 = valueTypeOf(value, analysis);
  const origin = originOf(value, analysis);
  const result = sameType(from2, to) ? origin : converted(origin, { node: value, from: from2, to, isExplicit: false });
  return { ...result, steps: [...result.steps, step2] };
}
function pointerAmong(a, b, analysis) {
  const pointers = [a, b].filter((operand) => valueTypeOf(operand, analysis).kind === "pointer");
  return pointers.length === 1 ? pointers[0] : void 0;
}
function boundTo(name, analysis) {
  const local = analysis.isCxx ? localNamed(name, analysis) : void 0;
  const isReference = local && typeOfEntity(local.entity, analysis).kind === "reference";
  const value = isReference ? [...local.stores.values()][0]?.value : void 0;
  return value && sameType(typeOf(value, analysis), typeOf(name, analysis)) ? value : void 0;
}
var originOfAddress = memoised((object, analysis) => {
  const node = withoutParentheses(object);
  const type = typeOf(node, analysis);
  const cast = isCastForm(node) ? castOf(node, analysis) : void 0;
  if (cast?.type.kind === "reference") {
    const from2 = pointerTo(typeOf(cast.operand, analysis));
    const origin2 = originOfAddress(cast.operand, analysis);
    return origin2 && converted(origin2, { node, from: from2, to: pointerTo(type), isExplicit: true });
  }
  const referent = boundTo(node, analysis);
  if (referent) return originOfAddress(referent, analysis);
  const isElement = node.type === "subscript_expression";
  const isPointee = isElement || node.type === "pointer_expression" && operatorOf(node) === "*";
  const pointer = isPointee ? pointerAmong(node.child("argument"), indexOf(node), analysis) : void 0;
  if (!pointer) return startAt(node, pointerTo(type), true);
  const index = isElement ? indexOf(node) : void 0;
  const origin = originOf(pointer, analysis);
  return !index || integerOf(index, analysis) === 0n ? origin : moved2(origin, [index], analysis);
}, void 0);
function holdingAt(use, analysis) {
  const local = localNamed(use, analysis);
  if (!local) return constantHolding(use, analysis);
  const isPointer = valueTypeOf(use, analysis).kind === "pointer";
  const stores = new Set(storesReaching(use, local, analysis));
  const [fresh, moves] = [[], []];
  for (const store of stores) {
    if (store.operator === "=") {
      if (!isPointer || !store.value || integerOf(store.value, analysis) !== 0n) fresh.push(store);
      continue;
    }
    const earlier = isPointer && stores.size < MAX_STEPS ? storesReaching(store.name, local, analysis) : void 0;
    if (!earlier) return void 0;
    moves.push(store);
    for (const each of earlier) stores.add(each);
  }
  return fresh.length > 0 ? { fresh, moves } : void 0;
}
function constantHolding(use, analysis) {
  const entity = referentOf(use, analysis)?.entity;
  const binding = entity?.kind === "variable" ? entity.bindings.find(initializerOf) : void 0;
  const type = typeOf(use, analysis);
  if (!binding || !type.isConst || type.isVolatile || storageOf(binding, analysis) !== "static") return void 0;
  return {
    fresh: [{ name: binding.nameNode, operator: "=", value: soleInitializer(initializerOf(binding)) }],
    moves: []
  };
}
function throughVariable(name, analysis) {
  const holding = holdingAt(name, analysis);
  const [store, ...others] = holding?.fresh ?? [];
  if (!holding || !store?.value || others.length > 0 || boundTo(name, analysis)) return void 0;
  const origin = handedOver(store.value, valueTypeOf(name, analysis), storeStep(store.name), analysis);
  if (origin.steps.length > MAX_STEPS) return void 0;
  const offsets = holding.moves.map((move) => move.value ?? move.name);
  return offsets.length > 0 ? moved2(origin, offsets, analysis) : origin;
}
function passedOn(node) {
  if (isStatementExpression(node)) return resultOfStatements(node);
  return node.type === "comma_expression" ? node.child("right") : void 0;
}
function assignedBy(node) {
  return node.type === "assignment_expression" && operatorOf(node) === "=" ? node.child("right") : void 0;
}
function trace(node, analysis) {
  const type = typeOf(node, analysis);
  const cast = isCastForm(node) ? castOf(node, analysis) : void 0;
  if (cast?.style === "dynamic_cast") return void 0;
  if (type.kind === "array" || cast?.type.kind === "reference") return originOfAddress(node, analysis);
  if (cast) {
    const from2 = valueTypeOf(cast.operand, analysis);
    return converted(originOf(cast.operand, analysis), { node, from: from2, to: type, isExplicit: true });
  }
  if (isName(node)) return throughVariable(node, analysis);
  const assigned = assignedBy(node);
  if (assigned) return handedOver(assigned, type, storeStep(node.child("left") ?? node), analysis);
  const operand = passedOn(node) ?? node.child("argument");
  if (operand && passedOn(node)) return originOf(operand, analysis);
  if (operand && node.type === "pointer_expression" && operatorOf(node) === "&")
    return originOfAddress(operand, analysis);
  if (type.kind !== "pointer") return void 0;
  if (operand && node.type === "update_expression") return moved2(originOf(operand, analysis), [operand], analysis);
  const [left, right] = [node.child("left"), node.child("right")];
  const pointer = node.type === "binary_expression" ? pointerAmong(left, right, analysis) : void 0;
  const offset = pointer === left ? right : left;
  return pointer && offset && moved2(originOf(pointer, analysis), [offset], analysis);
}
var traced = memoisedByNode(
  (node, analysis) => trace(node, analysis) ?? startAt(node, valueTypeOf(node, analysis), false),
  void 0
);
function originOf(expression, analysis) {
  const node = withoutParentheses(expression);
  return traced(node, analysis) ?? startAt(node, UNKNOWN, false);
}

// engine/match/facts/source-text.ts
var MAX_LENGTH = 48;
function sourceTextOf(node) {
  let text = "";
  for (let at = node.first; at <= node.last && text.length <= MAX_LENGTH; at++) {
    const token = node.tree.tokens[at];
    text += (token?.spaceBefore && text !== "" ? " " : "") + (token?.text ?? "");
  }
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}\u2026` : text;
}

// engine/match/facts/flow-facts.ts
function shown({ value, basis }) {
  return basis >= ON_ONE_WAY ? value : null;
}
function known({ value, basis }) {
  return basis >= NARROW ? value : null;
}
var RANGE = {
  doc: "The values that an integer expression can have.",
  show: ({ min, max }) => min.value === max.value ? `${min.value}` : `${min.value} to ${max.value}`,
  facts: {
    min: { type: "int", doc: "It is never less.", get: ({ min }) => min.value },
    max: { type: "int", doc: "It is never greater.", get: ({ max }) => max.value },
    shownMin: {
      type: "int",
      doc: "`min` if the code shows that it gets there; else null.",
      get: ({ min }) => shown(min)
    },
    shownMax: {
      type: "int",
      doc: "`max` if the code shows that it gets there; else null.",
      get: ({ max }) => shown(max)
    },
    knownMin: {
      type: "int",
      doc: "Like `shownMin`, but the limit of a type narrower than `int` counts too.",
      get: ({ min }) => known(min)
    },
    knownMax: {
      type: "int",
      doc: "Like `shownMax`, but the limit of a type narrower than `int` counts too.",
      get: ({ max }) => known(max)
    }
  }
};
var ORIGIN = {
  doc: "Where a value was made, and what happened to it on the way here.",
  show: ({ node }) => sourceTextOf(node),
  facts: {
    node: { type: "node", doc: "The expression where the trail ends.", get: ({ node }) => node },
    type: { type: "type", doc: "The type of the value there.", get: ({ type }) => type },
    object: {
      type: "node",
      doc: "The object whose address the value is, if the trail ends at `&` or an array; else null.",
      get: ({ node, isAddress }) => isAddress ? node : null
    },
    conversions: { type: "conversion[]", doc: "From there to here, in order.", get: ({ conversions }) => conversions },
    steps: { type: "step[]", doc: "The way from there to here.", get: ({ steps }) => steps },
    offsets: {
      type: "node[]",
      doc: "What was added to it or taken from it on the way: an index, an operand of `+` or `-`, or the name before `++`.",
      get: ({ offsets }) => offsets
    },
    isDisplaced: {
      type: "bool",
      doc: "Whether an offset was added to it after a conversion to another type, as `container_of` does.",
      get: ({ isDisplaced }) => isDisplaced
    },
    isCallbackArgument: {
      type: "bool",
      doc: "Whether it came as the `void *` that a call passed along with this function.",
      get: ({ isCallbackArgument }) => isCallbackArgument === true
    }
  }
};
var CONVERSION = {
  doc: "A cast or an implicit conversion.",
  show: ({ from: from2, to }) => `${spell(from2)} to ${spell(to)}`,
  facts: {
    node: { type: "node", doc: "The cast, or the expression that is implicitly converted.", get: ({ node }) => node },
    from: { type: "type", doc: "The type before.", get: ({ from: from2 }) => from2 },
    to: { type: "type", doc: "The type after.", get: ({ to }) => to },
    isExplicit: { type: "bool", doc: "Whether it is a cast.", get: ({ isExplicit }) => isExplicit },
    operand: {
      type: "node",
      doc: "The expression that is converted.",
      get: ({ node, isExplicit }, analysis) => isExplicit ? castOf(node, analysis)?.operand : node
    },
    origin: {
      type: "origin",
      doc: "Where the value was made, within its function. A cast is the last of its `conversions`.",
      get: ({ node }, analysis) => originOf(node, analysis)
    },
    accesses: {
      type: "access[]",
      doc: "The reads and writes through the resulting pointer or reference: at once, by way of local variables, or in a function of the translation unit that it is passed to. Another conversion in its own function ends the trail.",
      get: accessesAfter
    },
    methodCalls: {
      type: "access[]",
      doc: "Like `accesses`, the calls of member functions on the object.",
      get: methodCallsAfter
    }
  }
};
var ACCESS = {
  doc: "A read or write of an object, or a call of one of its member functions, which is neither.",
  show: ({ node }) => sourceTextOf(node),
  facts: {
    node: { type: "node", doc: "The innermost member or element that is read or written.", get: ({ node }) => node },
    type: { type: "type", doc: "Its type, with qualifiers.", get: ({ node }, analysis) => typeOf(node, analysis) },
    through: { type: "type", doc: "The type of the whole object that it is a part of.", get: ({ through }) => through },
    isRead: { type: "bool", doc: "Whether it is read.", get: ({ isRead }) => isRead },
    isWrite: { type: "bool", doc: "Whether it is written.", get: ({ isWrite }) => isWrite },
    dereference: {
      type: "node",
      doc: "The `*p`, `p[i]` or `p->m`, or the use of a reference.",
      get: ({ whole }) => whole
    },
    steps: { type: "step[]", doc: "The way from the conversion to here.", get: ({ steps }) => steps },
    variables: {
      type: "symbol[]",
      doc: "The variables that the pointer passed through.",
      get: ({ variables }) => variables
    },
    argument: {
      type: "node",
      doc: "The argument by which the pointer entered the function that makes the access; else null.",
      get: ({ argument }) => argument ?? null
    },
    isBehind: {
      type: "bool",
      doc: "Whether the pointer was stepped backwards after the conversion, as to a header that lies before the data.",
      get: ({ isBehind }) => isBehind === true
    },
    isRecast: {
      type: "bool",
      doc: "Whether the function that it was passed to converted it again.",
      get: ({ isRecast }) => isRecast === true
    },
    isDisplaced: {
      type: "bool",
      doc: "Whether that function added an offset to the pointer and then converted it.",
      get: ({ isDisplaced }) => isDisplaced === true
    }
  }
};
function elementHolding(part) {
  let node = part;
  while (node.parent && !/^(initializer_list|initializer_pair|\w+_declarator|\w*declaration)$/.test(node.parent.type)) {
    node = node.parent;
  }
  return node;
}
var DEPENDENCY = {
  doc: "Something that an expression needs from the linker or at run time.",
  show: ({ node }) => sourceTextOf(node),
  facts: {
    kind: {
      type: "text",
      doc: "`call`; `read`; `const-read` of a `const` object with a constant initializer; `constexpr-read`; `static-address`; `automatic-address`; `narrowed-address`; the value of a `compound-literal`; a `side-effect`. Unknown for the parts that were not understood.",
      get: ({ kind }) => kind
    },
    node: { type: "node", doc: "The part of the expression.", get: ({ node }) => node },
    element: {
      type: "node",
      doc: "The element of an initializer that holds it.",
      get: ({ node }) => elementHolding(node)
    },
    symbol: {
      type: "symbol",
      doc: "The variable or function concerned; null if it has no name.",
      get: ({ kind, entity }) => entity ?? (kind && null)
    }
  }
};
var STEP = {
  doc: "One place on the way that a value takes.",
  show: ({ message }) => message,
  facts: {
    node: { type: "node", doc: "The place.", get: ({ node }) => node },
    message: { type: "text", doc: "What happens there.", get: ({ message }) => message }
  }
};
var GUARD = {
  doc: "A test that was passed. `&&`, `||` and `!` are taken apart, and assertions count.",
  show: ({ node }) => sourceTextOf(node),
  facts: {
    node: { type: "node", doc: "The condition, or the value of a `switch`.", get: ({ node }) => node },
    holds: { type: "bool", doc: "How it came out; null for a `switch`.", get: ({ holds }) => holds ?? null }
  }
};
var FORMAT = {
  doc: "A conversion of a `printf` format, with its argument. It prints as it is written.",
  show: ({ text }) => text,
  facts: {
    argument: { type: "node", doc: "The argument that it reads.", get: ({ node }) => node },
    letter: { type: "text", doc: "Such as `x`; `*` for a width or precision.", get: ({ letter }) => letter },
    lengthModifier: {
      type: "text",
      doc: "Such as `ll`; empty if it has none.",
      get: ({ lengthModifier }) => lengthModifier
    },
    expected: {
      type: "type",
      doc: "The type that it reads, after the default promotions.",
      get: ({ expected }) => expected
    }
  }
};

// engine/match/facts/layout-facts.ts
var LAYOUT = {
  doc: "Where the members of a type lie on one target. It prints as the name of the type.",
  show: ({ typeName }) => typeName,
  facts: {
    label: { type: "text", doc: "The name of the target.", get: ({ label }) => label },
    size: { type: "int", doc: "In bytes.", get: ({ size }) => size },
    alignment: { type: "int", doc: "In bytes.", get: ({ align }) => align },
    rows: { type: "row[]", doc: "The members and the padding, in order.", get: ({ rows }) => rows },
    members: {
      type: "row[]",
      doc: "The innermost members. An array of structs gives those of its first element, and one row for the rest.",
      get: membersOf
    },
    holes: {
      type: "row[]",
      doc: "The padding that has a member after it.",
      get: ({ rows }) => rows.filter((row, at) => row.isPadding && rows[at + 1]?.bitOffset === endOf(row))
    },
    shape: {
      type: "text",
      doc: "The size, and the offset and size of each member, as text to compare. Names and types are no part of it.",
      get: shapeOf
    },
    upTo: {
      type: "layout",
      parameters: ["int"],
      doc: "That many bytes from its start; null if they end inside a member.",
      get: (table, _, bytes) => prefixOf(table, Number(bytes))
    }
  }
};
function place({ bitOffset, isBitField }) {
  return isBitField || bitOffset % 8 !== 0 ? `bit ${bitOffset}` : String(bitOffset / 8);
}
function extent({ bitSize }) {
  const [count, unit] = bitSize % 8 === 0 ? [bitSize / 8, "byte"] : [bitSize, "bit"];
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}
var ROW = {
  doc: "A member or a stretch of padding in a layout. It prints with its offset: `` `x` at 4 ``, `3 bytes at 1`.",
  show: (row) => `${row.isPadding ? extent(row) : `\`${row.name || row.type}\``} at ${place(row)}`,
  facts: {
    name: { type: "text", doc: "Dotted for a nested member; empty for padding.", get: ({ name }) => name },
    typeName: { type: "text", doc: "Its type as written; empty for padding.", get: ({ type }) => type },
    offset: { type: "int", doc: "In bytes, rounded down.", get: ({ bitOffset }) => Math.floor(bitOffset / 8) },
    size: { type: "int", doc: "In bytes, rounded down.", get: ({ bitSize }) => Math.floor(bitSize / 8) },
    bitOffset: { type: "int", doc: "In bits, in the order of allocation.", get: ({ bitOffset }) => bitOffset },
    bitSize: { type: "int", doc: "In bits.", get: ({ bitSize }) => bitSize },
    isPadding: { type: "bool", doc: "Whether it is padding.", get: ({ isPadding }) => isPadding },
    isBitField: { type: "bool", doc: "Whether it is a bit-field.", get: ({ isBitField }) => isBitField ?? false }
  }
};

// engine/semantics/opencl/api.ts
var HOST_VECTOR = /^cl_[a-z]+(2|3|4|8|16)$/;
function isHostVector(type) {
  return type.kind === "record" && (type.aliases ?? []).some((alias) => HOST_VECTOR.test(alias));
}
function classIn(namespace, type) {
  if (type.kind !== "record") return void 0;
  return specifierOf(type.definition)?.tree.declaration.namespace === namespace ? type.definition.name : void 0;
}
function memberInitializedBy(initializer, analysis) {
  const owner = pointeeOf(thisType(initializer, analysis));
  const name = initializer.children[0]?.text ?? "";
  return owner.kind === "record" ? lookUpInRecord(owner, name, "ordinary", analysis)?.entity : void 0;
}
function construction(type, list) {
  const name = classIn("cl", type);
  const isList = !list || list.type === "argument_list" || list.type === "initializer_list";
  return name && isList ? { name, operands: list?.children ?? [] } : void 0;
}
function callOf(call, analysis) {
  const callee = call.child("function");
  const name = calleeName(call) ?? "";
  const operands = argumentsOf(call);
  if (/^cl[A-Z]/.test(name)) return { name, operands };
  if (!callee || !analysis.isCxx) return void 0;
  const object = callee.type === "field_expression" ? callee.child("argument") : void 0;
  const owner = object && classIn("cl", objectOf(callee, analysis));
  if (owner) return { name: `${owner}::${name}`, operands: [object, ...operands] };
  const made = /^make_(unique|shared)$/.test(name) ? templateArgumentsOf(callee)?.[0] : void 0;
  if (made ?? namesType(callee, analysis))
    return construction(writtenType(made ?? callee, analysis), call.child("arguments"));
  if (callee.text.replaceAll(" ", "") === `cl::${name}`) return { name, operands };
  const wrapper = classIn("cl", typeOf(callee, analysis));
  return wrapper ? { name: `${wrapper}::get`, operands: [callee] } : void 0;
}
function apiCallOf(node, analysis) {
  if (node.type === "call_expression") return callOf(node, analysis);
  if (!analysis.isCxx) return void 0;
  switch (node.type) {
    case "init_declarator": {
      const entity = entityOfDeclarator(node, analysis);
      return construction(entity ? typeOfEntity(entity, analysis) : UNKNOWN, node.child("value"));
    }
    case "field_initializer": {
      const member = memberInitializedBy(node, analysis);
      return construction(member ? typeOfEntity(member, analysis) : UNKNOWN, node.children[1]);
    }
    case "new_expression":
      return construction(pointeeOf(valueTypeOf(node, analysis)), node.child("arguments"));
    case "compound_literal_expression":
      return construction(typeOf(node, analysis), node.child("value"));
    default:
      return void 0;
  }
}

// engine/semantics/flow/sources.ts
var MAX_HOPS = 4;
var LOW_BITS = 0xffffn;
var MAX_SOURCES = 64;
var ARGUMENT_POSITIONS = [
  [/^(pthread_create|CreateThread|_beginthreadex|xTaskCreate\w*)$/, 3],
  [/^(thrd_create|_beginthread)$/, 2]
];
var mentionsInFile = memoised((file, analysis) => {
  const byName = /* @__PURE__ */ new Map();
  for (const declaration of analysis.unit.declarations) {
    if (declaration.file !== file) continue;
    for (const { kind, text } of declaration.tokens) {
      if (kind !== "identifier") continue;
      const earlier = byName.get(text);
      if (!earlier) byName.set(text, [declaration]);
      else if (earlier.at(-1) !== declaration) earlier.push(declaration);
    }
  }
  return byName;
}, /* @__PURE__ */ new Map());
var hasBracedInitializer = memoised(({ tokens, isFunctionDefinition }, { isCxx }) => {
  const opensList = ({ text }, at) => text === "{" && (tokens[at - 1]?.text === "=" || tokens[at + 1]?.text === ".");
  return isCxx || !isFunctionDefinition || tokens.some(opensList);
}, false);
function rootsMentioning(names, near, analysis, isWanted = () => true) {
  const { unit } = analysis;
  const files = new Set(
    [...near.map(({ tree }) => tree.declaration), ...unit.declarations.slice(-1)].map(({ file }) => file)
  );
  const declarations = [...files].flatMap(
    (file) => names.flatMap((name) => mentionsInFile(file, analysis).get(name) ?? [])
  );
  return [...new Set(declarations)].filter((each) => isWanted(each, analysis)).map((declaration) => unit.treeOf(declaration).root);
}
var namesIn = memoised((root) => {
  const byName = /* @__PURE__ */ new Map();
  for (const name of [...root.descendants("identifier"), ...root.descendants("field_identifier")]) {
    if (name.field !== "declarator") append(byName, name.text, name);
  }
  return byName;
}, /* @__PURE__ */ new Map());
var elementsIn = memoised((root, analysis) => {
  const bySlot = /* @__PURE__ */ new Map();
  for (const element of root.descendants("initializer_list").flatMap(({ children }) => children)) {
    const value = element.type === "initializer_pair" ? element.child("value") : element;
    const slot = value && destinationOf(value, analysis)?.slot;
    if (value && slot && "name" in slot) append(bySlot, slot, value);
  }
  return bySlot;
}, /* @__PURE__ */ new Map());
function mentionsOf(entity, near, analysis) {
  const roots = rootsMentioning([entity.name], [near, ...entity.bindings.map(({ owner }) => owner)], analysis);
  const isAlike = (other) => other?.bindings[0]?.nameNode === entity.bindings[0]?.nameNode;
  return roots.flatMap((root) => namesIn(root, analysis).get(entity.name) ?? []).map(
    (name) => name.field === "field" || name.parent?.type === "qualified_identifier" ? name.parent ?? name : name
  ).filter((node) => node.parent?.type === "field_initializer" || isAlike(referentOf(node, analysis)?.entity));
}
function initializersOfMember(entity, near, analysis) {
  const specifier = entity.bindings[0]?.owner.parent?.parent;
  if (!specifier) return [];
  const { definition } = recordOfSpecifier(specifier, analysis);
  const field = definition.body()?.fields.find(({ name }) => name === entity.name);
  const typedefs = specifier.parent?.childrenIn("declarator").flatMap((each) => declaredName(each)?.text ?? []) ?? [];
  const roots = rootsMentioning(
    [entity.name, definition.name ?? "", ...typedefs],
    [near, specifier],
    analysis,
    hasBracedInitializer
  );
  return roots.flatMap((root) => elementsIn(root, analysis).get(field) ?? []);
}
function isNull(value, analysis) {
  return integerOf(value, analysis) === 0n;
}
var storedByUse = memoised(() => /* @__PURE__ */ new Map(), /* @__PURE__ */ new Map());
function storedInto(entity, near, analysis) {
  const [binding] = entity.bindings;
  if (!binding) return void 0;
  const isMember = storageOf(binding, analysis) === "member";
  const values = entity.bindings.flatMap((each) => soleInitializer(initializerOf(each)) ?? []);
  if (isMember) values.push(...initializersOfMember(entity, near, analysis));
  for (const mention of mentionsOf(entity, near, analysis)) {
    const store = storeInto(mention);
    const initialized = mention.parent?.type === "field_initializer" ? soleInitializer(mention.parent.children[1]) : void 0;
    if (escapesAt(mention, analysis) || store && store.operator !== "=") return void 0;
    const value = initialized ?? store?.value;
    if (value) values.push(value);
  }
  const type = typeOfEntity(entity, analysis);
  return values.filter((value) => !isNull(value, analysis)).map((value) => handedOver(value, type, storeStep(userOf(value) ?? value, binding.nameNode), analysis));
}
function isVoidPointer(type) {
  return type?.kind === "pointer" && type.pointee.kind === "void";
}
function isFunctionPointer(type) {
  return type.kind === "pointer" && type.pointee.kind === "function";
}
function argumentBeside(callback, call, isOnlyPointer, analysis) {
  const given = argumentsOf(call);
  const position = ARGUMENT_POSITIONS.find(([names]) => names.test(calleeName(call) ?? ""))?.[1];
  if (position !== void 0) return given[position];
  const isUntyped = (argument) => {
    const wanted = destinationOf(argument, analysis)?.type;
    return isVoidPointer(wanted?.kind === "unknown" ? valueTypeOf(argument, analysis) : wanted);
  };
  const at = given.findIndex((argument) => argument.contains(callback));
  const next = given.slice(at + 1).find((argument) => isUntyped(argument) || isFunctionPointer(valueTypeOf(argument, analysis)));
  if (next && !isFunctionPointer(valueTypeOf(next, analysis))) return next;
  const untyped = given.filter(isUntyped);
  return isOnlyPointer && !next && untyped.length === 1 ? untyped[0] : void 0;
}
function callPassing(mention, analysis) {
  const user = userOf(mention);
  if (user && (castAround(mention, analysis) || ["&", "+"].includes(operatorOf(user))))
    return callPassing(user, analysis);
  return user?.type === "call_expression" && !user.child("function")?.contains(mention) ? user : void 0;
}
var handedToCallback = memoised((parameter, analysis) => {
  const callback = localOfEntity(parameter, analysis)?.function;
  const declarator = callback?.child("declarator");
  const untyped = parametersOf(declarator).filter((each) => isVoidPointer(typeOfDescriptor(each, analysis)));
  if (!callback || !declarator || untyped.at(-1) !== parameter.bindings[0]?.owner) return void 0;
  const name = declaredName(declarator);
  const entity = name && (referentOf(name, analysis)?.entity ?? entityOfDeclarator(declarator, analysis));
  const mentions = callback.type === "lambda_expression" ? [callback] : entity && mentionsOf(entity, declarator, analysis);
  return mentions?.flatMap((mention) => {
    const call = callPassing(mention, analysis);
    const argument = call && argumentBeside(mention, call, untyped.length === 1, analysis);
    if (!argument || isNull(argument, analysis) && valueTypeOf(argument, analysis).kind !== "unknown") return [];
    const step2 = argumentStep(argument, entity?.name ?? calleeName(call) ?? "");
    return [{ ...handedOver(argument, pointerTo(VOID), step2, analysis), isCallbackArgument: true }];
  });
}, void 0);
function earlierOrigins(end, analysis) {
  const entity = referentOf(end, analysis)?.entity;
  if (entity?.kind !== "variable") return void 0;
  const local = localNamed(end, analysis);
  if (!local) {
    const byFile2 = storedByUse(entity, analysis);
    const { file } = end.tree.declaration;
    if (!byFile2.has(file)) byFile2.set(file, storedInto(entity, end, analysis));
    return byFile2.get(file);
  }
  const holding = holdingAt(end, analysis);
  if (!holding || holding.moves.length > 0) return void 0;
  if (holding.fresh.length === 1 && holding.fresh[0] === local.entry) {
    return isVoidPointer(valueTypeOf(end, analysis)) ? handedToCallback(entity, analysis) : void 0;
  }
  const values = holding.fresh.filter(({ value }) => !value || !isNull(value, analysis));
  const origins = values.flatMap(
    ({ name, value }) => value ? [handedOver(value, valueTypeOf(end, analysis), storeStep(name), analysis)] : []
  );
  return origins.length === values.length ? origins : void 0;
}
function adjustedOperand(node, analysis) {
  const right = node.type === "binary_expression" ? node.child("right") : void 0;
  const amount = right && integerOf(right, analysis);
  if (amount === void 0) return void 0;
  const keepsHighBits = operatorOf(node) === "&" && (amount < 0n || amount > LOW_BITS);
  const isSmallStep = ["+", "-", "|"].includes(operatorOf(node)) && amount >= 0n && amount <= LOW_BITS;
  return keepsHighBits || isSmallStep ? node.child("left") : void 0;
}
function behindOperator(node, passed, analysis) {
  const behind = (operand2) => extend(originOf(operand2, analysis), /* @__PURE__ */ new Set([...passed, node]), analysis);
  if (node.type === "conditional_expression") {
    const sides = [node.child("consequence") ?? node.child("condition"), node.child("alternative")];
    return sides.flatMap((side) => side && !isNull(side, analysis) ? behind(side) : []);
  }
  const operand = adjustedOperand(node, analysis);
  const sources = operand ? behind(operand) : [];
  return sources.every(({ type }) => type.kind === "pointer") ? sources.map((each) => ({ ...each, isDisplaced: true })) : [];
}
function behindVariable(entity, node, passed, analysis) {
  const earlier = passed.has(entity) ? void 0 : earlierOrigins(node, analysis);
  if (!earlier || earlier.length > MAX_SOURCES) return [];
  return earlier.flatMap((each) => extend(each, /* @__PURE__ */ new Set([...passed, entity]), analysis));
}
function extend(origin, passed, analysis) {
  const { node, isAddress } = origin;
  if (isAddress) return [origin];
  const entity = referentOf(node, analysis)?.entity;
  if (entity && passed.has(entity) && !localNamed(node, analysis)) return [];
  if (passed.size >= MAX_HOPS) return [origin];
  const sources = entity ? behindVariable(entity, node, passed, analysis) : behindOperator(node, passed, analysis);
  if (sources.length === 0) return [origin];
  return sources.map((source) => ({
    ...source,
    conversions: [...source.conversions, ...origin.conversions],
    steps: [...source.steps, ...origin.steps],
    offsets: [...source.offsets, ...origin.offsets],
    isDisplaced: source.isDisplaced || origin.isDisplaced,
    isCallbackArgument: source.isCallbackArgument || origin.isCallbackArgument
  }));
}
var sourcesOf = memoised(
  (node, analysis) => extend(originOf(node, analysis), /* @__PURE__ */ new Set(), analysis),
  []
);

// engine/semantics/opencl/handles.ts
var MAX_HOPS2 = 8;
var READS_ITS_ARGUMENTS = /^(cl(?!CreateKernelsInProgram|Get)[A-Z]\w*|setArg|enqueue\w+|strlen|move)$/;
function unwrapped(expression, analysis) {
  const node = withoutCasts(expression, analysis);
  const name = node.type === "call_expression" ? calleeName(node) ?? "" : "";
  const api = apiCallOf(node, analysis);
  const isCopy = api?.operands.length === 1 && /^[A-Z]\w*(::get)?$/.test(api.name) && api.name !== "Program";
  let inner = isCopy ? api.operands[0] : assignedBy(node);
  if (name === "c_str" || name === "data") inner = node.child("function")?.child("argument");
  else if (name === "move" || name === "string") inner = argumentsOf(node)[0];
  else if (node.type === "pointer_expression" && operatorOf(node) === "*" && classIn("cl", typeOf(node, analysis)))
    inner = node.child("argument");
  return inner ? unwrapped(inner, analysis) : node;
}
function holderOf(node, analysis) {
  const index = node.type === "subscript_expression" ? indexOf(node) : void 0;
  const name = index ? node.child("argument") : node;
  const entity = name && referentOf(name, analysis)?.entity;
  if (!name || entity?.kind !== "variable") return void 0;
  return index ? { entity, name, index: integerOf(index, analysis) ?? null } : { entity, name };
}
function areApart(a, b, analysis) {
  const [first, second] = [a.child("argument"), b.child("argument")];
  if (!first || !second || first.text === second.text) return false;
  const isObject = (owner) => {
    const entity = owner.type === "identifier" ? referentOf(owner, analysis)?.entity : void 0;
    return entity !== void 0 && typeOfEntity(entity, analysis).kind === "record";
  };
  return enclosingFunction(a) === enclosingFunction(b) || isObject(first) && isObject(second);
}
function mentionsOfHolder({ entity, name, index }, analysis) {
  const all2 = localOfEntity(entity, analysis)?.uses ?? mentionsOf(entity, name, analysis);
  return all2.flatMap((mention) => {
    if (areApart(name, mention, analysis)) return [];
    const user = withParentheses(mention).parent;
    if (index === void 0 || user?.type !== "subscript_expression") return [mention];
    const other = holderOf(user, analysis)?.index ?? null;
    return index === null || other === null || other === index ? [user] : [];
  });
}
function callTaking(mention, analysis) {
  const user = userOf(mention);
  if (!user) return void 0;
  const isPassedOn = castAround(mention, analysis) !== void 0 || user.type === "pointer_expression" || user.type === "field_expression" && user.child("field")?.text === "get" || user.type === "call_expression" && user.child("function")?.contains(mention) === true;
  return isPassedOn ? callTaking(user, analysis) : withParentheses(mention).parent?.parent;
}
function mayChangeUnseen(mention, analysis) {
  const user = userOf(mention);
  const member = user?.type === "field_expression" ? user.child("field")?.text : void 0;
  if (member !== void 0) return /^(reset|swap|assign|append|insert|replace|push_back|emplace_back)$/.test(member);
  if (user?.child("function") === mention) return storeInto(user) !== void 0 || mayChangeUnseen(user, analysis);
  const type = typeOf(mention, analysis);
  const isWritableText = type.kind === "array" && isCharacter(type.element) && !type.element.isConst;
  if (!isWritableText && !escapesAt(mention, analysis)) return false;
  const call = callTaking(mention, analysis);
  if (!call) return true;
  return !READS_ITS_ARGUMENTS.test(calleeName(call) ?? "") && !/^[A-Z]|^copy$/.test(apiCallOf(call, analysis)?.name ?? "");
}
function initialValue(initializer, analysis) {
  const holder = initializer?.parent;
  return holder && apiCallOf(holder, analysis) ? holder : soleInitializer(initializer) ?? initializer;
}
function initialValues({ entity, name, index }, analysis) {
  const isMember = entity.bindings.some((binding) => storageOf(binding, analysis) === "member");
  const initializers = entity.bindings.flatMap((binding) => initializerOf(binding) ?? []);
  if (isMember) initializers.push(...initializersOfMember(entity, name, analysis));
  return initializers.flatMap((initializer) => {
    if (index === void 0) return [initialValue(initializer, analysis)];
    const { type, children } = initializer;
    if (type !== "initializer_list" || children.some((each) => each.type === "initializer_pair")) return [void 0];
    return index === null ? children : children.slice(Number(index), Number(index) + 1);
  });
}
function reachingValues(use, local, analysis) {
  const [binding] = local.entity.bindings;
  if ([...local.stores.keys()].some((name) => enclosingFunction(name) !== local.function)) return void 0;
  return storesReaching(use, { ...local, isTracked: true }, analysis)?.map(({ name, operator, value }) => {
    if (operator !== "=") return void 0;
    return name === binding?.nameNode ? initialValue(initializerOf(binding), analysis) : value;
  });
}
function storedValues(holder, analysis) {
  const mentions = mentionsOfHolder(holder, analysis);
  const handsOnArray = (mention) => holder.index !== void 0 && mention.type !== "subscript_expression" && !/^(sizeof|field)_expression$/.test(userOf(mention)?.type ?? "");
  if (mentions.some((mention) => handsOnArray(mention) || mayChangeUnseen(mention, analysis))) return void 0;
  const local = localOfEntity(holder.entity, analysis);
  if (local && holder.index === void 0) return reachingValues(holder.name, local, analysis);
  if (local?.entry) return void 0;
  const stored = mentions.flatMap((mention) => {
    const { parent } = mention;
    if (parent?.type === "field_initializer") {
      const isOwn = memberInitializedBy(parent, analysis)?.bindings[0]?.nameNode === holder.entity.bindings[0]?.nameNode;
      return isOwn ? [initialValue(parent.children[1], analysis)] : [];
    }
    const store = storeInto(mention);
    return store ? [store.operator === "=" ? store.value : void 0] : [];
  });
  return [...initialValues(holder, analysis), ...stored];
}
function isEmpty2(value, analysis) {
  return integerOf(value, analysis) === 0n || apiCallOf(value, analysis)?.operands.length === 0;
}
function makersOf(expression, analysis, hops = MAX_HOPS2) {
  const node = unwrapped(expression, analysis);
  const holder = hops > 0 ? holderOf(node, analysis) : void 0;
  const sides = node.type === "conditional_expression" && [node.child("consequence"), node.child("alternative")];
  const values = holder ? storedValues(holder, analysis) : sides;
  if (!values || !values.every((value) => value !== void 0)) return [node];
  const left = values.length > 1 ? hops >> 1 : hops - 1;
  const makers = values.flatMap((value) => isEmpty2(value, analysis) ? [] : makersOf(value, analysis, left));
  return makers.length > 0 ? [...new Set(makers)] : [node];
}
function mentionsOfHandle(handle, analysis) {
  const holder = holderOf(unwrapped(handle, analysis), analysis);
  if (!holder || holder.index === null) return [];
  const makers = makersOf(handle, analysis);
  const mentions = mentionsOfHolder(holder, analysis).filter(
    (mention) => holderOf(mention, analysis)?.index === holder.index
  );
  if (!mentions.some((mention) => storeInto(mention))) return mentions;
  return mentions.filter((mention) => makersOf(mention, analysis).some((maker) => makers.includes(maker)));
}

// engine/semantics/opencl/host-data.ts
var TRANSFERS = [
  [/^clCreateBuffer$/, { data: 3, isUpload: true }],
  [/^clCreateBufferWithProperties$/, { data: 4, isUpload: true }],
  [/^(clE|CommandQueue::e)nqueueWriteBuffer$/, { data: 5, offset: 3, isUpload: true }],
  [/^(clE|CommandQueue::e)nqueueReadBuffer$/, { data: 5, offset: 3, isUpload: false }],
  [/^enqueueWriteBuffer$/, { data: 4, offset: 2, isUpload: true }],
  [/^enqueueReadBuffer$/, { data: 4, offset: 2, isUpload: false }]
];
function kernelArgumentOf(call, analysis) {
  if (!/^(clSetKernelArg(SVMPointer)?|setArg)$/.test(calleeName(call) ?? "")) return void 0;
  const api = apiCallOf(call, analysis);
  const [handle, index, third, fourth] = api?.operands ?? [];
  if (!api || !handle || !index || !third) return void 0;
  if (fourth) return { handle, index, form: "bytes", size: third, value: fourth };
  return { handle, index, form: api.name === "Kernel::setArg" ? "object" : "shared", size: void 0, value: third };
}
function containerOf(iterator) {
  if (iterator.type !== "call_expression" || !/^c?begin$/.test(calleeName(iterator) ?? "")) return void 0;
  return argumentsOf(iterator)[0] ?? iterator.child("function")?.child("argument");
}
function bufferDataOf(call, analysis) {
  const api = apiCallOf(call, analysis);
  if (!api) return void 0;
  const { name, operands } = api;
  const typeAt = (at) => valueTypeOf(operands[at], analysis);
  let places = TRANSFERS.find(([names]) => names.test(name))?.[1];
  if (name === "Buffer" || name === "copy") {
    const first = Number(/^(Context|CommandQueue)$/.test(classIn("cl", typeAt(0)) ?? ""));
    const isUpload = name === "Buffer" || classIn("cl", typeAt(first)) !== "Buffer";
    places = { data: first + (isIntegral(typeAt(first)) ? 2 : Number(!isUpload)), isUpload };
  }
  const data = places && operands[places.data];
  if (!places || !data || integerOf(data, analysis) === 0n) return void 0;
  return { data, isUpload: places.isUpload, offset: operands[places.offset ?? -1] };
}
function pointedType(pointer, analysis) {
  const node = withoutCasts(pointer, analysis);
  const container = containerOf(node);
  if (container) {
    const type2 = valueTypeOf(container, analysis);
    const isSequence = type2.kind === "record" && /^(vector|array)$/.test(classIn("std", type2) ?? "");
    return isSequence ? type2.templateArguments?.[0] ?? UNKNOWN : pointeeOf(type2);
  }
  const { type, conversions } = originOf(node, analysis);
  const types = [type, ...conversions.map(({ to }) => to), valueTypeOf(node, analysis)].map(pointeeOf);
  return types.findLast(({ kind }) => kind !== "void") ?? UNKNOWN;
}
function elementType(pointer, analysis) {
  const { node, isAddress } = originOf(pointer, analysis);
  const member = isAddress && node.type === "field_expression" ? node : void 0;
  const owner = member && objectOf(member, analysis);
  const isRow = member && typeOf(member, analysis).kind === "array";
  const isOfElement = member?.child("argument")?.type === "subscript_expression";
  if (owner && isHostVector(owner)) return owner;
  if (owner && isOfElement) return isRow ? UNKNOWN : owner;
  const type = pointedType(pointer, analysis);
  const element = innermostElement(type);
  const isWhole = withoutCasts(pointer, analysis).type === "pointer_expression";
  return isWhole || element.kind === "record" ? element : type;
}
function objectGiven({ form, value }, analysis) {
  if (form !== "bytes") return form === "object" ? withoutParentheses(value) : void 0;
  const node = withoutCasts(value, analysis);
  const operand = node.type === "pointer_expression" && operatorOf(node) === "&" ? node.child("argument") : void 0;
  const origin = originOf(node, analysis);
  return operand ? withoutParentheses(operand) : origin.isAddress && origin.offsets.length === 0 ? origin.node : void 0;
}
function typeGiven(argument, analysis) {
  const object = objectGiven(argument, analysis);
  if (object) return typeOf(object, analysis);
  return argument.form === "bytes" ? pointedType(argument.value, analysis) : UNKNOWN;
}
function contentsOf(argument, analysis) {
  const buffer = objectGiven(argument, analysis);
  if (!buffer) return [];
  const calls = mentionsOfHandle(buffer, analysis).flatMap((mention) => callTaking(mention, analysis) ?? []);
  return [.../* @__PURE__ */ new Set([...makersOf(buffer, analysis), ...calls])].flatMap((call) => bufferDataOf(call, analysis) ?? []);
}

// engine/match/kernels/shapes.ts
var MAX_RUNS = 2048;
function isHandle(type) {
  if (type.kind === "pointer")
    return type.pointee.kind === "record" && (type.pointee.definition.name ?? "").startsWith("_cl_");
  const body = type.kind === "record" ? type.definition.body() : void 0;
  const first = body?.bases[0] ?? body?.fields[0];
  return first !== void 0 && isHandle(first.type);
}
function kindOf(type) {
  if (isHandle(type)) return "handle";
  if (isHostVector(type)) return "vector";
  const { kind } = type;
  return kind === "vector" || kind === "array" || kind === "record" || kind === "pointer" ? kind : "scalar";
}
function runsOfRecord(type, at, analysis) {
  const body = type.definition.body();
  if (!body || body.bases.length > 0) return void 0;
  const isVector = isHostVector(type);
  const runs = [];
  for (const field of isVector ? body.fields.slice(0, 1) : body.fields) {
    if (field.name === void 0 || field.bitWidth !== void 0) return void 0;
    const offset = placementOf(type, field.name, analysis)?.bitOffset;
    const name = isVector ? at.name : [at.name, field.name].filter(Boolean).join(".");
    const isInUnion = at.isInUnion || !isVector && type.definition.keyword === "union";
    const inner = offset === void 0 ? void 0 : runsOf(field.type, { name, offset: at.offset + offset / 8, isInUnion }, analysis);
    if (!inner || runs.push(...inner) > MAX_RUNS) return void 0;
  }
  return runs;
}
function runsOf(type, at, analysis) {
  if (type.kind === "record") return runsOfRecord(type, at, analysis);
  const isRow = type.kind === "array" || type.kind === "vector";
  const size = sizeOf(isRow ? type.element : type, analysis.target);
  if (size === void 0) return void 0;
  if (!isRow) return [{ ...at, size, count: 1, isFloating: type.kind === "float" }];
  const { length } = type;
  const runs = runsOf(type.element, at, analysis);
  if (!runs || typeof length !== "number") return void 0;
  const [only] = runs;
  if (only && runs.length === 1 && only.size * only.count === size) return [{ ...only, count: only.count * length }];
  if (runs.length * length > MAX_RUNS) return void 0;
  return Array.from(
    { length },
    (_, index) => runs.map((run) => ({ ...run, offset: run.offset + index * size }))
  ).flat();
}
function shapeOf2(type, analysis) {
  const size = sizeOf(type, analysis.target);
  if (size === void 0 || classIn("std", type)) return void 0;
  const plain = { ...type, space: void 0, isConst: false };
  return {
    name: spell(plain),
    kind: kindOf(type),
    size,
    runs: runsOf(type, { name: "", offset: 0, isInUnion: false }, analysis),
    layout: layoutTableOf(plain, analysis)
  };
}
function hasRoomFor({ runs }, wanted) {
  const covers = (run, at) => at >= run.offset && at < run.offset + run.size * run.count && (run.size === wanted.size && (at - run.offset) % run.size === 0 || run.size === 1 && run.count >= wanted.size);
  const places = [wanted.offset, wanted.offset + wanted.size * (wanted.count - 1)];
  return runs && places.every((at) => runs.some((run) => covers(run, at)));
}

// engine/match/kernels/signatures.ts
function kindOf2(type) {
  if (type.kind === "opaque") return "object";
  if (type.kind !== "pointer") return type.kind === "unknown" || type.hasUnknownQualifiers ? void 0 : "value";
  const { space } = innermostElement(type.pointee);
  if (space === "local") return "local";
  return space === "global" || space === "constant" ? "buffer" : void 0;
}
function kernelNamed(name, spanOf, analysis) {
  const [definition, ...others] = analysis.unit.named(name).filter(({ isFunctionDefinition }) => isFunctionDefinition).map((declaration) => analysis.unit.treeOf(declaration).root.children[0]);
  const declarator = others.length === 0 ? definition?.child("declarator") : void 0;
  const entity = declarator && entityOfDeclarator(declarator, analysis);
  if (!declarator || entity?.name !== name || !isDeclaredWith(entity, "kernel", analysis)) return void 0;
  const type = typeOfEntity(entity, analysis);
  const written2 = parametersOf(declarator);
  const types = type.kind === "function" ? type.parameters ?? (written2.length === 0 ? [] : void 0) : void 0;
  const hasUnknownWords = declarator.tree.annotations.some(
    ({ form, at }) => form === "unknown" && at >= declarator.first && at <= declarator.last
  );
  const parameters = types?.map((each, index) => {
    const node = written2[index];
    return {
      name: declaredName(node?.child("declarator"))?.text ?? "",
      kind: kindOf2(each),
      shape: shapeOf2(each.kind === "pointer" ? innermostElement(each.pointee) : each, analysis),
      span: node && spanOf(node)
    };
  });
  if (!parameters || hasUnknownWords || parameters.some((each) => each.name === "")) return void 0;
  return { name, parameters, span: spanOf(declarator) };
}
function agreedKernel(readings) {
  const [first] = readings;
  if (!first || readings.some((each) => each?.parameters.length !== first.parameters.length)) return void 0;
  const essence = (shape) => JSON.stringify([shape?.kind, shape?.size, shape?.runs]);
  const parameters = first.parameters.map((parameter, index) => {
    const all2 = readings.map((each) => each?.parameters[index]);
    return {
      ...parameter,
      kind: all2.every((each) => each?.kind === parameter.kind) ? parameter.kind : void 0,
      shape: all2.every((each) => essence(each?.shape) === essence(parameter.shape)) ? parameter.shape : void 0
    };
  });
  return { ...first, parameters };
}

// engine/match/kernels/programs.ts
var MAX_DEPTH = 6;
var finders = /* @__PURE__ */ new WeakMap();
function withKernels(analysis, finder) {
  finders.set(analysis, finder);
  return analysis;
}
function spanOfToken(token) {
  while (token?.expansion) token = token.expansion.name;
  return token?.file.span(token.start, token.end);
}
function joined(pieces) {
  if (pieces.length === 0 || !pieces.every((piece) => piece !== void 0)) return void 0;
  return { text: pieces.map(({ text }) => text).join(""), span: pieces[0]?.span };
}
function textOf(expression, analysis, count, depth = 0) {
  const [node, ...others] = expression && depth < MAX_DEPTH ? makersOf(expression, analysis) : [];
  if (!node) return void 0;
  const inner = (part) => textOf(part, analysis, void 0, depth + 1);
  if (others.length > 0) {
    const texts = [node, ...others].map(inner);
    return texts.every((each) => each?.text === texts[0]?.text) ? texts[0] : void 0;
  }
  if (isStringLiteral(node)) {
    const text = stringOf(node, analysis)?.text;
    return text === void 0 ? void 0 : { text, span: spanOfToken(node.tree.tokens[node.first]) };
  }
  if (node.type === "initializer_list") return joined(node.children.slice(0, count).map(inner));
  if (node.type === "binary_expression" && operatorOf(node) === "+") return joined(node.children.map(inner));
  const isAddress = node.type === "pointer_expression" && operatorOf(node) === "&" && (count ?? 1) === 1;
  return isAddress ? inner(node.child("argument")) : void 0;
}
function sourceOf(program, analysis) {
  const [maker, ...others] = makersOf(program, analysis);
  const api = maker && others.length === 0 ? apiCallOf(maker, analysis) : void 0;
  const [first, second, third] = api?.operands ?? [];
  if (api?.name === "Program") return textOf(second, analysis) ?? textOf(first, analysis);
  if (api?.name !== "clCreateProgramWithSource" || !second) return void 0;
  return textOf(third, analysis, smallIntegerOf(second, analysis));
}
var stringsIn = memoised((_, analysis) => {
  const strings = [];
  for (const { tokens } of analysis.unit.declarations) {
    for (let at = 0; at < tokens.length; at++) {
      const start = at;
      while (tokens[at]?.kind === "string") at++;
      if (at === start) continue;
      const pieces = tokens.slice(start, at).map(({ text: text2 }) => text2);
      const text = stringLiteral(pieces, analysis.basic)?.text;
      if (text) strings.push({ text, span: spanOfToken(tokens[start]) });
    }
  }
  return strings;
}, []);
function findKernel(name, program, analysis) {
  const kernels = finders.get(analysis);
  const strings = stringsIn(null, analysis);
  if (!kernels) return void 0;
  const source = sourceOf(program, analysis);
  if (source) return kernels.inText(name, source.text, source.span);
  const written2 = strings.filter(({ text }) => kernelNamesIn(text).includes(name));
  const inFiles = kernels.inFiles(
    name,
    strings.map(({ text }) => text)
  );
  const readings = written2.map(({ text, span }) => kernels.inText(name, text, span));
  return agreedKernel(inFiles === null ? readings : [...readings, inFiles]);
}
function kernelMadeBy(maker, analysis, caller) {
  const api = apiCallOf(maker, analysis);
  if (api?.name !== "clCreateKernel" && api?.name !== "Kernel")
    return caller ? void 0 : kernelReturnedBy(maker, analysis);
  const [program, name] = api.operands.map((operand) => {
    const local = caller && localNamed(withoutCasts(operand, analysis), analysis);
    if (!caller || !local?.entry || local.stores.size > 0) return operand;
    const parameters = parametersOf(local.function.child("declarator"));
    return argumentsOf(caller)[parameters.findIndex((each) => each === local.entity.bindings[0]?.owner)];
  });
  const text = textOf(name, analysis)?.text;
  return program && text !== void 0 ? findKernel(text, program, analysis) : void 0;
}
function kernelReturnedBy(call, analysis) {
  const callee = call.type === "call_expression" ? call.child("function") : void 0;
  const entity = callee && referentOf(callee, analysis)?.entity;
  const definition = entity?.kind === "function" ? functionDefinition(entity, analysis) : void 0;
  const makers = (definition?.descendants("return_statement") ?? []).flatMap(({ children }) => children).filter((value) => smallIntegerOf(value, analysis) !== 0).flatMap((value) => makersOf(value, analysis));
  return oneKernel(makers.map((maker) => kernelMadeBy(maker, analysis, call)));
}
function oneKernel(kernels) {
  return kernels.every((each) => each?.name === kernels[0]?.name) ? agreedKernel(kernels) : void 0;
}
var madeBy = memoised((maker, analysis) => kernelMadeBy(maker, analysis), void 0);
function kernelOf(handle, analysis) {
  return oneKernel(makersOf(handle, analysis).map((maker) => madeBy(maker, analysis)));
}

// engine/match/facts/kernel-facts.ts
var OWNS_MEMORY = /^(vector|(basic_)?string|list|deque|(unordered_)?(map|set)|(unique|shared)_ptr)$/;
function holdsAddress(type) {
  return hasPart(type, (part) => {
    if (part.kind === "unknown") return void 0;
    return part.kind === "pointer" || OWNS_MEMORY.test(classIn("std", part) ?? "");
  });
}
var KERNEL_FACTS = {
  kernelArgument: {
    type: "kernelArgument",
    doc: "For a call of `clSetKernelArg` or `cl::Kernel::setArg`, what it sets; else null.",
    get: (node, analysis) => kernelArgumentOf(node, analysis) ?? null
  },
  bufferData: {
    type: "bufferData",
    doc: "For a call or construction that makes, writes or reads an OpenCL buffer, the host data; else null.",
    get: (node, analysis) => bufferDataOf(node, analysis) ?? null
  }
};
var KERNEL_ARGUMENT = {
  doc: "An argument that an OpenCL host sets. It prints as its value.",
  show: ({ value }) => sourceTextOf(value),
  facts: {
    kernel: {
      type: "kernel",
      doc: "The kernel that it is for.",
      get: ({ handle }, analysis) => kernelOf(handle, analysis)
    },
    index: { type: "int", doc: "Its position.", get: ({ index }, analysis) => smallIntegerOf(index, analysis) },
    form: {
      type: "text",
      doc: "`bytes` for a size and a pointer, `object` for `setArg(index, object)`, or `shared` for an SVM pointer.",
      get: ({ form }) => form
    },
    value: { type: "node", doc: "The last argument of the call.", get: ({ value }) => value },
    size: {
      type: "int",
      doc: "The number of bytes that the call states; null for an SVM pointer.",
      get: (argument, analysis) => {
        if (argument.size) return smallIntegerOf(argument.size, analysis);
        return argument.form === "object" ? sizeOf(typeGiven(argument, analysis), analysis.target) : null;
      }
    },
    object: {
      type: "node",
      doc: "The object whose bytes are passed; null if the code names none.",
      get: (argument, analysis) => objectGiven(argument, analysis) ?? null
    },
    type: { type: "type", doc: "The type of what is passed.", get: typeGiven },
    shape: {
      type: "shape",
      doc: "The shape of that type.",
      get: (argument, analysis) => shapeOf2(typeGiven(argument, analysis), analysis)
    },
    contents: {
      type: "bufferData[]",
      doc: "For a buffer, the host data that it is seen to be made from, written from or read into.",
      get: contentsOf
    }
  }
};
var BUFFER_DATA = {
  doc: "Host data that goes into or comes out of an OpenCL buffer.",
  show: ({ data }) => sourceTextOf(data),
  facts: {
    node: { type: "node", doc: "The pointer or iterator.", get: ({ data }) => data },
    isUpload: { type: "bool", doc: "Whether it goes to the device.", get: ({ isUpload }) => isUpload },
    offset: {
      type: "int",
      doc: "Where in the buffer it starts.",
      get: ({ offset }, analysis) => offset ? smallIntegerOf(offset, analysis) : 0
    },
    type: {
      type: "type",
      doc: "What it points to, seen through casts and `void *`.",
      get: ({ data }, analysis) => pointedType(data, analysis)
    },
    holdsAddresses: {
      type: "bool",
      doc: "Whether that type is or has a pointer, or a standard container that keeps its elements elsewhere.",
      get: ({ data }, analysis) => holdsAddress(pointedType(data, analysis))
    },
    shape: {
      type: "shape",
      doc: "The shape of one element.",
      get: ({ data }, analysis) => shapeOf2(elementType(data, analysis), analysis)
    }
  }
};
var KERNEL = {
  doc: "The signature of an OpenCL kernel, on the first OpenCL target. It prints as its name.",
  show: ({ name }) => name,
  facts: {
    parameters: { type: "kernelParameter[]", doc: "In order.", get: ({ parameters }) => parameters },
    place: { type: "place", doc: "Where it is written.", get: ({ span }) => span }
  }
};
var KERNEL_PARAMETER = {
  doc: "A parameter of a kernel. It prints as its name.",
  show: ({ name }) => name,
  facts: {
    kind: {
      type: "text",
      doc: "`buffer` for a `__global` or `__constant` pointer, `local`, `object` for an image or sampler, or `value`.",
      get: ({ kind }) => kind
    },
    shape: { type: "shape", doc: "Of the value, or of what it points to.", get: ({ shape }) => shape },
    place: { type: "place", doc: "Where it is written.", get: ({ span }) => span }
  }
};
var SHAPE = {
  doc: "A type of the host or of a device, reduced to where its scalars lie. It prints as the type.",
  show: ({ name }) => name,
  facts: {
    kind: {
      type: "text",
      doc: "`scalar`, `vector` (`cl_float4` too), `array`, `record`, `pointer`, or `handle` for `cl_mem`, its kin and their wrappers.",
      get: ({ kind }) => kind
    },
    size: { type: "int", doc: "In bytes.", get: ({ size }) => size },
    runs: { type: "run[]", doc: "Its scalars, in the order declared.", get: ({ runs }) => runs },
    hasRoomFor: {
      type: "bool",
      parameters: ["run"],
      doc: "Whether it has scalars of that run's size, or plain bytes, where the run starts and ends.",
      get: (shape, _, run) => hasRoomFor(shape, run)
    },
    layout: { type: "layout", doc: "Its layout as a table.", get: ({ layout }) => layout }
  }
};
var RUN = {
  doc: "A scalar in a shape, or an array or vector of scalars. It prints as its name.",
  show: ({ name }) => name,
  facts: {
    name: { type: "text", doc: "That of its member, dotted if nested; else empty.", get: ({ name }) => name },
    offset: { type: "int", doc: "In bytes.", get: ({ offset }) => offset },
    size: { type: "int", doc: "The bytes of one scalar.", get: ({ size }) => size },
    count: { type: "int", doc: "The number of scalars.", get: ({ count }) => count },
    isFloating: { type: "bool", doc: "Whether they are of a floating type.", get: ({ isFloating }) => isFloating },
    isInUnion: { type: "bool", doc: "Whether it lies in a union.", get: ({ isInUnion }) => isInUnion }
  }
};
var PLACE = {
  doc: "A place that may lie outside the translation unit, for `related`. It prints as its line.",
  show: ({ startLine }) => String(startLine),
  facts: { line: { type: "int", doc: "Its first line.", get: ({ startLine }) => startLine } }
};
var KERNEL_KINDS = {
  kernelArgument: KERNEL_ARGUMENT,
  bufferData: BUFFER_DATA,
  kernel: KERNEL,
  kernelParameter: KERNEL_PARAMETER,
  shape: SHAPE,
  run: RUN,
  place: PLACE
};

// engine/preprocess/conditionals.ts
var COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;
var ABSENT_MACRO = /^!defined\((\w+)\)$|^! ?defined (\w+)$/;
var byFile = /* @__PURE__ */ new WeakMap();
function conditionsAt(file, start, end) {
  let conditionals = byFile.get(file);
  if (!conditionals) byFile.set(file, conditionals = conditionalsOf(file));
  return conditionals.filter((each) => each.start < end && start < each.end).flatMap((each) => each.conditions);
}
function conditionalsOf(file) {
  const source = new LogicalText(file);
  const items = splitIntoItems(source.text);
  linkConditionals(items);
  const operandsOf = ({ operands, end }) => source.text.slice(operands, end).replace(COMMENT, " ").replace(/\s+/g, " ").trim();
  const conditionOf = (item) => {
    if (!item.keyword.endsWith("def")) return operandsOf(item);
    return `${item.keyword.endsWith("ndef") ? "!" : ""}defined(${operandsOf(item)})`;
  };
  const isGuard = ([only = "", ...others], next) => {
    const [, bracketed, bare] = ABSENT_MACRO.exec(only) ?? [];
    return others.length === 0 && next?.keyword === "define" && operandsOf(next).split(" ")[0] === (bracketed ?? bare);
  };
  return items.flatMap((opening, index) => {
    if (!["if", "ifdef", "ifndef"].includes(opening.keyword)) return [];
    const conditions = [];
    let branch = opening;
    for (; branch && branch.keyword !== "endif"; branch = items[branch.next]) {
      if (branch.keyword !== "else") conditions.push(conditionOf(branch));
    }
    const end = branch ? source.physical(branch.start) : file.text.length;
    return isGuard(conditions, items[index + 1]) ? [] : [{ start: source.physical(opening.start), end, conditions }];
  });
}

// engine/match/facts/place-facts.ts
function conditionsOf({ tree, first, last }) {
  const tokens = tree.tokens.slice(first, last + 1);
  const [head, tail] = [tokens[0], tokens.at(-1)].map((token) => token && outermost(token));
  if (!head || !tail) return [];
  const macros = /* @__PURE__ */ new Set();
  for (const token of tokens) {
    for (let use = token.expansion; use; use = use.name.expansion) if (use.macro.inProject) macros.add(use.macro.name);
  }
  const own2 = conditionsAt(head.file, head.start, tail.file === head.file ? tail.end : head.end);
  return [.../* @__PURE__ */ new Set([...own2, ...[...macros].flatMap(({ file, start, end }) => conditionsAt(file, start, end))])];
}
var PLACE_FACTS = {
  ifConditions: {
    type: "text[]",
    doc: "The conditions of every branch of each `#if` around it, inside it, or around the definition of a project macro that it uses. `#ifdef X` reads `defined(X)`, and include guards are left out.",
    get: conditionsOf
  },
  path: {
    type: "text",
    doc: "The absolute path, with forward slashes, of the file that holds its declaration.",
    get: ({ tree }) => tree.declaration.file.path
  },
  isInSystemHeader: {
    type: "bool",
    doc: "Whether that file is built in, or lies under an `-isystem` folder.",
    get: ({ tree }, { unit }) => unit.isSystemFile(tree.declaration.file)
  },
  definedType: {
    type: "type",
    doc: "For a struct, union or class specifier with a body, the type that it defines; else null.",
    get: (node, analysis) => /^(?:struct|union|class)_specifier$/.test(node.type) && node.child("body") ? recordOfSpecifier(node, analysis) : null
  }
};

// engine/semantics/flow/quantities.ts
var MAX_VARIABLES = 4;
function isMeasure(node) {
  return node.type === "sizeof_expression" || node.operands !== void 0 && node.text === "__builtin_offsetof";
}
function measuringInitializer(name, analysis) {
  const entity = name.type === "identifier" ? referentOf(name, analysis)?.entity : void 0;
  const initializer = entity?.kind === "variable" ? soleInitializer(entity.bindings.map(initializerOf).find(Boolean)) : void 0;
  if (!initializer || !(hasToken(initializer, "sizeof") || hasToken(initializer, "__builtin_offsetof")))
    return void 0;
  const local = localNamed(name, analysis);
  return (local ? local.isTracked && local.stores.size === 1 : typeOf(name, analysis).isConst) ? initializer : void 0;
}
function measuresIn(expression, operators, analysis, depth = 0) {
  const node = withoutCasts(expression, analysis);
  if (isMeasure(node)) return [node];
  if (node.type === "binary_expression" && operators.includes(operatorOf(node))) {
    return node.children.flatMap((operand) => measuresIn(operand, operators, analysis, depth));
  }
  const initializer = depth < MAX_VARIABLES ? measuringInitializer(node, analysis) : void 0;
  return initializer ? measuresIn(initializer, operators, analysis, depth + 1) : [];
}
function bytesMovedBy(offset, analysis) {
  const user = userOf(offset);
  const count = integerOf(offset, analysis);
  const isPlain = user?.type === "subscript_expression" || user?.type === "binary_expression";
  if (!isPlain || count === void 0) return void 0;
  const stride = strideOf(valueTypeOf(user.child("argument") ?? user, analysis), analysis);
  return stride === void 0 ? void 0 : count * BigInt(operatorOf(user) === "-" ? -stride : stride);
}
function roomBehind(pointer, analysis) {
  const { node, isAddress, offsets } = originOf(pointer, analysis);
  const type = isAddress ? typeOf(node, analysis) : void 0;
  if (!type || type.kind === "function" || type.kind === "array" && ["unspecified", "variable"].includes(`${type.length}`))
    return null;
  const size = sizeOf(type, analysis.target);
  if (size === void 0) return void 0;
  const moves = offsets.map((offset) => bytesMovedBy(offset, analysis));
  if (moves.includes(void 0))
    return offsets.some((offset) => operatorOf(userOf(offset) ?? offset).startsWith("-")) ? null : BigInt(size);
  const moved3 = moves.reduce((a, b) => a + b, 0n);
  return moved3 < 0n || moved3 >= size ? null : BigInt(size) - moved3;
}

// engine/semantics/transfers.ts
var SIGNATURES = [
  ["copy", "wrn", "memcpy memmove mempcpy CopyMemory MoveMemory RtlCopyMemory copy_from_user copy_to_user"],
  ["copy", "w.n", "memcpy_P"],
  ["copy", "rwn", "bcopy"],
  ["fill", "w.n", "memset"],
  ["fill", "wn", "bzero explicit_bzero ZeroMemory SecureZeroMemory RtlZeroMemory"],
  ["compare", "rrn", "memcmp bcmp"],
  ["text", "w.n", "strncpy stpncpy strlcpy strlcat"],
  ["text", "wn.*", "snprintf vsnprintf fgets strftime"],
  ["io", "wnn.", "fread fread_unlocked"],
  ["io", "rnn.", "fwrite fwrite_unlocked"],
  ["io", ".wn", "read _read"],
  ["io", ".rn", "write _write"],
  ["io", ".wn.", "recv pread pread64"],
  ["io", ".rn.", "send pwrite pwrite64"],
  ["io", ".wn...", "recvfrom"],
  ["io", ".rn...", "sendto"],
  ["io", ".wn..", "ReadFile"],
  ["io", ".rn..", "WriteFile"]
];
var STREAM_SIGNATURES = new Map(Object.entries({ read: "wn", write: "rn" }));
var ALLOCATORS = new Map(
  Object.entries({ malloc: "n", alloca: "n", calloc: "nn", realloc: ".n", reallocarray: ".nn", aligned_alloc: ".n" })
);
var WRAPPED_ALLOCATOR = /^(?:_|x|g_|k|kv|v|pvPort)?(malloc|zalloc|alloca|calloc|realloc)0?$/i;
var BY_NAME = new Map(
  SIGNATURES.flatMap(([kind, roles, names]) => names.split(" ").map((name) => [name, { kind, roles }]))
);
function nameOf(call) {
  return calleeName(call)?.replace(/^__builtin_/, "") ?? "";
}
function isStream(callee, analysis) {
  const named = hasPart(
    objectOf(callee, analysis),
    (part) => part.kind === "record" && /stream$/.test(part.definition.name ?? "")
  );
  return named === true;
}
function signatureFor(call, analysis) {
  const known2 = BY_NAME.get(nameOf(call));
  const written2 = known2 && call.child("function");
  if (!written2) return void 0;
  const callee = withoutParentheses(written2);
  if (callee.type === "field_expression") {
    const roles = STREAM_SIGNATURES.get(nameOf(call));
    return roles && isStream(callee, analysis) ? { kind: "io", roles } : void 0;
  }
  const resolved = referentOf(callee, analysis);
  const entity = resolved?.entity;
  const isMember = entity?.bindings.some(({ owner }) => owner.parent?.type === "field_declaration_list");
  const isOwn = entity && (entity.kind !== "function" || isMember || known2.kind === "io" && functionDefinition(entity, analysis));
  return isOwn ? void 0 : known2;
}
function withRole(given, roles, wanted) {
  return given.filter((_, at) => roles[at] === wanted);
}
function transfersOf(call, analysis) {
  const signature = signatureFor(call, analysis);
  if (!signature) return [];
  const { kind, roles } = signature;
  const given = argumentsOf(call);
  if (roles.endsWith("*") ? given.length < roles.length - 1 : given.length !== roles.length) return [];
  const counts = withRole(given, roles, "n");
  return [..."wr"].flatMap(
    (role) => withRole(given, roles, role).map((buffer) => ({ kind, buffer, isWritten: role === "w", counts }))
  );
}
function bytesOf({ counts }, analysis) {
  const values = counts.map((count) => integerOf(count, analysis));
  return values.includes(void 0) ? void 0 : values.reduce((a, b) => a * b);
}
function allocationCountsOf(call) {
  const name = nameOf(call);
  const plain = WRAPPED_ALLOCATOR.exec(name)?.[1]?.toLowerCase().replace("zalloc", "malloc");
  const roles = ALLOCATORS.get(plain ?? name);
  return roles ? withRole(argumentsOf(call), roles, "n") : [];
}

// engine/match/facts/size-facts.ts
var SIZE_FACTS = {
  measuredType: {
    type: "type",
    doc: "For `sizeof`, the type of its operand; else null.",
    get: (node, analysis) => node.type === "sizeof_expression" ? typeOfOperand(node.child("type") ?? node.child("value"), analysis) : null
  },
  measures: {
    type: "node[]",
    doc: "The `sizeof` and `offsetof` expressions that an integer is a sum or product of, also through once-assigned variables.",
    get: (node, analysis) => measuresIn(node, "+ - *", analysis)
  },
  measuredFactors: {
    type: "node[]",
    doc: "Like `measures`, for products alone.",
    get: (node, analysis) => measuresIn(node, "*", analysis)
  },
  room: {
    type: "int",
    doc: "For a pointer, the most bytes that lie between it and the end of `origin.object`; null if there is no such object.",
    get: roomBehind
  },
  convertedBits: {
    type: "int",
    doc: "The width of the integer or bit-field that it is implicitly converted to; else null.",
    get: (node, analysis) => {
      const destination = destinationOf(node, analysis);
      if (destination?.type.kind === "unknown" || destination?.bitWidth === null) return void 0;
      if (!destination || !isIntegral(destination.type)) return null;
      return destination.bitWidth ?? bitsOf(destination.type, analysis.target);
    }
  },
  transfers: {
    type: "transfer[]",
    doc: "For a call of `memcpy`, `memset`, `fread`, `send` and their kin, the buffers that it reads and writes.",
    get: (node, analysis) => transfersOf(withoutParentheses(node), analysis)
  },
  allocationCounts: {
    type: "node[]",
    doc: "For a call of `malloc` and its kin, the arguments whose product is the number of bytes.",
    get: (node) => allocationCountsOf(withoutParentheses(node))
  }
};
var TRANSFER = {
  doc: "A buffer that a library function reads or writes.",
  show: ({ buffer }) => sourceTextOf(buffer),
  facts: {
    kind: {
      type: "text",
      doc: "`copy`, `fill`, `compare`, `text` for a bounded string, or `io` for bytes that enter or leave the process.",
      get: ({ kind }) => kind
    },
    buffer: { type: "node", doc: "The argument that points to it.", get: ({ buffer }) => buffer },
    isWritten: { type: "bool", doc: "Whether the function writes it.", get: ({ isWritten }) => isWritten },
    counts: { type: "node[]", doc: "The arguments whose product is the number of bytes.", get: ({ counts }) => counts },
    bytes: {
      type: "int",
      doc: "That product if it is a constant; else null.",
      get: (transfer, analysis) => bytesOf(transfer, analysis) ?? (transfer.counts.some((count) => isRuntimeValue(count, analysis)) ? null : void 0)
    }
  }
};

// engine/match/facts/spelling-facts.ts
var INTEGER_LITERAL = /^(0[xX][\da-fA-F']+|0[bB][01']+|\d[\d']*)[uUlL]*$/;
var WRAPPING_OPERATORS = /* @__PURE__ */ new Set(["+", "-", "*", "&", "|", "^", "~"]);
function carriers(node) {
  const found = [];
  for (let user = userOf(node); user; user = userOf(user)) {
    const isOperation = user.type === "binary_expression" || user.type === "unary_expression";
    if (!isOperation || !WRAPPING_OPERATORS.has(operatorOf(user))) break;
    found.push(user);
  }
  return found;
}
function isOnlyCxx(node, { isCxx }) {
  for (let token = node.tree.tokens[node.first]; token; token = token.expansion?.name) {
    const { path } = token.file;
    const isUsers = token.expansion?.macro.inProject ?? true;
    if (isUsers && path.endsWith(".h")) return false;
  }
  return isCxx;
}
function mayBeOverloaded(node, analysis) {
  const callee = node.child("function");
  const entity = callee && referentOf(callee, analysis)?.entity;
  const isTemplate = ({ owner }) => owner.parent?.type === "template_declaration" || owner.descendants("placeholder_type_specifier").length > 0;
  return analysis.isCxx && (entity?.kind !== "function" || entity.bindings.length > 1 || entity.bindings.some(isTemplate));
}
function nameOf2(node, analysis, type) {
  if (type.kind !== "integer" && type.kind !== "float") return null;
  const bare = (each) => spell({ ...each, aliases: void 0, isConst: false, isVolatile: false, space: void 0 });
  if (!type.aliases?.length) return bare(type);
  const isVisible = (alias) => {
    const entity = lookUp(alias, node, "ordinary", analysis);
    return entity?.kind === "typedef" && bare(typeOfEntity(entity, analysis)) === bare(type);
  };
  return type.aliases.find(isVisible) ?? null;
}
var SPELLING_FACTS = {
  digits: {
    type: "text",
    doc: "An integer literal without its suffix; else null.",
    get: ({ type, text }) => type === "number_literal" ? INTEGER_LITERAL.exec(text)?.[1] ?? null : null
  },
  foldedOperands: {
    type: "node[]",
    doc: "The operands of `typeof`, `offsetof` and their kin, and for the second argument of `va_arg`, the type.",
    get: (node) => (node.operands ?? []).map((_, position) => foldedOperand(node, position))
  },
  annotations: {
    type: "text[]",
    doc: "The attributes and vendor keywords written in it, such as `far`, whether the target heeds them or not.",
    get: ({ tree, first, last }) => tree.annotations.filter(({ at }) => first <= at && at <= last).map(({ name }) => name)
  },
  carriers: {
    type: "node[]",
    doc: "The `+`, `-`, `*`, `&`, `|`, `^` and `~` operations that its value at once passes through, the nearest first.",
    get: carriers
  },
  mayBeOverloaded: {
    type: "bool",
    doc: "In C++, true unless it is a call of a function that is no template and whose name is declared just once.",
    get: mayBeOverloaded
  },
  isOnlyCxx: {
    type: "bool",
    doc: "Whether it is C++ that is written in no `.h` file, which C may include too.",
    get: isOnlyCxx
  },
  nameOf: {
    type: "text",
    parameters: ["type"],
    doc: "How to write an integer or floating type here, without qualifiers; null if its typedefs are out of scope.",
    get: nameOf2
  }
};

// engine/match/facts/syntax-facts.ts
function otherOperand(node) {
  const { parent, field } = withParentheses(node);
  return (field === "left" ? parent?.child("right") : field === "right" ? parent?.child("left") : null) ?? null;
}
function isDiscarded(expression) {
  const { parent, field } = withParentheses(expression);
  if (parent?.type === "comma_expression") return field === "left" || isDiscarded(parent);
  if (parent?.type === "conditional_expression") return field !== "condition" && isDiscarded(parent);
  if (parent?.type === "for_statement") return field !== "condition";
  if (parent?.type !== "expression_statement") return false;
  let statement = parent;
  while (statement.parent?.type === "labeled_statement") statement = statement.parent;
  const block = statement.parent;
  const givesValue = block?.parent?.type === "parenthesized_expression" && block.children.at(-1) === statement;
  return !givesValue || isDiscarded(block.parent);
}
function macrosOf(node) {
  const names = [];
  for (let use = node.tree.tokens[node.first]?.expansion; use; use = use.name.expansion) names.push(use.name.text);
  return names;
}
var SYNTAX_FACTS = {
  kind: { type: "text", doc: "The grammar's name for it, such as `binary_expression`.", get: ({ type }) => type },
  text: { type: "text", doc: "Its tokens after preprocessing.", get: ({ text }) => text },
  operator: { type: "text", doc: "Its operator; null if it has none.", get: (node) => operatorOf(node) || null },
  parent: { type: "node", doc: "The node that holds it.", get: ({ parent }) => parent ?? null },
  children: { type: "node[]", doc: "Its named children.", get: ({ children }) => children },
  child: {
    type: "node",
    parameters: ["text"],
    doc: "The child in a field of the grammar; null if there is none.",
    get: (node, _, field) => node.child(field) ?? null
  },
  role: {
    type: "text",
    doc: "The field that holds it, parentheses aside, such as `left`; null if there is none.",
    get: (node) => withParentheses(node).field ?? null
  },
  descendants: {
    type: "node[]",
    parameters: ["text"],
    doc: "The nodes of a kind in it, itself included.",
    get: (node, _, kind) => [...node.type === kind ? [node] : [], ...node.descendants(kind)]
  },
  enclosing: {
    type: "node",
    parameters: ["text"],
    doc: "The nearest node of a kind around it; null if there is none.",
    get: (node, _, kind) => enclosing(node, ({ type }) => type === kind) ?? null
  },
  contains: {
    type: "bool",
    parameters: ["node"],
    doc: "Whether that node lies in it, or is it.",
    get: (node, _, other) => node.contains(other)
  },
  precedes: {
    type: "bool",
    parameters: ["node"],
    doc: "Whether it starts earlier in the translation unit than that node.",
    get: (node, { unit }, other) => precedes(node, other, unit)
  },
  inner: { type: "node", doc: "The expression without the parentheses around it.", get: withoutParentheses },
  user: {
    type: "node",
    doc: "The expression or statement that uses it, parentheses aside. For an argument, the call.",
    get: (node) => userOf(node) ?? null
  },
  otherOperand: { type: "node", doc: "The other side of the operator that uses it; else null.", get: otherOperand },
  isDiscarded: {
    type: "bool",
    doc: "Whether its value is dropped without a cast: as a statement, or left of a comma.",
    get: isDiscarded
  },
  callee: {
    type: "text",
    doc: "For a call, the name that it is written with, without qualifiers; else null.",
    get: (node) => calleeName(withoutParentheses(node)) ?? null
  },
  arguments: { type: "node[]", doc: "The arguments of a call.", get: (node) => argumentsOf(withoutParentheses(node)) },
  macros: {
    type: "text[]",
    doc: "The macros whose bodies its first token comes from, the innermost first.",
    get: macrosOf
  }
};

// engine/semantics/flow/narrowing.ts
var MIRRORED = {
  "<": ">",
  ">": "<",
  "<=": ">=",
  ">=": "<=",
  "==": "==",
  "!=": "!="
};
var OPPOSITE = {
  "<": ">=",
  ">": "<=",
  "<=": ">",
  ">=": "<",
  "==": "!=",
  "!=": "=="
};
function doubted(range2) {
  return isExact(range2) ? range2 : atMost(range2, ASSUMED);
}
function beneath(range2, other, margin) {
  const basis = other.max.basis >= ON_ONE_WAY ? other.max.basis : ASSUMED;
  const start = basis === ASSUMED && !isExact(range2) ? { ...range2, max: { value: range2.max.value, basis } } : range2;
  return upTo(start, { value: other.max.value - margin, basis });
}
function above(range2, other, margin) {
  const flipped = beneath(negated(range2), negated(other), margin);
  return flipped && negated(flipped);
}
function compared(range2, operator, other) {
  if (operator[0] === "<") return beneath(range2, other, operator === "<" ? 1n : 0n);
  if (operator[0] === ">") return above(range2, other, operator === ">" ? 1n : 0n);
  if (operator === "==") {
    const capped = beneath(range2, other, 0n);
    return capped && above(capped, other, 0n);
  }
  if (!isExact(other)) return doubted(range2);
  const { value } = other.min;
  if (value === range2.max.value) return upTo(range2, { value: value - 1n, basis: range2.max.basis });
  if (value === range2.min.value) return from(range2, { value: value + 1n, basis: range2.min.basis });
  return range2;
}
function asSubject(side, range2, subject, analysis) {
  const node = withoutParentheses(side);
  if (subject.is(node)) return { change: 0n, isUnsigned: false };
  if (node.type === "assignment_expression" || node.type === "update_expression") {
    const target = node.child("left") ?? node.child("argument");
    if (!target || !subject.is(withoutParentheses(target))) return void 0;
    const isPostfix = node.type === "update_expression" && target.first === node.first;
    return { change: isPostfix ? operatorOf(node) === "++" ? 1n : -1n : 0n, isUnsigned: false };
  }
  const cast = isCastForm(node) ? castOf(node, analysis) : void 0;
  const inner = cast && asSubject(cast.operand, range2, subject, analysis);
  return inner && seenAs(inner, cast.type, valueTypeOf(cast.operand, analysis), range2);
}
function seenAs(side, type, own2, range2) {
  const [integer, before] = [asInteger(type), asInteger(own2)];
  if (!integer || !before) return void 0;
  if (fitsIn(range2, integer)) return side;
  return !integer.signed && integer.bits >= before.bits ? { ...side, isUnsigned: true } : void 0;
}
function narrowedBy(range2, side, operator, other) {
  const shift = ({ value, basis }) => ({ value: value + side.change, basis });
  const limit = { ...other, min: shift(other.min), max: shift(other.max) };
  if (!side.isUnsigned || operator === "!=") return compared(range2, operator, limit);
  if (operator[0] === ">" || other.max.value > range2.max.value) return doubted(range2);
  const natural = from(range2, { value: side.change, basis: ASSUMED });
  return natural && compared(natural, operator, limit);
}
function looksAt(node, subject) {
  if (subject.is(node)) return true;
  const isShift2 = node.type === "binary_expression" && (operatorOf(node) === "<<" || operatorOf(node) === ">>");
  if (isShift2 || node.type === "subscript_expression")
    return node.children.slice(0, 1).some((child) => looksAt(child, subject));
  return node.children.some((child) => looksAt(child, subject));
}
function narrow(range2, guard, subject, analysis) {
  const { node, holds, equals } = guard;
  if (!looksAt(node, subject)) return range2;
  const isComparison = holds !== void 0 && node.type === "binary_expression" && COMPARISONS.has(operatorOf(node));
  if (!isComparison) {
    const side = asSubject(node, range2, subject, analysis);
    const other = equals ? subject.rangeOf(equals) : holds === void 0 ? void 0 : exactly(0n);
    return side && other ? narrowedBy(range2, side, holds ? "!=" : "==", other) : doubted(range2);
  }
  const operator = holds ? operatorOf(node) : OPPOSITE[operatorOf(node)] ?? "";
  const [left, right] = [node.child("left"), node.child("right")];
  for (const [own2, opposite, relation2] of [
    [left, right, operator],
    [right, left, MIRRORED[operator] ?? ""]
  ]) {
    const bare = own2 && opposite && !looksAt(opposite, subject) ? asSubject(own2, range2, subject, analysis) : void 0;
    const common = own2 && destinationOf(own2, analysis)?.type;
    const side = bare && own2 && common && seenAs(bare, common, valueTypeOf(own2, analysis), range2);
    const other = side && opposite && subject.rangeOf(opposite);
    if (side && other && !(side.isUnsigned && other.min.value < 0n)) return narrowedBy(range2, side, relation2, other);
  }
  return doubted(range2);
}
function narrowLoosely(range2, guard, subject, analysis) {
  const result = narrow(range2, guard, subject, analysis) ?? doubted(range2);
  const keep = (bound, before) => ({
    value: bound.value,
    basis: Math.min(bound.basis, before.basis)
  });
  return { ...result, min: keep(result.min, range2.min), max: keep(result.max, range2.max) };
}

// engine/semantics/flow/variable-ranges.ts
var MAX_ROUNDS = 12;
var MAX_BLOCKS = 6e3;
var Solver = class {
  constructor(local, type, analysis) {
    this.local = local;
    this.type = type;
    this.analysis = analysis;
    this.uses = new Set(local.uses);
    this.stops = equalityConstants(local, analysis);
    this.any = anyValueOfType(typeOfEntity(local.entity, analysis), analysis);
    for (const use of local.uses) {
      for (let node = use; node && !this.holders.has(node); node = node.parent)
        this.holders.add(node);
    }
  }
  local;
  type;
  analysis;
  atUse = /* @__PURE__ */ new Map();
  entering = /* @__PURE__ */ new Map();
  leaving = /* @__PURE__ */ new Map();
  uses;
  /** The nodes that hold a use, so that other tests are passed over at once. */
  holders = /* @__PURE__ */ new Set();
  any;
  /** In ascending order. */
  stops;
  solve(blocks) {
    for (let round = 0; this.sweep(blocks, true); round++) if (round === MAX_ROUNDS) return false;
    this.sweep(blocks, false);
    return true;
  }
  /** Tells whether anything changed. */
  sweep(blocks, widens) {
    let hasChanged = false;
    for (const block of blocks) {
      const state = this.enter(block, widens);
      const before = this.entering.get(block);
      if (!state || before && isSameState(before, state)) continue;
      hasChanged = true;
      this.entering.set(block, state);
      this.leaving.set(block, this.run(block, state));
    }
    return hasChanged;
  }
  enter(block, widens) {
    if (block.order === 0) return { range: this.local.entry && this.any, source: void 0 };
    const states = block.predecessors.flatMap((each) => this.leaving.get(each) ?? []);
    const filled = states.filter(({ range: range3 }) => range3);
    if (filled.length === 0) return states[0];
    const range2 = filled.map((state) => state.range).reduce(union);
    const isOneSource = filled.every(({ source: source2 }) => source2 === filled[0]?.source);
    const source = isOneSource ? filled[0]?.source : block;
    if (isLoopHead(block)) {
      const before = widens && !isOneSource ? this.entering.get(block)?.range : void 0;
      return { range: before ? this.widened(before, range2) : range2, source };
    }
    const wasChangedByLoop = block.beforeLoop && this.leaving.get(block.beforeLoop)?.source !== source;
    if (wasChangedByLoop && !isExact(range2)) return { range: atMost(range2, ASSUMED), source };
    return { range: isOneSource ? range2 : atMost(range2, ON_ONE_WAY), source };
  }
  widened(before, now) {
    const both = union(before, now);
    const { modulus, residue } = both.congruence;
    const stops = this.stops.filter((stop) => modulus > 0n && !both.isSparse && remainder(stop, modulus) === residue);
    const jump = (bound, stop, limit) => stop === void 0 ? { value: limit.value, basis: ASSUMED } : { value: stop, basis: bound.basis };
    const { min, max } = both;
    return {
      ...both,
      min: min.value < before.min.value ? jump(
        min,
        stops.findLast((stop) => stop <= min.value),
        this.any.min
      ) : min,
      max: max.value > before.max.value ? jump(
        max,
        stops.find((stop) => stop >= max.value),
        this.any.max
      ) : max
    };
  }
  run(block, state) {
    let { range: range2, source } = state;
    const { guard } = block;
    if (guard && range2 && this.holders.has(guard.node)) {
      const subject = {
        is: (node) => this.uses.has(node),
        rangeOf: (node) => this.holders.has(node) ? void 0 : rangeOf(node, this.analysis)
      };
      range2 = narrow(range2, guard, subject, this.analysis);
      if (!range2) return void 0;
    } else if (guard && range2) {
      range2 = mapBases(range2, (basis) => basis === ON_ONE_WAY ? ASSUMED : basis);
    }
    for (const name of block.names) {
      if (this.uses.has(name)) this.atUse.set(name, range2 ?? this.any);
      const store = this.local.stores.get(name);
      if (store) [range2, source] = [this.stored(store, range2 ?? this.any), store];
    }
    return { range: range2, source };
  }
  stored(store, before) {
    const known2 = { holders: this.holders, ranges: this.atUse };
    return rangeStored(store, before, this.type, known2, this.analysis) ?? this.any;
  }
};
function equalityConstants(local, analysis) {
  const tests = local.uses.flatMap((use) => userOf(use) ?? []).filter((user) => ["==", "!="].includes(operatorOf(user)));
  const constants = tests.flatMap(({ children }) => children.flatMap((operand) => integerOf(operand, analysis) ?? []));
  const distinct = [...new Set(constants)].sort((a, b) => Number(a - b));
  return distinct.length < MAX_ROUNDS / 2 ? distinct : [];
}
function isLoopHead({ predecessors, order }) {
  return predecessors.some((each) => each.order >= order);
}
function isSameState(a, b) {
  return a.source === b.source && (a.range && b.range ? isSameRange(a.range, b.range) : a.range === b.range);
}
var rangesOfLocal = memoised(
  (local, analysis) => {
    const type = asInteger(typeOfEntity(local.entity, analysis));
    const blocks = type && local.isTracked ? graphOf(local.function, analysis)?.blocks : void 0;
    if (!type || !blocks || blocks.length > MAX_BLOCKS) return void 0;
    const solver = new Solver(local, type, analysis);
    return solver.solve(blocks) ? solver.atUse : void 0;
  },
  void 0
);

// engine/semantics/flow/ranges.ts
var UNEVEN_OPERATORS = ["*", "/", "<<", ">>", "|"];
var COUNTS_BITS = /^__builtin_(clz|ctz|popcount|ffs)(l*)$/;
function anyValueOfType(type, analysis) {
  const integer = asInteger(type);
  const enumerators = type.kind === "enum" ? enumeratorListOf(type.definition)?.children ?? [] : [];
  const values = enumerators.map((enumerator) => enumeratorValue(enumerator, analysis));
  if (values.length === 0 || values.includes(void 0)) return integer && anyValueOf(integer, analysis.basic.int);
  const { min, max } = values.map(exactly).reduce(union);
  return between(min.value < 0n ? min.value : 0n, (1n << BigInt(max.value.toString(2).length)) - 1n, ASSUMED);
}
var Evaluator = class {
  constructor(analysis, pending) {
    this.analysis = analysis;
    this.pending = pending;
    this.int = analysis.basic.int;
  }
  analysis;
  pending;
  int;
  of(node) {
    return node && (this.pending?.holders.has(node) ? this.evaluate(node) : rangeOf(node, this.analysis));
  }
  as(node, type) {
    const range2 = this.of(node);
    return range2 ? convertedTo(range2, type, this.int) : anyValueOf(type, this.int);
  }
  evaluate(expression) {
    const { analysis } = this;
    const node = withoutParentheses(expression);
    const value = integerOf(node, analysis);
    if (value !== void 0) return exactly(value);
    const declared = valueTypeOf(node, analysis);
    const type = asInteger(declared);
    if (!type) return void 0;
    const local = node.type === "identifier" ? localNamed(node, analysis) : void 0;
    const tracked = this.pending?.ranges.get(node) ?? (local && rangesOfLocal(local, analysis)?.get(node));
    if (tracked) return tracked;
    const width = bitFieldWidth(node, analysis);
    const any = width ? anyValueOf({ ...type, bits: width }, this.int) : anyValueOfType(declared, analysis);
    const range2 = this.computed(node, type) ?? any;
    return range2 && (this.pending ? range2 : this.guarded(node, range2));
  }
  guarded(node, range2) {
    const subject = {
      is: (other) => readAlike(node, other),
      rangeOf: (other) => rangeOf(other, this.analysis)
    };
    return guardsAt(node, this.analysis).reduce(
      (sofar, guard) => narrowLoosely(sofar, guard, subject, this.analysis),
      range2
    );
  }
  computed(node, type) {
    const cast = isCastForm(node) ? castOf(node, this.analysis) : void 0;
    if (cast) return this.as(cast.operand, type);
    if (isStatementExpression(node)) return this.of(resultOfStatements(node));
    switch (node.type) {
      case "binary_expression":
        return this.binary(node, type);
      case "unary_expression":
        return this.unary(node, type);
      case "comma_expression":
        return this.of(node.child("right"));
      case "conditional_expression":
        return this.conditional(node, type);
      case "assignment_expression":
      case "update_expression": {
        const target = node.child("left") ?? node.child("argument");
        const before = this.as(target, type);
        const store = target && storeInto(target);
        const isPostfix = node.type === "update_expression" && target?.first === node.first;
        return isPostfix ? before : store && this.stored(store, before, type);
      }
      case "call_expression": {
        const [, operation, suffix] = COUNTS_BITS.exec(calleeName(node) ?? "") ?? [];
        const bits = this.analysis.basic.integer(
          suffix === "" ? "int" : suffix === "l" ? "long" : "long long",
          false
        ).bits;
        return operation ? between(0n, BigInt(operation.endsWith("z") ? bits - 1 : bits), ASSUMED) : void 0;
      }
      default:
        return void 0;
    }
  }
  unary(node, type) {
    const operator = operatorOf(node);
    if (operator === "!") return between(0n, 1n, NARROW);
    const operand = this.as(node.child("argument"), type);
    const result = operator === "+" ? operand : operator === "-" ? negated(operand) : operate("-", exactly(-1n), operand, type.bits);
    return result && resultIn(result, type, this.int);
  }
  binary(node, type) {
    const operator = operatorOf(node);
    if (COMPARISONS.has(operator) || operator === "&&" || operator === "||") return between(0n, 1n, NARROW);
    if (valueTypeOf(node.child("left"), this.analysis).kind === "pointer") return void 0;
    const right = node.child("right");
    return this.apply(
      operator,
      this.as(node.child("left"), type),
      isShift(operator) ? this.of(right) : this.as(right, type),
      type
    );
  }
  apply(operator, left, right, type) {
    const result = right && operate(operator, left, right, type.bits);
    return result && resultIn(result, type, this.int);
  }
  conditional(node, type) {
    const condition = node.child("condition");
    const arms = [node.child("consequence") ?? condition, node.child("alternative")];
    const truth = condition && truthOf(condition, this.analysis);
    if (truth !== void 0) return this.as(arms[truth ? 0 : 1], type);
    return atMost(union(this.as(arms[0], type), this.as(arms[1], type)), ON_ONE_WAY);
  }
  stored({ name, operator, value }, before, type) {
    if (operator === "=") return value && this.selfReferring(value, this.as(value, type));
    const { basic } = this.analysis;
    const own2 = promotedTypeOf(name, this.analysis);
    const common = asInteger(
      !value || isShift(operator) ? own2 : basic.common(own2, promotedTypeOf(value, this.analysis))
    );
    if (!common) return void 0;
    const operand = value ? isShift(operator) ? this.of(value) : this.as(value, common) : exactly(1n);
    const result = this.apply(value ? operator : operator[0] ?? "", convertedTo(before, common, this.int), operand, common) ?? anyValueOf(common, this.int);
    const isScaled = UNEVEN_OPERATORS.includes(operator);
    return convertedTo(isScaled && !isExact(result) ? { ...result, isSparse: true } : result, type, this.int);
  }
  /** `n = n * 2` skips values as `n *= 2` does. */
  selfReferring(value, range2) {
    const isScaled = this.pending?.holders.has(value) && UNEVEN_OPERATORS.includes(operatorOf(withoutParentheses(value)));
    return isScaled && !isExact(range2) ? { ...range2, isSparse: true } : range2;
  }
};
function isShift(operator) {
  return operator === "<<" || operator === ">>";
}
var rangeOf = memoisedByNode(
  (node, analysis) => new Evaluator(analysis).evaluate(node),
  void 0
);
function rangeStored(store, before, type, pending, analysis) {
  return new Evaluator(analysis, pending).stored(store, before, type);
}

// engine/semantics/flow/alignment.ts
var PAGE = 4096n;
var DYNAMIC_SHARED_ALIGNMENT = 16;
var ALLOCATOR = /alloc|memalign|^mmap|^sbrk$|^strn?dup$/i;
function multipleOf(bytes) {
  return bytes ? congruent(0n, BigInt(bytes)) : void 0;
}
function plus(a, b) {
  return a && b && sum(a, b);
}
var Tracer = class {
  /** With `trustsTypes`, a pointer is taken to be aligned for what it points to, wherever it came from. */
  constructor(analysis, trustsTypes) {
    this.analysis = analysis;
    this.trustsTypes = trustsTypes;
  }
  analysis;
  trustsTypes;
  natural(type) {
    const element = innermostElement(type);
    return element.kind === "void" ? ANY_NUMBER : multipleOf(alignOf(type.alignment ? type : element, this.analysis.target));
  }
  pointer(node) {
    if (!node) return void 0;
    return this.trustsTypes ? this.value(node) : addressIn(node, this.analysis);
  }
  offset(count, pointer) {
    const stride = strideOf(pointer, this.analysis) ?? (pointer.kind === "pointer" && pointer.pointee.kind === "void" ? 1 : void 0);
    const range2 = count && rangeOf(count, this.analysis);
    return range2 && stride !== void 0 ? product(range2.congruence, congruent(BigInt(stride))) : void 0;
  }
  object(object) {
    const { analysis } = this;
    const node = withoutParentheses(object);
    const inner = node.child("argument");
    const cast = isCastForm(node) ? castOf(node, analysis) : void 0;
    const referent = this.trustsTypes ? void 0 : boundTo(node, analysis) ?? cast?.operand;
    if (referent) return this.object(referent);
    if (inner && node.type === "field_expression") {
      if (typeOf(inner, analysis).kind === "vector") return this.object(inner);
      const offset = offsetOfAccess(node, analysis);
      const whole = operatorOf(node) === "." ? this.object(inner) : this.natural(objectOf(node, analysis));
      return offset === void 0 ? void 0 : plus(whole, congruent(BigInt(offset)));
    }
    if (inner && node.type === "subscript_expression")
      return plus(this.pointer(inner), this.offset(indexOf(node), valueTypeOf(inner, analysis)));
    if (inner && node.type === "pointer_expression") return this.pointer(inner);
    return isName(node) ? this.variable(node) : this.natural(typeOf(node, analysis));
  }
  variable(name) {
    const { analysis } = this;
    const entity = referentOf(name, analysis)?.entity;
    const bindings = entity?.bindings ?? [];
    if (bindings.some((each) => storageOf(each, analysis) === "member")) return this.memberOfThis(name);
    const isDeclared = (word) => entity !== void 0 && isDeclaredWith(entity, word, analysis) === true;
    if (isDeclared("shared") && isDeclared("extern")) return multipleOf(DYNAMIC_SHARED_ALIGNMENT);
    const requested = bindings.map(
      ({ owner, declarator }) => requestedAlignment(annotationsOf(owner, declarator, analysis), owner, analysis)
    );
    const natural = this.natural(typeOf(name, analysis));
    if (!natural || requested.includes(null)) return void 0;
    return multipleOf(Math.max(Number(natural.modulus), ...requested.map((bytes) => bytes ?? 1)));
  }
  memberOfThis(name) {
    const owner = pointeeOf(thisType(name, this.analysis));
    const placement = owner.kind === "record" ? placementOf(owner, name.text, this.analysis) : void 0;
    return placement && plus(this.natural(owner), congruent(BigInt(Math.floor(placement.bitOffset / 8))));
  }
  /** For a pointer, or an integer that stands for an address. */
  value(expression) {
    const { analysis } = this;
    const node = withoutParentheses(expression);
    const type = typeOf(node, analysis);
    if (type.kind === "array") return this.object(node);
    const operand = node.child("argument");
    if (operand && node.type === "pointer_expression" && operatorOf(node) === "&") return this.object(operand);
    const declared = type.kind === "pointer" ? this.natural(type.pointee) : rangeOf(node, analysis)?.congruence;
    if (this.trustsTypes) return declared;
    const constant2 = integerOf(node, analysis);
    if (constant2 !== void 0) return congruent(constant2);
    const cast = isCastForm(node) ? castOf(node, analysis) : void 0;
    if (cast) return cast.type.kind === "reference" ? this.object(cast.operand) : this.pointer(cast.operand);
    const same = passedOn(node) ?? assignedBy(node);
    if (same) return this.pointer(same);
    if (node.type === "call_expression" || node.type === "new_expression") return this.allocated(node) ?? declared;
    if (node.type === "binary_expression")
      return this.arithmetic(node, type) ?? (type.kind === "pointer" ? void 0 : declared);
    if (operand && node.type === "update_expression") return this.pointer(operand);
    return isName(node) && type.kind === "pointer" ? this.held(node, type, declared) : declared;
  }
  allocated(node) {
    const name = calleeName(node) ?? "";
    const requested = name.endsWith("assume_aligned") ? argumentsOf(node)[1] : void 0;
    if (requested) return multipleOf(Number(integerOf(requested, this.analysis) ?? PAGE));
    const callee = node.child("function");
    const entity = callee && referentOf(callee, this.analysis)?.entity;
    const isAllocator = node.type === "new_expression" || ALLOCATOR.test(name) || entity && isDeclaredWith(entity, "malloc", this.analysis);
    return isAllocator ? congruent(0n, PAGE) : void 0;
  }
  arithmetic(node, type) {
    const [left, right, operator] = [node.child("left"), node.child("right"), operatorOf(node)];
    if (operator !== "+" && operator !== "-") return void 0;
    const pointer = type.kind === "pointer" ? pointerAmong(left, right, this.analysis) : left;
    const other = pointer === left ? right : left;
    const offset = type.kind === "pointer" ? this.offset(other, type) : this.pointer(other);
    return plus(this.pointer(pointer), offset && operator === "-" ? negation(offset) : offset);
  }
  held(name, type, declared) {
    const holding = holdingAt(name, this.analysis);
    if (!holding) return declared;
    const starts = holding.fresh.map(({ value }) => value ? this.pointer(value) : declared);
    const moves = holding.moves.map(
      ({ value }) => value ? this.offset(value, type) : multipleOf(strideOf(type, this.analysis))
    );
    if (starts.includes(void 0) || moves.includes(void 0)) return void 0;
    const repeated = moves.map((move) => either(move, congruent(0n)));
    return repeated.reduce(sum, starts.reduce(either));
  }
};
var addressIn = memoised(
  (node, analysis) => new Tracer(analysis, false).value(node),
  void 0
);
function inBytes(address) {
  return address && Number(lowestPower(address, PAGE));
}
function alignmentOf(pointer, analysis) {
  return inBytes(addressIn(pointer, analysis));
}
function addressRemainder(pointer, bytes, analysis) {
  const address = addressIn(pointer, analysis);
  return address && (bytes > 0n && address.modulus % bytes === 0n ? congruent(address.residue, bytes).residue : null);
}
function declaredAlignmentOf(object, analysis) {
  return inBytes(new Tracer(analysis, true).object(object));
}

// engine/semantics/flow/used-bits.ts
var UPWARD_OPERATORS = /* @__PURE__ */ new Set(["|", "&", "^", "+", "-", "*", "~"]);
function widthOf(type) {
  const integer = type && asInteger(type);
  return integer && integer.rank !== "bool" ? integer.bits : Infinity;
}
function bitsUsedOf(node, analysis) {
  const user = userOf(node);
  if (!user) return Infinity;
  const inResult = () => Math.min(widthOf(valueTypeOf(user, analysis)), bitsUsedOf(user, analysis));
  if (castAround(node, analysis)) return inResult();
  const { field } = withParentheses(node);
  const operator = operatorOf(user);
  if (user.type === "assignment_expression" && field === "right" && UPWARD_OPERATORS.has(operator.slice(0, -1))) {
    return widthOf(valueTypeOf(user, analysis));
  }
  const isOperation = user.type === "binary_expression" || user.type === "unary_expression";
  if (isOperation && (UPWARD_OPERATORS.has(operator) || operator === "<<" && field === "left")) {
    const other = operator === "&" ? user.child(field === "left" ? "right" : "left") : void 0;
    const mask = other && integerOf(other, analysis);
    return Math.min(mask !== void 0 && mask >= 0n ? mask.toString(2).length : Infinity, inResult());
  }
  const destination = destinationOf(node, analysis);
  return destination?.context === "operand" ? Infinity : destination?.bitWidth ?? widthOf(destination?.type);
}

// engine/semantics/formats.ts
var CONVERSION2 = /%(?:(\d+)\$)?[-+ #0']*(\*(?:\d+\$)?|\d*)(?:\.(\*(?:\d+\$)?|\d*))?(hh|ll|I64|I32|[hlLqjztZI])?(.?)/gs;
var RANKS = {
  l: "long",
  ll: "long long",
  L: "long long",
  q: "long long",
  I64: "long long",
  j: "long long"
};
var TRANSLATORS = new Map(Object.entries({ gettext: 0, dgettext: 1, dcgettext: 1 }));
function expectedType(letter, modifier, { basic }) {
  if ("diouxXbB".includes(letter)) {
    if (["z", "t", "Z", "I"].includes(modifier)) return basic.size;
    return basic.integer(RANKS[modifier] ?? "int", "di".includes(letter));
  }
  if ("fFeEgGaA".includes(letter)) return modifier === "L" ? { kind: "float", rank: "long double" } : basic.double;
  if (letter === "c" || letter === "C")
    return modifier === "l" || letter === "C" ? basic.promote(basic.wchar) : basic.int;
  return "sSpn".includes(letter) ? pointerTo(letter === "s" && modifier === "" ? basic.char : VOID) : void 0;
}
function textOf2(expression, analysis) {
  const { node, isDisplaced } = originOf(expression, analysis);
  if (isDisplaced || expression.descendants("binary_expression").length > 0 || expression.type === "binary_expression")
    return void 0;
  if (isStringLiteral(node)) return stringOf(node, analysis)?.text;
  const translated = argumentsOf(node)[TRANSLATORS.get(calleeName(node) ?? "") ?? -1];
  if (translated) return textOf2(translated, analysis);
  const type = typeOf(node, analysis);
  const isConstantArray = type.kind === "array" && innermostElement(type).isConst;
  const initializer = isConstantArray ? referentOf(node, analysis)?.entity.bindings.map(initializerOf).find(Boolean) : void 0;
  return initializer && isStringLiteral(initializer) ? stringOf(initializer, analysis)?.text : void 0;
}
function formatPositions(call, analysis) {
  const callee = call.child("function");
  const named = callee && referentOf(callee, analysis);
  if (!named || named.entity.bindings.length === 0) return void 0;
  for (const { annotation, owner } of annotationsOfEntity(named.entity, analysis)) {
    if (annotation.name !== "format" || !/^_*(gnu_|ms_)?printf_*$/.test(annotation.operands[0]?.tokens[0]?.text ?? ""))
      continue;
    const type = typeOf(callee, analysis);
    const signature = type.kind === "pointer" ? type.pointee : type;
    const fixed = signature.kind === "function" && signature.isVariadic ? signature.parameters?.length : void 0;
    const [format, first] = [1, 2].map((at) => integerOperand(annotation, at, owner, analysis));
    if (format && first && fixed) return [fixed - (first - format), fixed];
  }
  return void 0;
}
function textsOf(format, analysis) {
  if (!format) return [];
  const node = withoutParentheses(format);
  if (node.type === "conditional_expression") {
    const branches = node.children.filter((child) => child.field !== "condition" && runsChild(node, child, analysis));
    return branches.flatMap((branch) => textsOf(branch, analysis));
  }
  const text = textOf2(node, analysis);
  return text === void 0 ? [] : [text];
}
function formatArgumentsOf(call, analysis) {
  const given = argumentsOf(call);
  const [formatAt, firstAt] = given.length > 1 && formatPositions(call, analysis) || [-1, -1];
  return textsOf(given[formatAt], analysis).flatMap((format) => pairUp(format, given.slice(firstAt), analysis));
}
function pairUp(format, values, analysis) {
  const found = [];
  let next = 0;
  for (const [text, position, width = "", precision = "", lengthModifier = "", letter = ""] of format.matchAll(
    CONVERSION2
  )) {
    if (letter === "%" || letter === "m") continue;
    const expected = letter === "" ? void 0 : expectedType(letter, lengthModifier, analysis);
    if (!expected) break;
    const take2 = (numbered, conversion) => {
      const node = values[numbered ? parseInt(numbered, 10) - 1 : next++];
      if (node) found.push({ node, ...conversion });
    };
    for (const star of [width, precision].filter((part) => part.startsWith("*"))) {
      take2(star.slice(1), { text, letter: "*", lengthModifier: "", expected: analysis.basic.int });
    }
    take2(position, { text, letter, lengthModifier, expected });
  }
  return found;
}

// engine/match/facts/value-flow-facts.ts
var ALL_BITS = 1 << 16;
function range(node, analysis) {
  const type = valueTypeOf(node, analysis);
  return rangeOf(node, analysis) ?? (type.kind === "unknown" || isIntegral(type) ? void 0 : null);
}
function macroUse(node) {
  let use = node.tree.tokens[node.first]?.expansion;
  while (use?.name.expansion) use = use.name.expansion;
  return use && use.name.file === use.close.file ? use.name.file.text.slice(use.name.start, use.close.end) : null;
}
var VALUE_FLOW_FACTS = {
  range: {
    type: "range",
    doc: "The values that an integer can have here, from constants, assignments, masks, loops and guards; else null.",
    get: range
  },
  bitsUsed: {
    type: "int",
    doc: "How many low bits of an integer can matter to the expression around it; 65536 if all can.",
    get: (node, analysis) => Math.min(bitsUsedOf(node, analysis), ALL_BITS)
  },
  guards: { type: "guard[]", doc: "The tests that every way to it has passed, the nearest last.", get: guardsAt },
  macroUse: {
    type: "text",
    doc: "The outermost macro use that its first token comes from, as written, with any arguments that it drops; else null.",
    get: macroUse
  },
  excludes: {
    type: "bool",
    parameters: ["node"],
    doc: "Whether it and that node are guarded by tests that contradict each other.",
    get: (node, analysis, other) => excludeEachOther(node, other, analysis)
  },
  previousUses: {
    type: "node[]",
    doc: "For a local variable, its mentions that can run last before this one.",
    get: previousUses
  },
  origin: {
    type: "origin",
    doc: "Where its value was made, within its function. For a cast to a reference, where the address was.",
    get: originOf
  },
  sources: {
    type: "origin[]",
    doc: "Like `origin`, but followed on to every store into a member or variable, and to the calls that hand a callback its argument. Stores of zero are left out. Never empty.",
    get: sourcesOf
  },
  cast: {
    type: "conversion",
    doc: "The conversion that a cast makes; else null. One to a reference converts the operand's address.",
    get: (node, analysis) => isCastForm(withoutParentheses(node)) ? castConversion(withoutParentheses(node), analysis) : null
  },
  implicitConversion: {
    type: "conversion",
    doc: "The conversion to `convertedTo`; null if that changes no more than qualifiers or signedness.",
    get: implicitConversion
  },
  parameter: {
    type: "symbol",
    doc: "For an argument, the parameter that it becomes, if the translation unit defines the function; else null.",
    get: (node, analysis) => parameterFor(node, analysis) ?? null
  },
  formats: {
    type: "format[]",
    doc: "For a call of a function with the `format(printf)` attribute and a constant format, its conversions.",
    get: formatArgumentsOf
  },
  pointer: { type: "node", doc: "The `p` in `*p`, `p[i]` and `p->m`; else null.", get: pointerOf },
  access: {
    type: "access",
    doc: "How the object that it names, or a part of that, is read or written; null if only its address is used.",
    get: (node, analysis) => accessTo(node, typeOf(node, analysis), analysis)
  },
  alignment: {
    type: "int",
    doc: "For a pointer, the largest power of two, up to 4096, that its value is known to be a multiple of.",
    get: alignmentOf
  },
  remainder: {
    type: "int",
    parameters: ["int"],
    doc: "The remainder of a pointer's value by a power of two; null if it may have several.",
    get: (node, analysis, bytes) => addressRemainder(node, bytes, analysis)
  },
  declaredAlignment: {
    type: "int",
    doc: "The alignment that declarations give the object that it names; less than its type's for a packed member.",
    get: declaredAlignmentOf
  }
};

// engine/match/facts/node-facts.ts
function spellsType(node, analysis) {
  return node.type === "type_descriptor" || node.field === "type" || node.field === "function" && namesType(node, analysis);
}
function castAt(expression, analysis) {
  const node = withoutParentheses(expression);
  return isCastForm(node) ? castOf(node, analysis) : void 0;
}
function typeFact(get) {
  return (node, analysis) => spellsType(node, analysis) ? writtenType(node, analysis) : get(node, analysis);
}
function integerValue(node, analysis) {
  const value = valueOf(node, analysis);
  if (value !== void 0) return typeof value === "bigint" ? value : null;
  return isRuntimeValue(node, analysis) ? null : void 0;
}
function isNullPointer(node, analysis) {
  return integerValue(node, analysis) === void 0 ? void 0 : isNullPointerConstant(node, analysis);
}
function symbolOf(node, analysis) {
  if (node.field === "declarator" || isDeclarator(node)) return entityOfDeclarator(node, analysis) ?? null;
  const inner = withoutParentheses(node);
  return isName(inner) || inner.type === "field_expression" ? referentOf(inner, analysis)?.entity : null;
}
function dependencies(node, analysis) {
  const { found, isComplete } = dependenciesOf(node, analysis);
  return isComplete ? found : [...found, { node }];
}
function outerCasts(node, analysis) {
  const cast = castAround(node, analysis);
  return cast ? [cast, ...outerCasts(cast, analysis)] : [];
}
function holders(expression, analysis) {
  const node = withoutParentheses(expression);
  const inner = node.child("argument");
  const own2 = node.type === "field_expression" ? [objectOf(node, analysis)] : [];
  return inner && wholeObjectOf(node, analysis) !== node ? [...own2, ...holders(inner, analysis)] : own2;
}
var NODE = {
  doc: "A piece of code: a capture, or a node reached from one. It prints as its text.",
  show: sourceTextOf,
  facts: {
    ...SYNTAX_FACTS,
    type: {
      type: "type",
      doc: "The type of an expression's value, where an array is a pointer; for a type's name, that type.",
      get: typeFact(valueTypeOf)
    },
    objectType: {
      type: "type",
      doc: "The type of the object that it names, with arrays and qualifiers.",
      get: typeFact(typeOf)
    },
    promotedType: {
      type: "type",
      doc: "Its type after the integer promotions, bit-fields included.",
      get: promotedTypeOf
    },
    convertedTo: {
      type: "type",
      doc: "The type that it is implicitly converted to; null where it is used as it is.",
      get: (node, analysis) => destinationOf(node, analysis)?.type ?? null
    },
    context: {
      type: "text",
      doc: "Why it is converted: `initializer`, `assignment`, `argument`, `variadic-argument`, `return` or `operand`; else null.",
      get: (node, analysis) => destinationOf(node, analysis)?.context ?? null
    },
    value: { type: "int", doc: "Its value if it is a constant integer or address; else null.", get: integerValue },
    isConstant: {
      type: "bool",
      doc: "Whether its value is fixed before linking. That of a `const` object with a constant initializer is.",
      get: (node, analysis) => {
        const isRuntime = isRuntimeValue(node, analysis);
        return isRuntime === void 0 ? void 0 : !isRuntime;
      }
    },
    isNullPointer: { type: "bool", doc: "Whether it is a null pointer constant.", get: isNullPointer },
    dependencies: { type: "dependency[]", doc: "What it needs from the linker or at run time.", get: dependencies },
    symbol: {
      type: "symbol",
      doc: "What a name or member access refers to, or a declarator declares; else null.",
      get: symbolOf
    },
    variables: {
      type: "symbol[]",
      doc: "The variables that are declared anywhere in it.",
      get: (node, analysis) => node.descendants("declaration").flatMap((declaration) => declaration.childrenIn("declarator")).flatMap((declarator) => entityOfDeclarator(declarator, analysis) ?? []).filter(({ kind }) => kind === "variable")
    },
    isCast: {
      type: "bool",
      doc: "Whether it is a cast, in any spelling.",
      get: (node, analysis) => castAt(node, analysis) !== void 0
    },
    castStyle: {
      type: "text",
      doc: "`c`, `functional`, `bit_cast` or the keyword of a named cast; else null.",
      get: (node, analysis) => castAt(node, analysis)?.style ?? null
    },
    operand: {
      type: "node",
      doc: "The operand of a cast or of a unary operator; else null.",
      get: (node, analysis) => castAt(node, analysis)?.operand ?? withoutParentheses(node).child("argument") ?? null
    },
    withoutCasts: { type: "node", doc: "The expression inside all its casts and parentheses.", get: withoutCasts },
    outerCasts: {
      type: "node[]",
      doc: "The casts that are at once applied to it, the nearest first.",
      get: outerCasts
    },
    wholeObject: {
      type: "node",
      doc: "The outermost object that it names a part of: `s` in `s.a[1].b`.",
      get: wholeObjectOf
    },
    holders: {
      type: "type[]",
      doc: "The structs and unions that it names a member of, the innermost first.",
      get: holders
    },
    ...VALUE_FLOW_FACTS,
    ...SIZE_FACTS,
    ...PLACE_FACTS,
    ...KERNEL_FACTS,
    ...SPELLING_FACTS
  }
};

// engine/match/facts/symbol-facts.ts
var SYMBOL = {
  doc: "A declared variable, member, function, enumerator or type. It prints as its name.",
  show: ({ name }) => name,
  facts: {
    name: { type: "text", doc: "Without qualifiers.", get: ({ name }) => name },
    kind: {
      type: "text",
      doc: "`variable`, `function`, `enumerator`, `typedef`, `tag` or `namespace`.",
      get: ({ kind }) => kind
    },
    type: { type: "type", doc: "Its declared type.", get: typeOfEntity },
    writtenType: {
      type: "type",
      doc: "Like `type`, but a parameter that is written as an array is one.",
      get: (entity, analysis) => {
        const [first] = entity.bindings;
        const isParameter = first?.declarator && entity.kind === "variable" && storageOf(first, analysis) === "parameter";
        return isParameter ? declaredType(first.owner, first.declarator, analysis) : typeOfEntity(entity, analysis);
      }
    },
    storage: {
      type: "text",
      doc: "For a variable, `automatic`, `parameter`, `static`, `thread`, `member` or `template-parameter`; else null.",
      get: ({ kind, bindings: [first] }, analysis) => kind === "variable" && first ? storageOf(first, analysis) : null
    },
    isLocal: {
      type: "bool",
      doc: "Whether it is declared inside a function.",
      get: ({ bindings: [first] }) => first !== void 0 && enclosingFunction(first.owner) !== void 0
    },
    namespace: {
      type: "text",
      doc: "The namespaces around it, as `a::b`; empty at the top level.",
      get: ({ bindings: [first] }) => first?.owner.tree.declaration.namespace
    },
    isDeclaredWith: {
      type: "bool",
      parameters: ["text"],
      doc: "Whether a declaration has this keyword or attribute, named without underscores: `extern`, `dllimport`, `device`.",
      get: (entity, analysis, word) => isDeclaredWith(entity, word, analysis)
    },
    declaration: {
      type: "node",
      doc: "Its name in its first declaration.",
      get: ({ bindings: [first] }) => first?.nameNode ?? null
    },
    definition: {
      type: "node",
      doc: "A variable's name in the declaration that defines it; null if the translation unit has none.",
      get: (entity, analysis) => variableDefinition(entity, analysis)?.nameNode ?? null
    },
    uses: {
      type: "node[]",
      doc: "Every mention of a local variable or parameter but its declaration; empty for other symbols.",
      get: (entity, analysis) => localOfEntity(entity, analysis)?.uses ?? []
    },
    stores: {
      type: "node[]",
      doc: "The mentions at which a local variable or parameter is initialized or assigned.",
      get: (entity, analysis) => [...localOfEntity(entity, analysis)?.stores.keys() ?? []]
    },
    initializer: {
      type: "node",
      doc: "Null if it has none.",
      get: ({ bindings }) => bindings.map(initializerOf).find(Boolean) ?? null
    }
  }
};

// engine/match/facts/target-facts.ts
var TARGET = {
  doc: "A machine and its compiler.",
  show: ({ name }) => name,
  facts: {
    name: { type: "text", doc: "Such as `cortex-m0`.", get: ({ name }) => name },
    kind: { type: "text", doc: "`host`, `opencl` or `cuda`.", get: ({ kind }) => kind },
    int: { type: "type", doc: "The type `int`.", get: (_, { basic }) => basic.int },
    char: { type: "type", doc: "Plain `char`.", get: (_, { basic }) => basic.char },
    float: { type: "type", doc: "The type `float`.", get: (_, { basic }) => basic.float },
    pointerBits: { type: "int", doc: "The width of `void *`.", get: ({ scalars }) => scalars.pointer.size * 8 },
    charIsSigned: { type: "bool", doc: "Whether plain `char` is signed.", get: ({ charIsSigned }) => charIsSigned },
    isBigEndian: { type: "bool", doc: "Whether the high byte comes first.", get: ({ bigEndian }) => bigEndian },
    hasGnuExtensions: {
      type: "bool",
      doc: "Whether its compiler takes GNU C.",
      get: ({ gnuExtensions }) => gnuExtensions
    },
    hasImportTables: {
      type: "bool",
      doc: "Whether the address of a `dllimport` object is only known at run time.",
      get: ({ importTables }) => importTables
    },
    misalignedAccess: {
      type: "text",
      doc: "`tolerated`, `faults`, or `faults-wide` where only 64-bit and floating accesses fault.",
      get: ({ misalignedAccess }) => misalignedAccess
    },
    vaListForm: {
      type: "text",
      doc: "What `va_list` is: `array`, `struct` or `pointer`.",
      get: ({ vaList }) => vaList.form
    },
    nearWindowFirst: {
      type: "int",
      doc: "The first address that near pointers reach, where that is not 0; else null.",
      get: ({ nearWindow }) => nearWindow?.first ?? null
    },
    nearWindowLast: {
      type: "int",
      doc: "The last address of that window; else null.",
      get: ({ nearWindow }) => nearWindow?.last ?? null
    }
  }
};

// engine/match/facts/type-facts.ts
function ofKnown(type, doc, get) {
  return { type, doc, get: (subject, analysis) => subject.kind === "unknown" ? void 0 : get(subject, analysis) };
}
function isKind(kind, doc) {
  return ofKnown("bool", doc, (type) => type.kind === kind);
}
function ofInteger(type, doc, get) {
  return ofKnown(type, doc, (subject) => {
    const scalar = subject.kind === "vector" ? subject.element : subject;
    const integer = asInteger(scalar);
    return integer ? get(integer) : scalar.kind === "enum" ? void 0 : type === "bool" ? false : null;
  });
}
function ofBody(type, doc, otherwise, get) {
  return ofKnown(type, doc, (subject) => {
    if (subject.kind !== "record") return otherwise;
    const body = subject.definition.body();
    return body && get(body);
  });
}
function qualifier(name, doc) {
  return {
    type: "bool",
    doc,
    get: (subject) => {
      const type = innermostElement(subject);
      return type[name] || (type.kind === "unknown" || type.hasUnknownQualifiers ? void 0 : false);
    }
  };
}
function relation(doc, get) {
  return { type: "bool", parameters: ["type"], doc, get: (type, analysis, other) => get(type, other, analysis) };
}
function nameOf3(type) {
  if (type.kind === "record" || type.kind === "enum") return type.definition.name ?? null;
  return type.kind === "opaque" ? type.name : null;
}
function widthOf2(type, analysis) {
  if (type.kind === "pointer" && analysis.target.farPointer && type.pointee.hasUnknownQualifiers) return void 0;
  if (isArithmetic(type) || type.kind === "pointer") return bitsOf(type, analysis.target);
  return type.kind === "vector" ? bitsOf(type.element, analysis.target) : null;
}
var TYPE = {
  doc: "A type on the target, with typedefs resolved. It prints as the user wrote it.",
  show: (type) => spell(type),
  facts: {
    isVoid: isKind("void", "Whether it is `void`."),
    isInteger: ofKnown("bool", "Whether it is an integer type; `bool` and enums are.", isIntegral),
    isBool: ofKnown("bool", "Whether it is `bool`.", isBool),
    isCharacter: ofKnown("bool", "Whether it is one of the three `char` types, or `std::byte`.", isCharacter),
    isEnum: isKind("enum", "Whether it is an enum."),
    isFloating: isKind("float", "Whether it is a floating type, complex ones included."),
    isPointer: isKind("pointer", "Whether it is a pointer."),
    isScalar: ofKnown(
      "bool",
      "Whether it is an integer, floating or pointer type.",
      (type) => isArithmetic(type) || type.kind === "pointer"
    ),
    isReference: isKind("reference", "Whether it is a reference. Declarations and casts can be; expressions are not."),
    isArray: isKind("array", "Whether it is an array."),
    isFunction: isKind("function", "Whether it is a function type."),
    isRecord: isKind("record", "Whether it is a struct, union or class."),
    isUnion: ofKnown(
      "bool",
      "Whether it is a union.",
      (type) => type.kind === "record" && type.definition.keyword === "union"
    ),
    isVector: isKind("vector", "Whether it is an OpenCL or GNU vector."),
    isOpaque: isKind("opaque", "Whether it is a built-in type with no inside, such as `va_list`; `name` tells which."),
    isComplete: ofKnown(
      "bool",
      "False for `void`, and for a struct that is only declared.",
      (type) => type.kind === "record" ? type.definition.body() !== void 0 : type.kind !== "void"
    ),
    isConst: qualifier("isConst", "Whether it, or the element of an array, is `const`."),
    isVolatile: qualifier("isVolatile", "Whether it, or the element of an array, is `volatile`."),
    hasVolatilePart: {
      type: "bool",
      doc: "Whether it, or any member of it, is `volatile`.",
      get: (type) => hasPart(type, (part) => part.isVolatile || (part.hasUnknownQualifiers ? void 0 : false))
    },
    isPacked: ofBody(
      "bool",
      "Whether it is a struct under `packed` or `#pragma pack(1)`.",
      false,
      (body) => body.isPacked || body.pack === 1
    ),
    mayAlias: ofKnown("bool", "Whether it has the `may_alias` attribute.", (type) => {
      return Boolean(type.mayAlias) || type.kind === "record" && Boolean(type.definition.body()?.mayAlias);
    }),
    space: ofKnown(
      "text",
      "The address space that it is declared in, such as `global` or `far`; else null.",
      (type) => {
        const { space, hasUnknownQualifiers } = innermostElement(type);
        return space ?? (hasUnknownQualifiers ? void 0 : null);
      }
    ),
    name: ofKnown("text", "The tag of a struct or enum, or the name of an opaque type; else null.", nameOf3),
    typedefs: {
      type: "text[]",
      doc: "The typedef names that lead to it, the written one first.",
      get: (type) => type.aliases ?? []
    },
    resolved: ofKnown("type", "The same type, printed without its typedef name.", (type) => ({
      ...type,
      aliases: void 0
    })),
    isSigned: ofInteger("bool", "Whether it is a signed integer type, or a vector of one.", ({ signed }) => signed),
    min: ofInteger("int", "The least value of an integer type; else null.", minOf),
    max: ofInteger("int", "The greatest value of an integer type; else null.", maxOf),
    bits: ofKnown("int", "The width of a scalar, or of a vector's element; else null.", widthOf2),
    size: ofKnown("int", "What `sizeof` gives.", (type, { target }) => sizeOf(type, target)),
    alignment: ofKnown("int", "What `_Alignof` gives.", (type, { target }) => alignOf(type, target)),
    layout: ofKnown("layout", "Where its members and its padding lie.", layoutTableOf),
    promoted: ofKnown("type", "The type after the integer promotions.", (type, { basic }) => basic.promote(type)),
    pointee: ofKnown("type", "What a pointer points to, or a reference refers to; else null.", (type) => {
      return type.kind === "pointer" ? type.pointee : type.kind === "reference" ? type.referent : null;
    }),
    element: ofKnown(
      "type",
      "The element of an array or vector; else null.",
      (type) => type.kind === "array" || type.kind === "vector" ? type.element : null
    ),
    withoutArrays: ofKnown("type", "The innermost element of an array; else the type itself.", innermostElement),
    length: ofKnown("int", "The number of elements of an array or vector; null if it has no constant one.", (type) => {
      const length = type.kind === "array" || type.kind === "vector" ? type.length : null;
      return typeof length === "number" ? length : length === "unknown" ? void 0 : null;
    }),
    fields: ofBody(
      "field[]",
      "The data members of a struct, union or class.",
      [],
      (body) => body.isPartial ? void 0 : body.fields
    ),
    parts: ofKnown("type[]", "Itself, and the types of its members, elements and bases at any depth.", nestedTypes),
    definition: ofKnown(
      "node",
      "The specifier that has the body of a struct, or of an array's innermost element; else null.",
      (type) => definitionOf(type) ?? null
    ),
    hasVirtualFunctions: ofBody(
      "bool",
      "Whether it is a class that declares a virtual function.",
      false,
      (body) => body.hasVirtualFunctions
    ),
    unions: ofKnown(
      "type[]",
      "The unions of the translation unit that have a member that begins with it.",
      unionsHolding
    ),
    isSameAs: relation("Whether it is the same type, its own qualifiers aside.", sameType),
    isTwinOf: relation(
      "Whether it is the same type but for qualifiers and signedness. An enum is like its integer.",
      areTwins
    ),
    beginsWith: relation(
      "Whether it is a twin of that type, or has one as its first member, element or base, at any depth.",
      beginsWith
    ),
    contains: relation(
      "Whether it is a twin of that type, or has one anywhere inside.",
      (type, other, analysis) => hasPart(type, (part) => areTwins(part, other, analysis))
    )
  }
};
var FIELD = {
  doc: "A data member.",
  show: ({ name }) => name ?? "(unnamed)",
  facts: {
    name: { type: "text", doc: "Null for an unnamed member.", get: ({ name }) => name ?? null },
    type: { type: "type", doc: "Its declared type.", get: ({ type }) => type },
    isBitField: { type: "bool", doc: "Whether it is a bit-field.", get: ({ bitWidth }) => bitWidth !== void 0 }
  }
};

// engine/match/facts/index.ts
var KINDS = {
  node: NODE,
  type: TYPE,
  field: FIELD,
  layout: LAYOUT,
  row: ROW,
  symbol: SYMBOL,
  target: TARGET,
  range: RANGE,
  origin: ORIGIN,
  conversion: CONVERSION,
  access: ACCESS,
  dependency: DEPENDENCY,
  guard: GUARD,
  format: FORMAT,
  transfer: TRANSFER,
  step: STEP,
  ...KERNEL_KINDS
};
var GLOBALS = {
  target: { type: "target", doc: "The target being judged.", get: (_, { target }) => target },
  language: { type: "text", doc: "`c`, `c++`, `opencl` or `cuda`.", get: (_, { dialect }) => dialect.language },
  isCxx: { type: "bool", doc: "Whether the language is C++ or CUDA.", get: (_, { isCxx }) => isCxx },
  standard: {
    type: "int",
    doc: "The year of the language's standard, such as 2017; 120 or 200 for OpenCL C.",
    get: (_, { dialect }) => dialect.version
  },
  strictAliasing: {
    type: "bool",
    doc: "False for a file built with `-fno-strict-aliasing`.",
    get: (_, { flags }) => flags.strictAliasing
  }
};

// engine/match/conditions/integers.ts
var MAX_BITS = 4096n;
function compact(value) {
  return value >= Number.MIN_SAFE_INTEGER && value <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}
function exact(operate2) {
  return (a, b) => {
    const result = operate2(BigInt(a), BigInt(b));
    return result === void 0 ? void 0 : compact(result);
  };
}
function quick(onNumbers, otherwise) {
  return (a, b) => {
    if (typeof a === "number" && typeof b === "number") {
      const result = onNumbers(a, b);
      if (Number.isSafeInteger(result)) return result + 0;
    }
    return otherwise(a, b);
  };
}
function power(base, exponent) {
  const bits = BigInt(base.toString(2).length - 1) * exponent;
  return exponent < 0n || exponent > MAX_BITS || bits > MAX_BITS ? void 0 : base ** exponent;
}
var ARITHMETIC = {
  "+": quick(
    (a, b) => a + b,
    exact((a, b) => a + b)
  ),
  "-": quick(
    (a, b) => a - b,
    exact((a, b) => a - b)
  ),
  "*": quick(
    (a, b) => a * b,
    exact((a, b) => a * b)
  ),
  "/": exact((a, b) => b === 0n ? void 0 : a / b),
  "%": exact((a, b) => b === 0n ? void 0 : a % b),
  "<<": exact((a, b) => b < 0n || b > MAX_BITS ? void 0 : a << b),
  ">>": exact((a, b) => b < 0n ? void 0 : a >> b),
  "&": exact((a, b) => a & b),
  "|": exact((a, b) => a | b),
  "^": exact((a, b) => a ^ b),
  "**": exact(power)
};
var ORDERINGS = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b
};
function hex(value) {
  const number = BigInt(value);
  return `${number < 0n ? "-" : ""}0x${(number < 0n ? -number : number).toString(16).toUpperCase()}`;
}

// engine/match/conditions/operators.ts
function not(operand) {
  return (frame) => {
    const value = operand(frame);
    return value === void 0 ? void 0 : !value;
  };
}
function all(operands) {
  return (frame) => {
    let result = true;
    for (const operand of operands) {
      const value = operand(frame);
      if (value === void 0) result = void 0;
      else if (!value) return false;
    }
    return result;
  };
}
function either2(left, right) {
  return (frame) => {
    const a = left(frame);
    if (a) return true;
    const b = right(frame);
    if (b) return true;
    return a === void 0 || b === void 0 ? void 0 : false;
  };
}
function areEqual(a, b) {
  if (a === void 0 || b === void 0) return void 0;
  if (typeof a === typeof b) return a === b;
  return a !== null && b !== null && a <= b && a >= b;
}
function combine(left, right, absent, operate2) {
  return (frame) => {
    const a = left(frame);
    if (a === null) return absent;
    const b = right(frame);
    if (b === null) return absent;
    return a === void 0 || b === void 0 ? void 0 : operate2(a, b);
  };
}
function transform(operand, absent, operate2) {
  return (frame) => {
    const value = operand(frame);
    if (value === void 0) return void 0;
    return value === null ? absent : operate2(value);
  };
}
function sharedType(a, b, role) {
  const type = commonType(a, b);
  if (type === void 0) throw new ConditionError(`${role} must have one type, not ${a} and ${b}`);
  return type;
}
function compileUnary(operator, operand) {
  const role = `the operand of \`${operator}\``;
  if (operator === "!") return { type: "bool", evaluate: not(expectType(operand, "bool", role)) };
  const value = expectType(operand, "int", role);
  if (operator === "+") return operand;
  const offset = operator === "~" ? 1n : 0n;
  return { type: "int", evaluate: transform(value, null, (n) => compact(-BigInt(n) - offset)) };
}
function compileEquality(operator, left, right) {
  const type = sharedType(left.type, right.type, `the operands of \`${operator}\``);
  if (elementTypeOf(type) !== void 0) throw new ConditionError("lists cannot be compared; use `length` or `every`");
  const [a, b] = [left.evaluate, right.evaluate];
  const equal = (frame) => areEqual(a(frame), b(frame));
  return { type: "bool", evaluate: operator === "==" ? equal : not(equal) };
}
function compileFallback(left, right) {
  const [a, b] = [left.evaluate, right.evaluate];
  return {
    type: sharedType(left.type, right.type, "the operands of `??`"),
    evaluate: (frame) => {
      const value = a(frame);
      return value === null ? b(frame) : value;
    }
  };
}
function compileBinary(operator, left, right) {
  const operands = (type) => [
    expectType(left, type, `the left operand of \`${operator}\``),
    expectType(right, type, `the right operand of \`${operator}\``)
  ];
  if (operator === "&&") return { type: "bool", evaluate: all(operands("bool")) };
  if (operator === "||") return { type: "bool", evaluate: either2(...operands("bool")) };
  if (operator === "==" || operator === "!=") return compileEquality(operator, left, right);
  if (operator === "??") return compileFallback(left, right);
  if (operator === "+" && left.type === "text") {
    return { type: "text", evaluate: combine(...operands("text"), null, (a, b) => a + b) };
  }
  if (operator === "+" && elementTypeOf(left.type) !== void 0) {
    const join = (a, b) => [...a, ...b];
    return {
      type: sharedType(left.type, right.type, "the operands of `+`"),
      evaluate: combine(left.evaluate, right.evaluate, null, join)
    };
  }
  const ordering = own(ORDERINGS, operator);
  if (ordering) return { type: "bool", evaluate: combine(...operands("int"), false, ordering) };
  const arithmetic = own(ARITHMETIC, operator);
  if (arithmetic) return { type: "int", evaluate: combine(...operands("int"), null, arithmetic) };
  throw new ConditionError(`there is no operator \`${operator}\`; did you mean \`${operator.slice(0, -1)}\`?`);
}
function compileChoice(test, consequent, alternate) {
  const condition = expectType(test, "bool", "the condition of `?:`");
  const [a, b] = [consequent.evaluate, alternate.evaluate];
  return {
    type: sharedType(consequent.type, alternate.type, "the branches of `?:`"),
    evaluate: (frame) => {
      const value = condition(frame);
      if (value === void 0) return void 0;
      return value ? a(frame) : b(frame);
    }
  };
}

// engine/match/conditions/builtins.ts
function expectCount(name, given, wanted) {
  if (given !== wanted) {
    throw new ConditionError(`\`${name}\` takes ${wanted} argument${wanted === 1 ? "" : "s"}, not ${given}`);
  }
}
function onlyArgument(name, args) {
  expectCount(name, args.length, 1);
  return args[0];
}
function extreme(name, pick) {
  return (args) => {
    if (args.length < 2) throw new ConditionError(`\`${name}\` takes 2 or more arguments, not ${args.length}`);
    const operands = args.map((argument) => expectType(argument, "int", `an argument of \`${name}\``));
    return { type: "int", evaluate: operands.reduce((a, b) => combine(a, b, null, pick)) };
  };
}
var FUNCTIONS = {
  known: (args) => {
    const { evaluate } = onlyArgument("known", args);
    return { type: "bool", evaluate: (frame) => evaluate(frame) !== void 0 };
  },
  min: extreme("min", (a, b) => a < b ? a : b),
  max: extreme("max", (a, b) => a > b ? a : b),
  hex: (args) => ({
    type: "text",
    evaluate: transform(expectType(onlyArgument("hex", args), "int", "the argument of `hex`"), null, hex)
  })
};
function elementAt(list, index, type) {
  return index >= 0 && index < list.length ? list[index] : absentValue(type);
}
var LIST_PROPERTIES = {
  length: (list) => ({ type: "int", evaluate: transform(list, 0, (all2) => all2.length) }),
  sum: (list, type) => {
    if (type !== "int") throw new ConditionError(`\`sum\` needs a list of int, not of ${type}`);
    const add = (all2) => all2.includes(void 0) ? void 0 : compact(all2.reduce((total, each) => total + BigInt(each ?? 0), 0n));
    return { type, evaluate: transform(list, 0, add) };
  },
  first: (list, type) => ({
    type,
    evaluate: transform(list, absentValue(type), (all2) => elementAt(all2, 0, type))
  }),
  last: (list, type) => ({
    type,
    evaluate: transform(list, absentValue(type), (all2) => elementAt(all2, all2.length - 1, type))
  })
};
function compileIndex(list, type, index) {
  const position = expectType(index, "int", "an index");
  return {
    type,
    evaluate: combine(
      list,
      position,
      absentValue(type),
      (all2, at) => elementAt(all2, Number(at), type)
    )
  };
}
function some(list, test) {
  let result = false;
  for (const element of list) {
    const value = test(element);
    if (value) return true;
    if (value === void 0) result = void 0;
  }
  return result;
}
function compileIncludes(list, element, sought) {
  sharedType(element, sought.type, "the elements and the argument of `includes`");
  return {
    type: "bool",
    evaluate: (frame) => {
      const elements = elementsOf(list(frame));
      if (elements === void 0) return void 0;
      const value = sought.evaluate(frame);
      return some(elements, (candidate) => areEqual(candidate, value));
    }
  };
}
var LIST_METHODS = {
  some: { takesCondition: true, type: () => "bool", run: some },
  every: {
    takesCondition: true,
    type: () => "bool",
    run: (list, test) => {
      let result = true;
      for (const element of list) {
        const value = test(element);
        if (value === void 0) result = void 0;
        else if (!value) return false;
      }
      return result;
    }
  },
  filter: {
    takesCondition: true,
    type: (element) => `${element}[]`,
    run: (list, test) => {
      const verdicts = list.map(test);
      return verdicts.includes(void 0) ? void 0 : list.filter((_, index) => verdicts[index]);
    }
  },
  find: {
    takesCondition: true,
    type: (element) => element,
    run: (list, test) => {
      for (const element of list) {
        const value = test(element);
        if (value === void 0) return void 0;
        if (value) return element;
      }
      return null;
    }
  },
  map: { takesCondition: false, type: (_, body) => `${body}[]`, run: (list, body) => list.map(body) }
};
var TEXT_METHODS = {
  startsWith: (text, part) => text.startsWith(part),
  endsWith: (text, part) => text.endsWith(part),
  includes: (text, part) => text.includes(part)
};
function compileMatches(text, source) {
  let pattern;
  try {
    pattern = new RegExp(source);
  } catch (error) {
    throw new ConditionError(error.message);
  }
  return { type: "bool", evaluate: transform(text, false, (value) => pattern.test(value)) };
}

// engine/match/conditions/parse.ts
import arrow from "@jsep-plugin/arrow";
import jsep from "jsep";
var MAX_LENGTH2 = 2e3;
var NUMBER = /\.?\d[\w.]*/y;
var INTEGER = /^(0x[\da-f]+|0b[01]+|0|[1-9]\d*)$/i;
var STRING = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/sy;
var ESCAPES = { n: "\n", t: "	", "\\": "\\", "'": "'", '"': '"' };
function take(scope, pattern) {
  pattern.lastIndex = scope.index;
  const text = pattern.exec(scope.expr)?.[0];
  scope.index += text?.length ?? 0;
  return text;
}
function readLiteral(env) {
  const digits = take(this, NUMBER);
  if (digits !== void 0) {
    if (!INTEGER.test(digits)) this.throwError(`\`${digits}\` is not a decimal, hexadecimal or binary integer`);
    env.node = { type: "Integer", digits };
    return;
  }
  const quoted = take(this, STRING);
  if (quoted === void 0) return;
  const value = quoted.slice(1, -1).replace(/\\(.)/gs, (escape, letter) => ESCAPES[letter] ?? escape);
  env.node = this.gobbleTokenProperty({ type: "Literal", value });
}
jsep.plugins.register(arrow);
jsep.hooks.add("gobble-token", readLiteral);
function parseExpression(source) {
  if (source.trim() === "") throw new ConditionError("the expression is empty");
  if (source.length > MAX_LENGTH2) {
    throw new ConditionError(`the expression has over ${MAX_LENGTH2} characters; split it with \`let\``);
  }
  try {
    return jsep(source);
  } catch (error) {
    throw new ConditionError(`cannot parse \`${source.trim()}\`: ${error.message}`);
  }
}

// engine/match/conditions/compile.ts
function compileExpression(source, scope) {
  return compile(parseExpression(source), scope);
}
function typeOfOption(value) {
  if (typeof value === "string") return "text";
  return typeof value === "number" ? "int" : "bool";
}
function constant(type, value) {
  return { type, evaluate: () => value };
}
function compile(syntax, scope) {
  switch (syntax.type) {
    case "Literal":
      return constant(syntax.value === null ? "null" : typeOfOption(syntax.value), syntax.value);
    case "Integer":
      return constant("int", compact(BigInt(syntax.digits)));
    case "Identifier":
      return compileName(syntax.name, scope);
    case "ArrayExpression":
      return compileList(syntax, scope);
    case "UnaryExpression":
      return compileUnary(syntax.operator, compile(syntax.argument, scope));
    case "BinaryExpression":
      return compileBinary(syntax.operator, compile(syntax.left, scope), compile(syntax.right, scope));
    case "ConditionalExpression":
      return compileChoice(
        compile(syntax.test, scope),
        compile(syntax.consequent, scope),
        compile(syntax.alternate, scope)
      );
    case "MemberExpression":
      return compileMember(syntax, void 0, scope);
    case "CallExpression":
      if (syntax.callee.type === "MemberExpression") return compileMember(syntax.callee, syntax.arguments, scope);
      if (syntax.callee.type === "Identifier") return compileCall(syntax.callee.name, syntax.arguments, scope);
      throw new ConditionError("only functions and facts can be called");
    case "ArrowFunctionExpression":
      throw new ConditionError("`x => ...` can only be given to `some`, `every`, `filter`, `find` or `map`");
    case "ThisExpression":
      return compileName("this", scope);
    default:
      throw new ConditionError("expected one expression; is an operator missing?");
  }
}
function compileName(name, scope) {
  const variable = scope.variables.get(name);
  if (variable) return variable;
  const { globals } = scope.vocabulary;
  const global = own(globals, name);
  if (global) return compileFact(name, global, void 0, void 0, scope);
  if (name === "options") throw new ConditionError("`options` needs a name, as in `options.limit`");
  throw new ConditionError(
    `unknown name \`${name}\`${suggest(name, [...scope.variables.keys(), ...Object.keys(globals)])}`
  );
}
function compileList(syntax, scope) {
  let type = "null";
  const elements = syntax.elements.map((element) => {
    if (!element) throw new ConditionError("a list has an empty place");
    const compiled2 = compile(element, scope);
    type = sharedType(type, compiled2.type, "the elements of a list");
    return compiled2.evaluate;
  });
  const literals = syntax.elements.flatMap((element) => element?.type === "Literal" ? [element.value] : []);
  if (literals.length === elements.length) return constant(`${type}[]`, literals);
  return { type: `${type}[]`, evaluate: (frame) => elements.map((element) => element(frame)) };
}
function compileArguments(name, parameters, args, scope) {
  expectCount(name, args.length, parameters.length);
  return args.map(
    (argument, index) => expectType(compile(argument, scope), parameters[index], `argument ${index + 1} of \`${name}\``)
  );
}
function compileCall(name, args, scope) {
  const builtin = own(FUNCTIONS, name);
  if (builtin) return builtin(args.map((argument) => compile(argument, scope)));
  const { globals } = scope.vocabulary;
  const global = own(globals, name);
  if (global) return compileFact(name, global, void 0, args, scope);
  const definition = scope.definitions.get(name);
  if (!definition) {
    const choices = [...Object.keys(FUNCTIONS), ...scope.definitions.keys(), ...Object.keys(globals)];
    throw new ConditionError(`unknown function \`${name}\`${suggest(name, choices)}`);
  }
  const operands = compileArguments(name, definition.parameters, args, scope);
  const { type, evaluate } = definition.body;
  return {
    type,
    evaluate: (frame) => {
      const { analysis, captures, options } = frame;
      return evaluate({ analysis, captures, options, slots: operands.map((operand) => operand(frame)) });
    }
  };
}
function compileFact(name, fact, subject, args, scope) {
  const { type, parameters } = fact;
  if (parameters && !args)
    throw new ConditionError(`\`${name}\` must be called: \`${name}(${parameters.join(", ")})\``);
  if (!parameters && args) throw new ConditionError(`\`${name}\` is written without parentheses`);
  const absent = absentValue(type);
  const operands = compileArguments(name, parameters ?? [], args ?? [], scope);
  const ask = (value, frame) => {
    if (operands.length === 0) return fact.get(value, frame.analysis);
    const values = operands.map((operand) => operand(frame));
    if (values.includes(null)) return absent;
    if (values.includes(void 0)) return void 0;
    const exact2 = values.map((given, index) => parameters?.[index] === "int" ? BigInt(given) : given);
    return fact.get(value, frame.analysis, ...exact2);
  };
  if (!subject) return { type, evaluate: (frame) => ask(null, frame) };
  if (operands.length === 0) {
    const get = fact.get;
    const evaluate = (frame) => {
      const value = subject(frame);
      return value === void 0 ? void 0 : value === null ? absent : get(value, frame.analysis);
    };
    return { type, evaluate };
  }
  return {
    type,
    evaluate: (frame) => {
      const value = subject(frame);
      if (value === void 0) return void 0;
      return value === null ? absent : ask(value, frame);
    }
  };
}
function compileOption(name, scope) {
  const initial = own(scope.options, name);
  if (initial === void 0) {
    throw new ConditionError(`unknown option \`${name}\`${suggest(name, Object.keys(scope.options))}`);
  }
  return { type: typeOfOption(initial), evaluate: (frame) => frame.options[name] };
}
function compileMember(syntax, args, scope) {
  const { object, property, computed } = syntax;
  const name = !computed && property.type === "Identifier" ? property.name : void 0;
  if (name !== void 0 && !args && object.type === "Identifier" && object.name === "options") {
    return compileOption(name, scope);
  }
  const subject = compile(object, scope);
  const element = elementTypeOf(subject.type);
  if (name === void 0) {
    if (args) throw new ConditionError("only functions and facts can be called");
    if (element === void 0) throw new ConditionError(`only a list can be indexed, not ${subject.type}`);
    return compileIndex(subject.evaluate, element, compile(property, scope));
  }
  if (element !== void 0) return compileListMember(subject.evaluate, element, name, args, scope);
  if (subject.type === "text") return compileTextMember(subject.evaluate, name, args, scope);
  const facts = own(scope.vocabulary.kinds, subject.type)?.facts ?? {};
  const fact = own(facts, name);
  if (!fact) throw new ConditionError(`${subject.type} has no fact \`${name}\`${suggest(name, Object.keys(facts))}`);
  return compileFact(name, fact, subject.evaluate, args, scope);
}
function compileListMember(list, element, name, args, scope) {
  const property = own(LIST_PROPERTIES, name);
  if (property && args) throw new ConditionError(`\`${name}\` is written without parentheses`);
  if (property) return property(list, element);
  if (name === "includes") return compileIncludes(list, element, compile(onlyArgument(name, args ?? []), scope));
  const method = own(LIST_METHODS, name);
  if (method) return compileLambdaCall(list, element, name, method, onlyArgument(name, args ?? []), scope);
  const choices = [...Object.keys(LIST_PROPERTIES), "includes", ...Object.keys(LIST_METHODS)];
  throw new ConditionError(`a list has no \`${name}\`${suggest(name, choices)}`);
}
function compileLambdaCall(list, element, name, method, lambda, scope) {
  const [parameter, ...others] = lambda.type === "ArrowFunctionExpression" && lambda.params || [];
  if (lambda.type !== "ArrowFunctionExpression" || parameter?.type !== "Identifier" || others.length > 0) {
    throw new ConditionError(`\`${name}\` takes a function of one element, as in \`${name}(x => ...)\``);
  }
  const slot = scope.newSlot();
  const variable = { type: element, evaluate: (frame) => frame.slots[slot] };
  const variables = {
    get: (word) => word === parameter.name ? variable : scope.variables.get(word),
    keys: () => [parameter.name, ...scope.variables.keys()]
  };
  const body = compile(lambda.body, { ...scope, variables });
  if (method.takesCondition) expectType(body, "bool", `the condition of \`${name}\``);
  return {
    type: method.type(element, body.type),
    evaluate: (frame) => {
      const elements = elementsOf(list(frame));
      if (elements === void 0) return void 0;
      return method.run(elements, (value) => {
        frame.slots[slot] = value;
        return body.evaluate(frame);
      });
    }
  };
}
function compileTextMember(text, name, args, scope) {
  if (name === "matches") {
    const pattern = onlyArgument(name, args ?? []);
    if (pattern.type === "Literal" && typeof pattern.value === "string") return compileMatches(text, pattern.value);
    throw new ConditionError("`matches` takes a regular expression in quotes");
  }
  const method = own(TEXT_METHODS, name);
  if (!method)
    throw new ConditionError(`text has no \`${name}\`${suggest(name, [...Object.keys(TEXT_METHODS), "matches"])}`);
  const part = expectType(compile(onlyArgument(name, args ?? []), scope), "text", `the argument of \`${name}\``);
  return { type: "bool", evaluate: combine(text, part, false, method) };
}

// engine/match/conditions/template.ts
var PIECE = /\{\{|\}\}|\{((?:[^{}'"]|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")*)\}|[^{}]+|[{}]/gs;
function compilePieces(source, scope) {
  return [...source.matchAll(PIECE)].map(([piece, inner]) => {
    if (inner !== void 0) return compileExpression(inner, scope);
    if (piece === "{") throw new ConditionError("a `{` is not closed; write `{{` for a brace");
    const text = piece === "{{" || piece === "}}" ? piece.slice(1) : piece;
    return { type: "text", evaluate: () => text };
  });
}
function show(value, type, vocabulary, analysis) {
  if (value === void 0) return "?";
  if (value === null) return "none";
  const element = elementTypeOf(type);
  if (element !== void 0)
    return value.map((item) => show(item, element, vocabulary, analysis)).join(", ");
  return own(vocabulary.kinds, type)?.show(value, analysis) ?? value.toString();
}
function compileTemplate(source, scope) {
  const pieces = compilePieces(source.trim(), scope);
  return (frame) => pieces.map(({ type, evaluate }) => show(evaluate(frame), type, scope.vocabulary, frame.analysis)).join("");
}
function compileCodeTemplate(source, scope) {
  return compilePieces(source, scope).map(({ type, evaluate }) => (frame) => {
    const value = evaluate(frame);
    if (value === void 0 || value === null || Array.isArray(value) && value.includes(void 0)) return void 0;
    return type === "node" ? value : show(value, type, scope.vocabulary, frame.analysis);
  });
}

// engine/match/loading/check-scope.ts
var UNKNOWN2 = {};
var CheckScope = class {
  constructor(file, library, options, captures, lets, eaches) {
    this.file = file;
    this.options = options;
    this.lets = lets;
    this.eaches = eaches;
    this.vocabulary = library.vocabulary;
    this.definitions = library.definitions;
    for (const name of captures) {
      const expression = { type: "node", evaluate: (frame) => frame.captures.get(name) ?? null };
      this.resolved.set(name, { expression, loop: -1 });
    }
    const taken = /* @__PURE__ */ new Set([...captures, "options"]);
    for (const [name, { path }] of [...lets, ...eaches]) {
      if (taken.has(name)) file.fail(path, `the name \`${name}\` is already taken`);
      taken.add(name);
    }
    for (const name of eaches.keys()) this.resolve(name);
  }
  file;
  options;
  lets;
  eaches;
  vocabulary;
  definitions;
  variables = {
    get: (name) => this.resolve(name),
    keys: () => [...this.resolved.keys(), ...this.lets.keys(), ...this.eaches.keys()]
  };
  loops = [];
  resolved = /* @__PURE__ */ new Map();
  slots = 0;
  /** The innermost loop that the variable now being compiled has used. */
  loopUsed = -1;
  newSlot = () => this.slots++;
  isUsed(name) {
    return this.resolved.has(name);
  }
  resolve(name) {
    let variable = this.resolved.get(name);
    if (variable === "in progress") throw new ConditionError(`\`${name}\` depends on itself`);
    if (!variable) {
      const written2 = this.lets.get(name) ?? this.eaches.get(name);
      if (!written2) return void 0;
      const outer2 = this.loopUsed;
      this.loopUsed = -1;
      this.resolved.set(name, "in progress");
      variable = this.file.at(written2.path, () => {
        const value = compileExpression(String(written2.source), this);
        return this.lets.has(name) ? this.bindLet(value) : this.bindLoop(name, value);
      });
      this.resolved.set(name, variable);
      this.loopUsed = outer2;
    }
    this.loopUsed = Math.max(this.loopUsed, variable.loop);
    return variable.expression;
  }
  bindLet({ type, evaluate }) {
    const slot = this.newSlot();
    this.loops[this.loopUsed]?.dependents.push(slot);
    const expression = {
      type,
      evaluate: (frame) => {
        const kept = frame.slots[slot];
        if (kept !== void 0) return kept === UNKNOWN2 ? void 0 : kept;
        const value = evaluate(frame);
        frame.slots[slot] = value === void 0 ? UNKNOWN2 : value;
        return value;
      }
    };
    return { expression, loop: this.loopUsed };
  }
  bindLoop(name, list) {
    const loop = [...this.eaches.keys()].indexOf(name);
    const type = elementTypeOf(list.type);
    if (type === void 0) throw new ConditionError(`\`each\` needs a list, not ${list.type}`);
    if (this.loopUsed > loop) throw new ConditionError(`\`${name}\` uses a later \`each\` variable`);
    const slot = this.newSlot();
    this.loops[loop] = { list: list.evaluate, slot, dependents: [] };
    return { expression: { type, evaluate: (frame) => frame.slots[slot] }, loop };
  }
};

// engine/match/loading/query-text.ts
var WORD = /"(?:[^"\\]|\\.)*"|;[^\n]*|%[A-Za-z_][\w-]*|[@#]?[\w][\w.!?-]*|\S/gs;
function wordsOf(query) {
  return (query.match(WORD) ?? []).filter((word) => !word.startsWith(";"));
}
function patternsOf(query) {
  const patterns = [];
  let depth = 0;
  for (const word of wordsOf(query)) {
    if (depth === 0 && /^[(["_]/.test(word)) patterns.push([]);
    patterns.at(-1)?.push(word);
    if (word === "(" || word === "[") depth++;
    else if (word === ")" || word === "]") depth--;
  }
  return patterns;
}
function capturesOf(query) {
  return wordsOf(query).flatMap((word) => word.startsWith("@") ? [word.slice(1)] : []);
}
function fillPatterns(query, textOf3) {
  const pieces = query.match(new RegExp(`\\s+|${WORD.source}`, "gs")) ?? [];
  let text = "";
  let isComplete = true;
  for (const piece of pieces) {
    if (/^[\s;]/.test(piece)) {
      if (!text.endsWith(" ")) text += " ";
    } else if (piece.startsWith("%") && piece.length > 1) {
      const pattern = textOf3(piece.slice(1));
      isComplete &&= pattern !== void 0;
      text += pattern ?? "";
    } else {
      text += piece;
    }
  }
  return isComplete ? text.trim() : void 0;
}
function grammarWordsOf(query) {
  const words = wordsOf(query);
  const found = [];
  let inPredicate = false;
  words.forEach((word, index) => {
    if (word.startsWith("#")) inPredicate = true;
    else if (word === ")") inPredicate = false;
    else if (inPredicate || ["_", "ERROR", "MISSING"].includes(word)) return;
    else if (word.startsWith('"')) found.push({ kind: "token", name: word.slice(1, -1).replace(/\\(.)/g, "$1") });
    else if (/^\w/.test(word)) {
      found.push({ kind: words[index + 1] === ":" || words[index - 1] === "!" ? "field" : "node", name: word });
    }
  });
  return found;
}

// engine/match/loading/compile-checks.ts
function stacksOf(rule) {
  const shared = { data: { ...rule, level: void 0 }, path: [] };
  return rule.checks?.map((data, index) => [shared, { data, path: ["checks", index] }]) ?? [[shared]];
}
function pathOf(layers, field) {
  const layer = layers.findLast(({ data }) => data[field] !== void 0) ?? layers.at(-1);
  return [...layer.path, field];
}
function compileChecks(file, rule, library) {
  const compilers = stacksOf(rule).map(
    (layers) => new CheckCompiler(file, layers, rule, library, compileQuery(file, layers, library), false)
  );
  const checks = compilers.map((compiler) => compiler.compile());
  for (const name of Object.keys(rule.let ?? {})) {
    if (!compilers.some(({ scope }) => scope.isUsed(name))) compilers[0]?.scope.variables.get(name);
  }
  return checks;
}
function compileStoredChecks(file, rule, queries, library) {
  return stacksOf(rule).map(
    (layers, index) => new CheckCompiler(file, layers, rule, library, queries[index], true).compile()
  );
}
function compileQuery(file, layers, library) {
  const path = pathOf(layers, "query");
  const source = layers.findLast(({ data }) => data.query)?.data.query ?? file.fail(path, "`query` is missing");
  const texts = {};
  for (const grammar of ["c", "cpp"]) {
    const text = file.at(path, () => library.expand(source, grammar));
    if (text) texts[grammar] = text;
  }
  if (!texts.c && !texts.cpp) file.fail(path, "the query has no spelling for C or for C++");
  const captures = [...new Set(Object.values(texts).flatMap(capturesOf))];
  if (!captures.includes("finding")) {
    const hint = captures.find((name) => suggest(name, ["finding"]).endsWith("?"));
    file.fail(path, `the query must capture \`@finding\`${hint ? `, not \`@${hint}\`` : ""}`);
  }
  for (const words of Object.values(texts).flatMap(patternsOf)) {
    if (words[1]?.startsWith("#")) file.fail(path, `\`${words[1]}\` must stand inside the parentheses of its pattern`);
    if (!words.includes("@finding")) file.fail(path, "each pattern of the query must capture `@finding`");
  }
  return { ...file.textOrigin(path), texts, source, captures };
}
var CheckCompiler = class {
  constructor(file, layers, rule, library, query, isLazy) {
    this.file = file;
    this.layers = layers;
    this.query = query;
    this.isLazy = isLazy;
    this.own = layers.at(-1);
    this.data = { ...layers[0]?.data, ...this.own.data };
    const lets = new Map(layers.flatMap(({ data, path }) => written(data.let, [...path, "let"])));
    const eaches = new Map(written(this.data.each, this.pathOf("each")));
    this.scope = new CheckScope(file, library, rule.options ?? {}, new Set(query.captures), lets, eaches);
  }
  file;
  layers;
  query;
  isLazy;
  scope;
  own;
  data;
  compile() {
    const { data, own: own2 } = this;
    const replaces = this.compileReplacements();
    if (!data.silent && data.message === void 0) {
      this.file.fail(own2.path, "`message` is missing; a check that only replaces findings says `silent: true`");
    }
    if (data.silent && own2.data.message !== void 0) {
      this.file.fail(this.pathOf("message"), "a silent check has no `message`");
    }
    if (!data.silent && data.differs !== void 0 && replaces.length > 0) {
      this.file.fail(
        this.pathOf("differs"),
        "a check with `differs` cannot have `replaces`, which acts on each target alone"
      );
    }
    if (!this.isLazy) for (const name of Object.keys(own2.data.let ?? {})) this.scope.variables.get(name);
    const report = data.silent ? {} : data;
    return {
      query: this.query,
      languages: data.languages,
      profile: data.profile ?? "recommended",
      level: data.level,
      unevaluated: data.unevaluated ?? false,
      loops: this.scope.loops,
      holds: all([...this.conditions("where"), ...this.conditions("unless").map(not)]),
      differs: this.optionalExpression(report.differs, "differs", "text"),
      at: this.expression(data.at ?? "finding", this.pathOf("at"), "node"),
      atUse: data.atUse ?? false,
      message: this.optionalTemplate(report.message, this.pathOf("message")),
      advice: this.optionalTemplate(report.advice, this.pathOf("advice")),
      related: (report.related ?? []).map(({ at, message }, index) => ({
        at: this.place(at, [...this.pathOf("related"), index, "at"]),
        message: this.template(message, [...this.pathOf("related"), index, "message"])
      })),
      flow: this.optionalExpression(report.flow, "flow", "step[]"),
      layouts: this.optionalExpression(report.layouts, "layouts", "layout[]"),
      fixes: Array.isArray(report.fix) ? report.fix.map((fix, index) => this.compileFix(fix, [...this.pathOf("fix"), index])) : (report.fix ? [report.fix] : []).map((fix) => this.compileFix(fix, this.pathOf("fix"))),
      replaces
    };
  }
  pathOf(field) {
    return pathOf(this.layers, field);
  }
  part(path, compile2) {
    if (!this.isLazy) return this.file.at(path, compile2);
    let compiled2;
    return (frame) => (compiled2 ??= compile2())(frame);
  }
  conditions(field) {
    return this.layers.flatMap(
      ({ data, path }) => (data[field] ?? []).map((source, index) => this.expression(source, [...path, field, index], "bool"))
    );
  }
  compileFix(fix, path) {
    const compileParts = () => this.file.at([...path, "with"], () => compileCodeTemplate(fix.with, this.scope));
    let parts = this.isLazy ? void 0 : compileParts();
    return {
      when: this.expression(fix.when ?? true, [...path, "when"], "bool"),
      replace: this.expression(fix.replace, [...path, "replace"], "node"),
      get parts() {
        return parts ??= compileParts();
      },
      safe: this.expression(fix.safe, [...path, "safe"], "bool"),
      description: this.optionalTemplate(fix.description, [...path, "description"]),
      include: fix.include === void 0 || /^[<"]/.test(fix.include) ? fix.include : `<${fix.include}>`
    };
  }
  compileReplacements() {
    return this.layers.flatMap(
      (layer) => (layer.data.replaces ?? []).map(({ rules, at, inside }, index) => {
        const path = [...layer.path, "replaces", index];
        return {
          ...this.file.origin([...path, "rules"]),
          rules,
          at: this.nodes(at ?? "finding", [...path, "at"]),
          inside: inside === void 0 ? void 0 : this.nodes(inside, [...path, "inside"])
        };
      })
    );
  }
  expression(source, path, type) {
    const field = path.findLast((key) => typeof key === "string");
    return this.part(path, () => expectType(compileExpression(String(source), this.scope), type, `\`${field}\``));
  }
  optionalExpression(source, field, type) {
    return source === void 0 ? void 0 : this.expression(source, this.pathOf(field), type);
  }
  place(source, path) {
    return this.part(path, () => {
      const compiled2 = compileExpression(String(source), this.scope);
      return compiled2.type === "place" ? compiled2.evaluate : expectType(compiled2, "node", "`at`");
    });
  }
  nodes(source, path) {
    return this.part(path, () => {
      const { type, evaluate } = compileExpression(String(source), this.scope);
      if (["node", "node[]", "null", "null[]"].includes(type)) return evaluate;
      throw new ConditionError(`\`${String(path.at(-1))}\` must be node or node[], not ${type}`);
    });
  }
  template(source, path) {
    return this.part(path, () => compileTemplate(source, this.scope));
  }
  optionalTemplate(source, path) {
    return source === void 0 ? void 0 : this.template(source, path);
  }
};
function written(table, path) {
  return Object.entries(table ?? {}).map(([name, source]) => [name, { source, path: [...path, name] }]);
}

// engine/match/loading/library.ts
var SIGNATURE = /^\s*([A-Za-z_]\w*)\s*\((.*)\)\s*$/;
var PARAMETER = /^\s*([A-Za-z_]\w*)\s*:\s*((\w+)(?:\[\])*)\s*$/;
var Library = class {
  constructor(files, vocabulary) {
    this.vocabulary = vocabulary;
    for (const { file, data } of files) this.add(file, data);
  }
  vocabulary;
  patterns = /* @__PURE__ */ new Map();
  sources = /* @__PURE__ */ new Map();
  definitions = {
    get: (name) => this.definition(name),
    keys: () => this.sources.keys()
  };
  /** Throws for the first faulty entry, used or not. */
  validate() {
    for (const name of this.patterns.keys())
      for (const grammar of ["c", "cpp"]) this.pattern(name, grammar, []);
    for (const name of this.sources.keys()) this.definition(name);
  }
  /** The query with its patterns filled in; undefined if one of them has no spelling for the grammar. */
  expand(query, grammar) {
    return fillPatterns(query, (name) => this.pattern(name, grammar, []));
  }
  add(file, { patterns = {}, definitions = {} }) {
    for (const [name, text] of Object.entries(patterns)) {
      const texts = typeof text === "string" ? { c: text, cpp: text } : text;
      insert(this.patterns, name, { file, path: ["patterns", name], texts });
    }
    for (const [signature, body] of Object.entries(definitions)) {
      const path = ["definitions", signature];
      const { name, parameters } = file.at(path, () => this.readSignature(signature));
      insert(this.sources, name, { file, path, parameters, body: String(body) });
    }
  }
  readSignature(signature) {
    const malformed = new ConditionError(`\`${signature}\` must read like \`name(a: node, b: type)\``);
    const [, name, list = ""] = SIGNATURE.exec(signature) ?? [];
    if (name === void 0) throw malformed;
    if (own(FUNCTIONS, name) ?? own(this.vocabulary.globals, name)) throw new ConditionError(`\`${name}\` is built in`);
    const types = ["bool", "int", "text", ...Object.keys(this.vocabulary.kinds)];
    const parameters = /* @__PURE__ */ new Map();
    for (const parameter of list.trim() === "" ? [] : list.split(",")) {
      const [, word, type = "", base = ""] = PARAMETER.exec(parameter) ?? [];
      if (word === void 0) throw malformed;
      if (parameters.has(word)) throw new ConditionError(`there are two parameters named \`${word}\``);
      if (!types.includes(base)) throw new ConditionError(`unknown type \`${base}\`${suggest(base, types)}`);
      parameters.set(word, type);
    }
    return { name, parameters };
  }
  pattern(name, grammar, users) {
    const pattern = this.patterns.get(name);
    if (!pattern) throw new ConditionError(`unknown pattern \`%${name}\`${suggest(name, this.patterns.keys())}`);
    if (users.includes(name)) throw new ConditionError(`the pattern \`%${name}\` contains itself`);
    const text = pattern.texts[grammar];
    if (text === void 0) return void 0;
    return pattern.file.at(
      pattern.path,
      () => fillPatterns(text, (inner) => this.pattern(inner, grammar, [...users, name]))
    );
  }
  definition(name) {
    const source = this.sources.get(name);
    if (!source) return void 0;
    if (source.compiled === "in progress") throw new ConditionError(`the definition \`${name}\` uses itself`);
    if (source.compiled) return source.compiled;
    source.compiled = "in progress";
    const variables = /* @__PURE__ */ new Map();
    [...source.parameters].forEach(([word, type], slot) => {
      variables.set(word, { type, evaluate: (frame) => frame.slots[slot] });
    });
    let slots = variables.size;
    const { vocabulary, definitions } = this;
    const body = source.file.at(
      source.path,
      () => compileExpression(source.body, { vocabulary, variables, definitions, options: {}, newSlot: () => slots++ })
    );
    source.compiled = { parameters: [...source.parameters.values()], body };
    return source.compiled;
  }
};
function insert(table, name, entry) {
  const earlier = table.get(name);
  if (earlier) {
    const { file, line } = earlier.file.origin(earlier.path);
    entry.file.fail(entry.path, `\`${name}\` is already defined at ${file}:${line}`);
  }
  table.set(name, entry);
}

// engine/match/checks-of.ts
var compiled = /* @__PURE__ */ new WeakMap();
var libraries = /* @__PURE__ */ new WeakMap();
function checksOf({ checks, file }) {
  if (!("queries" in checks)) return checks;
  const known2 = compiled.get(checks);
  if (known2) return known2;
  const { definitions } = checks;
  const library = libraries.get(definitions) ?? new Library([{ file: faultlessFile("patterns.yaml"), data: { definitions } }], { kinds: KINDS, globals: GLOBALS });
  libraries.set(definitions, library);
  const queries = checks.queries.map((query) => ({ ...query, file }));
  const fresh = compileStoredChecks(faultlessFile(file), checks.data, queries, library);
  compiled.set(checks, fresh);
  return fresh;
}
function faultlessFile(file) {
  const origin = { file, line: 1 };
  return {
    origin: () => origin,
    fail: (_, cause) => {
      throw new RuleError(origin, cause);
    },
    at: (_, compile2) => compile2()
  };
}

// engine/match/query-validation.ts
var GRAMMAR_TITLES = { c: "C", cpp: "C++" };
var WORD_TITLES = {
  node: "node name",
  field: "field",
  token: "token"
};
var validGrammars = /* @__PURE__ */ new WeakMap();
function grammarOfLanguage(language) {
  return grammarOf({ language, version: 0 });
}
function wantedGrammars({ languages = LANGUAGES }) {
  return [...new Set(languages.map(grammarOfLanguage))];
}
function validatedGrammars(check) {
  return validGrammars.get(check);
}
var Lexicon = class _Lexicon {
  constructor(names) {
    this.names = names;
  }
  names;
  /** Leaves the grammar prepared with no queries. */
  static async of(parser, grammar) {
    await parser.prepare(grammar, []);
    const { types = [], isNamed = [], fields = [] } = parser.parse(grammar, "", false)?.symbols ?? {};
    return new _Lexicon({
      // Supertypes such as `expression` are not marked as named.
      node: new Set(types),
      token: new Set(types.filter((_, id) => !isNamed[id])),
      field: new Set(fields.filter((field) => field !== void 0))
    });
  }
  firstUnknown(query) {
    return grammarWordsOf(query).find(({ kind, name }) => !this.names[kind].has(name));
  }
  suggest({ kind, name }) {
    return suggest(name, this.names[kind]);
  }
};
async function validateQueries(rules, parser) {
  const verdicts = /* @__PURE__ */ new Map();
  for (const check of rules.flatMap(checksOf)) {
    if (validGrammars.has(check)) continue;
    const valid = [];
    const faults = [];
    for (const grammar of wantedGrammars(check)) {
      const text = check.query.texts[grammar];
      if (text === void 0) {
        if (!check.languages) continue;
        throw new RuleError(check.query, `a pattern in the query has no spelling for ${GRAMMAR_TITLES[grammar]}`);
      }
      const verdict = verdicts.get(grammar + text) ?? await parser.checkQuery(grammar, text);
      verdicts.set(grammar + text, verdict);
      if (verdict instanceof QueryError) faults.push({ grammar, error: verdict });
      else valid.push(grammar);
    }
    const [fault] = faults.sort((a, b) => b.error.offset - a.error.offset);
    if (fault && (check.languages || valid.length === 0))
      throw await explain(check.query, fault.grammar, fault.error, parser);
    validGrammars.set(check, valid);
  }
}
async function explain(query, grammar, error, parser) {
  const lexicon = await Lexicon.of(parser, grammar);
  const word = lexicon.firstUnknown(query.texts[grammar] ?? "");
  const where = `in the query for ${GRAMMAR_TITLES[grammar]}`;
  if (!word) return new RuleError(query, `${error.reason} ${where}`);
  const holdsWord = (line2) => grammarWordsOf(line2).some(({ name }) => name === word.name);
  const line = query.line + Math.max(0, query.source.split("\n").findIndex(holdsWord));
  return new RuleError(
    { file: query.file, line },
    `unknown ${WORD_TITLES[word.kind]} \`${word.name}\` ${where}${lexicon.suggest(word)}`
  );
}

export {
  kernelNamed,
  agreedKernel,
  withKernels,
  KINDS,
  GLOBALS,
  compileChecks,
  Library,
  checksOf,
  grammarOfLanguage,
  wantedGrammars,
  validatedGrammars,
  Lexicon,
  validateQueries
};
