/** Finds the declarations that spell a name, without parsing them. A stretch is indexed once for all its units. */
import type { Declaration, Stretch } from './tree.ts';

type Index = ReadonlyMap<string, readonly Declaration[]>;

const indexes = new WeakMap<Stretch, Index>();

function indexOf(stretch: Stretch): Index {
  const known = indexes.get(stretch);
  if (known) return known;
  const index = new Map<string, Declaration[]>();
  for (const declaration of stretch) {
    declaration.tokens.forEach(({ kind, text }, at, tokens) => {
      if (kind !== 'identifier') return;
      const key = tokens[at + 1]?.text === '(' ? `${text}(` : text;
      const earlier = index.get(key);
      if (!earlier) index.set(key, [declaration]);
      else if (earlier.at(-1) !== declaration) earlier.push(declaration);
    });
  }
  indexes.set(stretch, index);
  return index;
}

/** See `TranslationUnit.mentioning`. */
export function declarationsMentioning(spelling: string, stretches: readonly Stretch[], path: string): Declaration[] {
  const found: Declaration[] = [];
  for (const stretch of stretches) {
    for (const each of indexOf(stretch).get(spelling) ?? []) if (each.file.path === path) found.push(each);
  }
  return found;
}
