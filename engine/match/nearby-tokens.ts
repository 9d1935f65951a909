/** Narrows a declaration to the tokens that can bear on an edit, so that a table with many findings stays linear. */
import type { Expansion, Token } from '../preprocess/token.ts';
import type { SourceFile } from '../source/source-file.ts';
import { append } from '../source/tables.ts';
import type { SyntaxNode } from '../syntax/tree.ts';
import { lift, type Extent, type MacroLevel } from './location.ts';

const clustersByTokens = new WeakMap<readonly Token[], Token[][]>();
const expansionsByTokens = new WeakMap<readonly Token[], Map<Expansion, Token[]>>();

/** By token, all that come from the same stretch of running text: itself, or a macro use with its arguments. */
function clustersOf(tokens: readonly Token[]): Token[][] {
  const byFile = new Map<SourceFile, (Extent & { readonly at: number })[]>();
  tokens.forEach((token, at) => {
    const extent = lift(token, undefined) as Extent;
    append(byFile, extent.file, { ...extent, at });
  });
  const clusters = new Array<Token[]>(tokens.length);
  for (const extents of byFile.values()) {
    let cluster: Token[] = [];
    let reach = 0;
    for (const { start, end, at } of extents.sort((a, b) => a.start - b.start)) {
      if (start >= reach) cluster = [];
      reach = Math.max(reach, end);
      clusters[at] = cluster;
    }
  }
  tokens.forEach((token, at) => clusters[at]?.push(token));
  return clusters;
}

/** The tokens that each expansion gives, with those of the macro calls that its body closes. */
function byExpansionOf(tokens: readonly Token[]): Map<Expansion, Token[]> {
  const byExpansion = new Map<Expansion, Token[]>();
  for (const token of tokens) {
    const owners = new Set<Expansion | undefined>();
    for (let use = token.expansion; use; use = use.name.expansion) owners.add(use).add(use.close.expansion);
    for (const owner of owners) if (owner) append(byExpansion, owner, token);
  }
  return byExpansion;
}

/** At least the tokens that share text, or a macro use, with a node at a level. */
export function tokensNear({ tree: { tokens }, first, last }: SyntaxNode, level: MacroLevel): readonly Token[] {
  if (level) {
    const byExpansion = expansionsByTokens.get(tokens) ?? byExpansionOf(tokens);
    expansionsByTokens.set(tokens, byExpansion);
    return byExpansion.get(level) ?? [];
  }
  const clusters = clustersByTokens.get(tokens) ?? clustersOf(tokens);
  clustersByTokens.set(tokens, clusters);
  return [...new Set(clusters.slice(first, last + 1))].flat();
}
