import type { SourceFile, Span } from '../source/source-file.ts';
import type { Language } from '../targets/dialect.ts';
import type { Token } from './token.ts';

/** The compiler flags that matter to castlint. Paths are absolute. */
export interface CompileFlags {
  /** What the build says that the file is, as with `-x`, whatever its name. */
  readonly language?: Language | undefined;
  /** As given to `--std`: `c11`, `gnu++20`, `cl2.0`. Each applies to the files of its own language. */
  readonly standards: readonly string[];
  readonly includePaths: readonly string[];
  readonly systemIncludePaths: readonly string[];
  /** `-D` and `-U` in order. `name` may carry a parameter list; no `value` means `-U`. */
  readonly macros: readonly { readonly name: string; readonly value?: string }[];
  readonly forcedIncludes: readonly string[];
  readonly strictAliasing: boolean;
}

export const NO_FLAGS: CompileFlags = {
  standards: [],
  includePaths: [],
  systemIncludePaths: [],
  macros: [],
  forcedIncludes: [],
  strictAliasing: true,
};

/**
 * The output of one file between two of its includes, or some whole declarations of that. Where a result is reused,
 * so is this object, and later phases key their own caches on it.
 */
export interface TokenRun {
  readonly file: SourceFile;
  readonly tokens: readonly Token[];
}

export interface PreprocessProblem {
  readonly kind: 'missing-header' | 'error-directive' | 'malformed' | 'limit';
  /** The header's name for `missing-header`, else the cause. */
  readonly detail: string;
  readonly span: Span;
}

export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/** Both lists are in order and free of overlaps. */
export function intersect(a: readonly LineRange[], b: readonly LineRange[]): LineRange[] {
  const common: LineRange[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const left = a[i] as LineRange;
    const right = b[j] as LineRange;
    const range = { first: Math.max(left.first, right.first), last: Math.min(left.last, right.last) };
    if (range.first <= range.last) common.push(range);
    if (left.last < right.last) i++;
    else j++;
  }
  return common;
}

/** What looking for headers asked of the disk. Another answer to any of it may change the unit. */
export interface Probes {
  /** The paths that were tried in vain. */
  readonly absent: readonly string[];
  /** The paths at which there was a file, as they were spelled: through links, or only tested for. */
  readonly present: readonly string[];
  /** The names that were sought among the project's files. */
  readonly sought: readonly string[];
}

export function joinProbes(all: Iterable<Probes>): Probes {
  const [absent, present, sought] = [new Set<string>(), new Set<string>(), new Set<string>()];
  for (const probes of new Set(all)) {
    for (const path of probes.absent) absent.add(path);
    for (const path of probes.present) present.add(path);
    for (const name of probes.sought) sought.add(name);
  }
  return { absent: [...absent], present: [...present], sought: [...sought] };
}

export interface PreprocessedUnit {
  readonly runs: readonly TokenRun[];
  /** Each file that was read, with the lines that `#if` left out every time that it was. */
  readonly files: ReadonlyMap<SourceFile, readonly LineRange[]>;
  readonly problems: readonly PreprocessProblem[];
  /** Those of `files` that are built in or lie under an `-isystem` folder. */
  readonly systemFiles: ReadonlySet<SourceFile>;
  /** One for each look-up. Units that look a header up alike have the same object. */
  readonly probes: readonly Probes[];
}
