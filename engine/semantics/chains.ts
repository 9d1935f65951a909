// A chain of `else if` nests as deep as it is long, so a walk outwards from each of its branches would be quadratic.
import type { SyntaxNode } from '../syntax/tree.ts';
import { memoisedOnSyntax } from './memo.ts';

/** The `if` whose `else` this one is. */
export function earlierLink(statement: SyntaxNode): SyntaxNode | undefined {
  return statement.parent?.type === 'else_clause' ? statement.parent.parent : undefined;
}

function declaresNames(statement: SyntaxNode): boolean {
  const condition = statement.child('condition');
  return condition?.child('initializer') !== undefined || condition?.typeIn('value') === 'declaration';
}

const headOf = memoisedOnSyntax((link: SyntaxNode): SyntaxNode => {
  const earlier = earlierLink(link);
  return earlier && !declaresNames(link) ? headOf(earlier) : link;
});

/** A node's parent. For a link of a chain, it is the first link, or the nearest earlier one that declares a name. */
export function parentPastChain(node: SyntaxNode): SyntaxNode | undefined {
  const earlier = node.type === 'if_statement' ? earlierLink(node) : undefined;
  return earlier ? headOf(earlier) : node.parent;
}
