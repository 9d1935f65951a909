/** Finds a declaration again in another reading of its unit, where nothing that a rule can see of it has changed. */
import { outermost, type Expansion, type Token } from '../preprocess/token.ts';
import { append } from '../source/tables.ts';
import type { SplitDeclaration } from './split.ts';
import type { Declaration, Stretch } from './tree.ts';

class Comparison {
  /** A macro's use is compared once, however many tokens it gives. */
  private readonly uses = new Map<Expansion, Expansion>();

  tokens(a: Token, b: Token): boolean {
    if (a === b) return true;
    if (a.text !== b.text || a.kind !== b.kind || a.spaceBefore !== b.spaceBefore) return false;
    // Where a built-in macro spells a token is never shown.
    const isShown = a.expansion?.macro.inProject ?? true;
    if (isShown && (a.file !== b.file || a.start !== b.start || a.end !== b.end)) return false;
    return a.expansion && b.expansion ? this.expansions(a.expansion, b.expansion) : a.expansion === b.expansion;
  }

  private expansions(a: Expansion, b: Expansion): boolean {
    if (a === b || this.uses.get(a) === b) return true;
    const isSameMacro = a.macro === b.macro || (!a.macro.inProject && !b.macro.inProject);
    if (!isSameMacro || !this.tokens(a.name, b.name) || !this.tokens(a.close, b.close)) return false;
    this.uses.set(a, b);
    return true;
  }
}

function readAlike(a: SplitDeclaration, b: SplitDeclaration): boolean {
  if (a.tokens.length !== b.tokens.length || a.namespace !== b.namespace) return false;
  if (a.pack !== b.pack && JSON.stringify(a.pack) !== JSON.stringify(b.pack)) return false;
  const comparison = new Comparison();
  return a.tokens.every((token, at) => comparison.tokens(token, b.tokens[at] as Token));
}

/** Pairs of declarations meet again in every unit that includes their header. */
const verdicts = new WeakMap<Declaration, WeakMap<Declaration, boolean>>();

function areCounterparts(a: Declaration, b: Declaration): boolean {
  let known = verdicts.get(a);
  if (!known) verdicts.set(a, (known = new WeakMap()));
  let verdict = known.get(b);
  if (verdict === undefined) {
    known.set(b, (verdict = a.file === b.file && readAlike(a as SplitDeclaration, b as SplitDeclaration)));
  }
  return verdict;
}

function endOf({ tokens }: Declaration): number {
  const last = tokens.at(-1);
  return last ? outermost(last).start : -1;
}

function textOf({ tokens }: Declaration): string {
  return tokens.map(({ text }) => text).join(' ');
}

/** The declarations of one file in one reading, by where they end. */
export class CounterpartIndex {
  private readonly byEnd = new Map<number, Declaration[]>();
  /** For the places where several end: one use of a macro may give thousands. */
  private readonly byText = new Map<readonly Declaration[], Map<string, Declaration[]>>();

  constructor(stretches: readonly Stretch[]) {
    for (const stretch of stretches) for (const each of stretch) append(this.byEnd, endOf(each), each);
  }

  /** Undefined also where several have one place and text, as in a header that is included twice. */
  find(declaration: Declaration): Declaration | undefined {
    const placed = this.byEnd.get(endOf(declaration)) ?? [];
    const [only, other] = placed.length > 1 ? (this.textsOf(placed).get(textOf(declaration)) ?? []) : placed;
    return only && !other && areCounterparts(declaration, only) ? only : undefined;
  }

  private textsOf(declarations: readonly Declaration[]): Map<string, Declaration[]> {
    let texts = this.byText.get(declarations);
    if (!texts) {
      this.byText.set(declarations, (texts = new Map<string, Declaration[]>()));
      for (const each of declarations) append(texts, textOf(each), each);
    }
    return texts;
  }
}
