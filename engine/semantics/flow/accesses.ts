// Whether an object is read or written, and which reads and writes go through a pointer.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { castOf, isCastForm } from '../casts.ts';
import { castAround, destinationOf, userOf } from '../conversions.ts';
import { typeOf, valueTypeOf } from '../expression-types.ts';
import { operatorOf, withoutParentheses, withParentheses } from '../nodes.ts';
import type { Type } from '../types.ts';

export interface Access {
  /** The innermost member or element that is read or written. */
  readonly node: SyntaxNode;
  /** The type of the whole object that it is a part of. */
  readonly through: Type;
  readonly isRead: boolean;
  readonly isWrite: boolean;
}

/** Whether `user` names a member or element that lies inside `object`. */
function selectsPartOf(user: SyntaxNode, object: SyntaxNode, analysis: Analysis): boolean {
  if (!user.child('argument')?.contains(object)) return false;
  const isArray = typeOf(object, analysis).kind === 'array';
  if (user.type === 'field_expression') return operatorOf(user) === '.' || isArray;
  return (
    isArray &&
    (user.type === 'subscript_expression' || (user.type === 'pointer_expression' && operatorOf(user) === '*'))
  );
}

/** The outermost object that an expression names a part of: `s` in `s.a[1].b`, `*p` in `(*p).a`. */
export function wholeObjectOf(part: SyntaxNode, analysis: Analysis): SyntaxNode {
  const node = withoutParentheses(part);
  const inner = node.child('argument');
  return inner && selectsPartOf(node, inner, analysis) ? wholeObjectOf(inner, analysis) : node;
}

/** How the object that an expression names is used. Null if only its address is; undefined if that is not known. */
export function accessTo(object: SyntaxNode, through: Type, analysis: Analysis): Access | null | undefined {
  let node = object;
  let user = userOf(node);
  while (user && selectsPartOf(user, node, analysis)) [node, user] = [user, userOf(user)];
  const { kind } = typeOf(node, analysis);
  if (kind === 'array' || kind === 'function') return null;
  if (user?.type === 'pointer_expression' && operatorOf(user) === '&') return null;
  if (user?.type === 'update_expression') return { node, through, isRead: true, isWrite: true };
  if (user?.type === 'assignment_expression' && withParentheses(node).field === 'left') {
    return { node, through, isRead: operatorOf(user) !== '=', isWrite: true };
  }
  if (kind === 'unknown') return undefined;
  const cast = castAround(node, analysis);
  const wanted = cast ? castOf(cast, analysis)?.type : analysis.isCxx ? destinationOf(node, analysis)?.type : undefined;
  if (wanted?.kind === 'reference') return null;
  return wanted?.kind === 'unknown' ? undefined : { node, through, isRead: true, isWrite: false };
}

/** The pointer that `*p`, `p[i]` or `p->m` goes through; null for other expressions. */
export function pointerOf(node: SyntaxNode, analysis: Analysis): SyntaxNode | null {
  const isIndirect =
    node.type === 'subscript_expression' ||
    (node.type === 'field_expression' && operatorOf(node) === '->') ||
    (node.type === 'pointer_expression' && operatorOf(node) === '*');
  const pointer = isIndirect ? node.child('argument') : undefined;
  return pointer && valueTypeOf(pointer, analysis).kind !== 'record' ? pointer : null;
}

/** The reads and writes that go through a pointer, or through the result of a cast to a reference. */
export function accessesThrough(expression: SyntaxNode, analysis: Analysis): readonly Access[] {
  const isReference = isCastForm(expression) && castOf(expression, analysis)?.type.kind === 'reference';
  const type = isReference ? typeOf(expression, analysis) : valueTypeOf(expression, analysis);
  const user = userOf(expression);
  let access: Access | null | undefined;
  if (isReference) access = accessTo(expression, type, analysis);
  else if (type.kind !== 'pointer' || !user) return [];
  else if (pointerOf(user, analysis)?.contains(expression)) access = accessTo(user, type.pointee, analysis);
  else if (user.type === 'binary_expression' && valueTypeOf(user, analysis).kind === 'pointer') {
    return accessesThrough(user, analysis);
  }
  return access && analysis.isEvaluated(access.node) ? [access] : [];
}
