// Pairs the elements of a braced initializer with the parts of the object. A stack of cursors walks the object as
// C 6.7.9 describes: a designator resets it, and an element without braces descends to the first scalar.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { smallIntegerOf } from './constants.ts';
import { isStringLiteral, typeOf, valueTypeOf } from './expression-types.ts';
import { annotationsBetween, withoutParentheses } from './nodes.ts';
import { UNKNOWN } from './types.ts';
import type { ArrayType, Field, Type } from './types.ts';

/** The part of an object that one element initializes. */
export type Slot = Pick<Field, 'type' | 'bitWidth'>;

export interface Pairing {
  /** Elements whose part is not known are absent. */
  readonly slots: ReadonlyMap<SyntaxNode, Slot>;
  /** How many elements of the outermost array are given. */
  readonly length: number | undefined;
}

interface Cursor {
  readonly type: Type;
  /** Undefined for an array. */
  readonly fields: readonly Field[] | undefined;
  /** False where members may be missing from `fields`, so that only designators can be trusted. */
  readonly isWhole: boolean;
  position: number;
}

function cursorInto(type: Type): Cursor | undefined {
  if (type.kind === 'array' || type.kind === 'vector') return { type, fields: undefined, isWhole: true, position: 0 };
  const body = type.kind === 'record' ? type.definition.body() : undefined;
  if (!body || !body.isPlainData || body.bases.length > 0) return undefined;
  const fields = body.fields.filter(({ name, bitWidth }) => name !== undefined || bitWidth === undefined);
  return { type, fields, isWhole: !body.isPartial, position: 0 };
}

function slotAt({ type, fields, position }: Cursor): Slot | undefined {
  if (fields) return fields[position];
  if (type.kind !== 'array' && type.kind !== 'vector') return undefined;
  return typeof type.length === 'number' && position >= type.length ? undefined : { type: type.element };
}

function advance(cursor: Cursor): void {
  const isUnion = cursor.type.kind === 'record' && cursor.type.definition.keyword === 'union';
  cursor.position = isUnion ? Infinity : cursor.position + 1;
}

function moveToField(stack: Cursor[], name: string): boolean {
  const cursor = stack.at(-1) as Cursor;
  for (const [position, field] of (cursor.fields ?? []).entries()) {
    cursor.position = position;
    if (field.name === name) return true;
    const inner = field.name === undefined ? cursorInto(field.type) : undefined;
    if (!inner) continue;
    stack.push(inner);
    if (moveToField(stack, name)) return true;
    stack.pop();
  }
  return false;
}

function designate(stack: Cursor[], designators: readonly SyntaxNode[], analysis: Analysis): boolean {
  stack.length = 1;
  for (const [at, designator] of designators.entries()) {
    if (at > 0) {
      const inner = cursorInto(slotAt(stack.at(-1) as Cursor)?.type ?? UNKNOWN);
      if (!inner) return false;
      stack.push(inner);
    }
    const operand = designator.children.at(-1) ?? designator;
    if (designator.type.startsWith('field')) {
      if (!moveToField(stack, operand.text)) return false;
    } else {
      const index = smallIntegerOf(operand, analysis);
      if (index === undefined) return false;
      (stack.at(-1) as Cursor).position = index;
    }
  }
  return true;
}

function isStringFor(type: Type, value: SyntaxNode): boolean {
  return type.kind === 'array' && type.element.kind === 'integer' && isStringLiteral(withoutParentheses(value));
}

/** Descends where braces were left out, and gives the part that takes the value. */
function descend(stack: Cursor[], value: SyntaxNode, analysis: Analysis): Slot | undefined {
  for (;;) {
    const slot = slotAt(stack.at(-1) as Cursor);
    if (!slot || value.type === 'initializer_list' || isStringFor(slot.type, value)) return slot;
    const { type } = slot;
    if (type.kind === 'unknown') return undefined;
    if (type.kind !== 'array' && type.kind !== 'record') return slot;
    const given = valueTypeOf(value, analysis);
    if (type.kind === 'record' && given.kind === 'record' && given.definition === type.definition) return slot;
    const inner = given.kind === 'unknown' ? undefined : cursorInto(type);
    if (!inner?.isWhole || (type.kind === 'array' && type.length === 'unknown')) return undefined;
    stack.push(inner);
  }
}

export function pairElements(list: SyntaxNode, type: Type, analysis: Analysis): Pairing {
  const slots = new Map<SyntaxNode, Slot>();
  const outermost = cursorInto(type);
  const [only] = list.children;
  if (!outermost || (only && isStringFor(type, only))) {
    if (only && list.children.length === 1 && type.kind !== 'record') slots.set(only, { type });
    return { slots, length: only && outermost ? lengthOfString(only, analysis) : undefined };
  }
  const stack = [outermost];
  const hasUndefinedMacros = annotationsBetween(list.tree, list.first, list.last).some(
    ({ form }) => form === 'unknown',
  );
  let isInStep = outermost.isWhole && !hasUndefinedMacros;
  let length: number | undefined = 0;
  for (const element of list.children) {
    const isDesignated = element.type === 'initializer_pair';
    const value = isDesignated ? element.child('value') : element;
    if (isDesignated) isInStep = designate(stack, element.childrenIn('designator'), analysis);
    while (isInStep && !isDesignated && stack.length > 1 && !slotAt(stack.at(-1) as Cursor)) {
      stack.pop();
      advance(stack.at(-1) as Cursor);
    }
    const slot = isInStep && value ? descend(stack, value, analysis) : undefined;
    if (slot && value) slots.set(value, slot);
    length = slot && length !== undefined ? Math.max(length, outermost.position + 1) : undefined;
    const cursor = stack.at(-1) as Cursor;
    // An undefined macro may stand for several members.
    const mayBeSeveral =
      cursor.fields && value?.type !== 'initializer_list' && valueTypeOf(value, analysis).kind === 'unknown';
    isInStep = slot !== undefined && cursor.isWhole && !mayBeSeveral && !hasUndefinedMacros;
    advance(cursor);
  }
  return { slots, length };
}

function lengthOfString(node: SyntaxNode, analysis: Analysis): number | undefined {
  const type = typeOf(node, analysis);
  return type.kind === 'array' && typeof type.length === 'number' ? type.length : undefined;
}

/** The length that an initializer gives to an array declared without one. */
export function initializedLength(initializer: SyntaxNode, type: ArrayType, analysis: Analysis): number | undefined {
  if (initializer.type !== 'initializer_list') return lengthOfString(initializer, analysis);
  return pairElements(initializer, type, analysis).length;
}
