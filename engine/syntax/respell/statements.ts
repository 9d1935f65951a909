/** Writes statements. Chains of `else if` and of labels are loops, so their length costs no stack. */
import type { TokenRange } from '../annotations.ts';
import { looksLikeMacro } from '../keywords.ts';
import { declaration } from './declarations.ts';
import { declarator, parameters } from './declarators.ts';
import { expression, initializer } from './expressions.ts';
import { isPointerOperator, isSpecifier, nameAt, startsDeclaration, startsName } from './lookahead.ts';
import { specifiers } from './specifiers.ts';
import type { Writer } from './writer.ts';

const STARTS_STATEMENT = /^(?:if|for|while|do|switch|return|break|continue|goto|case|default|try|using|[{}])$/;

export function block(w: Writer): void {
  const outer = w.openScope();
  const position = w.pieceCount;
  w.expect('{');
  // The C++ grammar takes `{}` and `{{` after a declarator for an initializer.
  if (w.isCxx) w.guide(';');
  while (w.word !== '}') statement(w, true);
  w.take();
  w.cut('block', position);
  w.scope = outer;
}

function isDeclaration(w: Writer): boolean {
  const { word } = w;
  return word === 'using' || word === 'namespace' || (!isAsm(w, w.at) && !isBareMacro(w) && startsDeclaration(w, w.at));
}

/** An undefined macro that stands for a statement, with no semicolon. */
function isBareMacro(w: Writer): boolean {
  if (w.word !== 'x') return false;
  const next = w.peek(1);
  if (next === 'x') {
    if (w.peek(2) === '.' || w.peek(2) === '->') return true;
    return looksLikeMacro(w.spelling) && !w.kindOf(w.at) && isValueOnNewLine(w, w.at + 1);
  }
  if (next === '{' && w.isCxx) return !w.kindOf(w.at) && !/^[;.,]$/.test(w.words.word(w.words.after(w.at + 1)));
  return STARTS_STATEMENT.test(next);
}

function isValueOnNewLine(w: Writer, at: number): boolean {
  return w.words.startsLine(at) && (w.kindOf(at) === 'value' || w.words.word(at + 1) === '(');
}

/** True if there were any. */
function labels(w: Writer): boolean {
  const start = w.at;
  for (;;) {
    if (w.takeIf('case')) {
      expression(w, 'width');
      if (w.word === '...') {
        const from = ++w.at;
        const end = w.endOf(() => expression(w, 'width'));
        w.at--;
        w.annotate(end, 'case-range', [w.range(from, end)]);
      }
    } else if ((w.word === 'x' || w.word === 'default') && w.peek(1) === ':') w.take();
    else return w.at > start;
    w.expect(':');
  }
}

function statement(w: Writer, inBlock: boolean = false): void {
  w.enter();
  const position = w.pieceCount;
  const hasCase = !inBlock && (w.word === 'case' || w.word === 'default');
  const hasLabel = labels(w);
  const afterLabels = w.pieceCount;
  if (hasLabel && w.word === '}') w.guide(';');
  else if (w.word === 'static_assert' || w.word === '__label__') {
    while (w.peek(0) !== ';') w.at = w.peek(0) === '' ? w.fail() : w.words.after(w.at);
    w.take();
  } else if (isDeclaration(w)) {
    // The grammars take a declaration only as an item of a block.
    if (hasLabel) w.guide(';');
    const start = w.pieceCount;
    if (declaration(w, 'block')) w.cut('statement', start);
    if (!inBlock && !hasCase) enclose(w, position);
  } else {
    if (!keywordStatement(w)) expressionStatement(w);
    w.cut('statement', afterLabels);
  }
  // Left bare, a `case` would take in the statements that follow.
  if (hasCase) enclose(w, position);
  w.leave();
}

function enclose(w: Writer, position: number): void {
  w.wrapper('{', position);
  w.guide('}');
}

function keywordStatement(w: Writer): boolean {
  switch (w.word) {
    case '{':
      block(w);
      return true;
    case 'if':
      ifStatement(w);
      return true;
    case 'while':
    case 'switch':
    case 'for':
      loopOrSwitch(w);
      return true;
    case 'try':
    case '__try':
      tryStatement(w);
      return true;
    case 'do':
      w.take();
      statement(w);
      w.expect('while');
      parenthesized(w);
      break;
    case 'return':
    case 'co_return':
    case 'co_yield':
    case 'throw':
      jumpWithValue(w);
      break;
    case 'goto':
      w.take();
      if (w.peek(0) === '*') {
        const from = w.at + 1;
        const end = w.endOf(() => expression(w, 'full'));
        w.foldKeyword(end, [w.range(from, end)]);
      } else w.expect('x');
      break;
    case 'break':
    case 'continue':
    case '__leave':
      w.take();
      break;
    case ';':
      break;
    default:
      return asmStatement(w);
  }
  w.expect(';');
  return true;
}

function jumpWithValue(w: Writer): void {
  const isReturn = w.word === 'return';
  w.take();
  if (w.word === '{' && isReturn) initializer(w);
  else if (w.word === '{') w.fold(w.groupEnd(w.at), []);
  else if (w.word !== ';') expression(w, 'full');
}

function parenthesized(w: Writer): void {
  w.expect('(');
  expression(w, 'full');
  w.expect(')');
}

/** The first of some words that stands directly in the group at `open`, or -1. */
function findInGroup(w: Writer, open: number, word: string): number {
  const close = w.groupEnd(open) - 1;
  for (let i = open + 1; i < close; i = w.words.after(i)) if (w.words.word(i) === word) return i;
  return -1;
}

/** A name that it declares opens a scope, which the caller closes. */
function condition(w: Writer): void {
  if (!w.isCxx) {
    parenthesized(w);
    return;
  }
  const open = w.at;
  w.expect('(');
  if (findInGroup(w, open, ';') >= 0) {
    w.openScope();
    initStatement(w);
  }
  if (startsDeclaration(w, w.at) && (findInGroup(w, open, '=') > w.at || findInGroup(w, open, '{') > w.at)) {
    w.openScope();
    specifiers(w, 'block');
    w.declare(declarator(w, 'block').name, 'value');
    w.takeIf('=');
    initializer(w);
  } else expression(w, 'full');
  w.expect(')');
}

function initStatement(w: Writer): void {
  if (isDeclaration(w)) declaration(w, 'block');
  else {
    if (w.word !== ';') unambiguousExpression(w);
    w.expect(';');
  }
}

function ifStatement(w: Writer): void {
  const outer = w.scope;
  for (;;) {
    w.take();
    w.takeIf('constexpr');
    // A macro that stands for `constexpr` where the standard has it.
    if (w.word === 'x' && w.peek(1) === '(' && /constexpr/i.test(w.spelling)) w.dropName(false);
    if (w.word === '{' || (w.word === '!' && w.peek(1) === '{')) {
      // `if consteval`, whose keyword was set aside.
      w.guide('(', 'x', ')');
      if (w.word === '!') w.at++;
    } else condition(w);
    statement(w);
    if (!w.takeIf('else')) break;
    if (w.word !== 'if') {
      statement(w);
      break;
    }
  }
  w.scope = outer;
}

function loopOrSwitch(w: Writer): void {
  const { word } = w;
  const outer = w.openScope();
  w.take();
  if (word === 'for') forHeader(w);
  else condition(w);
  const position = w.pieceCount;
  const needsBlock = word === 'switch' && w.word !== '{';
  statement(w, needsBlock);
  if (needsBlock) enclose(w, position);
  w.scope = outer;
}

function forHeader(w: Writer): void {
  if (w.word === 'co_await') w.annotateKeyword();
  const open = w.at;
  const close = w.groupEnd(open) - 1;
  let semicolons = 0;
  for (let i = open + 1; i < close; i = w.words.after(i)) if (w.words.word(i) === ';') semicolons++;
  w.expect('(');
  if (semicolons > 0) initStatement(w);
  if (semicolons < 2 && w.isCxx) {
    specifiers(w, 'block');
    w.declare(declarator(w, 'block').name, 'value');
    w.expect(':');
    initializer(w);
  } else {
    if (w.word !== ';') expression(w, 'full');
    w.expect(';');
    if (w.word !== ')') expression(w, 'full');
  }
  w.expect(')');
}

function isCatch(w: Writer, at: number): boolean {
  return w.words.word(at) === 'catch' || (w.isCxx && w.words.word(at) === 'x' && w.words.spelling(at) === '__catch');
}

function tryStatement(w: Writer): void {
  // Some C++ libraries define `__try` and `__catch` as macros.
  w.take(isCatch(w, w.words.after(w.at + 1)) ? 'try' : w.word);
  block(w);
  if (w.takeIf('__except')) parenthesized(w);
  else if (!w.takeIf('__finally')) {
    handlers(w);
    return;
  }
  block(w);
}

export function handlers(w: Writer): void {
  const outer = w.scope;
  do {
    if (!isCatch(w, w.at)) w.fail();
    w.take('catch');
    w.scope = parameters(w);
    block(w);
    w.scope = outer;
  } while (isCatch(w, w.at));
}

/** In C, `asm` and `_asm` are keywords only where the program does not declare them. */
export function isAsm(w: Writer, at: number): boolean {
  const { words } = w;
  if (words.word(at) !== 'x') return words.word(at) === 'asm';
  const spelling = words.spelling(at);
  if (spelling !== 'asm' && spelling !== '_asm') return false;
  return /^(?:[({x]|volatile|goto|inline)$/.test(words.word(at + 1)) && !w.kindOf(at);
}

function asmGroup(w: Writer): number {
  let i = w.at + 1;
  while (/^(?:volatile|goto|inline|const)$/.test(w.words.word(i)) || w.words.spelling(i) === 'inline') i++;
  return i;
}

/** The index after `asm (...)`, `__asm { ... }`, or the line of an `__asm` with neither. */
export function asmEnd(w: Writer): number {
  const { words } = w;
  let i = asmGroup(w);
  if (words.word(i) === '(' || words.word(i) === '{') return w.groupEnd(i);
  if (words.word(i) === 'x' && words.word(i + 1) === '(' && words.word(i + 2) === '""') return w.groupEnd(i + 1);
  // SDCC closes a block of lines with `__endasm`.
  for (let end = i; words.startsLine(i) && end < words.length && words.word(end) !== '}'; end++) {
    if (words.spelling(end) === '__endasm') return end + 1;
  }
  while (!/^[;}]?$/.test(words.word(i)) && !words.startsLine(i)) i++;
  return i;
}

function asmStatement(w: Writer): boolean {
  if (!isAsm(w, w.at)) return false;
  const { words } = w;
  const open = asmGroup(w);
  const end = asmEnd(w);
  const operands: TokenRange[] = [];
  for (let i = open + 1; words.word(open) === '(' && i < end; i = words.after(i)) {
    if (words.word(i) === '(' && words.word(i - 1) === '""') operands.push(w.range(i + 1, words.partner(i)));
  }
  const position = w.pieceCount;
  w.foldKeyword(end, operands);
  w.parenthesize(position);
  if (!w.takeIf(';')) w.guide(';');
  return true;
}

/** Writes an expression where a declaration could stand: `a * b;` and `a;` would be read as one. */
function unambiguousExpression(w: Writer): void {
  const position = w.pieceCount;
  const next = startsName(w, w.at) ? w.words.word(nameAt(w, w.at).end) : '';
  expression(w, 'full');
  if (next === ';' || isPointerOperator(w, next)) w.parenthesize(position);
}

function expressionStatement(w: Writer): void {
  const { words } = w;
  if (isBareMacro(w)) {
    if (w.peek(1) === '{') {
      w.dropName(false);
      block(w);
    } else {
      w.take();
      w.parenthesize(w.pieceCount - 1);
      w.guide(';');
    }
    return;
  }
  const callEnd = w.word === 'x' && w.peek(1) === '(' ? words.after(w.at + 1) : -1;
  const next = words.word(callEnd);
  const isUnterminated =
    callEnd >= 0 &&
    next !== ';' &&
    (next === 'x' || next === 'else' || isSpecifier(words.kind(callEnd)) || STARTS_STATEMENT.test(next));
  if (isUnterminated && w.kindOf(w.at) !== 'value') macroStatement(w, callEnd);
  else {
    unambiguousExpression(w);
    w.expect(';');
  }
}

/** `for_each(item, list) { ... }` is read as a loop whose condition is the call, or as an `if` before an `else`. */
function macroStatement(w: Writer, callEnd: number): void {
  const { words } = w;
  const next = words.word(callEnd);
  const isLoop = next === '{' || (/each|for|loop|iter|while/i.test(w.spelling) && next !== '}' && next !== 'else');
  const hasElse = next === '{' && words.word(words.after(callEnd)) === 'else' && words.word(w.at - 1) !== ')';
  if (isLoop) w.guide(hasElse ? 'if' : 'while', '(');
  w.take();
  const open = w.at;
  w.take();
  if (w.at < callEnd - 1) w.fold(callEnd - 1, w.operandsOf(open));
  w.take();
  w.guide(isLoop ? ')' : ';');
  if (isLoop) statement(w);
  if (hasElse && w.takeIf('else')) statement(w);
}
