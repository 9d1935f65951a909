// How one type lies inside another: as its first member, as a base class, as a member of a union.
import type { Declaration } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { memoised } from './memo.ts';
import { recordOfSpecifier } from './records.ts';
import { allTrue, asInteger, haveOneRank, isIntegral, sameType } from './type-relations.ts';
import type { RecordDefinition, RecordType, Type } from './types.ts';
import { UNKNOWN } from './types.ts';

function isFixedWidth32(type: Type): boolean {
  return type.aliases?.some((alias) => /^u?int(_least|_fast)?32_t$/.test(alias)) ?? false;
}

/** Whether two types are the same but for qualifiers, at any level, and signedness. An enum is like its integer. */
export function areTwins(a: Type, b: Type, analysis: Analysis): boolean | undefined {
  if (a.kind === 'unknown' || b.kind === 'unknown') return undefined;
  if (a.kind === 'pointer' && b.kind === 'pointer') return areTwins(a.pointee, b.pointee, analysis);
  if ((a.kind === 'array' && b.kind === 'array') || (a.kind === 'vector' && b.kind === 'vector')) {
    return allTrue([a.kind === 'array' || a.length === b.length, areTwins(a.element, b.element, analysis)]);
  }
  const isSame = sameType(a, b);
  if (isSame || !isIntegral(a) || !isIntegral(b)) return isSame;
  const x = asInteger(a);
  const y = asInteger(b);
  if (!x || !y) return undefined;
  const isDisputed = isFixedWidth32(a) !== isFixedWidth32(b) && analysis.target.int32IsDisputed && x.bits === y.bits;
  return isDisputed ? undefined : haveOneRank(x, y);
}

/** The types of the parts that start where the whole does; undefined where they are not known. */
function leadingParts(type: Type): readonly Type[] | undefined {
  if (type.kind === 'array' || type.kind === 'vector') return [type.element];
  if (type.kind === 'float' && type.isComplex) return [{ kind: 'float', rank: type.rank }];
  if (type.kind !== 'record') return type.kind === 'opaque' ? undefined : [];
  const body = type.definition.body();
  if (!body || body.isPartial) return undefined;
  const isUnion = type.definition.keyword === 'union';
  // Zero-length arrays and empty structs before it leave a member at the start.
  const firstSized = body.fields.findIndex((field) => !isEmpty(field.type));
  const fields = isUnion || firstSized < 0 ? body.fields : body.fields.slice(0, firstSized + 1);
  return [...body.bases, ...fields.filter(({ bitWidth }) => bitWidth === undefined)].map((part) => part.type);
}

function isEmpty(type: Type): boolean {
  return type.kind === 'array'
    ? type.length === 0
    : type.kind === 'record' && type.definition.body()?.fields.length === 0;
}

/** Tests a type and the parts that `partsOf` leads to. Each struct is opened once, however many ways lead to it. */
function search(
  whole: Type,
  test: (part: Type) => boolean | undefined,
  partsOf: (type: Type) => readonly Type[] | undefined,
): boolean | undefined {
  const opened = new Set<RecordDefinition>();
  const pending = [whole];
  let answer: false | undefined = false;
  for (const type of pending) {
    const itself = type.kind === 'unknown' ? undefined : test(type);
    if (itself) return true;
    const parts = type.kind === 'record' && opened.has(type.definition) ? [] : partsOf(type);
    if (type.kind === 'record') opened.add(type.definition);
    if (itself === undefined || !parts) answer = undefined;
    for (const part of parts ?? []) pending.push(part);
  }
  return answer;
}

/** Whether an object of the type has a twin of `part` at its own address: itself, or a first member at any depth. */
export function beginsWith(type: Type, part: Type, analysis: Analysis): boolean | undefined {
  return search(type, (each) => areTwins(each, part, analysis), leadingParts);
}

function allParts(type: Type): readonly Type[] | undefined {
  if (type.kind !== 'record') return type.kind === 'array' ? [type.element] : [];
  const body = type.definition.body();
  return body && [...[...body.bases, ...body.fields].map((part) => part.type), ...(body.isPartial ? [UNKNOWN] : [])];
}

/** Whether the type, or any member, element or base of it at any depth, passes a test. */
export function hasPart(type: Type, test: (part: Type) => boolean | undefined): boolean | undefined {
  return search(type, test, allParts);
}

/** The type, and its members, elements and bases at any depth. An unknown type stands for those that are not known. */
export function nestedTypes(whole: Type): Type[] {
  const parts: Type[] = [];
  const note = (part: Type): boolean => {
    parts.push(part);
    return false;
  };
  return hasPart(whole, note) === undefined ? [...parts, UNKNOWN] : parts;
}

const mentionsUnion = new WeakMap<Declaration, boolean>();

function definesUnion(declaration: Declaration): boolean {
  let answer = mentionsUnion.get(declaration);
  if (answer === undefined) {
    answer = declaration.tokens.some(({ text }) => text === 'union');
    mentionsUnion.set(declaration, answer);
  }
  return answer;
}

const allUnions = memoised((_: undefined, analysis: Analysis): readonly RecordType[] => {
  return analysis.unit.declarations
    .filter(definesUnion)
    .flatMap((declaration) => analysis.unit.treeOf(declaration).root.descendants('union_specifier'))
    .filter((specifier) => specifier.child('body'))
    .map((specifier) => recordOfSpecifier(specifier, analysis));
}, []);

/** The unions of the translation unit that have a member of this type. */
export function unionsHolding(type: Type, analysis: Analysis): readonly RecordType[] {
  return allUnions(undefined, analysis).filter((union) => beginsWith(union, type, analysis));
}
