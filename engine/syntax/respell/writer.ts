/** The respeller's state: a position in the words, the scopes around it, and the pieces of text written so far. */
import type { Dialect } from '../../targets/dialect.ts';
import { annotationName, splitAtCommas, type Aside, type TokenRange } from '../annotations.ts';
import { GUIDE, WRAPPER } from '../flat-tree.ts';
import { isSourceAnnotation, type WordKind } from '../keywords.ts';
import type { NotingIndex } from '../name-queries.ts';
import { Scope } from '../names.ts';
import type { NameKind } from '../outline.ts';
import { holeFor, NO_TOKEN, PART_FORMS, type Part, type PartKind } from '../parts.ts';
import type { Annotation, Declaration, SyntaxTree } from '../tree.ts';
import type { Words } from '../words.ts';

/** Deeper code is left unparsed, well before the call stack would overflow. */
const DEEPEST_NESTING = 800;

export interface Surroundings {
  readonly declaration: Declaration;
  readonly dialect: Dialect;
  readonly index: NotingIndex;
  readonly isChecked: boolean;
  /** Whether to write one text, with no parts cut out. */
  readonly isWhole: boolean;
}

/** Several tokens that the parser sees as one piece. */
export interface Fold {
  readonly first: number;
  readonly last: number;
  /** Whether the first token alone is its text. */
  readonly hasKeyword: boolean;
  readonly operands: readonly TokenRange[] | undefined;
}

export interface ScopeChange {
  readonly at: number;
  readonly scope: Scope;
}

/** What a tree keeps of its respelling. */
export interface Notes {
  /** By first token. */
  readonly folds: ReadonlyMap<number, Fold>;
  /** In source order. */
  readonly asides: readonly Aside[];
  readonly scopeChanges: readonly ScopeChange[];
  readonly functionCount: number;
  readonly unparsed: SyntaxTree['unparsed'];
  readonly isChecked: boolean;
  /** Whether it is a fragment that holds a type. */
  readonly isType: boolean;
}

export interface Respelling extends Omit<Part, 'form'> {
  readonly parts: readonly Part[];
  readonly notes: Notes;
}

/** Thrown where the words make no sense. There is one instance, as capturing a stack would be slow. */
const MISMATCH = new Error('the words do not fit the grammar');
const NO_FOLDS: ReadonlyMap<number, Fold> = new Map();

export class Writer {
  readonly words: Words;
  readonly isCxx: boolean;
  readonly surroundings: Surroundings;
  /** If set, says whether the grammar takes a text. */
  readonly accepts: ((text: string) => boolean) | undefined;
  readonly unparsed: SyntaxTree['unparsed'][number][] = [];
  /** The index of the current word. */
  at = 0;
  functionCount = 0;
  private currentScope: Scope;
  private depth = 0;
  private readonly pieces: string[] = [];
  private readonly pieceTokens: number[] = [];
  private readonly parts: Part[] = [];
  private readonly folds: Fold[] = [];
  private readonly asides: Aside[] = [];
  private readonly scopeChanges: ScopeChange[];

  constructor(words: Words, surroundings: Surroundings, scope: Scope, accepts?: (text: string) => boolean) {
    this.words = words;
    this.isCxx = words.isCxx;
    this.surroundings = surroundings;
    this.currentScope = scope;
    this.scopeChanges = [{ at: 0, scope }];
    this.accepts = accepts;
  }

  get word(): string {
    return this.words.word(this.at);
  }

  get kind(): WordKind {
    return this.words.kind(this.at);
  }

  get spelling(): string {
    return this.words.spelling(this.at);
  }

  peek(distance: number): string {
    return this.words.word(this.at + distance);
  }

  get pieceCount(): number {
    return this.pieces.length;
  }

  get scope(): Scope {
    return this.currentScope;
  }

  set scope(scope: Scope) {
    if (scope !== this.currentScope) this.scopeChanges.push({ at: this.words.tokenIndex(this.at), scope });
    this.currentScope = scope;
  }

  /** Opens a scope, and returns the one to go back to. */
  openScope(): Scope {
    const outer = this.scope;
    this.scope = new Scope(outer);
    return outer;
  }

  kindOf(at: number): NameKind | undefined {
    const name = this.words.spelling(at);
    const { index, declaration } = this.surroundings;
    return this.scope.kindOf(name) ?? index.kindOf(name, declaration.namespace);
  }

  declare(at: number, kind: NameKind): void {
    if (at >= 0) this.scope.declare(this.words.spelling(at), kind);
  }

  fail(): never {
    throw MISMATCH;
  }

  enter(): void {
    if (++this.depth > DEEPEST_NESTING) this.fail();
  }

  leave(): void {
    this.depth--;
  }

  /** Writes the current word, or another in its place. */
  take(piece: string = this.word): void {
    this.pieces.push(piece);
    this.pieceTokens.push(this.words.tokenIndex(this.at++));
  }

  takeIf(word: string): boolean {
    if (this.word !== word) return false;
    this.take(word);
    return true;
  }

  expect(word: string): void {
    if (!this.takeIf(word)) this.fail();
  }

  /** Writes words that the parser needs and the tree will not show. */
  guide(...pieces: string[]): void {
    for (const piece of pieces) this.insert(this.pieces.length, GUIDE + piece);
  }

  /** Writes a guide before a piece that is already written. */
  guideBefore(position: number, piece: string): void {
    this.insert(position, GUIDE + piece);
  }

  /** Writes a guide whose parent node the tree will not show either. */
  wrapper(piece: string, position: number = this.pieces.length): void {
    this.insert(position, WRAPPER + piece);
  }

  /** Puts unseen parentheses around all that was written since `position`. */
  parenthesize(position: number): void {
    this.wrapper('(', position);
    this.guide(')');
  }

  /** Makes a part of all that was written since `position`, and leaves a hole. */
  cut(kind: PartKind, position: number): void {
    // One piece is no longer than a hole.
    if (this.accepts || this.surroundings.isWhole || this.pieces.length - position < 2) return;
    const form = PART_FORMS[kind];
    const text = this.pieces.splice(position).join(' ');
    const pieceTokens = this.pieceTokens.splice(position);
    this.pieces.push(form.hole);
    this.pieceTokens.push(holeFor(this.parts.length));
    this.parts.push({ form, text, pieceTokens });
  }

  /** The index after the group that opens at `open`. */
  groupEnd(open: number): number {
    return this.words.partner(open) < 0 ? this.fail() : this.words.after(open);
  }

  range(from: number, to: number): TokenRange {
    return { from: this.words.tokenIndex(from - 1) + 1, to: this.words.tokenIndex(to) };
  }

  /** The comma-separated contents of the group that opens at `open`. */
  operandsOf(open: number): TokenRange[] {
    const { from, to } = this.range(open + 1, this.groupEnd(open) - 1);
    return splitAtCommas(this.words.tokens, from, to);
  }

  /** Writes the words up to `end` as one piece, whose text is all of them. */
  fold(end: number, operands?: readonly TokenRange[], piece: string = 'x'): void {
    this.addFold(end, false, operands, piece);
  }

  /** Writes the words up to `end` as one name, whose text is the first of them. */
  foldKeyword(end: number, operands: readonly TokenRange[]): void {
    this.addFold(end, true, operands, 'x');
  }

  /** Keeps the words up to `end` from the parser, as an annotation. */
  annotate(
    end: number,
    name: string,
    operands: readonly TokenRange[] = [],
    form: Annotation['form'] = 'keyword',
  ): void {
    const at = this.words.tokenIndex(this.at);
    const to = this.words.tokenIndex(end - 1) + 1;
    this.asides.push({ from: at, to, annotations: [{ name, form, operands, at }] });
    this.at = end;
  }

  annotateKeyword(): void {
    this.annotate(this.at + 1, annotationName(this.spelling));
  }

  /** Sets aside a name that can only be an undefined macro or a vendor's keyword, with its arguments if asked. */
  dropName(withArguments: boolean): void {
    const { spelling, at } = this;
    const isCall = withArguments && this.peek(1) === '(';
    const isKeyword = this.words.keywords.has(spelling) || isSourceAnnotation(spelling);
    const end = isCall ? this.groupEnd(at + 1) : at + 1;
    this.annotate(
      end,
      annotationName(spelling),
      isCall ? this.operandsOf(at + 1) : [],
      isKeyword ? 'keyword' : 'unknown',
    );
  }

  /** Runs `write`, and undoes it if the words do not fit or it returns false. */
  attempt(write: () => boolean | undefined): boolean {
    const { at, depth, currentScope, functionCount } = this;
    const pieces = this.pieces.length;
    const parts = this.parts.length;
    const folds = this.folds.length;
    const asides = this.asides.length;
    const unparsed = this.unparsed.length;
    const scopeChanges = this.scopeChanges.length;
    try {
      if (write() !== false) return true;
    } catch (error) {
      if (error !== MISMATCH) throw error;
    }
    this.pieces.length = this.pieceTokens.length = pieces;
    this.parts.length = parts;
    this.folds.length = folds;
    this.asides.length = asides;
    this.unparsed.length = unparsed;
    this.scopeChanges.length = scopeChanges;
    this.at = at;
    this.depth = depth;
    this.currentScope = currentScope;
    this.functionCount = functionCount;
    return false;
  }

  /** The index at which `read` stops. Nothing is written. */
  endOf(read: () => void): number {
    let end = -1;
    this.attempt(() => {
      read();
      end = this.at;
      return false;
    });
    return end < 0 ? this.fail() : end;
  }

  /** Whether the grammar takes what was written since `position`, between two texts. True unless it is being asked. */
  isAccepted(before: string, position: number, after: string): boolean {
    return this.accepts?.(`${before} ${this.pieces.slice(position).join(' ')} ${after}`) ?? true;
  }

  leaveOut(from: number, end: number, isFunction: boolean): void {
    this.unparsed.push({ first: this.words.tokenIndex(from), last: this.words.tokenIndex(end - 1), isFunction });
  }

  finish(isType: boolean): Respelling {
    return {
      text: this.pieces.join(' '),
      pieceTokens: this.pieceTokens,
      parts: this.parts,
      notes: {
        folds: this.folds.length === 0 ? NO_FOLDS : new Map(this.folds.map((fold) => [fold.first, fold])),
        asides: this.visibleAsides(),
        scopeChanges: this.scopeChanges,
        functionCount: this.functionCount,
        unparsed: this.unparsed,
        isChecked: this.surroundings.isChecked,
        isType,
      },
    };
  }

  /** Those inside a fold or another aside belong to its fragments. */
  private visibleAsides(): Aside[] {
    if (this.words.asides.length === 0 && this.asides.length === 0) return this.asides;
    const all = [...this.words.asides, ...this.asides].sort((a, b) => a.from - b.from);
    let covered = 0;
    let fold = 0;
    return all.filter(({ from, to }) => {
      while ((this.folds[fold]?.last ?? Infinity) < from) fold++;
      if (from < covered || (this.folds[fold]?.first ?? Infinity) < from) return false;
      covered = to;
      return true;
    });
  }

  private addFold(end: number, hasKeyword: boolean, operands: Fold['operands'], piece: string): void {
    const { words } = this;
    this.folds.push({ first: words.tokenIndex(this.at), last: words.tokenIndex(end - 1), hasKeyword, operands });
    this.take(piece);
    this.at = end;
  }

  private insert(position: number, piece: string): void {
    if (position === this.pieces.length) {
      this.pieces.push(piece);
      this.pieceTokens.push(NO_TOKEN);
    } else {
      this.pieces.splice(position, 0, piece);
      this.pieceTokens.splice(position, 0, NO_TOKEN);
    }
  }
}
