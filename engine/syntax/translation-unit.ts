/** Opens a preprocessed unit: splits it into declarations, indexes them by name, and parses each when it is asked for. */
import type { PreprocessedUnit } from '../preprocess/unit.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { Dialect } from '../targets/dialect.ts';
import { answerQuery, NotingIndex } from './name-queries.ts';
import { NameIndex } from './names.ts';
import { Tree, type FragmentParser, type Parsed } from './nodes.ts';
import { grammarOf, type LoadedGrammar, type SyntaxParser } from './parser.ts';
import { splice } from './parts.ts';
import { respellDeclaration, respellFragment } from './respell/respell.ts';
import type { Respelling, Surroundings } from './respell/writer.ts';
import { splitRuns, type Section, type SplitDeclaration } from './split.ts';
import type { Declaration, NameQuery, SyntaxTree, TranslationUnit } from './tree.ts';

export interface UnitOptions {
  readonly dialect: Dialect;
  /** Must have been prepared for the dialect's grammar. */
  readonly parser: SyntaxParser;
  isChecked(file: SourceFile): boolean;
}

/** How a declaration was last parsed, and the answers about names that this rests on. */
interface LastParse {
  readonly parsed: Parsed;
  readonly queries: readonly NameQuery[];
  readonly answers: readonly string[];
}

/** Units and targets that share a run of tokens share its declarations. */
const lastParses = new WeakMap<Declaration, LastParse>();

class Unit implements TranslationUnit {
  readonly dialect: Dialect;
  readonly declarations: Declaration[] = [];
  readonly usingDirectives: Declaration[] = [];
  readonly namespaces: ReadonlySet<string>;
  private readonly options: UnitOptions;
  private readonly systemFiles: ReadonlySet<SourceFile>;
  private readonly index: NameIndex;
  private readonly sectionStarts = new Map<Section, number>();
  private readonly queries = new Map<Declaration, readonly NameQuery[]>();
  private readonly trees = new Map<Declaration, SyntaxTree>();

  constructor({ runs, systemFiles }: PreprocessedUnit, options: UnitOptions) {
    this.options = options;
    this.systemFiles = systemFiles;
    this.dialect = options.dialect;
    const sections: Section[] = [];
    for (const section of splitRuns(runs, this.dialect)) {
      // A header with no guard may give the same run twice, which declares nothing new.
      if (this.sectionStarts.has(section)) continue;
      sections.push(section);
      this.sectionStarts.set(section, this.declarations.length);
      for (const declaration of section.declarations) this.declarations.push(declaration);
      for (const directive of section.usingDirectives) this.usingDirectives.push(directive);
    }
    this.index = new NameIndex(sections, this.dialect);
    this.namespaces = this.index.namespaces;
  }

  named(name: string): readonly Declaration[] {
    const all = this.index.entriesOf(name).map((entry) => entry.declaration);
    return all.length < 2 ? all : all.filter((declaration, i) => declaration !== all[i - 1]);
  }

  queriesOf(declaration: Declaration): readonly NameQuery[] {
    return this.queries.get(declaration) ?? [];
  }

  answer(query: NameQuery): string {
    return answerQuery(query, this.index);
  }

  isSystemFile(file: SourceFile): boolean {
    return this.systemFiles.has(file);
  }

  positionOf(declaration: Declaration): number {
    const { section, indexInSection } = declaration as SplitDeclaration;
    const start = this.sectionStarts.get(section);
    return start === undefined ? -1 : start + indexInSection;
  }

  treeOf(declaration: Declaration): SyntaxTree {
    let tree = this.trees.get(declaration);
    if (!tree) this.trees.set(declaration, (tree = this.parseDeclaration(declaration as SplitDeclaration)));
    return tree;
  }

  private parseDeclaration(declaration: SplitDeclaration): SyntaxTree {
    const { dialect, options } = this;
    const grammar = options.parser.grammar(grammarOf(dialect));
    const isChecked = options.isChecked(declaration.file);
    const isWhole = isChecked && grammar.hasFullQueries;
    const last = lastParses.get(declaration);
    const isSame =
      last?.parsed.matcher === grammar.matcher &&
      last.parsed.notes.isChecked === isChecked &&
      last.queries.every((query, at) => this.answer(query) === last.answers[at]);
    const queries = isSame ? [...last.queries] : [];
    this.queries.set(declaration, queries);
    const surroundings = (): Surroundings => {
      return { declaration, dialect, index: new NotingIndex(this.index, queries), isChecked, isWhole };
    };
    const parsed = isSame ? last.parsed : parseWhatFits(grammar, surroundings());
    if (!isSame) {
      const answers = queries.map((query) => this.answer(query));
      lastParses.set(declaration, { parsed, queries: [...queries], answers });
    }
    const parseFragment: FragmentParser = (range, outer) => {
      const respelling = respellFragment(surroundings(), range, outer);
      return respelling && parse(grammar, respelling, false);
    };
    return new Tree(declaration, parsed, parseFragment);
  }
}

/** Where the grammar refuses the text, each body and member is tried alone, and at worst all is left out. */
function parseWhatFits(grammar: LoadedGrammar, surroundings: Surroundings): Parsed {
  const attempts = [
    undefined,
    (text: string): boolean => grammar.parse(text, false) !== undefined,
    (): boolean => false,
  ];
  for (const accepts of attempts) {
    const parsed = parse(grammar, respellDeclaration(surroundings, accepts), surroundings.isChecked);
    if (parsed) return parsed;
  }
  throw new Error('tree-sitter cannot parse an empty text');
}

function parse(grammar: LoadedGrammar, respelling: Respelling, withMatches: boolean): Parsed | undefined {
  const { text, pieceTokens, parts, notes } = respelling;
  const flat = grammar.parse(text, withMatches);
  const rows = flat && splice(flat.rows, pieceTokens, parts, grammar.parsePart);
  return rows && { rows, notes, symbols: flat.symbols, matcher: grammar.matcher, fullMatches: flat.matches };
}

export function openUnit(preprocessed: PreprocessedUnit, options: UnitOptions): TranslationUnit {
  return new Unit(preprocessed, options);
}
