/**
 * Reads the plain subset of tree-sitter's query language: nodes, tokens, wildcards, supertypes, fields, negated fields,
 * alternations, anchors, captures and text predicates. Anything else, a mistake included, is left to tree-sitter.
 */
import type { PredicateStep } from 'web-tree-sitter';
import type { Symbols } from '../flat-tree.ts';
import { textTest, type TextTest } from './predicates.ts';

export interface Step {
  /** By type, 1 if a node may have it. */
  readonly types: Uint8Array;
  /** The bit of the supertype that the node must stand in, or 0. */
  readonly supertype: number;
  readonly children: readonly Child[];
  readonly absentFields: readonly number[];
  /** Whether no named child may follow the last of `children`. */
  readonly isClosed: boolean;
  /** If there are any, the node must match one of them. */
  readonly alternatives: readonly Step[];
  readonly captures: string[];
}

export interface Child {
  readonly step: Step;
  /** 0 for any. */
  readonly field: number;
  /** Whether no named sibling may be skipped to reach it. */
  readonly isAnchored: boolean;
}

export interface PlainPattern {
  readonly root: Step;
  readonly tests: readonly TextTest[];
}

class NotPlain extends Error {}

const WORD = /;.*|"(?:[^"\\\n]|\\.)*"|[@#]?[\w-][\w.?!-]*|\S/g;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', 0: '\0' };
const BARE = { supertype: 0, children: [], absentFields: [], isClosed: false, alternatives: [] };

function isString(word: string): boolean {
  return word.length > 1 && word.startsWith('"');
}

function unquote(word: string): string {
  return word.slice(1, -1).replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter] ?? letter);
}

class PatternReader {
  private readonly words: readonly string[];
  private at = 0;
  private tests: TextTest[] = [];
  private readonly captures = new Set<string>();
  private hasBareWildcard = false;
  private hasAnchor = false;

  constructor(
    source: string,
    private readonly symbols: Symbols,
  ) {
    this.words = (source.match(WORD) ?? []).filter((word) => !word.startsWith(';'));
  }

  patterns(): PlainPattern[] {
    const patterns: PlainPattern[] = [];
    while (this.at < this.words.length) {
      this.tests = [];
      patterns.push({ root: this.step(), tests: this.tests });
    }
    // An anchor beside `_` counts anonymous nodes too.
    if (this.hasAnchor && this.hasBareWildcard) throw new NotPlain();
    return patterns;
  }

  private peek(distance = 0): string {
    return this.words[this.at + distance] ?? '';
  }

  private take(): string {
    if (this.at === this.words.length) throw new NotPlain();
    return this.words[this.at++] ?? '';
  }

  private takeIf(word: string): boolean {
    const isThere = this.peek() === word;
    if (isThere) this.at++;
    return isThere;
  }

  private step(): Step {
    const step = this.uncapturedStep();
    while (/^@./.test(this.peek())) {
      const name = this.take().slice(1);
      step.captures.push(name);
      this.captures.add(name);
    }
    return step;
  }

  private uncapturedStep(): Step {
    const { types, isNamed, isVisible } = this.symbols;
    const word = this.take();
    if (word === '(') return /^[(["]/.test(this.peek()) ? this.group() : this.node();
    if (word === '[') return this.alternation();
    if (word !== '_' && !isString(word)) throw new NotPlain();
    this.hasBareWildcard ||= word === '_';
    const token = word === '_' ? undefined : unquote(word);
    const fits = (id: number): boolean => token === undefined || (types[id] === token && !isNamed[id]);
    return { ...BARE, types: this.typesWhere((id) => isVisible[id] === true && fits(id)), captures: [] };
  }

  private typesWhere(fits: (id: number) => boolean): Uint8Array {
    const types = new Uint8Array(this.symbols.types.length);
    for (let id = 0; id < types.length; id++) if (fits(id)) types[id] = 1;
    if (!types.includes(1)) throw new NotPlain();
    return types;
  }

  /** One step with its predicates. */
  private group(): Step {
    const step = this.step();
    while (!this.takeIf(')')) if (!this.predicate()) throw new NotPlain();
    return step;
  }

  private alternation(): Step {
    const alternatives = [this.step()];
    while (!this.takeIf(']')) alternatives.push(this.step());
    const types = this.typesWhere((id) => alternatives.some((step) => step.types[id] === 1));
    return { ...BARE, types, alternatives, captures: [] };
  }

  private node(): Step {
    const { symbols } = this;
    const name = this.take();
    const supertype = symbols.supertypes.get(name) ?? 0;
    const isAny = name === '_' || supertype !== 0;
    const types = this.typesWhere((id) => symbols.isNamed[id] === true && (isAny || symbols.types[id] === name));
    const children: Child[] = [];
    const absentFields: number[] = [];
    let isAnchored = false;
    while (!this.takeIf(')')) {
      if (this.takeIf('.')) this.hasAnchor = isAnchored = true;
      else if (this.takeIf('!')) absentFields.push(this.field());
      else if (!this.predicate()) {
        const field = this.peek(1) === ':' ? this.field() : 0;
        if (field) this.take();
        children.push({ step: this.step(), field, isAnchored });
        isAnchored = false;
      }
    }
    if (children.length > 0 ? supertype !== 0 : isAnchored) throw new NotPlain();
    return { ...BARE, types, supertype, children, absentFields, isClosed: isAnchored, captures: [] };
  }

  private field(): number {
    const field = this.symbols.fields.indexOf(this.take());
    if (field < 0) throw new NotPlain();
    return field;
  }

  /** False if none stands here. */
  private predicate(): boolean {
    if (this.peek() !== '(' || !this.peek(1).startsWith('#')) return false;
    this.take();
    const operator = this.take().slice(1);
    const operands: PredicateStep[] = [];
    while (!this.takeIf(')')) {
      const word = this.take();
      if (isString(word)) operands.push({ type: 'string', value: unquote(word) });
      else if (word.startsWith('@') && this.captures.has(word.slice(1))) {
        operands.push({ type: 'capture', name: word.slice(1) });
      } else throw new NotPlain();
    }
    try {
      this.tests.push(textTest({ operator, operands }));
    } catch {
      throw new NotPlain();
    }
    return true;
  }
}

/** Undefined if the query goes beyond the subset. */
export function plainPatternsOf(source: string, symbols: Symbols): PlainPattern[] | undefined {
  try {
    return new PatternReader(source, symbols).patterns();
  } catch (error) {
    if (error instanceof NotPlain) return undefined;
    throw error;
  }
}
