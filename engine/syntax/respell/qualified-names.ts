/** Writes C++ names: qualifiers, template arguments, operators and destructors. */
import { operatorEnd } from '../outline.ts';
import { typeDescriptor } from './declarators.ts';
import { expression } from './expressions.ts';
import { isType, startsName, templateArgumentsEnd } from './lookahead.ts';
import type { Writer } from './writer.ts';

/** Writes a name up to a `::` that no plain name follows. Returns the index of its last component. */
export function qualifiedName(w: Writer, expectsType: boolean): number {
  if (w.isCxx) w.takeIf('::');
  let qualifier = -1;
  for (;;) {
    const last = w.at;
    if (w.kind === 'typeof') w.foldKeyword(w.groupEnd(last + 1), [w.range(last + 2, w.groupEnd(last + 1) - 1)]);
    else w.expect('x');
    if (!w.isCxx) return last;
    if (w.word === '<' && templateArgumentsEnd(w, last, qualifier, expectsType) >= 0) templateArguments(w);
    const hasKeyword = w.peek(1) === 'template';
    if (w.word !== '::' || w.peek(hasKeyword ? 2 : 1) !== 'x') return last;
    w.take();
    if (hasKeyword) w.at++;
    qualifier = last;
  }
}

/** Arguments that cannot be read are folded into one that says nothing. */
export function templateArguments(w: Writer): void {
  const end = w.words.angleEnd(w.at);
  w.enter();
  w.expect('<');
  const isRead = w.attempt(() => {
    // Without a type among the arguments, `f<3>(x)` is also two comparisons.
    if (w.word !== '>' && isType(w, w.at, true) === 'no') w.guide('int', ',');
    while (w.word !== '>') {
      templateArgument(w);
      if (!w.takeIf(',')) break;
    }
    return w.word === '>';
  });
  if (!isRead && end < 0) w.fail();
  if (!isRead) w.fold(end - 1, []);
  w.expect('>');
  w.leave();
}

function templateArgument(w: Writer): void {
  if (isType(w, w.at, true) !== 'no') {
    typeDescriptor(w);
    w.takeIf('...');
    return;
  }
  const position = w.pieceCount;
  const isSingleLiteral = w.kind === 'literal' && (w.peek(1) === ',' || w.peek(1) === '>');
  expression(w, 'template-argument');
  if (!isSingleLiteral) w.parenthesize(position);
}

/** Whether the `operator` at `at` names a conversion function. */
export function isConversion(w: Writer, at: number): boolean {
  const next = w.words.word(at + 1);
  const kind = w.words.kind(at + 1);
  if (w.words.word(at) !== 'operator') return false;
  return (
    startsName(w, at + 1) ||
    !(/^(?:punctuator|half-shift|literal)$/.test(kind) || /^(?:new|delete|co_await)$/.test(next))
  );
}

/** Writes the `operator+` of a declarator. The node's text tells which operator it is. */
export function operatorName(w: Writer): void {
  const end = operatorEnd(w.words, w.at);
  w.take();
  const isPlain = end === w.at + 1 && w.kind === 'punctuator';
  if (isPlain) w.take();
  else
    w.fold(
      end,
      undefined,
      w.word === '(' ? '()' : w.word === '[' ? '[]' : /^(?:new|delete)$/.test(w.word) ? w.word : '>>',
    );
}

/** Writes a name in an expression or a `using`, where the grammar knows no operators or destructors. */
export function usedName(w: Writer): void {
  if (w.word === 'typename' || w.word === 'template') w.at++;
  if (startsName(w, w.at) || w.kind === 'typeof') {
    qualifiedName(w, false);
    if (w.word !== '::') return;
  }
  w.takeIf('::');
  if (w.word === 'template') w.at++;
  if (w.word === 'operator') w.fold(operatorEnd(w.words, w.at));
  else if (w.word === '~' && w.peek(1) === 'x') w.fold(Math.max(w.at + 2, templateArgumentsEnd(w, w.at + 1, -1, true)));
  else w.fail();
}
