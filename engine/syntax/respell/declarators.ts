/** Writes declarators, parameter lists and type names. */
import { looksLikeMacro } from '../keywords.ts';
import { Scope } from '../names.ts';
import { constraintEnd, oldStyleBody } from '../outline.ts';
import { expression, initializer } from './expressions.ts';
import {
  isPointerOperator,
  isSpecifier,
  isType,
  isTypeName,
  memberPointerStar,
  nameAt,
  startsName,
  startsParameters,
} from './lookahead.ts';
import { isConversion, operatorName, qualifiedName } from './qualified-names.ts';
import { specifiers, type Place } from './specifiers.ts';
import type { Writer } from './writer.ts';

export interface Declarator {
  readonly isTypedef: boolean;
  /** The index of the name if it is a plain one, else -1. */
  name: number;
  isAbstract: boolean;
  /** Set if it declares a function. */
  parameters: Scope | undefined;
  isOldStyle: boolean;

  /** Whether anything has been applied to the name yet: only the first parameter list is the function's own. */
  isDerived: boolean;
}

export function typeDescriptor(w: Writer): void {
  if (!specifiers(w, 'type').hasType) {
    if (w.isCxx || w.words.kind(w.at - 1) !== 'qualifier') w.fail();
    w.guide('int');
  }
  declarator(w, 'type');
}

/** After a qualified name, the scope of its class stays open for the caller to close. */
export function declarator(w: Writer, place: Place, isTypedef: boolean = false): Declarator {
  const found: Declarator = {
    isTypedef,
    name: -1,
    isAbstract: true,
    parameters: undefined,
    isOldStyle: false,

    isDerived: false,
  };
  level(w, place, found);
  return found;
}

function level(w: Writer, place: Place, found: Declarator): void {
  w.enter();
  const hasPointer = pointerOperators(w, place);
  if (w.word === '...' && place === 'parameter' && w.isCxx) {
    // The grammar takes a pack only as `T... name` and `T&... name`.
    const isPlain = /^[,)>]$/.test(w.peek(w.peek(1) === 'x' ? 2 : 1)) && !/^(?:[*(]|const)$/.test(w.peek(-1));
    if (isPlain) w.take();
    else w.annotate(w.at + 1, 'pack');
  }
  if (w.word === '(' && isGroup(w, place)) {
    w.take();
    level(w, place, found);
    w.expect(')');
  } else if (place !== 'type') declaredName(w, place, found);
  suffixes(w, place, found);
  found.isDerived ||= hasPointer;
  w.leave();
}

function pointerOperators(w: Writer, place: Place): boolean {
  let last = '';
  for (;;) {
    const { word } = w;
    const star = word === 'x' || word === '::' ? memberPointerStar(w, w.at) : -1;
    if (star >= 0) w.annotate(star, 'member-pointer', [], 'unknown');
    else if (isPointerOperator(w, word) || word === '^') w.take((last = word === '^' ? '*' : word));
    else if (w.kind === 'qualifier' && last === '*') w.take();
    else if (w.kind === 'qualifier' || (w.kind === 'storage' && last !== '')) w.annotateKeyword();
    else if (word === 'x' && isMacroBeforeName(w, place)) w.dropName(false);
    else return last !== '';
  }
}

/** Keywords of small-target compilers that have no underscores, and so are names everywhere else. */
const MEMORY_WORDS = /^(?:code|[bipx]?data|far|near|huge|rom|flash|eeprom)$/;

/** `char FAR *p` and `int WINAPI main()`, but not `int table PROGMEM`. */
function isMacroBeforeName(w: Writer, place: Place): boolean {
  const { words, at } = w;
  const next = w.peek(1);
  if (isPointerOperator(w, next) || words.kind(at + 1) === 'qualifier' || next === 'operator') return true;
  if (place === 'type') return next === ')' || next === ',' || next === '>';
  if (next === '(') return w.peek(2) === '*' && words.word(words.after(at + 1)) === '(';
  if (next !== 'x') return false;
  if (w.peek(2) === '[') return true;
  if (!looksLikeMacro(words.spelling(at + 1))) {
    return looksLikeMacro(w.spelling) || MEMORY_WORDS.test(w.spelling) || /^(?:[(x]|::)$/.test(w.peek(2));
  }
  return looksLikeMacro(w.spelling) && w.peek(2) === '(' && startsParameters(w, at + 2) === 'yes';
}

function isGroup(w: Writer, place: Place): boolean {
  const next = w.peek(1);
  if (place !== 'type' && place !== 'parameter') return true;
  if (isPointerOperator(w, next) || next === '^' || next === '(' || next === '[') return true;
  if (!startsName(w, w.at + 1)) return false;
  if (memberPointerStar(w, w.at + 1) >= 0) return true;
  const isFollowed = /^[([]$/.test(w.words.word(w.words.after(w.at)));
  if (isFollowed || place === 'type') return isFollowed;
  return w.peek(2) === ')' && isTypeName(w, nameAt(w, w.at + 1)) !== 'yes';
}

function declaredName(w: Writer, place: Place, found: Declarator): void {
  const start = w.at;
  if (w.kind === 'primitive' && w.peek(1) === ';') w.take('x');
  else if (!w.isCxx || place === 'parameter') w.takeIf('x');
  else if (w.word === '[' && place !== 'member') bindings(w);
  else cxxName(w, found);
  found.isAbstract = w.at === start;
  if (w.at === start + 1) found.name = start;
}

function bindings(w: Writer): void {
  do {
    w.take();
    w.declare(w.at, 'value');
    w.expect('x');
  } while (w.word === ',');
  w.expect(']');
}

function cxxName(w: Writer, found: Declarator): void {
  const { words } = w;
  const start = w.at;
  if (startsName(w, start)) {
    qualifiedName(w, true);
    const isUnfinished = w.takeIf('::');
    for (let i = start; i < w.at; i = words.word(i) === '<' ? Math.max(i + 1, words.angleEnd(i)) : i + 1) {
      const isQualifier = words.word(i) === 'x' && words.word(Math.max(i + 1, angleEndAfter(w, i))) === '::';
      const members = isQualifier ? w.surroundings.index.membersOf(words.spelling(i)) : undefined;
      if (members) w.scope = new Scope(w.scope, members);
    }
    if (!isUnfinished) return;
  }
  if (w.takeIf('~')) {
    w.expect('x');
    if (w.word === '<') w.at = Math.max(w.at, words.angleEnd(w.at));
  } else if (isConversion(w, w.at)) {
    w.take();
    specifiers(w, 'type');
    pointerOperators(w, 'member');
    found.parameters = parameters(w);
    found.isDerived = true;
    functionQualifiers(w, found.parameters);
  } else if (w.word === 'operator') operatorName(w);
}

function angleEndAfter(w: Writer, name: number): number {
  return w.words.word(name + 1) === '<' ? w.words.angleEnd(name + 1) : -1;
}

function suffixes(w: Writer, place: Place, found: Declarator): void {
  for (;;) {
    if (w.word === '[') arrayBound(w);
    else if (w.word !== '(' || startsInitializer(w, place, found)) return;
    else {
      const isOwn = !found.isDerived && !found.isAbstract;
      found.isOldStyle ||= isOwn && place === 'file' && isOldStyleList(w);
      const scope = found.isOldStyle && isOwn ? oldStyleParameters(w) : parameters(w);
      if (isOwn) found.parameters = scope;
      if (w.isCxx && found.isTypedef) {
        // The grammar takes none in a typedef.
        const end = w.endOf(() => functionQualifiers(w, scope));
        if (end > w.at) w.annotate(end, 'function-qualifiers');
      } else if (w.isCxx) functionQualifiers(w, scope);
    }
    found.isDerived = true;
  }
}

/** `T v(a, b);` */
function startsInitializer(w: Writer, place: Place, found: Declarator): boolean {
  if (!w.isCxx || (place !== 'file' && place !== 'block') || w.peek(-1) === ')' || found.isTypedef) return false;
  if (!/^[;,]$/.test(w.words.word(w.words.after(w.at)))) return false;
  const verdict = startsParameters(w, w.at);
  return verdict === 'no' || (verdict === 'unsure' && (place === 'block' || found.isDerived));
}

function arrayBound(w: Writer): void {
  w.take();
  while (w.kind === 'qualifier' || w.word === 'static') w.take();
  if (w.word === '*' && w.peek(1) === ']') w.take();
  else if (w.word !== ']') expression(w, 'element');
  w.expect(']');
}

function isOldStyleList(w: Writer): boolean {
  const { words, at } = w;
  if (w.isCxx || w.peek(1) !== 'x' || !/^[,)]$/.test(w.peek(2))) return false;
  const close = words.partner(at);
  if (words.word(close + 1) !== '{') return oldStyleBody(words, at) >= 0;
  for (let i = at + 1; i < close; i += 2) {
    if (words.word(i) !== 'x' || !/^[,)]$/.test(words.word(i + 1)) || isTypeName(w, nameAt(w, i)) === 'yes')
      return false;
  }
  return true;
}

/** The grammar's own rule for these misreads `char *f(a)`, so each name is written as a parameter that dissolves. */
function oldStyleParameters(w: Writer): Scope {
  const scope = new Scope(w.scope);
  do {
    w.take();
    scope.declare(w.spelling, 'value');
    w.wrapper('int');
    w.expect('x');
  } while (w.word === ',');
  w.expect(')');
  return scope;
}

/** Returns the scope that holds the parameters. */
export function parameters(w: Writer): Scope {
  const outer = w.openScope();
  const { scope } = w;
  w.expect('(');
  while (w.word !== ')') {
    if (!w.takeIf('...')) parameter(w, 'element');
    if (w.word === '...') w.guide(',');
    else if (!w.takeIf(',')) break;
  }
  w.expect(')');
  w.scope = outer;
  return scope;
}

export function parameter(w: Writer, context: 'element' | 'template-argument'): void {
  if (w.word === 'this') w.annotateKeyword();
  const { hasType, hasModifier } = specifiers(w, 'parameter');
  if (!hasType && (w.isCxx || !hasModifier)) w.fail();
  if (!hasType) w.guide('int');
  const position = w.pieceCount;
  const found = declarator(w, 'parameter');
  w.declare(found.name, 'value');
  while (w.word === 'x') w.dropName(true);
  if (w.word !== '=' || !w.isCxx) return;
  // The grammar takes no type or braces as a default, and no default after a declarator with no name.
  if (context === 'template-argument' && isType(w, w.at + 1, true) === 'yes') {
    w.at++;
    w.at = w.endOf(() => typeDescriptor(w));
  } else if (w.peek(1) === '{' || (found.isAbstract && w.pieceCount > position)) {
    w.at++;
    w.at = w.endOf(() => (w.word === '{' ? initializer(w) : expression(w, context)));
  } else {
    w.take();
    expression(w, context);
  }
}

/** Writes what may follow a parameter list in C++. What says nothing about types becomes an annotation. */
export function functionQualifiers(w: Writer, scope: Scope): void {
  for (;;) {
    const { word } = w;
    if (w.kind === 'qualifier' || word === 'mutable') w.take();
    else if ((word === '&' || word === '&&') && !startsOperand(w, w.at + 1)) w.take();
    else if (word === 'noexcept' || word === 'throw') {
      if (w.peek(1) === '(') w.annotate(w.groupEnd(w.at + 1), word, w.operandsOf(w.at + 1));
      else w.take();
    } else if (word === 'constexpr' || word === 'static') w.annotateKeyword();
    else if (word === '->') {
      const outer = w.scope;
      w.take();
      w.scope = scope;
      typeDescriptor(w);
      w.scope = outer;
    } else if (word !== 'x' && word !== 'requires') return;
    else if (w.spelling === 'requires') skipConstraint(w);
    else if (w.spelling === 'override' || w.spelling === 'final') w.take(w.spelling);
    else w.dropName(true);
  }
}

function startsOperand(w: Writer, at: number): boolean {
  return w.words.kind(at) === 'literal' || w.words.word(at) === '(' || isSpecifier(w.words.kind(at));
}

/** Steps over a `requires` clause. */
export function skipConstraint(w: Writer): void {
  w.annotate(constraintEnd(w.words, w.at), 'requires');
}
