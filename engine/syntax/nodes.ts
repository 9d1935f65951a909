/** Presents a flat tree, which many declarations may share, as the nodes of one declaration. Nodes are made on demand. */
import type { Token } from '../preprocess/token.ts';
import type { Aside, TokenRange } from './annotations.ts';
import { COLUMNS, END, FIELD, FIRST, LAST, PARENT, TYPE } from './flat-tree.ts';
import { packAfter, type PackState } from './pack.ts';
import type { FlatTree } from './parser.ts';
import type { Fold, Respelling } from './respell/writer.ts';
import type { SplitDeclaration } from './split.ts';
import type { Annotation, Fragment, QueryMatch, SyntaxNode, SyntaxTree } from './tree.ts';

const NONE: readonly never[] = [];

/** Parses a range of the declaration's tokens as a type or an expression, in the scopes of `outer`. */
export type FragmentParser = (range: TokenRange, outer: Respelling) => [FlatTree, Respelling] | undefined;

interface AsideIndex {
  readonly byStart: ReadonlyMap<number, Aside>;
  readonly byEnd: ReadonlyMap<number, Aside>;
  readonly annotations: ReadonlyMap<Aside, readonly Annotation[]>;
}

export class Tree implements SyntaxTree {
  readonly declaration: SplitDeclaration;
  readonly tokens: readonly Token[];
  readonly nodeCount: number;
  readonly flat: FlatTree;
  readonly respelling: Respelling;
  /** For the tree of a fragment: the node that stands for the fragment, and its parent in the enclosing tree. */
  graft: { readonly index: number; readonly anchor: SyntaxNode } | undefined;
  private readonly parseFragment: FragmentParser;
  private readonly nodes: (Node | undefined)[];
  private asideIndex: AsideIndex | undefined;
  private allAnnotations: readonly Annotation[] | undefined;
  private foundMatches: readonly QueryMatch[] | undefined;
  private packChanges: { readonly at: number; readonly state: PackState }[] | undefined;

  constructor(declaration: SplitDeclaration, flat: FlatTree, respelling: Respelling, parseFragment: FragmentParser) {
    this.declaration = declaration;
    this.tokens = declaration.tokens;
    this.flat = flat;
    this.respelling = respelling;
    this.parseFragment = parseFragment;
    this.nodeCount = flat.rows.length / COLUMNS;
    this.nodes = new Array<Node | undefined>(this.nodeCount);
  }

  get root(): SyntaxNode {
    return this.node(0);
  }

  get functionCount(): number {
    return this.respelling.functionCount;
  }

  get unparsed(): SyntaxTree['unparsed'] {
    return this.respelling.unparsed;
  }

  get annotations(): readonly Annotation[] {
    if (this.respelling.asides.length === 0) return NONE;
    return (this.allAnnotations ??= [...this.asides.annotations.values()].flat());
  }

  matches(): readonly QueryMatch[] {
    if (!this.respelling.isChecked) return NONE;
    return (this.foundMatches ??= (this.flat.matches ?? []).flatMap(({ pattern, captures }) => {
      const textsOf = (capture: string): string[] =>
        captures.filter(({ name }) => name === capture).map(({ node }) => this.node(node).text);
      if (!pattern.tests.every((test) => test(textsOf))) return [];
      const nodes = new Map<string, SyntaxNode>();
      for (const { name, node } of captures) if (!nodes.has(name)) nodes.set(name, this.node(node));
      return { query: pattern.query, captures: nodes };
    }));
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
    return this.flat.rows[index * COLUMNS + column] ?? -1;
  }

  /** The annotations in the asides that touch a gap between tokens, going one way from it. */
  annotationsBeside(gap: number, side: 'before' | 'after'): readonly Annotation[] {
    if (this.respelling.asides.length === 0) return NONE;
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
      const aside = this.respelling.asides.length > 0 ? this.asides.byStart.get(i) : undefined;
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
    const parsed = this.parseFragment(range, this.respelling);
    if (!parsed) return undefined;
    const tree = new Tree(this.declaration, ...parsed, this.parseFragment);
    // A fragment is parsed as the value in a declaration, and a type as the operand of a `sizeof` there.
    const value = tree.root.children[0]?.child('declarator')?.child('value');
    const node = parsed[1].isType ? value?.child('type') : value;
    if (node) tree.graft = { index: node.index, anchor };
    return node;
  }

  private get asides(): AsideIndex {
    const { asides } = this.respelling;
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

class Node implements SyntaxNode {
  readonly tree: Tree;
  readonly index: number;
  readonly type: string;
  private namedChildren: readonly SyntaxNode[] | undefined;
  private fragments: readonly Fragment[] | undefined;

  constructor(tree: Tree, index: number) {
    this.tree = tree;
    this.index = index;
    this.type = tree.flat.symbols.types[tree.cell(index, TYPE)] ?? '';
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
    const children: SyntaxNode[] = [];
    for (let i = this.index + 1; i < end; i = tree.cell(i, END)) {
      if (tree.flat.symbols.isNamed[tree.cell(i, TYPE)]) children.push(tree.node(i));
    }
    return (this.namedChildren = children);
  }

  get first(): number {
    return this.tokenOfPiece(FIRST) ?? 0;
  }

  get last(): number {
    const token = this.tokenOfPiece(LAST);
    if (token === undefined) return this.tree.tokens.length - 1;
    return this.tree.respelling.folds.get(token)?.last ?? token;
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
    const { tree, end } = this;
    for (let i = this.index + 1; i < end; i = tree.cell(i, END)) if (this.fieldOf(i) === field) return tree.node(i);
    return undefined;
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
    const { types } = tree.flat.symbols;
    const found: SyntaxNode[] = [];
    for (let i = this.index + 1; i < end; i++) if (types[tree.cell(i, TYPE)] === type) found.push(tree.node(i));
    return found;
  }

  contains(other: SyntaxNode): boolean {
    if (other.tree === this.tree) return other.index >= this.index && other.index < this.end;
    const anchor = other.tree instanceof Tree ? other.tree.graft?.anchor : undefined;
    return anchor !== undefined && this.contains(anchor);
  }

  private get end(): number {
    return this.tree.cell(this.index, END);
  }

  private get fold(): Fold | undefined {
    const { folds } = this.tree.respelling;
    return folds.size > 0 && this.index > 0 && this.end === this.index + 1 ? folds.get(this.first) : undefined;
  }

  private fieldOf(index: number): string | undefined {
    return this.tree.flat.symbols.fields[this.tree.cell(index, FIELD)];
  }

  private tokenOfPiece(column: number): number | undefined {
    const piece = this.tree.cell(this.index, column);
    return piece < 0 ? undefined : this.tree.respelling.pieceTokens[piece];
  }
}
