/**
 * Finds the file that an `#include` names: beside the includer (for quotes), along `-I`, along `-isystem`, then among
 * the built-in headers and the project's own files, and last with the name's case ignored. Between a built-in header
 * and a project file that no flag points to, the project wins where the built-in one only stands in for it.
 */
import type { FileSystem } from '../source/file-system.ts';
import { directoryOf, isAbsolute, joinPath } from './paths.ts';
import { isInUsualPlace, type ProjectIndex } from './project-index.ts';
import type { CompileFlags, Probes } from './unit.ts';

export interface HeaderName {
  readonly name: string;
  readonly isAngled: boolean;
  /** For `#include_next`. */
  readonly isNext: boolean;
}

export interface FoundFile {
  readonly path: string;
  /** Where `#include_next` in this file goes on along the search path. */
  readonly nextDirectory: number;
  readonly isSystem: boolean;
}

/** What the disk said about one name from one place. */
export interface Lookup {
  readonly found: FoundFile | undefined;
  /** Project files that come before `found`, if one of them can be chosen. */
  readonly candidates: readonly string[];
  readonly suffix: string;
  readonly probes: Probes;
}

/** Headers that come with the compiler or the system. A project file of the same name is a wrapper or a namesake. */
const PLATFORM_HEADER = new RegExp(
  `^(?:(?:sys|arpa|netinet)/\\w+|${`assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal
  stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string tgmath threads time uchar wchar wctype
  alloca dirent dlfcn endian err error fcntl features io malloc memory netdb poll process pthread sched semaphore strings
  syslog termios unistd windows winsock2`.replace(/\s+/g, '|')})\\.h$`,
  'i',
);
/** Headers that a project may carry the real copy of, and include with angle brackets. Arduino's are capitalised. */
const VENDOR_HEADER = /^(?:(?!Win|WS2)[A-Z]\w*|arduino|pins_arduino|core_\w+|cmsis_\w+|(?:linux|asm)\/.+)\.h$/;

export class IncludeResolver {
  readonly #fileSystem: FileSystem;
  readonly #project: ProjectIndex;
  readonly #builtinHeaders: string;
  readonly #directories: readonly string[];
  /** Real paths with a final slash, longest first. */
  readonly #roots: readonly { readonly prefix: string; readonly isSystem: boolean }[];
  readonly #lookups = new WeakMap<HeaderName, { readonly includer: FoundFile; readonly lookup: Lookup }>();

  constructor(fileSystem: FileSystem, project: ProjectIndex, builtinHeaders: string, flags: CompileFlags) {
    this.#fileSystem = fileSystem;
    this.#project = project;
    this.#builtinHeaders = builtinHeaders;
    const system = new Set([...flags.systemIncludePaths, builtinHeaders]);
    this.#directories = [...new Set(flags.includePaths.filter((path) => !system.has(path))), ...system];
    this.#roots = this.#directories
      .map((path) => ({ prefix: `${joinPath(this.#realPath(path), '')}/`, isSystem: system.has(path) }))
      .sort((a, b) => b.prefix.length - a.prefix.length);
  }

  builtin(name: string): FoundFile | undefined {
    const path = joinPath(this.#builtinHeaders, name);
    return this.#fileSystem.isFile(path) ? this.fileAt(path, this.#directories.length) : undefined;
  }

  fileAt(path: string, nextDirectory = 0): FoundFile {
    const real = this.#realPath(path);
    const isSystem = this.#roots.find(({ prefix }) => real.startsWith(prefix))?.isSystem ?? false;
    return { path: real, nextDirectory, isSystem };
  }

  /** Remembered for as long as `header` is the same object. */
  lookUp(header: HeaderName, includer: FoundFile): Lookup {
    const known = this.#lookups.get(header);
    if (known?.includer.path === includer.path && known.includer.nextDirectory === includer.nextDirectory) {
      return known.lookup;
    }
    const lookup = this.#search(header, includer);
    this.#lookups.set(header, { includer, lookup });
    return lookup;
  }

  choose({ found, candidates, suffix }: Lookup, includer: FoundFile, mainFile: string): FoundFile | undefined {
    const chosen = this.#project.choose(candidates, suffix, includer.path, mainFile);
    return chosen === undefined ? found : this.fileAt(chosen);
  }

  #search(header: HeaderName, includer: FoundFile): Lookup {
    const name = header.name.replace(/\\+/g, '/');
    const suffix = joinPath('', name).slice(1);
    const probes = { absent: [] as string[], present: [] as string[], sought: [] as string[] };
    const result = (found: FoundFile | undefined, candidates: readonly string[] = []): Lookup => {
      return { found, candidates, suffix, probes };
    };
    const attempt = (path: string, nextDirectory: number): FoundFile | undefined => {
      if (!this.#fileSystem.isFile(path)) return void probes.absent.push(path);
      probes.present.push(path);
      const file = this.fileAt(path, nextDirectory);
      return header.isNext && file.path === includer.path ? undefined : file;
    };
    if (isAbsolute(name)) return result(attempt(name, 0));

    const beside = header.isAngled || header.isNext ? [] : [directoryOf(includer.path)];
    let found = beside[0] === undefined ? undefined : attempt(joinPath(beside[0], name), includer.nextDirectory);
    if (found) return result(found);
    const count = this.#directories.length;
    for (let index = header.isNext ? includer.nextDirectory : 0; index < count; index++) {
      found = attempt(joinPath(this.#directories[index] ?? '', name), index + 1);
      if (found && index < count - 1) return result(found);
    }
    const isStandIn = found !== undefined && VENDOR_HEADER.test(suffix);
    if (header.isNext || (includer.isSystem && !isStandIn)) return result(found);

    const inProject = (anyCase: boolean): string[] => {
      const isPlatform = PLATFORM_HEADER.test(suffix);
      if (header.isAngled && (found ? isPlatform || !VENDOR_HEADER.test(suffix) : isPlatform && anyCase)) return [];
      probes.sought.push(suffix);
      const nearest = this.#project.nearest(suffix, includer.path, anyCase);
      const mustBeInUsualPlace = isPlatform && (found !== undefined || header.isAngled);
      return mustBeInUsualPlace ? nearest.filter((file) => isInUsualPlace(file, suffix, includer.path)) : nearest;
    };
    const candidates = inProject(false);
    if (found || candidates.length > 0) return result(found, candidates);

    for (const directory of [...beside, ...this.#directories]) {
      const path = this.#project.ignoringCase(joinPath(directory, name));
      if (path !== undefined && path !== includer.path) return result(this.fileAt(path));
    }
    const lower = name.toLowerCase();
    const capitalised = lower.charAt(0).toUpperCase() + lower.slice(1);
    found = this.builtin(lower) ?? (VENDOR_HEADER.test(name) ? this.builtin(capitalised) : undefined);
    return result(found, inProject(true));
  }

  /** A search directory need not exist. */
  #realPath(path: string): string {
    try {
      return this.#fileSystem.realPath(path);
    } catch {
      return path;
    }
  }
}
