// The facts of a node that a fix needs: how it is written, and what would feel a change of its type.
import type { Analysis } from '../../semantics/analysis.ts';
import type { Binding } from '../../semantics/bindings.ts';
import { userOf } from '../../semantics/conversions.ts';
import { typeOfEntity } from '../../semantics/entities.ts';
import { referentOf } from '../../semantics/expression-types.ts';
import { foldedOperand, operatorOf } from '../../semantics/nodes.ts';
import { lookUp } from '../../semantics/scopes.ts';
import { spell } from '../../semantics/type-spelling.ts';
import type { Type } from '../../semantics/types.ts';
import { amended } from '../../semantics/types.ts';
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Facts } from './fact.ts';

const INTEGER_LITERAL = /^(0[xX][\da-fA-F']+|0[bB][01']+|\d[\d']*)[uUlL]*$/;
const WRAPPING_OPERATORS: ReadonlySet<string> = new Set(['+', '-', '*', '&', '|', '^', '~']);

function carriers(node: SyntaxNode): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  for (let user = userOf(node); user; user = userOf(user)) {
    const isOperation = user.type === 'binary_expression' || user.type === 'unary_expression';
    if (!isOperation || !WRAPPING_OPERATORS.has(operatorOf(user))) break;
    found.push(user);
  }
  return found;
}

function isOnlyCxx(node: SyntaxNode, { isCxx }: Analysis): boolean {
  for (let token = node.tree.tokens[node.first]; token; token = token.expansion?.name) {
    const { path } = token.file;
    const isUsers = token.expansion?.macro.inProject ?? true;
    if (isUsers && path.endsWith('.h')) return false;
  }
  return isCxx;
}

function mayBeOverloaded(node: SyntaxNode, analysis: Analysis): boolean {
  const callee = node.child('function');
  const entity = callee && referentOf(callee, analysis)?.entity;
  const isTemplate = ({ owner }: Binding): boolean =>
    owner.parent?.type === 'template_declaration' || owner.descendants('placeholder_type_specifier').length > 0;
  return (
    analysis.isCxx && (entity?.kind !== 'function' || entity.bindings.length > 1 || entity.bindings.some(isTemplate))
  );
}

function nameOf(node: SyntaxNode, analysis: Analysis, type: Type): string | null {
  if (type.kind !== 'integer' && type.kind !== 'float') return null;
  const bare = (each: Type): string =>
    spell(amended(each, { aliases: undefined, isConst: false, isVolatile: false, space: undefined }));
  if (!type.aliases?.length) return bare(type);
  const isVisible = (alias: string): boolean => {
    const entity = lookUp(alias, node, 'ordinary', analysis);
    return entity?.kind === 'typedef' && bare(typeOfEntity(entity, analysis)) === bare(type);
  };
  return type.aliases.find(isVisible) ?? null;
}

export const SPELLING_FACTS: Facts<SyntaxNode> = {
  digits: {
    type: 'text',
    doc: 'An integer literal without its suffix; else null.',
    get: ({ type, text }) => (type === 'number_literal' ? (INTEGER_LITERAL.exec(text)?.[1] ?? null) : null),
  },
  foldedOperands: {
    type: 'node[]',
    doc: 'The operands of `typeof`, `offsetof` and their kin, and for the second argument of `va_arg`, the type.',
    get: (node) => (node.operands ?? []).map((_, position) => foldedOperand(node, position)),
  },
  annotations: {
    type: 'text[]',
    doc: 'The attributes and vendor keywords written in it, such as `far`, whether the target heeds them or not.',
    get: ({ tree, first, last }) =>
      tree.annotations.filter(({ at }) => first <= at && at <= last).map(({ name }) => name),
  },
  carriers: {
    type: 'node[]',
    doc: 'The `+`, `-`, `*`, `&`, `|`, `^` and `~` operations that its value at once passes through, the nearest first.',
    get: carriers,
  },
  mayBeOverloaded: {
    type: 'bool',
    doc: 'In C++, true unless it is a call of a function that is no template and whose name is declared just once.',
    get: mayBeOverloaded,
  },
  isOnlyCxx: {
    type: 'bool',
    doc: 'Whether it is C++ that is written in no `.h` file, which C may include too.',
    get: isOnlyCxx,
  },
  nameOf: {
    type: 'text',
    parameters: ['type'],
    doc: 'How to write an integer or floating type here, without qualifiers; null if its typedefs are out of scope.',
    get: nameOf,
  },
};
