/**
 * Respells a declaration into text that tree-sitter can read in one way only.
 *
 * The grammars know no names, so they guess at `(a)&b` and `a * b;`, and they lack many extensions. A recursive descent
 * over the words, which tracks the names in scope, writes each word as a piece of text and adds three things. Guides are
 * pieces that force a reading, such as a qualifier before a type name. Folds are several tokens written as one name.
 * Annotations are tokens that are not written at all.
 */
import type { TokenRange } from '../annotations.ts';
import { Scope } from '../names.ts';
import { Words } from '../words.ts';
import { declarationOrNothing } from './declarations.ts';
import { typeDescriptor } from './declarators.ts';
import { expression } from './expressions.ts';
import { isType } from './lookahead.ts';
import { Writer, type Notes, type Respelling, type ScopeChange, type Surroundings } from './writer.ts';

/** With `accepts`, the members and bodies whose text it refuses are left out. */
export function respellDeclaration(surroundings: Surroundings, accepts?: (text: string) => boolean): Respelling {
  const words = new Words(surroundings.declaration.tokens, surroundings.dialect);
  const w = new Writer(words, surroundings, new Scope(), accepts);
  while (w.at < words.length) declarationOrNothing(w, 'file');
  return w.finish(false);
}

function scopeAt(changes: readonly ScopeChange[], tokenIndex: number): Scope | undefined {
  let low = 0;
  for (let high = changes.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if ((changes[middle]?.at ?? 0) <= tokenIndex) low = middle;
    else high = middle;
  }
  return changes[low]?.scope;
}

/** Writes `int x = sizeof(type);` or `int x = (expression);`, all but the fragment as guides. */
export function respellFragment(surroundings: Surroundings, range: TokenRange, outer: Notes): Respelling | undefined {
  const words = new Words(surroundings.declaration.tokens, surroundings.dialect, range.from, range.to);
  const w = new Writer(words, surroundings, new Scope(scopeAt(outer.scopeChanges, range.from)));
  const holdsType = words.word(0) === 'auto' || isType(w, 0) === 'yes';
  const isWritten = w.attempt(() => {
    w.guide('int', 'x', '=');
    if (holdsType) {
      w.guide('sizeof', '(');
      typeDescriptor(w);
    } else {
      w.wrapper('(');
      expression(w, 'full');
    }
    w.guide(')', ';');
    return w.at === words.length;
  });
  return isWritten ? w.finish(holdsType) : undefined;
}
