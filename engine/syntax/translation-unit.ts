/** Opens a preprocessed unit: splits it into declarations, indexes them by name, and parses each when it is asked for. */
import type { PreprocessedUnit } from '../preprocess/unit.ts';
import type { SourceFile } from '../source/source-file.ts';
import { append } from '../source/tables.ts';
import type { Dialect } from '../targets/dialect.ts';
import { CounterpartIndex } from './counterparts.ts';
import { Mentions } from './mentions.ts';
import { answerQuery, NotingIndex } from './name-queries.ts';
import { NameIndex } from './names.ts';
import { Tree, type FragmentParser, type Parsed } from './nodes.ts';
import { grammarOf, type LoadedGrammar, type SyntaxParser } from './parser.ts';
import { splice } from './parts.ts';
import { respellDeclaration, respellFragment } from './respell/respell.ts';
import type { Respelling, Surroundings } from './respell/writer.ts';
import { splitRuns, type Section, type SplitDeclaration } from './split.ts';
import type { Declaration, NameQuery, Stretch, SyntaxTree, TranslationUnit } from './tree.ts';

export interface UnitOptions {
  readonly dialect: Dialect;
  /** Must have been prepared for the dialect's grammar. */
  readonly parser: SyntaxParser;
  isChecked(file: SourceFile): boolean;
}

/** A unit, with what it takes to tell which work it can share with others. */
export interface OpenUnit extends TranslationUnit {
  /** What parsing a declaration and its fragments has asked so far. It parses alike wherever the answers are the same. */
  queriesOf(declaration: Declaration): readonly NameQuery[];
  answer(query: NameQuery): string;
  /** Its own declaration that reads like one from another reading of the file. It may be that very one. */
  counterpartOf(declaration: Declaration): Declaration | undefined;
  /** Lets other units take over the trees that it has given out, which may not be used afterwards. */
  releaseTrees(): void;
}

/** How a declaration was last parsed, and the answers about names that this and its fragments rest on. */
interface LastParse {
  readonly parsed: Parsed;
  readonly queries: NameQuery[];
  readonly answers: string[];
  /** Nodes take much room, so a tree is shared only until the collector finds it unused. */
  tree: WeakRef<Tree> | undefined;
  /** Answers for the fragments that are still to be parsed. */
  user: Lease;
}

/** Empty once the unit has released its trees. */
interface Lease {
  unit: Unit | undefined;
}

/** Units and targets that share a run of tokens share its declarations. */
const lastParses = new WeakMap<Declaration, LastParse>();

class Unit implements OpenUnit {
  readonly dialect: Dialect;
  readonly stretches: Stretch[] = [];
  readonly usingDirectives: Declaration[] = [];
  readonly namespaces: ReadonlySet<string>;
  private readonly options: UnitOptions;
  private readonly systemFiles: ReadonlySet<SourceFile>;
  private readonly index: NameIndex;
  private readonly sectionStarts = new Map<Section, number>();
  private readonly queries = new Map<Declaration, readonly NameQuery[]>();
  private readonly trees = new Map<Declaration, SyntaxTree>();
  private stretchesByPath: Map<string, Stretch[]> | undefined;
  private readonly counterparts = new Map<string, CounterpartIndex>();
  private readonly mentions = new Map<string, Mentions>();
  private allDeclarations: readonly Declaration[] | undefined;
  private lease: Lease = { unit: this };

  constructor({ runs, systemFiles }: PreprocessedUnit, options: UnitOptions) {
    this.options = options;
    this.systemFiles = systemFiles;
    this.dialect = options.dialect;
    const sections: Section[] = [];
    let count = 0;
    for (const section of splitRuns(runs, this.dialect)) {
      // A header with no guard may give the same run twice, which declares nothing new.
      if (this.sectionStarts.has(section)) continue;
      sections.push(section);
      this.sectionStarts.set(section, count);
      count += section.declarations.length;
      if (section.declarations.length > 0) this.stretches.push(section.declarations);
      for (const directive of section.usingDirectives) this.usingDirectives.push(directive);
    }
    this.index = new NameIndex(sections, this.dialect);
    this.namespaces = this.index.namespaces;
  }

  get declarations(): readonly Declaration[] {
    return (this.allDeclarations ??= this.stretches.flat());
  }

  named(name: string): readonly Declaration[] {
    const found: Declaration[] = [];
    for (const { declaration } of this.index.entriesOf(name)) if (declaration !== found.at(-1)) found.push(declaration);
    return found;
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

  mentioning(spelling: string, path: string): readonly Declaration[] {
    let mentions = this.mentions.get(path);
    if (!mentions) this.mentions.set(path, (mentions = new Mentions(this.stretchesOf(path), path)));
    return mentions.of(spelling);
  }

  mentioningAtEnd(spelling: string): readonly Declaration[] {
    return this.mentioning(spelling, this.stretches.at(-1)?.at(-1)?.file.path ?? '');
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

  counterpartOf(declaration: Declaration): Declaration | undefined {
    if (this.positionOf(declaration) >= 0) return declaration;
    const { path } = declaration.file;
    let index = this.counterparts.get(path);
    if (!index) this.counterparts.set(path, (index = new CounterpartIndex(this.stretchesOf(path))));
    return index.find(declaration);
  }

  compare(a: Declaration, b: Declaration): number {
    return this.positionOf(a) - this.positionOf(b);
  }

  releaseTrees(): void {
    this.lease.unit = undefined;
    this.lease = { unit: this };
    this.trees.clear();
    this.queries.clear();
  }

  private stretchesOf(path: string): readonly Stretch[] {
    if (!this.stretchesByPath) {
      this.stretchesByPath = new Map();
      for (const { declarations, paths } of this.sectionStarts.keys()) {
        for (const each of paths) append(this.stretchesByPath, each, declarations);
      }
    }
    return this.stretchesByPath.get(path) ?? [];
  }

  private parseDeclaration(declaration: SplitDeclaration): SyntaxTree {
    const grammar = this.options.parser.grammar(grammarOf(this.dialect));
    let last = lastParses.get(declaration);
    if (!last || !this.readsAlike(declaration, last, grammar)) {
      const queries: NameQuery[] = [];
      const parsed = parseWhatFits(grammar, this.surroundings(declaration, grammar, queries));
      last = {
        parsed,
        queries,
        answers: queries.map((query) => this.answer(query)),
        tree: undefined,
        user: this.lease,
      };
      lastParses.set(declaration, last);
    } else if (last.user.unit) {
      last = { ...last, queries: [...last.queries], answers: [...last.answers], tree: undefined };
      lastParses.set(declaration, last);
    }
    this.queries.set(declaration, last.queries);
    last.user = this.lease;
    let tree = last.tree?.deref();
    if (!tree) {
      tree = new Tree(declaration, last.parsed, Unit.fragmentParser(declaration, last, grammar));
      last.tree = new WeakRef(tree);
    }
    return tree;
  }

  private readsAlike({ file }: Declaration, { parsed, queries, answers }: LastParse, grammar: LoadedGrammar): boolean {
    return (
      parsed.matcher === grammar.matcher &&
      parsed.notes.isChecked === this.options.isChecked(file) &&
      queries.every((query, at) => this.answer(query) === answers[at])
    );
  }

  private surroundings(declaration: Declaration, grammar: LoadedGrammar, queries: NameQuery[]): Surroundings {
    const isChecked = this.options.isChecked(declaration.file);
    const isWhole = isChecked && grammar.hasFullQueries;
    return { declaration, dialect: this.dialect, index: new NotingIndex(this.index, queries), isChecked, isWhole };
  }

  private static fragmentParser(declaration: Declaration, last: LastParse, grammar: LoadedGrammar): FragmentParser {
    return (range, outer) => {
      const { queries, answers } = last;
      const unit = last.user.unit as Unit;
      const respelling = respellFragment(unit.surroundings(declaration, grammar, queries), range, outer);
      for (const query of queries.slice(answers.length)) answers.push(unit.answer(query));
      return respelling && parse(grammar, respelling, false);
    };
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

export function openUnit(preprocessed: PreprocessedUnit, options: UnitOptions): OpenUnit {
  return new Unit(preprocessed, options);
}
