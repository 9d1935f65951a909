/**
 * Turns a file into tokens for one target. One instance serves a whole scan: headers are outlined once, and what
 * reading them did is recorded and replayed for other files and targets (see segment.ts).
 */
import { UnreadableSource } from '../source/decode.ts';
import type { FileSystem } from '../source/file-system.ts';
import type { SourceStore } from '../source/source-store.ts';
import { isCxx, type Dialect } from '../targets/dialect.ts';
import { predefinedMacros } from '../targets/predefined.ts';
import type { Target } from '../targets/target.ts';
import { HeaderCache } from './header-cache.ts';
import { IncludeResolver } from './include-resolver.ts';
import { ProjectIndex } from './project-index.ts';
import { UnitReader, type ReadingOptions } from './unit-reader.ts';
import type { CompileFlags, PreprocessedUnit } from './unit.ts';

export interface PreprocessorOptions extends ReadingOptions {
  readonly fileSystem: FileSystem;
  readonly sources: SourceStore;
  /** The folder of the built-in headers. */
  readonly builtinHeaders: string;
  /** Absolute paths, among which headers are looked up by suffix. */
  readonly projectFiles: Iterable<string>;
  /** About how many tokens to keep between units. Past that, the caches start again from nothing. */
  readonly cacheBudget?: number;
}

export interface PreprocessSetting {
  readonly target: Target;
  readonly dialect: Dialect;
  readonly flags: CompileFlags;
}

const DEFAULT_CACHE_BUDGET = 5_000_000;
const MAX_RESOLVERS = 16;

export class Preprocessor {
  readonly #options: PreprocessorOptions;
  readonly #project: ProjectIndex;
  /** By whether the language is C++. */
  readonly #caches = new Map<boolean, HeaderCache>();
  readonly #resolvers = new Map<string, IncludeResolver>();
  readonly #predefined = new WeakMap<Target, Map<string, readonly string[]>>();
  #fileSystem: FileSystem;

  constructor(options: PreprocessorOptions) {
    this.#options = options;
    this.#fileSystem = remembering(options.fileSystem);
    this.#project = new ProjectIndex(options.projectFiles, (path) => this.#textOf(path));
  }

  /** Throws `UnreadableSource` if `path` itself cannot be read. Every other trouble is among the unit's problems. */
  run(path: string, { target, dialect, flags }: PreprocessSetting): PreprocessedUnit {
    this.#keepWithinBudget();
    const cache = this.#cacheFor(dialect);
    const reader = new UnitReader(path, cache, this.#resolverFor(flags), this.#options);
    const define = (text: string): void => {
      const macro = cache.definition(text);
      if (macro) cache.macros.set(macro.key, macro);
    };
    try {
      for (const macro of cache.computedMacros) cache.macros.set(macro.key, macro);
      this.#predefinedFor(target, dialect).forEach(define);
      for (const { name, value } of flags.macros) {
        if (value === undefined) cache.macros.set(cache.names.get(name), undefined);
        else define(`${name} ${value}`);
      }
      return reader.read([...(/\.ino$/i.test(path) ? ['Arduino.h'] : []), ...flags.forcedIncludes]);
    } catch (error) {
      // An expansion that was cut short leaves its macros marked as active.
      this.#caches.clear();
      throw error;
    } finally {
      cache.macros.clear();
    }
  }

  #keepWithinBudget(): void {
    const weight = [...this.#caches.values()].reduce((sum, cache) => sum + cache.weight, 0);
    if (weight <= (this.#options.cacheBudget ?? DEFAULT_CACHE_BUDGET)) return;
    this.#caches.clear();
    this.#resolvers.clear();
    this.#fileSystem = remembering(this.#options.fileSystem);
  }

  #cacheFor(dialect: Dialect): HeaderCache {
    const cache = this.#caches.get(isCxx(dialect)) ?? new HeaderCache(this.#options.sources, isCxx(dialect));
    this.#caches.set(isCxx(dialect), cache);
    return cache;
  }

  #resolverFor(flags: CompileFlags): IncludeResolver {
    const key = JSON.stringify([flags.includePaths, flags.systemIncludePaths]);
    let resolver = this.#resolvers.get(key);
    if (resolver === undefined) {
      if (this.#resolvers.size >= MAX_RESOLVERS) this.#resolvers.clear();
      resolver = new IncludeResolver(this.#fileSystem, this.#project, this.#options.builtinHeaders, flags);
      this.#resolvers.set(key, resolver);
    }
    return resolver;
  }

  /** The text after each `#define`. */
  #predefinedFor(target: Target, dialect: Dialect): readonly string[] {
    const byDialect = this.#predefined.get(target) ?? new Map<string, readonly string[]>();
    const key = `${dialect.language} ${dialect.version}`;
    const definitions = byDialect.get(key) ?? predefinedMacros(target, dialect).match(/(?<=^#define ).*/gm) ?? [];
    this.#predefined.set(target, byDialect.set(key, definitions));
    return definitions;
  }

  #textOf(path: string): string | undefined {
    try {
      return this.#options.sources.get(path).text;
    } catch (error) {
      if (error instanceof UnreadableSource) return undefined;
      throw error;
    }
  }
}

/** Asks the disk about each path once. */
function remembering(fileSystem: FileSystem): FileSystem {
  const remember = <T>(ask: (path: string) => T): ((path: string) => T) => {
    const answers = new Map<string, T>();
    return (path) => {
      let answer = answers.get(path);
      if (answer === undefined) answers.set(path, (answer = ask(path)));
      return answer;
    };
  };
  return {
    read: (path) => fileSystem.read(path),
    isFile: remember((path) => {
      try {
        return fileSystem.isFile(path);
      } catch {
        // An include can name a path that the disk refuses: through a plain file, too long, or with a NUL in it.
        return false;
      }
    }),
    realPath: remember((path) => fileSystem.realPath(path)),
  };
}
