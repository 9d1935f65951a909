import type { SyntaxNode } from '../../syntax/tree.ts';
import { spell } from '../type-spelling.ts';
import type { Type } from '../types.ts';

/** One place on the way that a value takes. */
export interface Step {
  readonly node: SyntaxNode;
  readonly message: string;
}

/** Most trails are never shown, so the words are put together only when they are read. */
function step(node: SyntaxNode, words: () => string): Step {
  return {
    node,
    get message(): string {
      return words();
    },
  };
}

export function conversionStep({ node, from, to }: { node: SyntaxNode; from: Type; to: Type }): Step {
  return step(node, () => `\`${spell(from)}\` is converted to \`${spell(to)}\``);
}

export function storeStep(target: SyntaxNode, name = target): Step {
  return step(target, () => `it is stored in \`${name.text}\``);
}

export function argumentStep(argument: SyntaxNode, callee: string): Step {
  return step(argument, () => `it is passed to \`${callee}\``);
}

export function accessStep(node: SyntaxNode, type: Type, isWrite: boolean): Step {
  return step(node, () => `it is used to ${isWrite ? 'write' : 'read'} \`${spell(type)}\``);
}

export function methodStep(node: SyntaxNode, method: string): Step {
  return step(node, () => `it is used to call \`${method}\``);
}
