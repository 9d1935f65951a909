// The facts about where a node is written.
import { conditionsAt } from '../../preprocess/conditionals.ts';
import { outermost, type Token } from '../../preprocess/token.ts';
import { recordOfSpecifier } from '../../semantics/records.ts';
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Facts } from './fact.ts';

function conditionsOf({ tree, first, last }: SyntaxNode): string[] {
  const tokens = tree.tokens.slice(first, last + 1);
  const [head, tail] = [tokens[0], tokens.at(-1)].map((token) => token && outermost(token));
  if (!head || !tail) return [];
  const macros = new Set<Token>();
  for (const token of tokens) {
    for (let use = token.expansion; use; use = use.name.expansion) if (use.macro.inProject) macros.add(use.macro.name);
  }
  const own = conditionsAt(head.file, head.start, tail.file === head.file ? tail.end : head.end);
  return [...new Set([...own, ...[...macros].flatMap(({ file, start, end }) => conditionsAt(file, start, end))])];
}

export const PLACE_FACTS: Facts<SyntaxNode> = {
  ifConditions: {
    type: 'text[]',
    doc: 'The conditions of every branch of each `#if` around it, inside it, or around the definition of a project macro that it uses. `#ifdef X` reads `defined(X)`, and include guards are left out.',
    get: conditionsOf,
  },
  path: {
    type: 'text',
    doc: 'The absolute path, with forward slashes, of the file that holds its declaration.',
    get: ({ tree }) => tree.declaration.file.path,
  },
  isInSystemHeader: {
    type: 'bool',
    doc: 'Whether that file is built in, or lies under an `-isystem` folder.',
    get: ({ tree }, { unit }) => unit.isSystemFile(tree.declaration.file),
  },
  definedType: {
    type: 'type',
    doc: 'For a struct, union or class specifier with a body, the type that it defines; else null.',
    get: (node, analysis) =>
      /^(?:struct|union|class)_specifier$/.test(node.type) && node.child('body')
        ? recordOfSpecifier(node, analysis)
        : null,
  },
};
