// The facts of a node that need no types.
import { userOf } from '../../semantics/conversions.ts';
import {
  argumentsOf,
  calleeName,
  enclosingOfKind,
  operatorOf,
  precedes,
  withoutParentheses,
  withParentheses,
} from '../../semantics/nodes.ts';
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Facts } from './fact.ts';

function otherOperand(node: SyntaxNode): SyntaxNode | null {
  const { parent, field } = withParentheses(node);
  return (field === 'left' ? parent?.child('right') : field === 'right' ? parent?.child('left') : null) ?? null;
}

function isDiscarded(expression: SyntaxNode): boolean {
  const { parent, field } = withParentheses(expression);
  if (parent?.type === 'comma_expression') return field === 'left' || isDiscarded(parent);
  if (parent?.type === 'conditional_expression') return field !== 'condition' && isDiscarded(parent);
  if (parent?.type === 'for_statement') return field !== 'condition';
  if (parent?.type !== 'expression_statement') return false;
  let statement = parent;
  while (statement.parent?.type === 'labeled_statement') statement = statement.parent;
  const block = statement.parent;
  const givesValue = block?.parent?.type === 'parenthesized_expression' && block.children.at(-1) === statement;
  return !givesValue || isDiscarded(block.parent);
}

function macrosOf(node: SyntaxNode): string[] {
  const names: string[] = [];
  for (let use = node.tree.tokens[node.first]?.expansion; use; use = use.name.expansion) names.push(use.name.text);
  return names;
}

export const SYNTAX_FACTS: Facts<SyntaxNode> = {
  kind: { type: 'text', doc: "The grammar's name for it, such as `binary_expression`.", get: ({ type }) => type },
  text: { type: 'text', doc: 'Its tokens after preprocessing.', get: ({ text }) => text },
  operator: { type: 'text', doc: 'Its operator; null if it has none.', get: (node) => operatorOf(node) || null },
  parent: { type: 'node', doc: 'The node that holds it.', get: ({ parent }) => parent ?? null },
  children: { type: 'node[]', doc: 'Its named children.', get: ({ children }) => children },
  child: {
    type: 'node',
    parameters: ['text'],
    doc: 'The child in a field of the grammar; null if there is none.',
    get: (node, _, field: string) => node.child(field) ?? null,
  },
  role: {
    type: 'text',
    doc: 'The field that holds it, parentheses aside, such as `left`; null if there is none.',
    get: (node) => withParentheses(node).field ?? null,
  },
  descendants: {
    type: 'node[]',
    parameters: ['text'],
    doc: 'The nodes of a kind in it, itself included.',
    get: (node, _, kind: string) => [...(node.type === kind ? [node] : []), ...node.descendants(kind)],
  },
  enclosing: {
    type: 'node',
    parameters: ['text'],
    doc: 'The nearest node of a kind around it; null if there is none.',
    get: (node, _, kind: string) => enclosingOfKind(node, kind) ?? null,
  },
  contains: {
    type: 'bool',
    parameters: ['node'],
    doc: 'Whether that node lies in it, or is it.',
    get: (node, _, other: SyntaxNode) => node.contains(other),
  },
  precedes: {
    type: 'bool',
    parameters: ['node'],
    doc: 'Whether it starts earlier in the translation unit than that node.',
    get: (node, { unit }, other: SyntaxNode) => precedes(node, other, unit),
  },
  inner: { type: 'node', doc: 'The expression without the parentheses around it.', get: withoutParentheses },
  user: {
    type: 'node',
    doc: 'The expression or statement that uses it, parentheses aside. For an argument, the call.',
    get: (node) => userOf(node) ?? null,
  },
  otherOperand: { type: 'node', doc: 'The other side of the operator that uses it; else null.', get: otherOperand },
  isDiscarded: {
    type: 'bool',
    doc: 'Whether its value is dropped without a cast: as a statement, or left of a comma.',
    get: isDiscarded,
  },
  callee: {
    type: 'text',
    doc: 'For a call, the name that it is written with, without qualifiers; else null.',
    get: (node) => calleeName(withoutParentheses(node)) ?? null,
  },
  arguments: { type: 'node[]', doc: 'The arguments of a call.', get: (node) => argumentsOf(withoutParentheses(node)) },
  macros: {
    type: 'text[]',
    doc: 'The macros whose bodies its first token comes from, the innermost first.',
    get: macrosOf,
  },
};
