/**
 * Turns tokens into words: what the grammars would call each token, with attributes and pragmas set aside and brackets
 * paired. Every name becomes `x` and every literal the shortest of its kind, so no name collides with a keyword of the
 * grammars, and declarations of one shape share one parse.
 */
import type { Token } from '../preprocess/token.ts';
import { isCxx, type Dialect } from '../targets/dialect.ts';
import { atSignAside, bracketAside, isVendorKeywordHere, wordAside, type Aside } from './annotations.ts';
import { isSourceAnnotation, keywordsOf, type Keyword, type WordKind } from './keywords.ts';

const DIGRAPHS = new Map(Object.entries({ '<%': '{', '%>': '}', '<:': '[', ':>': ']' }));
/** Keeps a long run of comparisons from being searched again and again for a closing `>`. */
const LONGEST_TEMPLATE_ARGUMENTS = 2000;

export class Words {
  readonly tokens: readonly Token[];
  readonly isCxx: boolean;
  readonly keywords: ReadonlyMap<string, Keyword>;
  readonly asides: Aside[] = [];
  private count = 0;
  private readonly words: string[];
  private readonly kinds: WordKind[];
  private readonly tokenIndices: number[];
  private readonly partners: number[];
  private readonly open: number[] = [];
  private readonly end: number;

  constructor(tokens: readonly Token[], dialect: Dialect, from = 0, to = tokens.length) {
    this.tokens = tokens;
    this.isCxx = isCxx(dialect);
    this.keywords = keywordsOf(dialect);
    this.end = to;
    // There is about a word for each token, and growing the lists would take as long as filling them.
    const size = Math.max(0, to - from);
    this.words = new Array<string>(size);
    this.kinds = new Array<WordKind>(size);
    this.tokenIndices = new Array<number>(size);
    this.partners = new Array<number>(size);
    for (let i = from; i < to;) {
      const aside = this.read(i);
      if (aside) this.asides.push(aside);
      i = aside ? aside.to : i + 1;
    }
  }

  get length(): number {
    return this.count;
  }

  word(i: number): string {
    return this.has(i) ? (this.words[i] ?? '') : '';
  }

  kind(i: number): WordKind {
    return this.has(i) ? (this.kinds[i] ?? 'end') : 'end';
  }

  tokenIndex(i: number): number {
    return this.has(i) ? (this.tokenIndices[i] ?? 0) : this.end;
  }

  /** The user's text. */
  spelling(i: number): string {
    return this.has(i) ? (this.tokens[this.tokenIndices[i] ?? 0]?.text ?? '') : '';
  }

  /** The bracket that closes the one at `i`, or -1. */
  partner(i: number): number {
    return this.has(i) ? (this.partners[i] ?? -1) : -1;
  }

  /** The index after the word at `i`, or after its group if it opens one. */
  after(i: number): number {
    return Math.max(i, this.partner(i)) + 1;
  }

  /** The index after the `>` that could close the `<` at `open`, or -1. */
  angleEnd(open: number): number {
    let depth = 1;
    for (let i = open + 1, steps = 0; steps < LONGEST_TEMPLATE_ARGUMENTS; i = this.after(i), steps++) {
      const word = this.word(i);
      if (word === '>' && --depth === 0) return i + 1;
      if (word === '<' && (this.kind(i - 1) === 'name' || this.word(i - 1) === 'template')) depth++;
      else if (word === ';' || word === ')' || word === ']' || word === '}' || word === '') break;
    }
    return -1;
  }

  /** Whether the word, or the macro that it came from, is the first on its line. `column` demands that it is flush left. */
  startsLine(i: number, column?: 'flush'): boolean {
    let token = this.tokens[this.tokenIndex(i)];
    while (token?.expansion && !column) token = token.expansion.name;
    if (!token) return true;
    let at = token.start - 1;
    while (!column && /[ \t]/.test(token.file.text[at] ?? '')) at--;
    return /[\r\n]/.test(token.file.text[at] ?? '\n');
  }

  /** Callers look past both ends freely, and reading an array out of bounds would slow every later read. */
  private has(i: number): boolean {
    return i >= 0 && i < this.count;
  }

  private read(i: number): Aside | undefined {
    const token = this.tokens[i];
    switch (token?.kind) {
      case 'identifier':
        return this.readIdentifier(token.text, i);
      case 'number':
        this.push('0', 'literal', i);
        return undefined;
      case 'string':
        this.push('""', 'literal', i);
        return undefined;
      case 'character':
        this.push("'x'", 'literal', i);
        return undefined;
      case 'pragma':
        return { from: i, to: i + 1, annotations: [] };
      default:
        return this.readPunctuator(token?.text ?? '', i);
    }
  }

  private readIdentifier(text: string, i: number): Aside | undefined {
    const keyword = this.keywords.get(text);
    if (keyword ? keyword.kind === 'vendor' : isSourceAnnotation(text)) {
      const aside = wordAside(this.tokens, i);
      if (isVendorKeywordHere(this.tokens, aside, this.keywords)) return aside;
      this.push('x', 'name', i);
    } else if (!keyword || !this.isKeywordHere(keyword, i)) this.push('x', 'name', i);
    else if (keyword.kind === 'annotation') return wordAside(this.tokens, i);
    else if (text === '_Atomic' && this.tokens[i + 1]?.text === '(') this.push(text, 'typeof', i);
    else this.push(keyword.word, keyword.kind, i);
    return undefined;
  }

  private isKeywordHere({ onlyBefore }: Keyword, i: number): boolean {
    if (!onlyBefore) return true;
    const next = this.tokens[i + 1];
    return onlyBefore === 'word' ? next?.kind === 'identifier' : next?.text === '(';
  }

  private readPunctuator(text: string, i: number): Aside | undefined {
    if (text === '@') return atSignAside(this.tokens, i);
    if (text === '[' && this.tokens[i + 1]?.text === '[') {
      const aside = bracketAside(this.tokens, i);
      if (aside) return aside;
    }
    if (this.isCxx && (text === '>>' || text === '>>>')) {
      for (let halves = text.length; halves > 1; halves--) this.push('>', 'half-shift', i);
      this.push('>', 'punctuator', i);
      return undefined;
    }
    const word = text.length === 2 ? (DIGRAPHS.get(text) ?? text) : text;
    if (word === '(' || word === '[' || word === '{') this.open.push(this.length);
    else if (word === ')') this.close('(');
    else if (word === ']') this.close('[');
    else if (word === '}') {
      // Braces outrank the other brackets, so a stray `(` does no harm beyond its block.
      while (this.open.length > 0 && this.word(this.open.at(-1) ?? 0) !== '{') this.open.pop();
      this.close('{');
    }
    this.push(word, 'punctuator', i);
    return undefined;
  }

  private close(opener: string): void {
    const open = this.open.at(-1);
    if (open === undefined || this.word(open) !== opener) return;
    this.partners[open] = this.length;
    this.open.pop();
  }

  private push(word: string, kind: WordKind, tokenIndex: number): void {
    const at = this.count++;
    this.words[at] = word;
    this.kinds[at] = kind;
    this.tokenIndices[at] = tokenIndex;
    this.partners[at] = -1;
  }
}
