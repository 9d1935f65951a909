/** All that translation units share: interned names, outlines with their tokens, and recorded segments. */
import { sourceFromText } from '../source/decode.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { SourceStore } from '../source/source-store.ts';
import { COMPUTED_MACROS } from './computed-macros.ts';
import type { FoundFile } from './include-resolver.ts';
import { Lexer } from './lexer.ts';
import { LogicalText } from './logical-text.ts';
import { MacroTable } from './macro-table.ts';
import { parseDefine, type Macro } from './macro.ts';
import { Outline } from './outline.ts';
import { NameTable } from './pp-token.ts';
import { SegmentMemo } from './segment.ts';

export interface CachedFile {
  readonly outline: Outline;
  readonly memo: SegmentMemo;
}

/** The path of the made-up files that spell predefined macros and those given as flags. */
export const PREDEFINED_PATH = '<built-in>';

/** For one of C and C++, which differ in their tokens. */
export class HeaderCache {
  readonly names = new NameTable();
  readonly macros = new MacroTable();
  readonly computedMacros: readonly Macro[];
  readonly #lexer: Lexer;
  readonly #sources: SourceStore;
  readonly #projectHeaders = new Map<string, CachedFile>();
  readonly #systemHeaders = new Map<string, CachedFile>();
  readonly #definitions = new Map<string, Macro | undefined>();
  /** The latest main file, kept for its other targets. */
  #main: CachedFile | undefined;
  /** The text of earlier main files, which the names that they brought in are slices of. */
  #retiredCharacters = 0;

  constructor(sources: SourceStore, isCxx: boolean) {
    this.#sources = sources;
    this.#lexer = new Lexer(this.names, isCxx);
    this.computedMacros = [...COMPUTED_MACROS.keys()].flatMap((name) => this.#parseDefinition(name) ?? []);
    for (const macro of this.computedMacros) macro.isComputed = true;
  }

  /** An estimate of the memory held, in tokens. */
  get weight(): number {
    let weight = this.names.size + this.#retiredCharacters / 80;
    for (const headers of [this.#projectHeaders, this.#systemHeaders]) {
      for (const { outline, memo } of headers.values()) weight += outline.weight + memo.weight;
    }
    return weight;
  }

  mainFile(path: string): CachedFile {
    const header = this.#projectHeaders.get(path);
    if (header) return header;
    if (this.#main?.outline.source.file.path !== path) {
      this.#retiredCharacters += this.#main?.outline.source.text.length ?? 0;
      this.#main = this.#open(this.#sources.get(path), true);
    }
    return this.#main;
  }

  /** Throws `UnreadableSource`. */
  header({ path, isSystem }: FoundFile): CachedFile {
    const headers = isSystem ? this.#systemHeaders : this.#projectHeaders;
    let cached = headers.get(path);
    if (cached === undefined) headers.set(path, (cached = this.#open(this.#sources.get(path), !isSystem)));
    return cached;
  }

  /** The macro for the text after `#define`. Equal text gives one object, so targets and flags that agree share work. */
  definition(text: string): Macro | undefined {
    if (!this.#definitions.has(text)) this.#definitions.set(text, this.#parseDefinition(text));
    return this.#definitions.get(text);
  }

  #parseDefinition(text: string): Macro | undefined {
    const source = new LogicalText(sourceFromText(PREDEFINED_PATH, `#define ${text}`));
    return parseDefine(source, '#define'.length, source.text.length, this.#lexer, false);
  }

  #open(file: SourceFile, inProject: boolean): CachedFile {
    return { outline: new Outline(file, this.#lexer, inProject), memo: new SegmentMemo() };
  }
}
