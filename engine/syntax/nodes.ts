/** Presents a flat tree as the nodes of one declaration. Nodes are made on demand. */
import type { Token } from '../preprocess/token.ts';
import type { Aside, TokenRange } from './annotations.ts';
import { COLUMNS, END, FIELD, FIRST, LAST, PARENT, TYPE, type Symbols } from './flat-tree.ts';
import { packAfter, type PackState } from './pack.ts';
import type { FlatMatch, Matcher } from './query/matcher.ts';
import type { Fold, Notes } from './respell/writer.ts';
import type { SplitDeclaration } from './split.ts';
import type { Annotation, Captures, Fragment, QueryMatch, SyntaxNode, SyntaxTree } from './tree.ts';

const NONE: readonly never[] = [];

export interface Parsed {
  readonly symbols: Symbols;
  /** Spliced. */
  readonly rows: Int32Array;
  readonly notes: Notes;
  readonly matcher: Matcher;
  /** What tree-sitter found for the queries that `matcher` does not take. */
  readonly fullMatches: readonly FlatMatch[] | undefined;
}

/** Parses a range of the declaration's tokens as a type or an expression, in the scopes of `outer`. */
export type FragmentParser = (range: TokenRange, outer: Notes) => Parsed | undefined;

interface AsideIndex {
  readonly byStart: ReadonlyMap<number, Aside>;
  readonly byEnd: ReadonlyMap<number, Aside>;
  readonly annotations: ReadonlyMap<Aside, readonly Annotation[]>;
}

export class Tree implements SyntaxTree {
  readonly declaration: SplitDeclaration;
  readonly tokens: readonly Token[];
  readonly nodeCount: number;
  readonly symbols: Symbols;
  readonly rows: Int32Array;
  readonly notes: Notes;
  /** For the tree of a fragment: the node that stands for the fragment, and its parent in the enclosing tree. */
  graft: { readonly index: number; readonly anchor: SyntaxNode } | undefined;
  private readonly parsed: Parsed;
  private readonly parseFragment: FragmentParser;
  private readonly nodes: (Node | undefined)[];
  private asideIndex: AsideIndex | undefined;
  private allAnnotations: readonly Annotation[] | undefined;
  private packChanges: { readonly at: number; readonly state: PackState }[] | undefined;

  constructor(declaration: SplitDeclaration, parsed: Parsed, parseFragment: FragmentParser) {
    this.declaration = declaration;
    this.tokens = declaration.tokens;
    this.symbols = parsed.symbols;
    this.rows = parsed.rows;
    this.notes = parsed.notes;
    this.parsed = parsed;
    this.parseFragment = parseFragment;
    this.nodeCount = parsed.rows.length / COLUMNS;
    this.nodes = new Array<Node | undefined>(this.nodeCount);
  }

  get root(): SyntaxNode {
    return this.node(0);
  }

  get functionCount(): number {
    return this.notes.functionCount;
  }

  get unparsed(): SyntaxTree['unparsed'] {
    return this.notes.unparsed;
  }

  get annotations(): readonly Annotation[] {
    if (this.notes.asides.length === 0) return NONE;
    return (this.allAnnotations ??= [...this.asides.annotations.values()].flat());
  }

  matches(): readonly QueryMatch[] {
    if (!this.notes.isChecked) return NONE;
    const { matcher, fullMatches } = this.parsed;
    const found = matcher.match(this.rows).concat(fullMatches ?? NONE);
    const matches: QueryMatch[] = [];
    for (const flat of found.sort((a, b) => a.reach - b.reach)) {
      const captures = new CapturedNodes(this, flat);
      if (flat.pattern.tests.length === 0 || captures.passTests())
        matches.push({ query: flat.pattern.query, captures });
    }
    return matches;
  }

  packAt(tokenIndex: number): number | undefined {
    if (!this.packChanges) {
      let state = this.declaration.pack;
      this.packChanges = [];
      for (const [at, token] of this.tokens.entries()) {
        if (token.kind === 'pragma') this.packChanges.push({ at, state: (state = packAfter(state, token)) });
      }
    }
    return (this.packChanges.findLast(({ at }) => at < tokenIndex)?.state ?? this.declaration.pack).value;
  }

  node(index: number): Node {
    return (this.nodes[index] ??= new Node(this, index));
  }

  cell(index: number, column: number): number {
    return this.rows[index * COLUMNS + column] ?? -1;
  }

  /** The annotations in the asides that touch a gap between tokens, going one way from it. */
  annotationsBeside(gap: number, side: 'before' | 'after'): readonly Annotation[] {
    if (this.notes.asides.length === 0) return NONE;
    const { byStart, byEnd, annotations } = this.asides;
    const found: Aside[] = [];
    if (side === 'after') for (let aside = byStart.get(gap); aside; aside = byStart.get(aside.to)) found.push(aside);
    else for (let aside = byEnd.get(gap); aside; aside = byEnd.get(aside.from)) found.unshift(aside);
    return found.length === 0 ? NONE : found.flatMap((aside) => annotations.get(aside) ?? []);
  }

  /** The text of a range of tokens, without annotations. */
  textOf(first: number, last: number): string {
    let text = this.tokens[first]?.text ?? '';
    let previous = this.tokens[first];
    for (let i = first + 1; i <= last; i++) {
      const aside = this.notes.asides.length > 0 ? this.asides.byStart.get(i) : undefined;
      const token = this.tokens[i];
      if (aside) i = aside.to - 1;
      if (aside || !token) continue;
      const wouldJoin = previous?.kind !== 'punctuator' && token.kind !== 'punctuator';
      text += token.spaceBefore || wouldJoin ? ` ${token.text}` : token.text;
      previous = token;
    }
    return text;
  }

  fragment(range: TokenRange): Fragment {
    let parsed: { readonly node: SyntaxNode | undefined } | undefined;
    return {
      tokens: this.tokens.slice(range.from, range.to),
      parse: (anchor) => (parsed ??= { node: this.graftFragment(range, anchor) }).node,
    };
  }

  private graftFragment(range: TokenRange, anchor: SyntaxNode): SyntaxNode | undefined {
    const parsed = this.parseFragment(range, this.notes);
    if (!parsed) return undefined;
    const tree = new Tree(this.declaration, parsed, this.parseFragment);
    // A fragment is parsed as the value in a declaration, and a type as the operand of a `sizeof` there.
    const value = tree.root.children[0]?.child('declarator')?.child('value');
    const node = parsed.notes.isType ? value?.child('type') : value;
    if (node) tree.graft = { index: node.index, anchor };
    return node;
  }

  private get asides(): AsideIndex {
    const { asides } = this.notes;
    return (this.asideIndex ??= {
      byStart: new Map(asides.map((aside) => [aside.from, aside])),
      byEnd: new Map(asides.map((aside) => [aside.to, aside])),
      annotations: new Map(
        asides.map((aside) => [
          aside,
          aside.annotations.map((raw) => ({ ...raw, operands: raw.operands.map((range) => this.fragment(range)) })),
        ]),
      ),
    });
  }
}

class CapturedNodes implements Captures {
  constructor(
    private readonly tree: Tree,
    private readonly match: FlatMatch,
  ) {}

  get names(): readonly string[] {
    return this.match.names;
  }

  get(name: string): SyntaxNode | undefined {
    const { names, nodes } = this.match;
    for (let i = 0; i < names.length; i++) if (names[i] === name) return this.tree.node(nodes[i] ?? 0);
    return undefined;
  }

  passTests(): boolean {
    const { pattern, names, nodes } = this.match;
    const textsOf = (capture: string): string[] =>
      nodes.filter((_, i) => names[i] === capture).map((node) => this.tree.node(node).text);
    return pattern.tests.every((test) => test(textsOf));
  }
}

class Node implements SyntaxNode {
  readonly tree: Tree;
  readonly index: number;
  readonly type: string;
  answers: unknown[] | undefined;
  private readonly end: number;
  private namedChildren: readonly SyntaxNode[] | undefined;
  private fragments: readonly Fragment[] | undefined;

  constructor(tree: Tree, index: number) {
    const { rows } = tree;
    this.tree = tree;
    this.index = index;
    this.type = tree.symbols.types[rows[index * COLUMNS + TYPE] as number] ?? '';
    this.end = rows[index * COLUMNS + END] as number;
  }

  get parent(): SyntaxNode | undefined {
    const { tree, index } = this;
    if (tree.graft?.index === index) return tree.graft.anchor;
    return index === 0 ? undefined : tree.node(tree.cell(index, PARENT));
  }

  get field(): string | undefined {
    return this.tree.graft?.index === this.index ? undefined : this.fieldOf(this.index);
  }

  get children(): readonly SyntaxNode[] {
    if (this.namedChildren) return this.namedChildren;
    const { tree, end } = this;
    if (end === this.index + 1) return NONE;
    const children: SyntaxNode[] = [];
    for (let i = this.index + 1; i < end; i = tree.cell(i, END)) {
      if (tree.symbols.isNamed[tree.cell(i, TYPE)]) children.push(tree.node(i));
    }
    // A list that has grown has room for 16 more.
    return (this.namedChildren = children.slice());
  }

  get first(): number {
    return Math.max(0, this.tree.cell(this.index, FIRST));
  }

  get last(): number {
    const { tree } = this;
    const token = tree.cell(this.index, LAST);
    if (token < 0) return tree.tokens.length - 1;
    return tree.notes.folds.size === 0 ? token : (tree.notes.folds.get(token)?.last ?? token);
  }

  get text(): string {
    const { first } = this;
    return this.tree.textOf(first, this.fold?.hasKeyword ? first : this.last);
  }

  get operands(): readonly Fragment[] | undefined {
    return (this.fragments ??= this.fold?.operands?.map((range) => this.tree.fragment(range)));
  }

  get leading(): readonly Annotation[] {
    return this.tree.annotationsBeside(this.first, 'before');
  }

  get trailing(): readonly Annotation[] {
    return this.tree.annotationsBeside(this.last + 1, 'after');
  }

  child(field: string): SyntaxNode | undefined {
    const index = this.indexIn(field);
    return index < 0 ? undefined : this.tree.node(index);
  }

  typeIn(field: string): string | undefined {
    const index = this.indexIn(field);
    return index < 0 ? undefined : this.tree.symbols.types[this.tree.cell(index, TYPE)];
  }

  childrenIn(field: string): readonly SyntaxNode[] {
    const { tree, end } = this;
    const children: SyntaxNode[] = [];
    for (let i = this.index + 1; i < end; i = tree.cell(i, END)) {
      if (this.fieldOf(i) === field) children.push(tree.node(i));
    }
    return children;
  }

  descendants(type: string): readonly SyntaxNode[] {
    const { tree, end } = this;
    const { types } = tree.symbols;
    const found: SyntaxNode[] = [];
    for (let i = this.index + 1; i < end; i++) if (types[tree.cell(i, TYPE)] === type) found.push(tree.node(i));
    return found;
  }

  contains(other: SyntaxNode): boolean {
    if (other.tree === this.tree) return other.index >= this.index && other.index < this.end;
    const anchor = other.tree instanceof Tree ? other.tree.graft?.anchor : undefined;
    return anchor !== undefined && this.contains(anchor);
  }

  private indexIn(field: string): number {
    const { rows, symbols } = this.tree;
    for (let i = this.index + 1; i < this.end; i = rows[i * COLUMNS + END] as number) {
      if (symbols.fields[rows[i * COLUMNS + FIELD] as number] === field) return i;
    }
    return -1;
  }

  private get fold(): Fold | undefined {
    const { folds } = this.tree.notes;
    return folds.size > 0 && this.index > 0 && this.end === this.index + 1 ? folds.get(this.first) : undefined;
  }

  private fieldOf(index: number): string | undefined {
    return this.tree.symbols.fields[this.tree.cell(index, FIELD)];
  }
}
