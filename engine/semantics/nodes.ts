// The shapes of the C and C++ grammars, behind functions that read the same for both.
import type { Annotation, SyntaxNode, SyntaxTree, TranslationUnit } from '../syntax/tree.ts';
import { parentPastChain } from './chains.ts';

const OPERATOR_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    and: '&&',
    or: '||',
    not: '!',
    compl: '~',
    bitand: '&',
    bitor: '|',
    xor: '^',
    not_eq: '!=',
    and_eq: '&=',
    or_eq: '|=',
    xor_eq: '^=',
  }),
);

export const COMPARISONS: ReadonlySet<string> = new Set(['<', '>', '<=', '>=', '==', '!=']);
export const RECORD_SPECIFIERS: ReadonlySet<string> = new Set([
  'struct_specifier',
  'union_specifier',
  'class_specifier',
]);

export function operatorOf(node: SyntaxNode): string {
  const spelling = node.typeIn('operator') ?? '';
  return OPERATOR_WORDS.get(spelling) ?? spelling;
}

export function isStatementExpression(node: SyntaxNode): boolean {
  return node.type === 'parenthesized_expression' && node.children[0]?.type === 'compound_statement';
}

/** The expression whose value a GNU statement expression has. */
export function resultOfStatements(node: SyntaxNode): SyntaxNode | undefined {
  let last = node.children[0]?.children.at(-1);
  while (last?.type === 'labeled_statement') last = last.children.at(-1);
  return last?.type === 'expression_statement' ? last.children[0] : undefined;
}

export function withoutParentheses(node: SyntaxNode): SyntaxNode {
  while (node.type === 'parenthesized_expression' || node.type === 'condition_clause') {
    const inner = node.child('value') ?? node.children[0];
    if (!inner || inner.type === 'compound_statement') break;
    node = inner;
  }
  return node;
}

export function withParentheses(node: SyntaxNode): SyntaxNode {
  while (node.parent?.type === 'parenthesized_expression') node = node.parent;
  return node;
}

export function indexOf(subscript: SyntaxNode): SyntaxNode | undefined {
  return subscript.child('index') ?? subscript.child('indices')?.children[0];
}

export function argumentsOf(call: SyntaxNode): readonly SyntaxNode[] {
  return call.child('arguments')?.children ?? [];
}

/** The last part of a name: `f` in `a::b::f<int>`. */
export function unqualified(name: SyntaxNode): SyntaxNode {
  for (;;) {
    const inner =
      name.type === 'dependent_name' || name.type === 'dependent_type' ? name.children[0] : name.child('name');
    if (!inner) return name;
    name = inner;
  }
}

/** The name that a call is written with, without qualifiers, object or template arguments. */
export function calleeName(call: SyntaxNode): string | undefined {
  const written = call.child('function');
  if (!written) return undefined;
  if (written.type === 'identifier') return written.text;
  const callee = withoutParentheses(written);
  const name = unqualified(callee.type === 'field_expression' ? (callee.child('field') ?? callee) : callee);
  return name.type === 'identifier' || name.type === 'field_identifier' ? name.text : undefined;
}

/** The arguments of the last part of a name, as in `a::f<int>`. */
export function templateArgumentsOf(name: SyntaxNode): readonly SyntaxNode[] | undefined {
  const holder = unqualified(name).parent;
  return holder && name.contains(holder) ? holder.child('arguments')?.children : undefined;
}

const WRAPPING_DECLARATORS: ReadonlySet<string> = new Set([
  'parenthesized_declarator',
  'abstract_parenthesized_declarator',
  'reference_declarator',
  'abstract_reference_declarator',
  'attributed_declarator',
  'variadic_declarator',
]);

export function isDeclarator(node: SyntaxNode): boolean {
  return node.type.endsWith('_declarator') && node.type !== 'structured_binding_declarator';
}

/** One step towards the declared name. */
export function innerDeclarator(declarator: SyntaxNode): SyntaxNode | undefined {
  return WRAPPING_DECLARATORS.has(declarator.type) ? declarator.children.at(-1) : declarator.child('declarator');
}

export function declaredName(declarator: SyntaxNode | undefined): SyntaxNode | undefined {
  while (declarator && isDeclarator(declarator)) declarator = innerDeclarator(declarator);
  return declarator;
}

/** The part of a declarator that says what the name itself is: a pointer, an array, a function. */
export function nearestDerivation(declarator: SyntaxNode | undefined): SyntaxNode | undefined {
  let nearest: SyntaxNode | undefined;
  for (; declarator && isDeclarator(declarator); declarator = innerDeclarator(declarator)) {
    if (declarator.type !== 'init_declarator' && !declarator.type.endsWith('parenthesized_declarator')) {
      nearest = declarator;
    }
  }
  return nearest;
}

/** The parameters of a function definition, function declaration's declarator, or lambda. */
export function parametersOf(declarator: SyntaxNode | undefined): readonly SyntaxNode[] {
  return nearestDerivation(declarator)?.child('parameters')?.children ?? [];
}

export function enclosing(
  node: SyntaxNode,
  isWanted: (ancestor: SyntaxNode) => boolean,
  outwards = (inner: SyntaxNode): SyntaxNode | undefined => inner.parent,
): SyntaxNode | undefined {
  let ancestor = outwards(node);
  while (ancestor && !isWanted(ancestor)) ancestor = outwards(ancestor);
  return ancestor;
}

export function enclosingOfKind(node: SyntaxNode, kind: string): SyntaxNode | undefined {
  const isLink = kind === 'if_statement' || kind === 'else_clause';
  return enclosing(node, ({ type }) => type === kind, isLink ? undefined : parentPastChain);
}

export function isFunctionLike(node: SyntaxNode): boolean {
  return node.type === 'function_definition' || node.type === 'lambda_expression';
}

export function enclosingFunction(node: SyntaxNode): SyntaxNode | undefined {
  return enclosing(node, isFunctionLike, parentPastChain);
}

export function precedes(node: SyntaxNode, other: SyntaxNode, unit: TranslationUnit): boolean {
  if (node.tree === other.tree) return node.first < other.first;
  return unit.compare(node.tree.declaration, other.tree.declaration) < 0;
}

export function nextSibling(node: SyntaxNode): SyntaxNode | undefined {
  const siblings = node.parent?.children ?? [];
  return siblings[siblings.indexOf(node) + 1];
}

/** Whether a token with this spelling stands in the node between two token indices. */
export function hasToken(node: SyntaxNode, text: string, from = node.first, to = node.last): boolean {
  for (let at = from; at <= to; at++) if (node.tree.tokens[at]?.text === text) return true;
  return false;
}

export function annotationsBetween(tree: SyntaxTree, from: number, to: number): readonly Annotation[] {
  const all = tree.annotations;
  if (all.length === 0) return all;
  const firstFrom = (token: number): number => {
    let low = 0;
    for (let high = all.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((all[middle] as Annotation).at < token) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return all.slice(firstFrom(from), firstFrom(to + 1));
}

/** An operand that was folded into a node, parsed in that node's scope. */
export function foldedOperand(node: SyntaxNode, position: number): SyntaxNode | undefined {
  return node.operands?.[position]?.parse(node);
}
