// What C++ does with the values in an initializer: whether it binds a reference to one, or runs a constructor.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { castOf, isCastForm, namesType } from './casts.ts';
import { destinationOf } from './conversions.ts';
import { annotationsOfEntity, bindingOfDeclarator, isDeclaredWith, typeOfBinding } from './entities.ts';
import { referentOf, typeOf } from './expression-types.ts';
import { isName, lookUpInRecord } from './names.ts';
import { calleeName, withParentheses } from './nodes.ts';
import { specifierOf } from './records.ts';
import { choose, tableOf } from './scopes.ts';
import { pointeeOf, sameType } from './type-relations.ts';
import { UNKNOWN } from './types.ts';
import type { Type } from './types.ts';

/** The standard functions that take a reference in order to read through it. */
const READS_BY_REFERENCE = /^(?:min|max|clamp|make_pair|make_tuple|make_optional|sto(?:i|u?ll?|f|l?d))$/;

/** The type of the object that a list in braces or parentheses builds; unknown for the arguments of a function. */
function builtBy(list: SyntaxNode, analysis: Analysis): Type {
  const holder = list.parent;
  switch (holder?.type) {
    case 'init_declarator': {
      const binding = bindingOfDeclarator(holder, analysis);
      return binding ? typeOfBinding(binding, analysis) : UNKNOWN;
    }
    case 'new_expression':
      return pointeeOf(typeOf(holder, analysis));
    case 'compound_literal_expression':
      return typeOf(holder, analysis);
    case 'call_expression':
      return namesType(holder.child('function') ?? holder, analysis) ? typeOf(holder, analysis) : UNKNOWN;
    default:
      return list.type === 'initializer_list' ? (destinationOf(list, analysis)?.type ?? UNKNOWN) : UNKNOWN;
  }
}

/** Copy constructors and containers take a reference, and read through it. */
function isCopied(node: SyntaxNode, analysis: Analysis): boolean {
  const list = withParentheses(node).parent;
  if (list?.type !== 'argument_list' && list?.type !== 'initializer_list') return false;
  const call = list.parent?.type === 'call_expression' ? list.parent : undefined;
  if (call && READS_BY_REFERENCE.test(calleeName(call) ?? '')) return true;
  const built = builtBy(list, analysis);
  if (built.kind !== 'record') return false;
  if (sameType(built, typeOf(node, analysis))) return true;
  const isStandard = specifierOf(built.definition)?.tree.declaration.namespace === 'std';
  return isStandard && lookUpInRecord(built, 'value_type', 'ordinary', analysis) !== undefined;
}

function namesObject(node: SyntaxNode, analysis: Analysis): boolean {
  if (isCastForm(node)) return castOf(node, analysis)?.type.kind === 'reference';
  if (isName(node)) return referentOf(node, analysis)?.entity.kind !== 'enumerator';
  return node.type === 'field_expression' || node.type === 'subscript_expression';
}

/** An object handed to an unresolved function or constructor may be taken by reference, and so counts as that. */
export function isBoundToReference(node: SyntaxNode, analysis: Analysis): boolean {
  if (!namesObject(node, analysis)) return false;
  const destination = destinationOf(node, analysis);
  const { parent } = withParentheses(node);
  if (parent?.type === 'conditional_expression' && destination) {
    return destinationOf(parent, analysis)?.type.kind === 'reference';
  }
  const mayBeReference =
    destination?.context !== 'operand' &&
    destination?.type.kind === 'unknown' &&
    typeOf(node, analysis).kind === 'record';
  return (destination?.type.kind === 'reference' || mayBeReference) && !isCopied(node, analysis);
}

/** The expressions that a lambda copies when it is made, as in `[n = count]`. */
export function copiedCaptures(lambda: SyntaxNode): SyntaxNode[] {
  const captures = lambda.child('captures')?.children ?? [];
  return captures.flatMap((capture) => {
    const isCopy = capture.type === 'lambda_capture_initializer' && !capture.text.startsWith('&');
    return isCopy ? capture.childrenIn('right') : [];
  });
}

/** Whether a list of arguments goes to a class that has constructors, none of which can be `constexpr`. */
export function runsConstructor(list: SyntaxNode, analysis: Analysis): boolean {
  const isOwnList = list.parent?.type === 'init_declarator' && list.children.length > 0;
  const built = isOwnList ? builtBy(list, analysis) : UNKNOWN;
  const body = built.kind === 'record' ? specifierOf(built.definition)?.child('body') : undefined;
  if (built.kind !== 'record' || !body || body.tree.declaration.namespace === 'std') return false;
  const constructors = choose(tableOf(body, analysis).get(built.definition.name ?? '') ?? [], 'ordinary', analysis);
  if (constructors?.kind !== 'function' || isDeclaredWith(constructors, 'constexpr')) return false;
  if (list.children.some((argument) => sameType(typeOf(argument, analysis), built))) return false;
  return annotationsOfEntity(constructors).every(
    ({ annotation }) => annotation.form !== 'unknown' && annotation.name !== 'default',
  );
}
