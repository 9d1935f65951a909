/** Writes struct, union, class and enum specifiers. A member that does not parse is left out alone. */
import { Scope } from '../names.ts';
import { accessLabelEnd, tagHead, type TagHead } from '../outline.ts';
import { declarationOrNothing } from './declarations.ts';
import { expression } from './expressions.ts';
import { nameAt, startsName } from './lookahead.ts';
import { qualifiedName } from './qualified-names.ts';
import { specifiers, type Specifiers } from './specifiers.ts';
import type { Writer } from './writer.ts';

export function tagSpecifier(w: Writer, found: Specifiers): void {
  const head = tagHead(w.words, w.at);
  const isEnum = w.peek(0) === 'enum';
  const isDefinition = head.body >= 0 && w.words.word(w.at - 1) !== '->';
  w.take();
  const isScoped = isEnum && w.kind === 'tag';
  if (isScoped) w.take();
  // Undefined macros before the name, as in `class API Widget {`.
  while (isDefinition && w.word === 'x' && w.at < head.nameEnd && !holdsName(w, head)) w.dropName(true);
  const isNamed = startsName(w, w.at);
  const name = isNamed ? qualifiedName(w, true) : -1;
  if (w.isCxx && (isDefinition || w.word === ';') && !found.isFriend) w.declare(name, 'tag');
  if (isDefinition && w.word === 'x') w.take('final');
  if (isEnum && w.word === ':' && (isDefinition || (w.words.kind(w.at + 1) !== 'literal' && endsStatement(w)))) {
    if (!isNamed) w.guide('x');
    underlyingType(w);
  }
  if (!isDefinition) {
    if (!isNamed) w.fail();
  } else if (isEnum) enumerators(w, isScoped);
  else {
    if (w.word === ':') baseClasses(w);
    members(w, head);
  }
}

function holdsName(w: Writer, { name }: TagHead): boolean {
  return name >= w.at && name < nameAt(w, w.at).end;
}

/** Tells `enum e : int;` from an association of `_Generic`. */
function endsStatement(w: Writer): boolean {
  let i = w.at + 1;
  while (/^(?:name|sized|primitive)$/.test(w.words.kind(i)) || w.words.word(i) === '::') i++;
  return w.words.word(i) === ';';
}

function underlyingType(w: Writer): void {
  w.take();
  if (!w.isCxx) {
    // The C grammar takes one keyword here.
    const end = w.endOf(() => specifiers(w, 'type'));
    w.fold(end, [w.range(w.at, end)], 'int');
    return;
  }
  if (w.word === 'typename') w.at++;
  if (startsName(w, w.at) || w.kind === 'typeof') {
    const { end, last } = nameAt(w, w.at);
    if (end === w.at + 1 || end === last + 1) qualifiedName(w, true);
    else w.fold(end, [w.range(w.at, end)]);
  } else specifiers(w, 'type');
}

function enumerators(w: Writer, isScoped: boolean): void {
  const outer = isScoped ? w.openScope() : w.scope;
  w.expect('{');
  while (w.word !== '}') {
    // An undefined macro may stand for any number of enumerators, so the values after it are not known.
    if (w.word !== 'x' || w.peek(1) === '(') w.fail();
    w.declare(w.at, 'value');
    w.take();
    while (w.word === 'x') w.dropName(true);
    if (w.takeIf('=')) expression(w, 'element');
    if (!w.takeIf(',')) break;
  }
  w.expect('}');
  w.scope = outer;
}

function baseClasses(w: Writer): void {
  do {
    w.take();
    while (/^(?:public|private|protected|virtual)$/.test(w.word)) w.take();
    qualifiedName(w, true);
    w.takeIf('...');
  } while (w.word === ',');
}

function members(w: Writer, head: TagHead): void {
  const outer = w.scope;
  const close = w.groupEnd(w.at) - 1;
  if (w.isCxx) w.scope = new Scope(outer, w.surroundings.index.membersAt(w.words, head));
  w.enter();
  w.expect('{');
  while (w.at < close) {
    const labelEnd = w.isCxx ? accessLabelEnd(w.words, w.at) : w.at;
    if (w.word === ';') w.at++;
    else if (labelEnd === w.at) declarationOrNothing(w, 'member');
    else {
      w.take(w.word === 'x' ? 'public' : w.word);
      w.at = labelEnd - 1;
      w.take();
    }
  }
  w.expect('}');
  w.leave();
  w.scope = outer;
}
