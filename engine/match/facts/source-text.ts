import type { SyntaxNode } from '../../syntax/tree.ts';

const MAX_LENGTH = 48;

/** A node's tokens on one line, cut short for a message. */
export function sourceTextOf(node: Pick<SyntaxNode, 'tree' | 'first' | 'last'>): string {
  let text = '';
  for (let at = node.first; at <= node.last && text.length <= MAX_LENGTH; at++) {
    const token = node.tree.tokens[at];
    text += (token?.spaceBefore && text !== '' ? ' ' : '') + (token?.text ?? '');
  }
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}…` : text;
}
