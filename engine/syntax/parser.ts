/** Loads tree-sitter and its grammars on demand, parses respelled text, and remembers the results by that text. */
import * as TreeSitter from 'web-tree-sitter';
import { isCxx, type Dialect } from '../targets/dialect.ts';
import { flatten, type CursorExports, type Place, type Symbols } from './flat-tree.ts';
import { compileQueries, QueryError, type CompiledQueries, type Pattern } from './queries.ts';

export { QueryError };

export type Grammar = 'c' | 'cpp';

export function grammarOf(dialect: Dialect): Grammar {
  return isCxx(dialect) ? 'cpp' : 'c';
}

export interface FlatMatch {
  readonly pattern: Pattern;
  readonly captures: readonly { readonly name: string; readonly node: number }[];
}

export interface FlatTree {
  readonly symbols: Symbols;
  readonly rows: Int32Array;
  /** Undefined if the query was not run. */
  readonly matches: readonly FlatMatch[] | undefined;
}

/** The characters of text whose trees make one generation of the cache, which holds two. */
const GENERATION_SIZE = 3_000_000;
const ENTRY_OVERHEAD = 40;
/** What fits the buffer through which tree-sitter reads text. */
const CHUNK_SIZE = 4096;

let runtime: Promise<CursorExports> | undefined;

async function loadRuntime(): Promise<CursorExports> {
  // Emscripten adds the module's exports to the options object.
  const wasm = {};
  await TreeSitter.Parser.init(wasm);
  return wasm as CursorExports;
}

function symbolsOf(language: TreeSitter.Language): Symbols {
  const types = Array.from({ length: language.nodeTypeCount }, (_, id) => language.nodeTypeForId(id) ?? '');
  const isNamed = types.map((_, id) => language.nodeTypeIsNamed(id));
  const hasParts = types.map(
    (type, id) =>
      isNamed[id] === true && !/^(?:(?:\w+_)?(?<!qualified_)identifier|(?:string|char|number)_literal)$/.test(type),
  );
  return { types, isNamed, hasParts, fields: language.fields.map((field) => field ?? undefined) };
}

class LoadedGrammar {
  private readonly wasm: CursorExports;
  private readonly language: TreeSitter.Language;
  private readonly parser: TreeSitter.Parser;
  private readonly symbols: Symbols;
  private queries: CompiledQueries | undefined;
  private queriesKey = '[]';
  private recent = new Map<string, FlatTree>();
  private older = new Map<string, FlatTree>();
  private recentSize = 0;

  constructor(wasm: CursorExports, language: TreeSitter.Language) {
    this.wasm = wasm;
    this.language = language;
    this.parser = new TreeSitter.Parser().setLanguage(language);
    this.symbols = symbolsOf(language);
  }

  compile(sources: readonly string[]): CompiledQueries {
    return compileQueries(this.language, sources);
  }

  setQueries(sources: readonly string[]): void {
    const key = JSON.stringify(sources);
    if (key === this.queriesKey) return;
    const queries = sources.length > 0 ? this.compile(sources) : undefined;
    this.queries?.query.delete();
    this.queries = queries;
    this.queriesKey = key;
    this.recent.clear();
    this.older.clear();
  }

  parse(text: string, withMatches: boolean): FlatTree | undefined {
    const recent = this.recent.get(text);
    let flat = recent ?? this.older.get(text);
    if (!flat || (withMatches && !flat.matches)) flat = this.parseAnew(text, withMatches);
    if (!flat || flat === recent) return flat;
    this.recentSize += text.length + ENTRY_OVERHEAD;
    if (this.recentSize > GENERATION_SIZE) {
      this.older = this.recent;
      this.recent = new Map();
      this.recentSize = text.length;
    }
    this.recent.set(text, flat);
    return flat;
  }

  private parseAnew(text: string, withMatches: boolean): FlatTree | undefined {
    // Error recovery can take minutes on a large input, and its result would be thrown away.
    const tree = this.parser.parse((index) => text.slice(index, index + CHUNK_SIZE), null, {
      progressCallback: (state) => state.hasError,
    });
    if (!tree) {
      this.parser.reset();
      return undefined;
    }
    try {
      const root = tree.rootNode;
      if (root.hasError) return undefined;
      const found = withMatches ? (this.queries?.query.matches(root) ?? []) : [];
      const places = new Map<number, Place | undefined>();
      for (const { captures } of found) for (const { node } of captures) places.set(node.id, undefined);
      const rows = flatten(this.wasm, tree, text, this.symbols, places);
      return { symbols: this.symbols, rows, matches: withMatches ? this.placeMatches(found, places) : undefined };
    } finally {
      tree.delete();
    }
  }

  /** Leaves out the matches that capture a guide, and those that a dissolved node repeats. */
  private placeMatches(
    found: readonly TreeSitter.QueryMatch[],
    places: ReadonlyMap<number, Place | undefined>,
  ): FlatMatch[] {
    const matches = new Map<string, FlatMatch>();
    for (const match of found) {
      const pattern = this.queries?.patterns[match.patternIndex];
      const captures = match.captures.map(({ name, node }) => {
        const place = places.get(node.id);
        return { name, node: place && (!place.isHeir || pattern?.openCaptures.has(name)) ? place.node : -1 };
      });
      if (!pattern || captures.some(({ node }) => node < 0)) continue;
      matches.set(`${match.patternIndex} ${captures.map(({ name, node }) => name + node).join()}`, {
        pattern,
        captures,
      });
    }
    return [...matches.values()];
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
    const loaded = this.prepared.get(grammar);
    if (!loaded) throw new Error(`the ${grammar} grammar is used before it is prepared`);
    return loaded.parse(text, withMatches);
  }

  private load(grammar: Grammar): Promise<LoadedGrammar> {
    let loading = this.loading.get(grammar);
    if (!loading) {
      loading = Promise.all([(runtime ??= loadRuntime()), this.loadGrammar(grammar)]).then(
        async ([wasm, bytes]) => new LoadedGrammar(wasm, await TreeSitter.Language.load(bytes)),
      );
      this.loading.set(grammar, loading);
    }
    return loading;
  }
}
