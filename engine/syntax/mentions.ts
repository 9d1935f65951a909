/** Finds the declarations that spell a name, without parsing them. A stretch is indexed once for all its units. */
import type { Token } from '../preprocess/token.ts';
import type { Declaration, Stretch } from './tree.ts';

/** The declarations that spell each name before a parenthesis, and those that spell it elsewhere. */
interface Index {
  readonly called: Map<string, Declaration[]>;
  readonly other: Map<string, Declaration[]>;
}

/** Past this many stretches, joining their indexes is cheaper than asking each. */
const MAX_SEPARATE = 32;

const indexes = new WeakMap<Stretch, Index>();

function indexOf(stretch: Stretch): Index {
  const known = indexes.get(stretch);
  if (known) return known;
  const index: Index = { called: new Map(), other: new Map() };
  for (const declaration of stretch) {
    const { tokens } = declaration;
    for (let at = 0; at < tokens.length; at++) {
      const { kind, text } = tokens[at] as Token;
      if (kind !== 'identifier') continue;
      const byName = tokens[at + 1]?.text === '(' ? index.called : index.other;
      const earlier = byName.get(text);
      if (!earlier) byName.set(text, [declaration]);
      else if (earlier[earlier.length - 1] !== declaration) earlier.push(declaration);
    }
  }
  indexes.set(stretch, index);
  return index;
}

function joined(tables: readonly Index['other'][]): Index['other'] {
  const all = new Map<string, Declaration[]>();
  for (const table of tables) {
    table.forEach((declarations, name) => {
      const earlier = all.get(name);
      if (!earlier) all.set(name, declarations.slice());
      else for (const declaration of declarations) earlier.push(declaration);
    });
  }
  return all;
}

/** The stretches that one file has in one unit. */
export class Mentions {
  private readonly indexes: readonly Index[];

  constructor(
    stretches: readonly Stretch[],
    private readonly path: string,
  ) {
    const all = stretches.map(indexOf);
    const join = (form: keyof Index): Index['other'] => joined(all.map((index) => index[form]));
    this.indexes = all.length > MAX_SEPARATE ? [{ called: join('called'), other: join('other') }] : all;
  }

  /** See `TranslationUnit.mentioning`. */
  of(spelling: string): Declaration[] {
    const isCalled = spelling.endsWith('(');
    const name = isCalled ? spelling.slice(0, -1) : spelling;
    const found: Declaration[] = [];
    for (const { called, other } of this.indexes) {
      for (const each of (isCalled ? called : other).get(name) ?? [])
        if (each.file.path === this.path) found.push(each);
    }
    return found;
  }
}
