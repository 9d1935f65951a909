/**
 * What a unit's look-ups rested on, beyond the files that it read and the paths that it missed: the links that led to
 * a header, the headers that were only tested for or could not be read, and the names sought among the project's
 * files. The headers that each file names, under any condition, are put to the engine's resolver, which is watched.
 */
import type { Inputs } from '../../engine/match/file-result.ts';
import { type HeaderName, IncludeResolver } from '../../engine/preprocess/include-resolver.ts';
import { baseNameOf } from '../../engine/preprocess/paths.ts';
import { ProjectIndex } from '../../engine/preprocess/project-index.ts';
import type { CompileFlags } from '../../engine/preprocess/unit.ts';
import { decodeSource } from '../../engine/source/decode.ts';
import type { FileSystem } from '../../engine/source/file-system.ts';
import { BUILTIN_HEADERS } from '../installation.ts';
import { holds } from '../paths.ts';
import type { UnitJob } from '../workers/job.ts';

export interface LookUps {
  /** The paths at which a file was found, as they were spelled. */
  readonly found: readonly string[];
  /** Base names, in lower case. */
  readonly sought: readonly string[];
}

/** The look-ups that one file may cause. */
interface Watched {
  readonly found: readonly string[];
  /** `lastMiss` is the last path tried for a header that was found nowhere. */
  readonly sought: readonly { readonly name: string; readonly lastMiss: string | undefined }[];
}

/** After `#include`, `#import` or `__has_include(`, or as the body of a macro that one of them may be given. */
const NAMED_HEADER =
  /(?:(?:include(_next)?|import)(?:[\s(\\]|\/\*.*?\*\/)*|define[ \t]+\w+[\s\\]+(?=["<][\w./-]+\.\w+[">]))(["<])([^">\r\n]+)[">]/g;
const MOST_SEARCH_PATHS = 16;

export function soughtName(path: string): string {
  return baseNameOf(path).toLowerCase();
}

function headersIn(text: string): HeaderName[] {
  return [...text.matchAll(NAMED_HEADER)].map(([, next, mark, name = '']) => ({
    // A slice would keep the whole text alive.
    name: Buffer.from(name).toString(),
    isAngled: mark === '<',
    isNext: next !== undefined,
  }));
}

/** A project without files, which notes the names that it is asked for. */
class WatchedProject extends ProjectIndex {
  readonly sought: string[] = [];

  constructor() {
    super([], () => undefined);
  }

  override ignoringCase(path: string): undefined {
    this.sought.push(soughtName(path));
  }

  override nearest(suffix: string): string[] {
    this.sought.push(soughtName(suffix));
    return [];
  }
}

/** Look-ups along one search path. */
class Search {
  readonly byIncluder = new Map<string, Watched>();
  readonly #project = new WatchedProject();
  readonly #found: string[] = [];
  readonly #resolver: IncludeResolver;

  constructor(fileSystem: FileSystem, flags: CompileFlags) {
    const isFile = (path: string): boolean => {
      const exists = fileSystem.isFile(path);
      if (exists) this.#found.push(path);
      return exists;
    };
    this.#resolver = new IncludeResolver({ ...fileSystem, isFile }, this.#project, BUILTIN_HEADERS, flags);
  }

  watch(headers: readonly HeaderName[], path: string, isMain: boolean): Watched {
    const sought: Watched['sought'][number][] = [];
    const includer = isMain ? { path, nextDirectory: 0, isSystem: false } : this.#resolver.fileAt(path);
    for (const header of headers) {
      // Where an `#include_next` starts depends on how its file was found, so it is followed to the end.
      for (let nextDirectory = 0; ;) {
        const { found, absent } = this.#resolver.lookUp(header, { ...includer, nextDirectory });
        const lastMiss = found ? undefined : absent.at(-1);
        for (const name of new Set(this.#project.sought.splice(0))) sought.push({ name, lastMiss });
        if (!header.isNext || !found || found.nextDirectory <= nextDirectory) break;
        nextDirectory = found.nextDirectory;
      }
    }
    return { found: this.#found.splice(0), sought };
  }
}

export class LookUpFinder {
  readonly #fileSystem: FileSystem;
  readonly #headers = new Map<string, readonly HeaderName[]>();
  readonly #searches = new Map<string, Search>();

  /** `fileSystem` is a plain object. */
  constructor(fileSystem: FileSystem) {
    this.#fileSystem = fileSystem;
  }

  of({ path, flags }: UnitJob, { read, absent }: Inputs): LookUps {
    const search = this.#searchFor(flags);
    const implied = [
      ...[...flags.forcedIncludes, 'Arduino.h'].map((name) => `#include "${name}"`),
      ...flags.macros.map(({ value = '' }) => `#define NAME ${value}`),
    ];
    const all = [search.watch([...this.#headersOf(path), ...headersIn(implied.join('\n'))], path, true)];
    for (const header of read.filter((each) => each !== path)) {
      const lookUps = search.byIncluder.get(header) ?? search.watch(this.#headersOf(header), header, false);
      search.byIncluder.set(header, lookUps);
      all.push(lookUps);
    }
    const wasRead = new Set(read);
    const missed = new Set(absent);
    const met = new Set([...read, ...absent].map(soughtName));
    // Listing a large project is slow, so what only an inactive `#include` would seek is left out.
    const active = all
      .flatMap(({ sought }) => sought)
      .filter(({ name, lastMiss }) => (lastMiss === undefined ? met.has(name) : missed.has(lastMiss)));
    // The built-in folder is the last place before the project, also for a name that macros put together.
    const unresolved = absent.filter((each) => holds(BUILTIN_HEADERS, each)).map(soughtName);
    return {
      found: [...new Set(all.flatMap(({ found }) => found))].filter((each) => !wasRead.has(each)),
      sought: [...new Set([...active.map(({ name }) => name), ...unresolved])],
    };
  }

  #searchFor(flags: CompileFlags): Search {
    const key = JSON.stringify([flags.includePaths, flags.systemIncludePaths]);
    const search = this.#searches.get(key) ?? new Search(this.#fileSystem, flags);
    if (!this.#searches.has(key) && this.#searches.size >= MOST_SEARCH_PATHS) this.#searches.clear();
    this.#searches.set(key, search);
    return search;
  }

  #headersOf(path: string): readonly HeaderName[] {
    const headers = this.#headers.get(path) ?? headersIn(decodeSource(path, this.#fileSystem.read(path)).text);
    this.#headers.set(path, headers);
    return headers;
  }
}
