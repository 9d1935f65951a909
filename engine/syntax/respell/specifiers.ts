/** Writes the specifiers of a declaration in the one order that the grammars take: modifiers, one type, modifiers. */
import { looksLikeMacro } from '../keywords.ts';
import { oldStyleBody } from '../outline.ts';
import {
  isPointerOperator,
  isSpecifier,
  isTypeKeyword,
  isTypeName,
  memberPointerStar,
  nameAt,
  startsName,
  startsParameters,
} from './lookahead.ts';
import { qualifiedName } from './qualified-names.ts';
import { tagSpecifier } from './tags.ts';
import type { Writer } from './writer.ts';

export type Place = 'file' | 'block' | 'member' | 'parameter' | 'type';

export interface Specifiers {
  hasType: boolean;
  hasModifier: boolean;
  isTypedef: boolean;
  isFriend: boolean;
}

const AFTER_PARAMETERS = /^(?:override|final|requires)$/;

/** The index after the run of specifier keywords at `at` that holds no type. */
function modifiersEnd(w: Writer, at: number): number {
  let i = at;
  while (w.words.kind(i) === 'qualifier' || w.words.kind(i) === 'storage') i++;
  return i;
}

function hasKeywordAhead(w: Writer, keyword: string): boolean {
  for (let i = w.at; isSpecifier(w.words.kind(i)) || w.words.word(i) === 'x'; i++) {
    if (w.words.word(i) === keyword) return true;
  }
  return false;
}

/** Writes `unsigned long` and its kin. A modifier between two of the words becomes an annotation. */
function arithmeticType(w: Writer, isTypedef: boolean): void {
  const { words } = w;
  let hasBase = false;
  for (;;) {
    if (w.kind === 'typeof') {
      w.foldKeyword(w.groupEnd(w.at + 1), w.operandsOf(w.at + 1));
      return;
    }
    hasBase ||= w.kind === 'primitive';
    w.take();
    const next = modifiersEnd(w, w.at);
    const isRedefined = isTypedef && words.word(next + 1) === ';' && words.spelling(next) !== words.word(next);
    const isBase = !hasBase && ((words.kind(next) === 'primitive' && !isRedefined) || /Int$/.test(words.word(next)));
    if (words.kind(next) !== 'sized' && !isBase) break;
    while (w.at < next) w.annotateKeyword();
  }
  if (!hasBase) w.guide('int');
}

/** Whether a type, and then a declarator, come at `at`; if so, the name before it is an undefined macro. */
function typeFollows(w: Writer, at: number, place: Place): boolean {
  const { words } = w;
  const i = modifiersEnd(w, at);
  if (isTypeKeyword(words.kind(i)) || /^(?:auto|typename|~)$/.test(words.word(i))) return true;
  if (!startsName(w, i) || memberPointerStar(w, i) >= 0) return false;
  const name = nameAt(w, i);
  const next = words.word(name.end);
  if (isPointerOperator(w, next) || isSpecifier(words.kind(name.end)) || next === 'operator') return true;
  if (next === '(') {
    const isConstructor = name.qualifier >= 0 && words.spelling(name.qualifier) === words.spelling(name.last);
    const isMacro = looksLikeMacro(words.spelling(i)) && isSpecifier(words.kind(words.after(name.end)));
    return isConstructor || isMacro || (place === 'member' && w.isCxx && isTypeName(w, name) === 'yes');
  }
  if ((place === 'type' || place === 'parameter') && next !== 'x' && isTypeName(w, name) === 'yes') return true;
  if (next !== 'x') return next === '::' && words.word(name.end + 1) === '~';
  return (
    isTypeName(w, name) === 'yes' || looksLikeMacro(words.spelling(i)) || !looksLikeMacro(words.spelling(name.end))
  );
}

/** Whether the group at `open`, which follows a name, is the start of a declarator, so that the name is its type. */
function groupIsDeclarator(w: Writer, open: number, isType: boolean): boolean {
  const { words } = w;
  const after = words.word(words.after(open));
  const isPointer = isPointerOperator(w, words.word(open + 1)) || memberPointerStar(w, open + 1) >= 0;
  return after === '(' || after === '[' || (isPointer && (isType || after !== ';')) || (isType && !w.isCxx);
}

/** Reads a name where the type may come. False if it starts the declarator instead. */
function leadingName(w: Writer, found: Specifiers, place: Place): boolean {
  const { words } = w;
  const name = nameAt(w, w.at);
  const next = words.word(name.end);
  const isPlain = name.end === w.at + 1;
  const needsType = place === 'parameter' || place === 'type' || found.isTypedef;
  if (next === '::' && !needsType) return false;
  if (next === 'auto' && w.isCxx) {
    w.annotate(name.end, 'constraint');
    return true;
  }
  if (next === '(') {
    const verdict = isTypeName(w, name);
    const after = words.after(name.end);
    // `static DEFINE_LOCK(name);`
    const isWholeDeclaration = place === 'block' && words.word(after) === ';' && looksLikeMacro(w.spelling);
    if (isPlain && verdict !== 'yes' && (isWholeDeclaration || isMacroCall(w, name.end))) {
      if (typeFollows(w, after, place)) w.dropName(true);
      else {
        w.fold(after, []);
        found.hasType = true;
      }
      return true;
    }
    if (!needsType && place !== 'block' && !groupIsDeclarator(w, name.end, verdict === 'yes')) return false;
    if (place === 'block' && verdict !== 'yes' && !groupIsDeclarator(w, name.end, false)) return false;
  } else if (
    isPlain &&
    next !== '*' &&
    typeFollows(w, name.end, place) &&
    isTypeName(w, name) !== 'yes' &&
    !isTypeBeforeMacro(w)
  ) {
    w.dropName(false);
    return true;
  } else if (!w.isCxx && /^[;,=[:]$/.test(next) && !needsType && isTypeName(w, name) !== 'yes') {
    if (found.hasModifier || place === 'file') return false;
  }
  // A qualifier leaves the parser no choice but a type.
  if (next !== 'x' && !found.hasModifier) w.guide('restrict');
  if (!w.isCxx && w.spelling === 'bool' && !w.kindOf(w.at)) w.take('bool');
  else qualifiedName(w, true);
  found.hasType = true;
  return true;
}

/** `u32 PURE f()`: of two undeclared names, the one that looks like a macro is. */
function isTypeBeforeMacro(w: Writer): boolean {
  const next = w.at + 1;
  const isNextMacro =
    w.peek(1) === 'x' && looksLikeMacro(w.words.spelling(next)) && isTypeName(w, nameAt(w, next)) !== 'yes';
  return isNextMacro && !looksLikeMacro(w.spelling) && (w.peek(2) === 'x' || w.peek(2) === '*');
}

/** Whether the group at `open` is followed by more of a declaration than follows a parameter list. */
function isMacroCall(w: Writer, open: number): boolean {
  const { words } = w;
  const after = words.after(open);
  const word = words.word(after);
  if (oldStyleBody(words, open) >= 0 || AFTER_PARAMETERS.test(words.spelling(after))) return false;
  if (w.isCxx && !looksLikeMacro(words.spelling(open - 1)) && startsParameters(w, open) !== 'no') return false;
  if (words.kind(after) === 'qualifier') return typeFollows(w, after, 'file');
  return word === 'x' || word === '*' || word === '~' || word === 'auto' || isSpecifier(words.kind(after));
}

function storageClass(w: Writer, found: Specifiers, place: Place): void {
  const { word } = w;
  if (word === 'auto' && !found.hasType && !typeFollows(w, w.at + 1, place) && w.words.word(w.at + 2) !== ';') {
    const isTypeNext = w.peek(1) === 'x' && isTypeName(w, nameAt(w, w.at + 1)) === 'yes';
    if (!isTypeNext) {
      inferredType(w, found);
      return;
    }
  }
  if (word === 'typedef' || word === 'friend' || found.isTypedef || place === 'type') w.annotateKeyword();
  else {
    w.take();
    found.hasModifier = true;
  }
  if (word === 'extern' && w.word === '""') w.annotate(w.at + 1, 'linkage');
  if (word === 'explicit' && w.word === '(') w.annotate(w.groupEnd(w.at), 'explicit', w.operandsOf(w.at));
}

function inferredType(w: Writer, found: Specifiers): void {
  w.guide('restrict');
  w.take('x');
  found.hasType = true;
}

/** The grammars want `typedef` and `friend` first. */
function leadingKeyword(w: Writer, keyword: string): boolean {
  if (!hasKeywordAhead(w, keyword)) return false;
  while (w.word === 'x' && w.peek(1) === keyword && isTypeName(w, nameAt(w, w.at)) !== 'yes') w.dropName(false);
  if (!w.takeIf(keyword)) w.guide(keyword);
  return true;
}

export function specifiers(w: Writer, place: Place): Specifiers {
  const found: Specifiers = {
    hasType: false,
    hasModifier: false,
    isTypedef: place !== 'parameter' && place !== 'type' && leadingKeyword(w, 'typedef'),
    isFriend: place === 'member' && w.isCxx && leadingKeyword(w, 'friend'),
  };
  for (;;) {
    const { kind, word } = w;
    if (kind === 'qualifier') {
      w.take();
      found.hasModifier = true;
    } else if (kind === 'storage') storageClass(w, found, place);
    else if (found.hasType) {
      // `int API const x`
      if (word !== 'x' || !isSpecifier(w.words.kind(w.at + 1))) return found;
      w.dropName(false);
    } else if (word === 'typename') w.at++;
    else if (word === '__auto_type') inferredType(w, found);
    else if (startsName(w, w.at)) {
      if (!leadingName(w, found, place)) return found;
    } else if (word === 'auto' || isTypeKeyword(kind)) {
      found.hasType = true;
      if (word === 'auto') w.take();
      else if (kind === 'tag') tagSpecifier(w, found);
      else if (kind !== 'typeof') arithmeticType(w, found.isTypedef);
      else {
        w.guide('restrict');
        qualifiedName(w, true);
      }
    } else return found;
  }
}
