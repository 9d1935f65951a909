/**
 * Matches plain patterns on a flat tree. Each step is compiled to a function that tests a node and, if it fits, calls
 * the function for the rest of the pattern; returning is backtracking. A node is tried only against the patterns whose
 * root may have its type.
 */
import { COLUMNS, END, FIELD, SUPERTYPES, TYPE, type Symbols } from '../flat-tree.ts';
import type { Child, PlainPattern, Step } from './plain-queries.ts';
import type { Pattern } from './predicates.ts';

export interface FlatMatch {
  readonly pattern: Pattern;
  /** The captures, as two lists of one length. */
  readonly names: readonly string[];
  readonly nodes: readonly number[];
  /** The last node that the pattern looked at. */
  readonly reach: number;
}

type Visit = (node: number) => void;

const NO_ROWS: Int32Array = new Int32Array(0);

function partsOf(step: Step): Step[] {
  return [...step.alternatives, ...step.children.map((child) => child.step)];
}

function hasCaptures(step: Step): boolean {
  return step.captures.length > 0 || partsOf(step).some(hasCaptures);
}

/** Whether two ways to match at one node can capture the same nodes. */
function canRepeat(step: Step): boolean {
  return step.alternatives.length > 0 || partsOf(step).some((part) => part.captures.length === 0 || canRepeat(part));
}

export class Matcher {
  private readonly isNamed: readonly boolean[];
  private readonly byType: Visit[][];
  private rows = NO_ROWS;
  private found: FlatMatch[] = [];
  private reach = 0;
  /** The captures so far. Entries from `captured` on are stale. */
  private readonly names: string[] = [];
  private readonly nodes: number[] = [];
  private captured = 0;

  constructor(symbols: Symbols) {
    this.isNamed = symbols.isNamed;
    this.byType = symbols.types.map(() => []);
  }

  add(query: number, { root, tests }: PlainPattern): void {
    const pattern: Pattern = { query, tests };
    // Matches in a row mostly capture the same names, and then share the list.
    let names: readonly string[] = [];
    const visit = this.compile(root, () => {
      if (!this.hasNames(names)) names = this.names.slice(0, this.captured);
      this.found.push({ pattern, names, nodes: this.nodes.slice(0, this.captured), reach: this.reach });
    });
    const visitOnce: Visit = (node) => {
      const from = this.found.length;
      visit(node);
      if (this.found.length > from + 1) this.dropRepeats(from);
    };
    const entry = canRepeat(root) ? visitOnce : visit;
    root.types.forEach((fits, type) => fits && this.byType[type]?.push(entry));
  }

  /** In pre-order of their roots, and then in the order of the patterns. */
  match(rows: Int32Array): FlatMatch[] {
    const found: FlatMatch[] = [];
    this.rows = rows;
    this.found = found;
    for (let node = 0, row = 0; row < rows.length; node++, row += COLUMNS) {
      const visits = this.byType[rows[row + TYPE] ?? 0];
      if (visits?.length) for (const visit of visits) visit(node);
    }
    this.rows = NO_ROWS;
    this.found = [];
    return found;
  }

  private hasNames(names: readonly string[]): boolean {
    if (names.length !== this.captured) return false;
    for (let i = 0; i < names.length; i++) if (names[i] !== this.names[i]) return false;
    return true;
  }

  private dropRepeats(from: number): void {
    const seen = new Set<string>();
    for (const match of this.found.splice(from)) {
      const key = `${match.names.join()} ${match.nodes.join()}`;
      if (!seen.has(key)) this.found.push(match);
      seen.add(key);
    }
  }

  private cell(node: number, column: number): number {
    return this.rows[node * COLUMNS + column] ?? 0;
  }

  private compile(step: Step, rest: () => void): Visit {
    const { types, supertype, absentFields, captures } = step;
    const inside =
      step.alternatives.length > 0 ? this.compileAlternatives(step, rest) : this.compileChildren(step, rest);
    return (node) => {
      if (types[this.cell(node, TYPE)] === 0) return;
      if (supertype !== 0 && (this.cell(node, SUPERTYPES) & supertype) === 0) return;
      if (absentFields.length > 0 && this.hasField(node, absentFields)) return;
      const { captured } = this;
      for (const name of captures) {
        this.names[this.captured] = name;
        this.nodes[this.captured++] = node;
      }
      this.reach = node;
      inside(node);
      this.captured = captured;
    };
  }

  private compileAlternatives({ alternatives }: Step, rest: () => void): Visit {
    const visits = alternatives.map((alternative) => this.compile(alternative, rest));
    return (node) => {
      for (const visit of visits) visit(node);
    };
  }

  private compileChildren({ children, isClosed }: Step, rest: () => void): Visit {
    if (children.length === 0) return rest;
    // A step is never entered again before it returns, so its state needs no stack.
    const parent = { end: 0 };
    let next: Visit = (from) => {
      if (!isClosed || !this.hasNamed(from, parent.end)) rest();
    };
    let isNextAnchored = isClosed;
    for (const child of children.toReversed()) {
      next = this.compileChild(child, parent, next, isNextAnchored);
      isNextAnchored = child.isAnchored;
    }
    return (node) => {
      parent.end = this.cell(node, END);
      next(node + 1);
    };
  }

  /** The result, like `next`, takes the first sibling that is still free. */
  private compileChild(child: Child, parent: { readonly end: number }, next: Visit, isNextAnchored: boolean): Visit {
    const { step, field, isAnchored } = child;
    // If nothing tells one fitting sibling from another, the first leaves the most room for the rest.
    const takesFirst = !isNextAnchored && !hasCaptures(step);
    let after = 0;
    let fits = 0;
    const visit = this.compile(step, () => {
      fits++;
      next(after);
    });
    return (from) => {
      fits = 0;
      for (let node = from; node < parent.end; node = after) {
        after = this.cell(node, END);
        if (field === 0 || this.cell(node, FIELD) === field) visit(node);
        if ((takesFirst && fits > 0) || (isAnchored && this.isNamed[this.cell(node, TYPE)])) return;
      }
    };
  }

  private hasNamed(from: number, end: number): boolean {
    for (let node = from; node < end; node = this.cell(node, END)) if (this.isNamed[this.cell(node, TYPE)]) return true;
    return false;
  }

  private hasField(node: number, fields: readonly number[]): boolean {
    for (let child = node + 1, end = this.cell(node, END); child < end; child = this.cell(child, END)) {
      if (fields.includes(this.cell(child, FIELD))) return true;
    }
    return false;
  }
}
