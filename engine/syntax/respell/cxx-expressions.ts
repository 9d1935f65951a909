/** Writes the expressions that only C++ and CUDA have. */
import { splitAtCommas } from '../annotations.ts';
import { requirementsEnd } from '../outline.ts';
import { templateParameters } from './declarations.ts';
import { functionQualifiers, parameters, skipConstraint } from './declarators.ts';
import { argumentList, expression, initializer } from './expressions.ts';
import { isType, nameAt, pointerOperatorsEnd, startsName } from './lookahead.ts';
import { qualifiedName, usedName } from './qualified-names.ts';
import { specifiers } from './specifiers.ts';
import { block } from './statements.ts';
import type { Writer } from './writer.ts';

export function cxxPrimary(w: Writer): void {
  if (w.word === '[') lambda(w);
  else if (w.word === 'requires') w.foldKeyword(requirementsEnd(w.words, w.at), []);
  else {
    // The grammar takes `int(x)`, but not `unsigned(x)`.
    if (w.kind === 'primitive' || w.kind === 'sized') w.take(w.kind === 'sized' ? 'int' : w.word);
    else usedName(w);
    if (w.word === '{') initializer(w);
  }
}

function lambda(w: Writer): void {
  const outer = w.openScope();
  w.take();
  while (w.word !== ']') {
    capture(w);
    if (!w.takeIf(',')) break;
  }
  w.expect(']');
  if (w.word === '<') templateParameters(w);
  if (w.spelling === 'requires') skipConstraint(w);
  while (w.word === 'x') w.dropName(false);
  if (w.word === '(') w.scope = parameters(w);
  else if (w.word !== '{') w.guide('(', ')');
  functionQualifiers(w, w.scope);
  block(w);
  w.scope = outer;
}

function capture(w: Writer): void {
  if (w.word === '&' || w.word === '=' || w.word === '*') w.take();
  if (w.word === '...') w.at++;
  if (w.takeIf('this') || w.word !== 'x') return;
  const name = w.at;
  w.take();
  if (w.peek(0) === '...') w.at++;
  if (w.peek(0) === ',' || w.peek(0) === ']') return;
  if (!w.takeIf('=')) w.guide('=');
  if (w.peek(0) === '{') w.fold(w.groupEnd(w.at), []);
  else expression(w, 'element');
  w.declare(name, 'value');
}

/** False if no `new` comes here. */
export function newExpression(w: Writer): boolean {
  if (w.peek(w.word === '::' ? 1 : 0) !== 'new') return false;
  const { words } = w;
  const position = w.pieceCount;
  w.takeIf('::');
  w.take();
  const afterGroup = words.after(w.at);
  const isPlacement = words.kind(afterGroup) !== 'punctuator' || words.word(afterGroup) === '::';
  if (w.word === '(' && (isPlacement || (words.word(afterGroup) === '(' && isType(w, w.at + 1) === 'no'))) {
    argumentList(w, 'call');
  }
  allocatedType(w);
  while (w.takeIf('[')) {
    if (w.word === ']') w.guide('0');
    else expression(w, 'element');
    w.expect(']');
  }
  if (w.word === '(') argumentList(w, 'call');
  else if (w.word === '{') initializer(w);
  else if (w.word === '<' || w.word === '>') w.parenthesize(position);
  return true;
}

/** The grammar takes one bare type specifier here; any other type is folded. */
function allocatedType(w: Writer): void {
  const start = w.at;
  if (w.word === '(') {
    const end = w.groupEnd(start);
    w.fold(end, [w.range(start + 1, end - 1)]);
    return;
  }
  const isNamed = startsName(w, start);
  const typeEnd = isNamed ? nameAt(w, start).end : w.endOf(() => specifiers(w, 'type'));
  const end = pointerOperatorsEnd(w, typeEnd);
  const isArithmetic = (at: number): boolean => /^(?:primitive|sized)$/.test(w.words.kind(at));
  if (end === typeEnd && isNamed) qualifiedName(w, true);
  else if (end === typeEnd && isArithmetic(start) && isArithmetic(end - 1)) specifiers(w, 'type');
  else w.fold(end, [w.range(start, end)]);
}

/** Writes `delete` or `delete[]`. False if none comes here. */
export function deleteOperator(w: Writer): boolean {
  if (w.peek(w.word === '::' ? 1 : 0) !== 'delete') return false;
  w.takeIf('::');
  w.take();
  // Before a parenthesis, the grammar takes the brackets for the start of a lambda.
  if (w.word === '[' && w.peek(1) === ']') w.at += 2;
  return true;
}

/** Sets CUDA's `<<<grid, block>>>` aside as the annotation `launch`. False if none comes here. */
export function launchConfiguration(w: Writer): boolean {
  const { words } = w;
  if (w.word !== '<<<' && (w.word !== '<<' || w.peek(1) !== '<')) return false;
  const from = w.at + (w.word === '<<<' ? 1 : 2);
  const isClose = (at: number): boolean => [0, 1, 2, 3].every((i) => words.word(at + i) === '>>>('[i]);
  let close = from;
  while (!isClose(close)) close = /^[;)}]?$/.test(words.word(close)) ? w.fail() : words.after(close);
  const range = w.range(from, close);
  w.annotate(close + 3, 'launch', splitAtCommas(words.tokens, range.from, range.to));
  return true;
}
