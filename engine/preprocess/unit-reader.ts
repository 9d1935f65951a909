/** Reads one translation unit: goes through each file segment by segment, replaying where it can, and follows includes. */
import { UnreadableSource } from '../source/decode.ts';
import type { SourceFile, Span } from '../source/source-file.ts';
import type { CachedFile, HeaderCache } from './header-cache.ts';
import type { FoundFile, HeaderName, IncludeResolver } from './include-resolver.ts';
import { LIMITS } from './limits.ts';
import type { Macro } from './macro.ts';
import type { Name } from './pp-token.ts';
import { SegmentReader } from './segment-reader.ts';
import type { Inclusion, Segment, UnitState, Visit } from './segment.ts';
import { intersect } from './unit.ts';
import type { LineRange, PreprocessedUnit, PreprocessProblem, Probes, TokenRun } from './unit.ts';

export interface ReadingOptions {
  /** False reads every header afresh. The output is the same either way. */
  readonly reuse?: boolean;
  /** Spells every `__COUNTER__` as a compiler does, at the cost of reuse (see counter.ts). */
  readonly exactCounter?: boolean;
}

export class UnitReader implements UnitState {
  readonly mainPath: string;
  readonly pushedMacros = new Map<Name, (Macro | undefined)[]>();
  counter = 0;
  work = 0;
  readonly #cache: HeaderCache;
  readonly #resolver: IncludeResolver;
  readonly #options: ReadingOptions;
  readonly #main: CachedFile;
  readonly #mainFile: FoundFile;
  readonly #runs: TokenRun[] = [];
  readonly #files = new Map<SourceFile, readonly LineRange[]>();
  readonly #systemFiles = new Set<SourceFile>();
  readonly #problems: PreprocessProblem[] = [];
  readonly #probes: Probes[] = [];
  readonly #entered = new Set<string>();
  readonly #onceOnly = new Set<string>();
  readonly #passedLimits = new Set<string>();
  #includeCount = 0;
  #tokenCount = 0;

  constructor(path: string, cache: HeaderCache, resolver: IncludeResolver, options: ReadingOptions) {
    this.mainPath = path;
    this.#cache = cache;
    this.#resolver = resolver;
    this.#options = options;
    this.#main = cache.mainFile(path);
    this.#mainFile = { path, nextDirectory: 0, isSystem: false };
  }

  /** Reads the built-in prelude, the implied and forced includes, and then the main file. */
  read(preamble: readonly string[]): PreprocessedUnit {
    const span = this.#main.outline.source.file.span(0, 0);
    const prelude = this.#resolver.builtin('castlint/prelude.h');
    if (prelude) this.#enter(prelude, span, 1);
    for (const name of preamble) {
      this.#include({ header: { name, isAngled: false, isNext: false }, isImport: false, span }, this.#mainFile, 1);
    }
    this.#readFile(this.#main, this.#mainFile, 0);
    return {
      runs: this.#runs,
      files: this.#files,
      problems: this.#problems,
      systemFiles: this.#systemFiles,
      probes: this.#probes,
    };
  }

  exists(header: HeaderName, visit: Visit): boolean {
    return this.#find(header, visit.file) !== undefined;
  }

  #readFile(cached: CachedFile, file: FoundFile, depth: number): void {
    const { outline } = cached;
    const source = outline.source.file;
    const labelsCounter = depth > 0 && !this.#entered.has(file.path) && this.#options.exactCounter !== true;
    const visit: Visit = { outline, file, depth, labelsCounter, presumed: undefined };
    const inactive: LineRange[] = [];
    this.#entered.add(file.path);
    if (file.isSystem) this.#systemFiles.add(source);
    for (let at = 0; at < outline.items.length;) {
      const segment = this.#segmentAt(at, cached, visit);
      this.counter += segment.counterUses;
      this.work += segment.work;
      if (segment.run) this.#runs.push(segment.run);
      this.#tokenCount += segment.run?.tokens.length ?? 0;
      for (const problem of segment.problems) this.#report(problem);
      for (const lines of segment.inactive) inactive.push(lines);
      if (segment.hasPragmaOnce) this.#onceOnly.add(file.path);
      if (this.work > LIMITS.unitExpansionTokens) {
        this.#passLimit(`macros expand past ${LIMITS.unitExpansionTokens} tokens in all`, source.span(0, 0));
      }
      if (segment.inclusion) this.#include(segment.inclusion, file, depth + 1);
      at = segment.next;
    }
    const before = this.#files.get(source);
    this.#files.set(source, before ? intersect(before, inactive) : inactive);
  }

  #segmentAt(at: number, { memo }: CachedFile, visit: Visit): Segment {
    const recorded = visit.presumed === undefined ? memo.find(at, visit, this, this.#cache.macros) : undefined;
    if (recorded && this.work + recorded.work <= LIMITS.unitExpansionTokens) {
      this.#cache.macros.replay(recorded.macros);
      return recorded;
    }
    const segment = new SegmentReader(visit, at, this.#cache.macros, this).read();
    if (segment.isReusable && this.#options.reuse !== false) memo.add(at, segment);
    return segment;
  }

  #include({ header, isImport, span }: Inclusion, includer: FoundFile, depth: number): void {
    const file = this.#find(header, includer);
    if (file === undefined) {
      this.#report({ kind: 'missing-header', detail: header.name, span });
      return;
    }
    if (isImport) this.#onceOnly.add(file.path);
    if (!this.#onceOnly.has(file.path) || !this.#entered.has(file.path)) this.#enter(file, span, depth);
  }

  #enter(file: FoundFile, span: Span, depth: number): void {
    let cached: CachedFile;
    try {
      cached = file.path === this.mainPath ? this.#main : this.#cache.header(file);
    } catch (error) {
      if (!(error instanceof UnreadableSource)) throw error;
      this.#report({ kind: 'malformed', detail: `cannot include ${error.message}`, span });
      return;
    }
    const { guard } = cached.outline;
    if (guard && this.#cache.macros.peek(guard) && this.#entered.has(file.path)) return;
    if (depth > LIMITS.includeDepth) {
      this.#passLimit(`includes nest more than ${LIMITS.includeDepth} deep`, span);
    } else if (++this.#includeCount > LIMITS.includeCount) {
      this.#passLimit(`more than ${LIMITS.includeCount} includes`, span);
    } else if (this.#tokenCount > LIMITS.unitTokens) {
      this.#passLimit(`includes come to more than ${LIMITS.unitTokens} tokens`, span);
    } else {
      this.#readFile(cached, file, depth);
    }
  }

  #find(header: HeaderName, includer: FoundFile): FoundFile | undefined {
    const lookup = this.#resolver.lookUp(header, includer);
    this.#probes.push(lookup.probes);
    return this.#resolver.choose(lookup, includer, this.mainPath);
  }

  #passLimit(detail: string, span: Span): void {
    if (!this.#passedLimits.has(detail)) this.#problems.push({ kind: 'limit', detail, span });
    this.#passedLimits.add(detail);
  }

  #report(problem: PreprocessProblem): void {
    if (this.#problems.length < LIMITS.problems) this.#problems.push(problem);
    else this.#passLimit(`more than ${LIMITS.problems} preprocessing problems`, problem.span);
  }
}
