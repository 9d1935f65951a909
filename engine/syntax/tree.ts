import type { Token } from '../preprocess/token.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { Dialect } from '../targets/dialect.ts';

/** Tokens that were kept from the parser, and are parsed when someone asks. */
export interface Fragment {
  readonly tokens: readonly Token[];
  /**
   * A `type_descriptor` if the tokens start with a type name, else an expression; undefined if they do not parse.
   * The result's `parent` is `anchor`, so that names are looked up from there. Repeated calls give the same node.
   */
  parse(anchor: SyntaxNode): SyntaxNode | undefined;
}

/** An attribute, vendor keyword or specifier that was kept from the parser. */
export interface Annotation {
  /**
   * Without `@`, `gnu::` and underscores at either end, in lower case: `packed`, `aligned`, `align`, `alignas`,
   * `dllimport`, `far`, `global`, `device`, `thread_local`, `complex`, `unsigned`, `const`.
   */
  readonly name: string;
  /** `unknown` is a word that is no keyword and was dropped so that the rest parses, probably an undefined macro. */
  readonly form: 'attribute' | 'keyword' | 'unknown';
  readonly operands: readonly Fragment[];
  /** The index of its first token. */
  readonly at: number;
}

/** A tree-sitter node, copied out of WebAssembly. Within one tree, one node is one object. */
export interface SyntaxNode {
  readonly tree: SyntaxTree;
  /** The position in a pre-order walk, from 0 to `tree.nodeCount`. */
  readonly index: number;
  /** The grammar's name for the node; for an anonymous node, its spelling. */
  readonly type: string;
  readonly parent: SyntaxNode | undefined;
  /** The field of the parent that holds this node. */
  readonly field: string | undefined;
  /** The named children, without those that were only added to guide the parser. */
  readonly children: readonly SyntaxNode[];
  /** The indices in `tree.tokens` of the first and last token, folded operands included. */
  readonly first: number;
  readonly last: number;
  /** The user's tokens, not the respelled ones. For a folded node, its keyword alone. */
  readonly text: string;
  /**
   * The comma-separated operands of a form that the parser saw as one name: `typeof`, `decltype`, `_Atomic(T)`,
   * `_BitInt` (each a `type_identifier`); `__builtin_offsetof`, `__builtin_types_compatible_p`, `_Alignof` and its
   * kin, `asm`, `&&label`, and the type in `__builtin_va_arg(list, T)` (each an `identifier`).
   */
  readonly operands: readonly Fragment[] | undefined;
  /** The annotations that stand directly before the first token, and directly after the last. */
  readonly leading: readonly Annotation[];
  readonly trailing: readonly Annotation[];
  /** Room for what later layers work out from the syntax alone, which holds for all units that share the tree. */
  answers: unknown[] | undefined;
  /** The first child in a field, named or not: `child('operator')`. */
  child(field: string): SyntaxNode | undefined;
  /** The `type` of that child. */
  typeIn(field: string): string | undefined;
  childrenIn(field: string): readonly SyntaxNode[];
  /** The nodes of a type below this one, in source order. */
  descendants(type: string): readonly SyntaxNode[];
  /** True for the node itself too. */
  contains(other: SyntaxNode): boolean;
}

export interface Captures {
  /** The first node that was captured under the name. */
  get(name: string): SyntaxNode | undefined;
}

export interface QueryMatch {
  /** The position of the query in the list that the parser was given for this grammar. */
  readonly query: number;
  readonly captures: Captures & { readonly names: readonly string[] };
}

/** One top-level declaration as it reads on one target. */
export interface SyntaxTree {
  readonly declaration: Declaration;
  /** All tokens, also those that the parser did not see. */
  readonly tokens: readonly Token[];
  /** A `translation_unit`. It has no children if nothing could be parsed. */
  readonly root: SyntaxNode;
  readonly nodeCount: number;
  /** In source order. */
  readonly annotations: readonly Annotation[];
  /** The number of function definitions in the declaration, parsed or not. */
  readonly functionCount: number;
  /** What was left out because it does not parse. The tree itself holds no `ERROR` node. */
  readonly unparsed: readonly { readonly first: number; readonly last: number; readonly isFunction: boolean }[];
  /**
   * In source order of the last node that each needs, so `a + b` comes before `a + b + c`. Empty for declarations
   * outside the checked files.
   */
  matches(): readonly QueryMatch[];
  /** The `#pragma pack` value in force at a token. */
  packAt(tokenIndex: number): number | undefined;
}

/** A run of tokens that ends at a top-level `;` or function body. Namespaces and `extern "C"` blocks are opened. */
export interface Declaration {
  /** The file in whose running text it starts. */
  readonly file: SourceFile;
  readonly tokens: readonly Token[];
  /** The enclosing namespaces as `a::b`, or empty. Inline and unnamed ones are left out. */
  readonly namespace: string;
  readonly isFunctionDefinition: boolean;
}

/** Declarations in a row. Units that read a stretch of a header alike have the same list for it. */
export type Stretch = readonly Declaration[];

/** The kind of a name as seen from a namespace, the kind of `scope::name`, or the members of a class. */
export interface NameQuery {
  readonly topic: 'kind' | 'qualified' | 'members';
  readonly name: string;
  readonly scope: string;
}

export interface TranslationUnit {
  readonly dialect: Dialect;
  readonly declarations: readonly Declaration[];

  /** `declarations` in pieces. */
  readonly stretches: readonly Stretch[];
  /** Every namespace as `a::b`. */
  readonly namespaces: Pick<ReadonlySet<string>, 'has'>;
  /** The `using namespace` declarations outside functions. */
  readonly usingDirectives: readonly Declaration[];
  /**
   * The declarations, in order and in any namespace, that may declare a name: as an object, function, typedef, alias,
   * template or enumerator, or by `using`; or as a tag, by a definition (nested ones too, in C) or `struct s;`.
   * `int A::b = 1;` is listed under `b`. It may list too many, and never too few.
   */
  named(name: string): readonly Declaration[];

  /** Whether it is built in, or lies under an `-isystem` folder. */
  isSystemFile(file: SourceFile): boolean;
  /** The declarations of a file that spell a name. `f(` stands for `f` before a parenthesis, and `f` for the others. */
  mentioning(spelling: string, path: string): readonly Declaration[];
  /** The same for the file that the unit ends with, which is nearly always its own. */
  mentioningAtEnd(spelling: string): readonly Declaration[];
  /** The index in `declarations`, or -1. Unlike `compare`, it depends on the whole unit. */
  positionOf(declaration: Declaration): number;
  /** Negative if `a` comes first, and positive if `b` does. */
  compare(a: Declaration, b: Declaration): number;
  /** Parses on first use. Repeated calls give the same tree, and so may a later unit that reads it alike. */
  treeOf(declaration: Declaration): SyntaxTree;
}
