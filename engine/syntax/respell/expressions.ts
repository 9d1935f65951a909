/**
 * Writes expressions. Precedence is left to the grammar: this only alternates between operands and operators, finds the
 * types among them, and adds unseen parentheses where the grammar would choose the wrong reading.
 */
import { splitAtCommas } from '../annotations.ts';
import { typeDescriptor } from './declarators.ts';
import { isType, isTypeKeyword, startsName, templateArgumentsEnd } from './lookahead.ts';
import { cxxPrimary, deleteOperator, launchConfiguration, newExpression } from './cxx-expressions.ts';
import { usedName } from './qualified-names.ts';
import { block } from './statements.ts';
import type { Writer } from './writer.ts';

/** What ends it: an `element` ends at a comma, a `width` also at `=` and `...`, a `template-argument` also at `>`. */
export type Context = 'full' | 'element' | 'width' | 'template-argument';

const ASSIGNMENTS = new Set('= += -= *= /= %= &= |= ^= <<= >>='.split(' '));
const BINARY_OPERATORS = new Set('+ - * / % & | ^ && || == != < > <= >= << >> <=>'.split(' '));
/** After `(name)`, these would make the grammar consider a cast. */
const UNARY_OR_BINARY = new Set(['(', '&', '*', '+', '-', '++', '--', '[', '{', '&&']);
/** Long tables are parsed in runs of this many elements, which repeat. */
const RUN_LENGTH = 16;
const TYPE_TRAIT = /^__(?:is|has|builtin_is)_[a-z_]+$/;

export function expression(w: Writer, context: Context): void {
  w.enter();
  let inAlternative = false;
  const closeAtEnd: number[] = [];
  // The C++ grammar refuses `(a = b, c)`.
  let firstInGroup = w.isCxx && /^[([]$/.test(w.peek(-1)) ? w.pieceCount : undefined;
  let hasAssignment = false;
  for (let start = w.pieceCount; ;) {
    const position = w.pieceCount;
    const first = w.at;
    if (w.word === '{' && w.isCxx && ASSIGNMENTS.has(w.peek(-1))) initializer(w);
    else operand(w, context);
    const { word } = w;
    if (word === '>' && context === 'template-argument') break;
    if (w.kind === 'half-shift') {
      w.take('>>');
      w.at++;
    } else if (BINARY_OPERATORS.has(word)) w.take();
    else if (word === '?') {
      w.take();
      if (w.word !== ':') expression(w, 'full');
      w.expect(':');
      inAlternative = true;
      start = w.pieceCount;
    } else if (ASSIGNMENTS.has(word) && context !== 'width') {
      // `a ? b : c = d` assigns to `c`, which the grammar does not see.
      if (inAlternative) closeAtEnd.push(start);
      // It reads `(T &)a = b` as a cast of `a = b` and `f<T>(a) = 0` as a pure virtual function, and refuses `T{} = b`.
      if (startsWithCastOrStep(w, first) || w.peek(-1) === '}' || (w.isCxx && w.peek(-1) === ')'))
        w.parenthesize(position);
      inAlternative = false;
      hasAssignment = true;
      w.take();
    } else {
      if (word === '...' && w.isCxx && context !== 'width') w.take();
      if (w.word !== ',' || context !== 'full') break;
      while (closeAtEnd.length > 0) w.parenthesize(closeAtEnd.pop() ?? 0);
      if (hasAssignment && firstInGroup !== undefined) w.parenthesize(firstInGroup);
      firstInGroup = undefined;
      inAlternative = false;
      w.take();
    }
  }
  while (closeAtEnd.length > 0) w.parenthesize(closeAtEnd.pop() ?? 0);
  w.leave();
}

function startsWithCastOrStep(w: Writer, at: number): boolean {
  const word = w.words.word(at);
  return word === '++' || word === '--' || (word === '(' && isType(w, at + 1) === 'yes');
}

/** Folds the keyword at hand together with the operand that follows it. */
function foldUnary(w: Writer, read: () => void): void {
  const from = ++w.at;
  const end = w.endOf(read);
  w.at--;
  w.foldKeyword(end, end > from ? [w.range(from, end)] : []);
}

export function operand(w: Writer, context: Context): void {
  let hasPrefix = false;
  for (;;) {
    switch (w.word) {
      case '!':
      case '~':
      case '-':
      case '+':
      case '++':
      case '--':
      case 'co_await':
        hasPrefix = true;
        w.take();
        continue;
      case '*':
      case '&':
        w.take();
        continue;
      case 'sizeof':
        if (sizeofType(w)) return;
        continue;
      case '(':
        if (!isCast(w)) break;
        if (cast(w, hasPrefix)) return;
        continue;
      case '::':
      case 'new':
      case 'delete':
        if (newExpression(w)) return;
        if (deleteOperator(w)) continue;
        break;
      case 'throw':
        foldUnary(w, () => (/^[):;,]$/.test(w.word) ? undefined : expression(w, 'element')));
        return;
      case '__real__':
        foldUnary(w, () => nestedOperand(w, context));
        return;
    }
    const position = w.pieceCount;
    primary(w);
    postfixOperators(w, position, hasPrefix);
    if (w.word === '<' && w.isCxx && w.peek(-1) === 'x' && couldCloseAngle(w, context)) w.parenthesize(position);
    return;
  }
}

function nestedOperand(w: Writer, context: Context): void {
  w.enter();
  operand(w, context);
  w.leave();
}

/** Whether the grammar could take the comparison at hand for the start of template arguments. */
function couldCloseAngle(w: Writer, context: Context): boolean {
  const { words } = w;
  for (let i = w.at + 1, steps = 0; steps < 200; i = words.after(i), steps++) {
    const word = words.word(i);
    if (word.startsWith('>')) return true;
    if (word === ';' || word === ')' || word === ']' || word === '}' || word === '') return false;
  }
  return context !== 'full';
}

/** True if the whole operand was written. */
function sizeofType(w: Writer): boolean {
  if (w.peek(1) === '...') {
    w.foldKeyword(w.groupEnd(w.at + 2), w.operandsOf(w.at + 2));
    return true;
  }
  w.take();
  if (w.word !== '(' || isType(w, w.at + 1) !== 'yes' || w.words.word(w.words.after(w.at)) === '{') return false;
  w.take();
  typeDescriptor(w);
  w.expect(')');
  return true;
}

function isCast(w: Writer): boolean {
  const { words } = w;
  if (isFoldExpression(w)) return false;
  const verdict = isType(w, w.at + 1);
  if (verdict === 'no' && w.peek(2) !== ')') return false;
  const after = words.after(w.at);
  const next = words.word(after);
  const isKeywordOperand = words.kind(after) === 'keyword' && next !== 'else';
  const startsOperand =
    next === 'x' || next === '~' || next === '!' || words.kind(after) === 'literal' || isKeywordOperand;
  if (verdict === 'no') return w.peek(1) === 'x' && startsOperand;
  if (startsOperand || next === '{' || next === '::' || isTypeKeyword(words.kind(after))) return true;
  return verdict === 'yes' ? UNARY_OR_BINARY.has(next) : next === '(' && isType(w, after + 1) === 'yes';
}

/** Writes `(T)`. True if it began a compound literal, which is then written too. */
function cast(w: Writer, hasPrefix: boolean): boolean {
  const position = w.pieceCount;
  w.take();
  typeDescriptor(w);
  w.expect(')');
  if (w.word !== '{') return false;
  initializer(w);
  postfixOperators(w, position, hasPrefix);
  return true;
}

function isFoldExpression(w: Writer): boolean {
  const { words, at } = w;
  if (!w.isCxx) return false;
  for (let i = at + 1; i < words.partner(at); i = words.after(i)) {
    if (words.word(i) === '<') i = Math.max(i, words.angleEnd(i) - 1);
    else if (words.word(i) === '...' && words.word(i - 1) !== 'sizeof') return true;
  }
  return false;
}

function primary(w: Writer): void {
  switch (w.word) {
    case 'x':
      name(w);
      return;
    case '0':
    case "'x'":
    case 'nullptr':
    case 'true':
    case 'false':
    case 'this':
      w.take();
      return;
    case '""':
      strings(w);
      return;
    case '(':
      parenthesized(w);
      return;
    case '&&':
      if (w.peek(1) !== 'x') w.fail();
      w.foldKeyword(w.at + 2, [w.range(w.at + 1, w.at + 2)]);
      return;
    case 'alignof':
    case 'folded':
    case 'noexcept':
      if (w.peek(1) === '(') foldCall(w);
      else foldUnary(w, () => nestedOperand(w, 'element'));
      return;
    case '_Generic':
      genericSelection(w);
      return;
    default:
      if (!w.isCxx) w.fail();
      cxxPrimary(w);
  }
}

/** Folds `keyword(a, b)`. A comma between template arguments separates no operands. */
function foldCall(w: Writer): void {
  const { words } = w;
  const end = w.groupEnd(w.at + 1);
  const operands = [];
  let from = w.at + 2;
  for (let i = from; i < end; i = words.after(i)) {
    if (words.word(i) === 'x') i = Math.max(i, templateArgumentsEnd(w, i, -1, false) - 1);
    else if ((words.word(i) === ',' || i === end - 1) && i > from) {
      operands.push(w.range(from, i));
      from = i + 1;
    }
  }
  w.foldKeyword(end, operands);
}

function name(w: Writer): void {
  const next = w.peek(1);
  if (next === '""' || (next === 'x' && w.peek(2) === '""')) strings(w);
  else if (next === '(' && w.words.word(w.words.after(w.at + 1)) === '""') strings(w);
  else if (w.isCxx) {
    if (next === '(' && TYPE_TRAIT.test(w.spelling) && !w.kindOf(w.at)) foldCall(w);
    else cxxPrimary(w);
  } else {
    const { spelling } = w;
    const isConstant = (spelling === 'true' || spelling === 'false' || spelling === 'nullptr') && !w.kindOf(w.at);
    w.take(isConstant ? spelling : 'x');
  }
}

/** Undefined macros such as `PRIu64` may stand among the strings. */
function strings(w: Writer): void {
  const start = w.at;
  while (w.word === '""' || w.word === 'x') {
    const isMacro = w.word === 'x';
    // The grammars want a string among the first two parts.
    if (w.at > start && isMacro) w.guide('""');
    if (isMacro && w.peek(1) === '(') w.fold(w.groupEnd(w.at + 1), []);
    else w.take();
  }
}

function parenthesized(w: Writer): void {
  const { words, at } = w;
  if (isFoldExpression(w)) {
    w.fold(w.groupEnd(at), []);
    return;
  }
  const couldBeCast = UNARY_OR_BINARY.has(words.word(words.after(at))) || w.peek(-1) === 'sizeof';
  const couldBeType =
    (startsName(w, at + 1) && /^(?:[)[(<*&]|&&|::|x)$/.test(w.peek(2))) ||
    (w.isCxx && isTypeKeyword(words.kind(at + 1))) ||
    /^(?:folded|alignof|typename)$/.test(w.peek(1));
  w.take();
  const position = w.pieceCount;
  if (w.word === '{') block(w);
  else expression(w, 'full');
  if (couldBeCast && couldBeType) w.parenthesize(position);
  w.expect(')');
}

function genericSelection(w: Writer): void {
  w.take();
  w.expect('(');
  expression(w, 'element');
  while (w.takeIf(',')) {
    if (w.word === 'default') w.take('x');
    else typeDescriptor(w);
    w.expect(':');
    expression(w, 'element');
  }
  w.expect(')');
}

function postfixOperators(w: Writer, position: number, hasPrefix: boolean): void {
  for (;;) {
    switch (w.word) {
      case '(':
        argumentList(w, 'call');
        break;
      case '[':
        subscript(w);
        break;
      case '.':
      case '->':
        w.take();
        if (w.isCxx) usedName(w);
        else w.expect('x');
        break;
      case '.*':
      case '->*':
        memberPointerAccess(w);
        break;
      case '++':
      case '--':
        w.take();
        // The grammars read `!n--` as `(!n)--`.
        if (hasPrefix) w.parenthesize(position);
        break;
      default:
        if (!launchConfiguration(w)) return;
    }
  }
}

function memberPointerAccess(w: Writer): void {
  w.take('.*');
  const end = w.endOf(() => nestedOperand(w, 'element'));
  w.fold(end, [w.range(w.at, end)]);
}

function subscript(w: Writer): void {
  const { words } = w;
  const close = w.groupEnd(w.at) - 1;
  w.take();
  const position = w.pieceCount;
  let hasComma = false;
  for (let i = w.at; i < close; i = words.after(i)) hasComma ||= words.word(i) === ',';
  if (w.word === '{') initializer(w);
  else if (w.at < close) expression(w, 'full');
  if (hasComma) w.parenthesize(position);
  w.expect(']');
}

/** An argument that is a type is folded. So are all arguments of an undeclared name, if they are no expressions. */
export function argumentList(w: Writer, use: 'call' | 'initializer'): void {
  const open = w.at;
  const close = w.groupEnd(open) - 1;
  const isNamed = use === 'call' && w.peek(-1) === 'x';
  w.expect('(');
  if (!isNamed || w.kindOf(open - 1)) argumentsUpTo(w, close, use, false);
  else if (!w.attempt(() => argumentsUpTo(w, close, use, true))) {
    const { from, to } = w.range(open + 1, close);
    w.fold(close, splitAtCommas(w.words.tokens, from, to));
  }
  w.expect(')');
}

function argumentsUpTo(w: Writer, close: number, use: 'call' | 'initializer', mayHoldTypes: boolean): boolean {
  const first = w.at;
  const isVaArg = w.words.spelling(first - 2).endsWith('va_arg');
  while (w.at < close) {
    const position = w.pieceCount;
    const isFirst = w.at === first;
    if (isVaArg && !isFirst) w.fold(close, [w.range(w.at, close)]);
    else if ((mayHoldTypes || w.words.spelling(first - 2).startsWith('__builtin')) && isTypeArgument(w)) {
      const end = w.endOf(() => typeDescriptor(w));
      w.fold(end, [w.range(w.at, end)]);
    } else if (w.word === '{' && w.isCxx) initializer(w);
    else {
      const couldBeParameter = use === 'initializer' && isFirst && w.kind !== 'literal';
      expression(w, 'element');
      if (couldBeParameter) w.parenthesize(position);
    }
    if (w.at < close) w.expect(',');
    if (w.at === close && w.peek(-1) === ',') w.fail();
  }
  return w.at === close;
}

/** A name that only looks like a type stays an expression. */
function isTypeArgument(w: Writer): boolean {
  if (w.word === 'x' && (w.peek(1) === ',' || w.peek(1) === ')') && !w.kindOf(w.at)) return false;
  return isType(w, w.at) === 'yes';
}

/** Writes an expression or a list in braces. */
export function initializer(w: Writer): void {
  if (w.word !== '{') {
    expression(w, 'element');
    return;
  }
  w.enter();
  w.take();
  let run = w.pieceCount;
  for (let count = 1; w.peek(0) !== '}'; count++) {
    const position = w.pieceCount;
    const isRecord = w.peek(0) === '{' || w.peek(0) === '.';
    designators(w);
    initializer(w);
    if (isRecord) w.cut('elements', position);
    if (count % RUN_LENGTH === 0) {
      w.cut('elements', run);
      // The next run starts after the comma.
      run = w.pieceCount + 1;
    }
    if (w.peek(0) === '...') w.at++;
    if (w.takeIf(',')) continue;
    // An undefined macro may bring its own comma.
    if (!/^(?:[x.{[])$/.test(w.word) || !/^[x)]$/.test(w.peek(-1))) break;
    w.guide(',');
  }
  w.expect('}');
  w.leave();
}

function designators(w: Writer): void {
  const { words } = w;
  if (w.word === 'x' && w.peek(1) === ':') {
    w.take();
    w.take();
    return;
  }
  const start = w.at;
  for (;;) {
    if (w.takeIf('.')) w.expect('x');
    else if (w.word === '[' && (!w.isCxx || /^[=.[]$/.test(words.word(words.after(w.at))))) {
      w.take();
      expression(w, 'width');
      if (w.takeIf('...')) expression(w, 'width');
      w.expect(']');
    } else break;
  }
  if (w.at > start && !w.takeIf('=')) w.guide('=');
}
