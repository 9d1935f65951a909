/**
 * Decides C's ambiguities by looking ahead. Shape comes first: `a b` is a declaration and `(a *)` a type, whatever `a`
 * is. Only where the shape allows both readings is the name looked up, and only where it is undeclared is it guessed.
 */
import { looksLikeMacro, looksLikeType, type WordKind } from '../keywords.ts';
import type { NameKind } from '../outline.ts';
import type { Writer } from './writer.ts';

/** A possibly qualified name. It stops before a `::` that no name follows, as in `A::*` and `A::~A`. */
export interface Name {
  readonly end: number;
  /** The indices of its last component, and of the one before that or -1. */
  readonly last: number;
  readonly qualifier: number;
}

export type Verdict = 'yes' | 'no' | 'unsure';

const AFTER_TEMPLATE_ID = new Set(['(', '{', ')', ',', ';', '>', '...', ']', '}', '?', ':', '&&', '||', '==', '!=']);
const NOT_IN_TEMPLATE_ARGUMENTS = new Set(['||', '?', '=', '<=', '>=', '->', '.', '++', '--', ':']);
const CASTS = /^(?:static|reinterpret|const|dynamic)_cast$/;

export function isSpecifier(kind: WordKind): boolean {
  return kind === 'qualifier' || kind === 'storage' || isTypeKeyword(kind);
}

export function isTypeKeyword(kind: WordKind): boolean {
  return kind === 'primitive' || kind === 'sized' || kind === 'tag' || kind === 'typeof';
}

export function isPointerOperator(w: Writer, word: string): boolean {
  return word === '*' || (w.isCxx && (word === '&' || word === '&&'));
}

export function startsName(w: Writer, at: number): boolean {
  const word = w.words.word(at);
  return word === 'x' || (word === '::' && w.words.word(at + 1) === 'x');
}

export function kindOfName(w: Writer, last: number, qualifier: number): NameKind | undefined {
  const { words, surroundings } = w;
  if (qualifier >= 0) return surroundings.index.kindIn(words.spelling(qualifier), words.spelling(last));
  return words.word(last - 1) === '::' ? surroundings.index.kindOf(words.spelling(last), '') : w.kindOf(last);
}

export function isTypeName(w: Writer, { last, qualifier }: Name): Verdict {
  if (w.words.kind(last) === 'typeof') return 'yes';
  const kind = kindOfName(w, last, qualifier);
  if (kind === undefined || kind === 'alias')
    return looksLikeType(w.words.spelling(last), qualifier >= 0) ? 'yes' : 'unsure';
  return kind === 'value' || kind === 'value-template' ? 'no' : 'yes';
}

/** The index after the template arguments that follow the name at `name`, or -1 if a `<` there is a comparison. */
export function templateArgumentsEnd(w: Writer, name: number, qualifier: number, expectsType: boolean): number {
  const { words } = w;
  const open = name + 1;
  const end = w.isCxx && words.word(open) === '<' ? words.angleEnd(open) : -1;
  if (end < 0) return -1;
  const before = words.word(name - 1);
  if (before === 'template' || end === open + 2 || CASTS.test(words.spelling(name))) return end;
  if (isSpecifier(words.kind(open + 1)) && words.word(open + 2) !== '(') return end;
  const kind = before === '.' || before === '->' ? undefined : kindOfName(w, name, qualifier);
  if (kind === 'value') return words.word(end) === '::' && words.word(open + 2) === '>' ? end : -1;
  if ((kind !== undefined && kind !== 'alias') || words.word(end) === '::') return end;
  let hasComma = false;
  for (let i = open + 1; i < end; i = words.after(i)) {
    const word = words.word(i);
    const isConjunction = word === '&&' && !/^(?:[>,]|\.\.\.)$/.test(words.word(i + 1));
    if (isConjunction || NOT_IN_TEMPLATE_ARGUMENTS.has(word)) {
      return expectsType && /enable_if|conditional|constant/.test(words.spelling(name)) ? end : -1;
    }
    hasComma ||= word === ',';
  }
  if (words.kind(end - 1) === 'half-shift' && !expectsType)
    return AFTER_TEMPLATE_ID.has(words.word(end + 1)) ? end : -1;
  return expectsType || AFTER_TEMPLATE_ID.has(words.word(end)) || (!hasComma && words.kind(end) !== 'literal')
    ? end
    : -1;
}

export function nameAt(w: Writer, at: number): Name {
  const { words } = w;
  let last = words.word(at) === '::' ? at + 1 : at;
  let qualifier = -1;
  for (;;) {
    const end =
      words.kind(last) === 'typeof'
        ? words.after(last + 1)
        : Math.max(last + 1, templateArgumentsEnd(w, last, qualifier, true));
    const next = words.word(end + 1) === 'template' ? end + 2 : end + 1;
    if (!w.isCxx || words.word(end) !== '::' || words.word(next) !== 'x') return { end, last, qualifier };
    qualifier = last;
    last = next;
  }
}

/** The index of the `*` in the `A::*` at `at`, or -1. */
export function memberPointerStar(w: Writer, at: number): number {
  if (!w.isCxx || !startsName(w, at)) return -1;
  const { end } = nameAt(w, at);
  return w.words.word(end) === '::' && w.words.word(end + 1) === '*' ? end + 1 : -1;
}

export function pointerOperatorsEnd(w: Writer, at: number): number {
  const { words } = w;
  for (let i = at; ; i++) {
    i = Math.max(i, memberPointerStar(w, i));
    if (!isPointerOperator(w, words.word(i)) && words.kind(i) !== 'qualifier') return i;
  }
}

/** Whether the group at `open` is a declarator with no name, such as `(*)` or `(*[2])`. */
function isAbstractGroup(w: Writer, open: number): boolean {
  const { words } = w;
  for (let group = open; words.word(group) === '(';) {
    const start = words.word(group + 1) === 'x' && words.word(group + 2) === '*' ? group + 2 : group + 1;
    group = pointerOperatorsEnd(w, start);
    if (group === start)
      return (
        group > open + 1 &&
        (words.word(group) === ')' || isSpecifier(words.kind(group))) &&
        /^[([]$/.test(words.word(words.after(open)))
      );
    if (words.word(group) === ')' || words.word(group) === '[')
      return start === open + 1 || words.word(words.after(open)) === '(';
  }
  return false;
}

function endsType(word: string, inTemplate: boolean): boolean {
  return word === ')' || word === ',' || word === '' || (inTemplate && (word === '>' || word === '...'));
}

/** Whether the words from `at` up to a closing bracket or comma are a type. Only a template takes `T(U)` for one. */
export function isType(w: Writer, at: number, inTemplate: boolean = false): Verdict {
  const { words } = w;
  const kind = words.kind(at);
  if (kind === 'qualifier' || kind === 'tag' || (!w.isCxx && isTypeKeyword(kind))) return 'yes';
  const start = words.word(at) === 'typename' ? at + 1 : at;
  let name: Name | undefined;
  let i = start;
  if (startsName(w, start) || kind === 'typeof') i = (name = nameAt(w, start)).end;
  else if (isTypeKeyword(kind) || words.word(at) === 'auto') i++;
  else return 'no';

  if (isSpecifier(words.kind(i))) return 'yes';
  // An undefined macro beside the type, as in `(byte FAR *)` and `(__force u32)`.
  if (words.word(i) === 'x' && words.word(i + 1) === ')') return 'yes';
  const pointers = words.word(i) === 'x' && words.word(i + 1) === '*' ? i + 1 : i;
  i = pointerOperatorsEnd(w, pointers);
  const hasPointer = i > pointers;
  if (endsType(words.word(i), inTemplate) && hasPointer) return 'yes';
  if (words.word(i) === '(' && isAbstractGroup(w, i)) return 'yes';
  const isFunction = words.word(i) === '(';
  if (isFunction) {
    if (w.isCxx && (!inTemplate || startsParameters(w, i) === 'no')) return 'no';
    i = pointerOperatorsEnd(w, words.after(i));
    if (words.word(i) === 'noexcept') i++;
  }
  for (; words.word(i) === '['; i = words.after(i)) if (words.word(i + 1) === ']' && !isFunction) return 'yes';
  if (!endsType(words.word(i), inTemplate)) return !name && words.word(i) === 'x' ? 'yes' : 'no';
  const verdict = name && start === at ? isTypeName(w, name) : 'yes';
  return verdict === 'unsure' && i !== name?.end && !inTemplate ? 'no' : verdict;
}

/** Whether the group at `open` holds parameters, as opposed to the arguments of a constructor. */
export function startsParameters(w: Writer, open: number): Verdict {
  const { words } = w;
  let verdict: Verdict = 'yes';
  for (let at = open + 1; at < words.partner(open);) {
    const first = words.word(at);
    const kind = words.kind(at);
    if (first === '...' || first === 'auto' || first === 'this')
      return first === 'this' && words.word(at + 1) !== 'x' ? 'no' : 'yes';
    const start = first === 'typename' ? at + 1 : at;
    const name = startsName(w, start) || kind === 'typeof' ? nameAt(w, start) : undefined;
    if (kind === 'qualifier' || kind === 'storage' || kind === 'tag') return 'yes';
    if (!name && !isSpecifier(kind)) return 'no';
    const end = name?.end ?? at + 1;
    if (words.word(end) === 'x' || isSpecifier(words.kind(end))) return 'yes';
    const isNamedType = name && start === at ? isTypeName(w, name) : 'yes';
    let next = pointerOperatorsEnd(w, end);
    if (words.word(next) === '(') {
      const isDeclarator = pointerOperatorsEnd(w, next + 1) > next + 1 && /^[([]$/.test(words.word(words.after(next)));
      return isDeclarator && isNamedType !== 'no' ? 'yes' : 'no';
    }
    if (next > end && /^(?:[,)=]|\.\.\.)$/.test(words.word(next))) return 'yes';
    if (words.word(next) === 'x') next++;
    if (!/^(?:[,)=[]|\.\.\.)$/.test(words.word(next))) return 'no';
    if (isNamedType !== 'unsure') return isNamedType;
    verdict = 'unsure';
    while (next < words.partner(open) && words.word(next) !== ',') next = words.after(next);
    at = next + 1;
  }
  return verdict;
}

/** After `T` and before the group at `open`: whether this declares what is in the group. */
function declaresGroup(w: Writer, open: number, isTypeBefore: Verdict): boolean {
  const { words } = w;
  if (isTypeBefore === 'no') return false;
  if (isTypeBefore === 'yes' && !w.isCxx && w.kindOf(open - 1) === 'type') return true;
  const inner = pointerOperatorsEnd(w, open + 1);
  const after = words.word(words.after(open));
  if (words.word(inner) !== 'x') return false;
  if (inner > open + 1 && (after === '(' || after === '['))
    return isTypeBefore === 'yes' || words.word(inner + 1) === ')';
  return isTypeBefore === 'yes' && words.word(inner + 1) === ')' && /^[=;[,]$/.test(after);
}

/** Whether a declaration starts at `at`, where a statement could too. */
export function startsDeclaration(w: Writer, at: number): boolean {
  const { words } = w;
  const word = words.word(at);
  const kind = words.kind(at);
  if (word === 'auto' || word === '__auto_type') return true;
  if (isSpecifier(kind) && kind !== 'typeof') {
    if (!w.isCxx || (kind !== 'primitive' && kind !== 'sized')) return true;
    return words.word(at + 1) === '(' ? declaresGroup(w, at + 1, 'yes') : words.word(at + 1) !== '{';
  }
  const start = word === 'typename' ? at + 1 : at;
  if (!startsName(w, start) && kind !== 'typeof') return false;
  const name = nameAt(w, start);
  const next = words.word(name.end);
  if (next === 'x' || next === 'auto' || isSpecifier(words.kind(name.end))) return true;
  if (next !== '(' && !isPointerOperator(w, next)) return false;
  if (kind === 'typeof' && !w.isCxx) return true;
  const verdict = start > at ? 'yes' : isTypeName(w, name);
  if (next === '(') return declaresGroup(w, name.end, verdict) || (verdict === 'unsure' && isTypeMacro(w, at));
  if (verdict !== 'unsure') return verdict === 'yes';
  const declarator = pointerOperatorsEnd(w, name.end);
  if (words.word(declarator) === '(') return declaresGroup(w, declarator, verdict);
  const follower = words.word(declarator + 1);
  return words.word(declarator) === 'x' && (next === '*' ? /^[;=,[:({x]$/ : /^[=:{]$/).test(follower);
}

/** `STACK_OF(item) *list = ...` */
function isTypeMacro(w: Writer, at: number): boolean {
  const { words } = w;
  const end = words.after(at + 1);
  const declarator = pointerOperatorsEnd(w, end);
  if (words.word(declarator) !== 'x' || !/^[;=,]$/.test(words.word(declarator + 1))) return false;
  return looksLikeMacro(words.spelling(at)) && !words.startsLine(end);
}
