/** Writes declarations and function definitions, and leaves out the members and bodies that do not parse. */
import { looksLikeMacro } from '../keywords.ts';
import type { Scope } from '../names.ts';
import { memberOutlines, outlineAt, strayMacroEnd, type Outline } from '../outline.ts';
import { declarator, parameter, skipConstraint, typeDescriptor, type Declarator } from './declarators.ts';
import { argumentList, expression, initializer } from './expressions.ts';
import { isPointerOperator, isTypeName, nameAt, startsName } from './lookahead.ts';
import { isConversion, qualifiedName, usedName } from './qualified-names.ts';
import { specifiers, type Place, type Specifiers } from './specifiers.ts';
import { asmEnd, block, handlers, isAsm } from './statements.ts';
import type { Writer } from './writer.ts';

/** Writes one declaration at file scope or in a class; if it does not parse, steps over it and records that. */
export function declarationOrNothing(w: Writer, place: 'file' | 'member'): void {
  const start = w.at;
  const position = w.pieceCount;
  const [before, after] = place === 'member' ? ['struct x {', '} ;'] : ['', ''];
  const strayEnd = strayMacroEnd(w.words, start);
  if (strayEnd >= 0 && place === 'member') {
    while (w.at < strayEnd) w.dropName(true);
    return;
  }
  let end = start;
  const isWritten = w.attempt(() => {
    w.enter();
    const isWanted = declaration(w, place);
    w.leave();
    if (!isWanted) end = w.at;
    return isWanted && w.isAccepted(before, position, after);
  });
  if (isWritten && place === 'member') w.cut('member', position);
  if (isWritten) return;
  if (end === start) {
    const outline = outlineAt(w.words, start);
    end = Math.max(outline.end, start + 1);
    leaveOut(w, start, outline);
  }
  w.at = end;
}

function leaveOut(w: Writer, start: number, outline: Outline): void {
  const pending = [{ ...outline, start }];
  for (const { start: from, end, isFunction, classHead } of pending) {
    if (isFunction) w.functionCount++;
    if (isFunction || from === start) w.leaveOut(from, end, isFunction);
    if (classHead && w.isCxx) for (const member of memberOutlines(w.words, classHead.body)) pending.push(member);
  }
}

function skipPastSemicolon(w: Writer): void {
  while (w.word !== ';' && w.word !== '}' && w.word !== '') w.at = w.words.after(w.at);
  if (w.word === ';') w.at++;
}

/** False if it declares nothing that the tree should show; the caller then undoes what was written. */
export function declaration(w: Writer, place: Place, isTemplate: boolean = false): boolean {
  const { word } = w;
  const isInstantiation = word === 'template' ? w.peek(1) !== '<' : word === 'extern' && w.peek(1) === 'template';
  const isConcept = isTemplate && w.spelling === 'concept';
  if (word === 'static_assert' || isConcept || isInstantiation || (place === 'file' && isAsm(w, w.at))) {
    skipPastSemicolon(w);
    return false;
  }
  if (word === 'template') return templateDeclaration(w, place);
  if (word === 'using') usingDeclaration(w, isTemplate);
  else if (word === 'namespace') namespaceAlias(w);
  else if (place === 'file' && isMacroDefinition(w)) macroDefinition(w);
  else return plainDeclaration(w, place, isTemplate);
  return true;
}

function templateDeclaration(w: Writer, place: Place): boolean {
  const outer = w.openScope();
  templateParameters(w);
  if (w.spelling === 'requires') skipConstraint(w);
  w.enter();
  const isWanted = declaration(w, place, true);
  w.leave();
  w.scope = outer;
  return isWanted;
}

/** Writes `<...>`, after `template` if that comes first. Default types are left out: the grammar takes few of them. */
export function templateParameters(w: Writer): void {
  w.enter();
  w.takeIf('template');
  w.expect('<');
  while (w.word !== '>') {
    const isTemplate = w.word === 'template';
    if (isTemplate) templateParameters(w);
    const nameDistance = w.peek(1) === '...' ? 2 : 1;
    const follower = w.peek(w.peek(nameDistance) === 'x' ? nameDistance + 1 : nameDistance);
    if ((w.word === 'typename' || w.word === 'class') && /^[,>=]$/.test(follower)) {
      w.take();
      w.takeIf('...');
      if (w.peek(0) === 'x') w.declare(w.at, isTemplate ? 'class-template' : 'type');
      w.takeIf('x');
      if (follower === '=') {
        w.at++;
        w.at = w.endOf(() => typeDescriptor(w));
      }
    } else parameter(w, 'template-argument');
    if (!w.takeIf(',')) break;
  }
  w.expect('>');
  w.leave();
}

function usingDeclaration(w: Writer, isTemplate: boolean): void {
  w.take();
  if (w.peek(1) === '=') {
    w.declare(w.at, isTemplate ? 'class-template' : 'type');
    w.expect('x');
    w.take();
    typeDescriptor(w);
  } else {
    if (w.word === 'namespace' || w.word === 'enum') w.take();
    usedName(w);
    if (w.word === '...') w.at++;
  }
  w.expect(';');
}

function namespaceAlias(w: Writer): void {
  w.take();
  w.expect('x');
  w.expect('=');
  qualifiedName(w, true);
  w.expect(';');
}

/** `TEST(Suite, Name) { ... }` */
function isMacroDefinition(w: Writer): boolean {
  const { words } = w;
  const name = w.word === 'static' ? w.at + 1 : w.at;
  if (words.word(name) !== 'x' || words.word(name + 1) !== '(') return false;
  return words.word(words.after(name + 1)) === '{' && (w.isCxx || looksLikeMacro(words.spelling(name)));
}

/** The arguments are no parameters, and the function's type is not known: the macro's name stands for it. */
function macroDefinition(w: Writer): void {
  const start = w.at;
  w.takeIf('static');
  w.take();
  w.at--;
  w.take();
  w.take();
  const close = w.groupEnd(w.at - 1) - 1;
  if (w.at < close) w.annotate(close, 'arguments', w.operandsOf(w.at - 1), 'unknown');
  w.take();
  functionBody(w, start, w.scope, false);
}

function plainDeclaration(w: Writer, place: Place, isTemplate: boolean): boolean {
  const start = w.at;
  const position = w.pieceCount;
  while (place !== 'block' && isLeadingMacro(w)) w.dropName(false);
  const found = specifiers(w, place);
  if (w.word === ';') return emptyDeclaration(w, found, place);
  if (!found.hasType && !w.isCxx) w.guide('int');
  const outer = w.scope;
  for (;;) {
    const isUnnamedField = place === 'member' && w.word === ':';
    if (isUnnamedField) w.guide('x');
    const isMacroCall = !found.hasType && w.peek(1) === '(' && w.words.word(w.words.after(w.at + 1)) === ';';
    if (isMacroCall && !namesFunction(w, place)) w.fail();
    const declaratorPosition = w.pieceCount;
    const startsWithPointer = isPointerOperator(w, w.word);
    // The grammar takes `int (&row)[2] = x` for a cast that is assigned to.
    if (w.isCxx && place === 'block' && w.word === '(' && !found.isTypedef) w.guideBefore(position, 'restrict');
    const declared = declarator(w, place, found.isTypedef);
    if (startsWithPointer && w.word === '(') {
      // The grammar takes any parenthesis after `T &r` for a parameter list.
      w.parenthesize(declaratorPosition);
      w.guideBefore(position, 'restrict');
    }
    if (declared.isAbstract && !isUnnamedField) w.fail();
    if (!found.hasType && w.isCxx && !declared.parameters) w.fail();
    if (w.isCxx || place !== 'member') {
      const name = declared.name >= 0 && found.hasType ? w.words.spelling(declared.name) : undefined;
      const kind = found.isTypedef ? 'type' : isTemplate ? 'value-template' : 'value';
      if (name !== undefined && (place !== 'member' || found.isTypedef)) outer.declare(name, kind);
    }
    if (!declared.isOldStyle) declaratorTail(w, declared);
    if (declared.parameters && (declared.isOldStyle || /^(?:[{:]|try)$/.test(w.word))) {
      functionBody(w, start, declared.parameters, declared.isOldStyle);
      w.scope = outer;
      return true;
    }
    initialValue(w, place);
    w.scope = outer;
    if (!w.takeIf(',')) break;
  }
  // The last member of a struct may lack its semicolon.
  if (place === 'member' && w.word === '}') w.guide(';');
  else w.expect(';');
  return !found.isFriend && (found.hasType || !w.isCxx || place === 'member');
}

/** Whether what follows an undeclared `API` shows that it is no type: a constructor, a conversion, or `List<T> f`. */
function isLeadingMacro(w: Writer): boolean {
  const { words } = w;
  if (!w.isCxx || w.word !== 'x' || !looksLikeMacro(w.spelling)) return false;
  if (isTypeName(w, nameAt(w, w.at)) === 'yes') return false;
  let at = w.at + 1;
  while (
    words.kind(at) === 'storage' ||
    (words.word(at) === 'x' && /^(?:x|explicit|operator)$/.test(words.word(at + 1)))
  ) {
    if (words.word(at++) === 'explicit') return true;
  }
  if (words.word(at) !== 'x') return words.word(at) === 'operator' && isConversion(w, at);
  at = nameAt(w, at).end;
  if (words.word(at) !== '(') return words.word(at - 1) === '>' && words.word(at) === 'x';
  while (/^(?:[(x]|noexcept|throw)$/.test(words.word(at))) at = words.after(at);
  return words.word(at) === ':';
}

/** Tells `f();` with an implicit `int`, and a constructor, from `EXPORT_SYMBOL(f);`. */
function namesFunction(w: Writer, place: Place): boolean {
  if (w.isCxx && startsName(w, w.at) && /^(?:tag|class-template|type)$/.test(w.kindOf(nameAt(w, w.at).last) ?? '')) {
    return true;
  }
  return !looksLikeMacro(w.spelling) && (w.isCxx ? place === 'member' : w.peek(2) !== 'x' || w.peek(3) === 'x');
}

function emptyDeclaration(w: Writer, found: Specifiers, place: Place): boolean {
  if (!found.hasType && !found.isFriend) w.fail();
  // Outside a class the grammars take a bare type only, so anything more gets an unseen declarator.
  if (found.isTypedef || (place !== 'member' && (found.hasModifier || w.peek(-1) === ')'))) w.guide('x');
  w.take();
  return !found.isFriend;
}

/** Sets aside assembler names, undefined macros, and `= default` and its kin. */
function declaratorTail(w: Writer, declared: Declarator): void {
  for (;;) {
    if (isAsm(w, w.at)) w.annotate(asmEnd(w), 'asm', w.peek(1) === '(' ? w.operandsOf(w.at + 1) : []);
    else if (w.word === 'x') w.dropName(true);
    else if (w.word === '0' && w.peek(-1) === 'x') w.at++;
    else if (w.word === '=' && declared.parameters && w.isCxx && /^(?:0|default|delete)$/.test(w.peek(1))) {
      const end = w.peek(2) === '(' ? w.groupEnd(w.at + 2) : w.at + 2;
      w.annotate(end, w.peek(1) === '0' ? 'pure' : w.peek(1));
    } else return;
  }
}

function initialValue(w: Writer, place: Place): void {
  if (place === 'member' && w.takeIf(':')) {
    expression(w, 'width');
    while (w.word === 'x') w.dropName(true);
    // The grammar takes no default after a width.
    if (w.word === '=') w.at++;
    if (w.word !== ';' && w.word !== ',' && w.word !== '}') w.at = w.endOf(() => initializer(w));
  } else if (w.takeIf('=') || (w.isCxx && w.word === '{')) initializer(w);
  else if (w.isCxx && w.word === '(') argumentList(w, 'initializer');
}

/** A body that does not parse is left out, and the definition keeps its signature. */
function functionBody(w: Writer, start: number, parameters: Scope, isOldStyle: boolean): void {
  const outer = w.scope;
  const position = w.pieceCount;
  w.functionCount++;
  const isWritten = w.attempt(() => {
    w.scope = parameters;
    if (isOldStyle) oldStyleBody(w);
    else {
      const hasHandlers = w.takeIf('try');
      if (w.word === ':') memberInitializers(w);
      block(w);
      if (hasHandlers) handlers(w);
    }
    return w.isAccepted(w.isCxx ? 'x :: x ( )' : 'int x ( )', position, '');
  });
  w.scope = outer;
  if (isWritten) return;
  const { end } = outlineAt(w.words, start);
  if (end <= w.at) w.fail();
  w.leaveOut(start, end, true);
  w.at = end;
  w.guide('{', ';', '}');
}

/** The declarations and the body are written inside a block that dissolves. */
function oldStyleBody(w: Writer): void {
  w.wrapper('{');
  while (w.word !== '{') plainDeclaration(w, 'block', false);
  block(w);
  w.guide('}');
}

function memberInitializers(w: Writer): void {
  do {
    w.take();
    qualifiedName(w, true);
    if (w.word === '{') initializer(w);
    else argumentList(w, 'call');
    w.takeIf('...');
  } while (w.word === ',');
}
