/** Loads tree-sitter and its grammars on demand, parses respelled text, and remembers the results by that text. */
import * as TreeSitter from 'web-tree-sitter';
import { isCxx, type Dialect } from '../targets/dialect.ts';
import { flatten, type Place, type Symbols } from './flat-tree.ts';
import { PART_FORMS, type Part, type PartForm } from './parts.ts';
import { compileQueries, placeMatches, QueryError, type CompiledQueries } from './query/full-queries.ts';
import { Matcher, type FlatMatch } from './query/matcher.ts';
import { plainPatternsOf } from './query/plain-queries.ts';
import { loadRuntime, SubtreeReader, type Memory } from './subtrees.ts';
import { TextCache } from './text-cache.ts';

export { QueryError };

export type Grammar = 'c' | 'cpp';

export function grammarOf(dialect: Dialect): Grammar {
  return isCxx(dialect) ? 'cpp' : 'c';
}

export interface FlatTree {
  readonly symbols: Symbols;
  readonly rows: Int32Array;
  /** Those of the queries beyond the plain subset. Undefined if they were not run. */
  readonly matches: readonly FlatMatch[] | undefined;
}

/** The characters of text whose trees make one generation of a cache. */
const GENERATION_SIZE = 1_000_000;
/** What fits the buffer through which tree-sitter reads text. */
const CHUNK_SIZE = 4096;

/** Error recovery can take minutes on a large input, and its result would be thrown away. */
const STOP_AT_ERROR: TreeSitter.ParseOptions = { progressCallback: (state) => state.hasError };

export class LoadedGrammar {
  readonly symbols: Symbols;
  /** For the plain queries. */
  matcher: Matcher;
  private readonly language: TreeSitter.Language;
  private readonly parser: TreeSitter.Parser;
  private readonly reader: SubtreeReader;
  private fullQueries: CompiledQueries | undefined;
  private queriesKey = '[]';
  private trees = new TextCache<FlatTree>(GENERATION_SIZE);
  private readonly parts = new Map<PartForm, TextCache<Int32Array>>(
    Object.values(PART_FORMS).map((form) => [form, new TextCache(GENERATION_SIZE)]),
  );

  constructor(memory: Memory, language: TreeSitter.Language) {
    this.language = language;
    this.parser = new TreeSitter.Parser().setLanguage(language);
    this.reader = new SubtreeReader(memory, language);
    this.symbols = this.reader.symbols;
    this.matcher = new Matcher(this.symbols);
  }

  /** Whether tree-sitter runs some query itself, for which it must see a declaration in one text. */
  get hasFullQueries(): boolean {
    return this.fullQueries !== undefined;
  }

  compile(sources: readonly string[]): CompiledQueries {
    return compileQueries(this.language, sources);
  }

  setQueries(sources: readonly string[]): void {
    const key = JSON.stringify(sources);
    if (key === this.queriesKey) return;
    const matcher = new Matcher(this.symbols);
    // A plain query leaves an empty text, so that the others keep their positions.
    const others = sources.map((source, query) => {
      const patterns = plainPatternsOf(source, this.symbols);
      for (const pattern of patterns ?? []) matcher.add(query, pattern);
      return patterns ? '' : source;
    });
    const fullQueries = others.some((source) => source !== '') ? this.compile(others) : undefined;
    if (this.fullQueries) this.trees = new TextCache(GENERATION_SIZE);
    this.fullQueries?.query.delete();
    this.fullQueries = fullQueries;
    this.matcher = matcher;
    this.queriesKey = key;
  }

  /** Parses respelled text. Undefined if it has an error. */
  parse(text: string, withMatches: boolean): FlatTree | undefined {
    const queries = withMatches ? this.fullQueries : undefined;
    const known = this.trees.get(text);
    if (known && (known.matches || !queries)) return known;
    const flat = this.parseAnew(text, queries);
    if (flat) this.trees.set(text, flat);
    return flat;
  }

  readonly parsePart = ({ form, text }: Part): Int32Array | undefined => {
    const cache = this.parts.get(form);
    const known = cache?.get(text);
    if (known) return known;
    const rows = this.parseAnew(form.before + text + form.after, undefined)?.rows;
    if (rows) cache?.set(text, rows);
    return rows;
  };

  private parseAnew(text: string, queries: CompiledQueries | undefined): FlatTree | undefined {
    const { symbols, reader } = this;
    const tree = this.parser.parse((index) => text.slice(index, index + CHUNK_SIZE), null, STOP_AT_ERROR);
    if (!tree) {
      this.parser.reset();
      return undefined;
    }
    try {
      if (reader.hasError(tree)) return undefined;
      if (!queries) return { symbols, rows: flatten(reader.read(tree), text, symbols), matches: undefined };
      const found = queries.query.matches(tree.rootNode);
      const places = new Map<number, Place | undefined>();
      for (const { captures } of found) for (const { node } of captures) places.set(node.id, undefined);
      const ids: number[] = [];
      const rows = flatten(reader.read(tree, ids), text, symbols, ids, places);
      return { symbols, rows, matches: placeMatches(found, queries.patterns, places) };
    } finally {
      tree.delete();
    }
  }
}

export class SyntaxParser {
  private readonly loadGrammar: (grammar: Grammar) => Promise<Uint8Array>;
  private readonly loading = new Map<Grammar, Promise<LoadedGrammar>>();
  private readonly prepared = new Map<Grammar, LoadedGrammar>();

  constructor(loadGrammar: (grammar: Grammar) => Promise<Uint8Array>) {
    this.loadGrammar = loadGrammar;
  }

  /** Makes a grammar ready for `openUnit`. Each query may hold several patterns. Throws a `QueryError`. */
  async prepare(grammar: Grammar, queries: readonly string[]): Promise<void> {
    const loaded = await this.load(grammar);
    loaded.setQueries(queries);
    this.prepared.set(grammar, loaded);
  }

  async checkQuery(grammar: Grammar, source: string): Promise<{ captures: string[] } | QueryError> {
    const loaded = await this.load(grammar);
    try {
      const { query } = loaded.compile([source]);
      query.delete();
      return { captures: [...query.captureNames] };
    } catch (error) {
      if (error instanceof QueryError) return error;
      throw error;
    }
  }

  /** Parses respelled text. Undefined if it has an error. */
  parse(grammar: Grammar, text: string, withMatches: boolean): FlatTree | undefined {
    return this.grammar(grammar).parse(text, withMatches);
  }

  grammar(grammar: Grammar): LoadedGrammar {
    const loaded = this.prepared.get(grammar);
    if (!loaded) throw new Error(`the ${grammar} grammar is used before it is prepared`);
    return loaded;
  }

  private load(grammar: Grammar): Promise<LoadedGrammar> {
    let loading = this.loading.get(grammar);
    if (!loading) {
      loading = Promise.all([loadRuntime(), this.loadGrammar(grammar)]).then(
        async ([wasm, bytes]) => new LoadedGrammar(wasm, await TreeSitter.Language.load(bytes)),
      );
      this.loading.set(grammar, loading);
    }
    return loading;
  }
}
