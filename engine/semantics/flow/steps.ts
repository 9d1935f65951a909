import type { SyntaxNode } from '../../syntax/tree.ts';

/** One place on the way that a value takes. */
export interface Step {
  readonly node: SyntaxNode;
  readonly message: string;
}
