// The part of a declaration before its declarators: the base type, the storage class and the attributes.
import type { Annotation, SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { smallIntegerOf } from './constants.ts';
import { typeOfDescriptor } from './declared-types.ts';
import { enumOfSpecifier } from './enums.ts';
import { declaredTypeOf, typeOf } from './expression-types.ts';
import { memoised, memoisedOnSyntax } from './memo.ts';
import { resolve, typeNamed } from './names.ts';
import { annotationsBetween, foldedOperand, RECORD_SPECIFIERS } from './nodes.ts';
import { OPENCL_OPAQUE_TYPES } from './opencl-builtins.ts';
import { recordOfSpecifier } from './records.ts';
import { qualified, withoutQualifiers } from './type-relations.ts';
import type { Qualifiers } from './type-relations.ts';
import { fixedInteger, UNKNOWN } from './types.ts';
import type { AddressSpace, Type } from './types.ts';

export interface Specifiers {
  /** The keywords, however they are spelled and whether or not the parser saw them: `static`, `const`, `device`. */
  readonly words: ReadonlySet<string>;
  readonly annotations: readonly Annotation[];
}

const NO_SPECIFIERS: Specifiers = { words: new Set(), annotations: [] };
const OPENCL_SPACES: readonly AddressSpace[] = ['global', 'local', 'constant', 'private', 'generic'];
const ARITHMETIC_WORDS = ['signed', 'unsigned', 'short', 'long', 'int', 'char', 'float', 'double', 'complex'];
const DEDUCED_TYPES: ReadonlySet<string> = new Set(['auto', '__auto_type']);

export function keywordOf(node: SyntaxNode): string {
  const { text } = node;
  return /^[a-z]+$/.test(text) ? text : text.replace(/^_+|_+$/g, '').toLowerCase();
}

function annotationsAround(owner: SyntaxNode): readonly Annotation[] {
  if (owner.tree.annotations.length === 0) return [];
  const declarator = owner.child('declarator');
  const type = owner.child('type');
  const inside = annotationsBetween(owner.tree, owner.first, declarator ? declarator.first - 1 : owner.last);
  const isOwnedByType = (annotation: Annotation): boolean => {
    if (!type || type.type === 'sized_type_specifier') return false;
    if (annotation.at >= type.first && annotation.at <= type.last) return true;
    return annotation.form === 'attribute' && type.child('body') !== undefined && type.trailing.includes(annotation);
  };
  const after = !declarator && owner.type === 'type_descriptor' ? owner.trailing : [];
  const before = owner.leading.filter((annotation) => !inside.includes(annotation));
  return [...before, ...inside.filter((annotation) => !isOwnedByType(annotation)), ...after];
}

export const specifiersOf = memoisedOnSyntax((owner: SyntaxNode): Specifiers => {
  const annotations = annotationsAround(owner);
  const words: string[] = [];
  for (const child of owner.children) {
    if (child.type === 'storage_class_specifier' || child.type === 'type_qualifier') words.push(keywordOf(child));
  }
  for (const { form, name } of annotations) if (form === 'keyword') words.push(name);
  if (owner.parent?.type === 'linkage_specification') words.push('extern');
  return words.length + annotations.length === 0 ? NO_SPECIFIERS : { words: new Set(words), annotations };
});

export function qualifiersFrom(words: ReadonlySet<string>, analysis: Analysis): Qualifiers {
  if (words.size === 0) return {};
  let space: AddressSpace | undefined;
  if (analysis.dialect.language === 'opencl') space = OPENCL_SPACES.find((name) => words.has(name));
  else if (analysis.target.farPointer && (words.has('far') || words.has('huge'))) space = 'far';
  return { isConst: words.has('const'), isVolatile: words.has('volatile'), isAtomic: words.has('atomic'), space };
}

/** `auto` and its kin, which take their type from an initializer. */
export function isDeduced(owner: SyntaxNode, analysis: Analysis): boolean {
  const type = owner.child('type');
  if (!type) return analysis.dialect.version >= 2023 && specifiersOf(owner).words.has('auto');
  if (type.operands) return type.operands[0]?.tokens[0]?.text === 'auto';
  return type.type === 'placeholder_type_specifier' || (type.children.length === 0 && DEDUCED_TYPES.has(type.text));
}

function foldedType(node: SyntaxNode, analysis: Analysis): Type {
  const operand = foldedOperand(node, 0);
  if (!operand) return UNKNOWN;
  const keyword = keywordOf(node);
  if (keyword === 'bitint') {
    const bits = smallIntegerOf(operand, analysis);
    return bits === undefined ? UNKNOWN : fixedInteger('_BitInt', bits, true);
  }
  const type = operand.type === 'type_descriptor' ? typeOfDescriptor(operand, analysis) : typeOf(operand, analysis);
  if (keyword === 'atomic') return qualified(type, { isAtomic: true });
  if (keyword === 'typeof_unqual') return withoutQualifiers(type);
  if (keyword === 'decltype') return declaredTypeOf(operand, analysis);
  return keyword === 'typeof' ? type : UNKNOWN;
}

function predeclaredType(name: string, analysis: Analysis): Type {
  if (name === '__builtin_va_list') return { kind: 'opaque', name: 'va_list' };
  if (analysis.dialect.language === 'opencl' && OPENCL_OPAQUE_TYPES.test(name)) return { kind: 'opaque', name };
  return analysis.basic.fromKeywords([name]) ?? UNKNOWN;
}

const BASIC_WORDS: ReadonlySet<string> = new Set(['void', 'char', 'short', 'int', 'long', 'float', 'double']);

/** The type that a specifier names, before any qualifiers. Also for a type's name used as an expression. */
export function typeOfSpecifier(node: SyntaxNode, analysis: Analysis): Type {
  if (RECORD_SPECIFIERS.has(node.type)) return recordOfSpecifier(node, analysis);
  if (node.type === 'enum_specifier') return enumOfSpecifier(node, analysis);
  if (node.type === 'sized_type_specifier') return arithmeticType(node, [], analysis);
  if (node.type === 'dependent_type') return node.children[0] ? typeOfSpecifier(node.children[0], analysis) : UNKNOWN;
  if (node.operands) return foldedType(node, analysis);
  if (node.children.length > 0) return typeNamed(resolve(node, analysis), node, analysis);
  const name = node.text;
  const resolved = BASIC_WORDS.has(name) ? undefined : resolve(node, analysis);
  if (resolved) return typeNamed(resolved, node, analysis);
  const type = predeclaredType(name, analysis);
  return type.kind === 'unknown' ? { kind: 'unknown', aliases: [name] } : type;
}

function arithmeticType(node: SyntaxNode | undefined, dropped: readonly Annotation[], analysis: Analysis): Type {
  const extra = dropped.map(({ name }) => (name === 'complex' ? '_Complex' : name));
  const inner = node?.operands ? node : node?.child('type');
  const words: string[] = [];
  if (node) {
    const hidden = annotationsBetween(node.tree, node.first, node.last).map(({ at }) => at);
    const end = inner?.operands ? inner.first - 1 : node.last;
    for (let at = node.first; at <= end; at++) {
      const word = node.tree.tokens[at]?.text ?? '';
      if (!hidden.includes(at) && word !== 'const' && word !== 'volatile') words.push(word);
    }
  }
  if (!inner?.operands) return analysis.basic.fromKeywords([...words, ...extra]) ?? UNKNOWN;
  const sized = foldedType(inner, analysis);
  const isSigned = ![...words, ...extra].includes('unsigned');
  return sized.kind === 'integer' ? fixedInteger(sized.rank, sized.bits, isSigned) : UNKNOWN;
}

function unqualifiedBase(owner: SyntaxNode, annotations: readonly Annotation[], analysis: Analysis): Type {
  const type = owner.child('type');
  const dropped = annotations.filter(({ form, name }) => form === 'keyword' && ARITHMETIC_WORDS.includes(name));
  if (dropped.length > 0) return arithmeticType(type, dropped, analysis);
  if (type) return typeOfSpecifier(type, analysis);
  const isImplicitInt = !analysis.isCxx && annotations.every(({ form }) => form !== 'unknown');
  return isImplicitInt ? analysis.basic.int : UNKNOWN;
}

export function qualifiersOf(owner: SyntaxNode, analysis: Analysis): Qualifiers {
  const { words, annotations } = specifiersOf(owner);
  const inner = owner.child('type')?.children.filter((child) => child.type === 'type_qualifier') ?? [];
  const known = qualifiersFrom(inner.length > 0 ? new Set([...words, ...inner.map(keywordOf)]) : words, analysis);
  return annotations.some(({ form }) => form === 'unknown') ? { ...known, hasUnknownQualifiers: true } : known;
}

export const baseTypeOf = memoised((owner: SyntaxNode, analysis: Analysis): Type => {
  const specifiers = specifiersOf(owner);
  const base = unqualifiedBase(owner, specifiers.annotations, analysis);
  const isPlain = specifiers === NO_SPECIFIERS && owner.typeIn('type') !== 'sized_type_specifier';
  return isPlain ? base : qualified(base, qualifiersOf(owner, analysis));
}, UNKNOWN);
